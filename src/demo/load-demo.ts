import { demoCompanies, demoEmployees, demoPayees, demoSubmitter } from '../../data/demo.ts';
import { submitter } from '../companies/submitter.ts';
import { applyRows } from '../importing/apply-rows.ts';
import { readRows } from '../importing/read-rows.ts';
import { companies } from '../records/companies.ts';
import type { RecordType } from '../records/record-type.ts';
import { returnType, specNamed } from '../returns/types.ts';
import type { Transaction, View } from '../store/library.ts';
import { task } from '../tasks/task.ts';
import { Refusal } from '../values/errors.ts';
import { picked } from '../values/row.ts';
import { employees } from '../w2/employees.ts';

export function isEmptyYear(view: View, year: number): boolean {
  return companies.list(view, year, '').length === 0 && !submitter.get(view, year, {});
}

function load(transaction: Transaction, type: RecordType, year: number, csv: string): number {
  const source = csv
    .trim()
    .split('\n')
    .map((text, at) => ({ line: at + 1, cells: text.split(',') }));
  const rows = readRows(type.form, source, {}).rows.map(({ line, values }) => {
    const thisYears = Object.keys(values).filter(
      (name) => year >= (type.form.field(name)?.since ?? year),
    );
    return { line, values: picked(values, thisYears) };
  });
  return applyRows(transaction, type, year, rows).added;
}

export const loadDemoTask = task({
  name: 'load-demo',
  command: 'LODDEMO',
  title: 'Put the demo companies into an empty library',
  parameters: [],
  run({ library, year }) {
    return library.write('load demo', (transaction) => {
      if (!isEmptyYear(transaction, year)) {
        throw new Refusal(
          `Tax year ${year} has records already. To try the demo apart from them, run: greenbar demo`,
        );
      }
      load(transaction, submitter, year, demoSubmitter);
      const firms = load(transaction, companies, year, demoCompanies);
      const people = load(transaction, employees, year, demoEmployees);
      const returns = Object.entries(demoPayees).reduce(
        (sum, [form, csv]) => sum + load(transaction, returnType(specNamed(form, year)), year, csv),
        0,
      );
      return {
        summary: `Loaded ${firms} invented companies, ${people} employees and ${returns} payees.`,
      };
    });
  },
});
