// The `states` command.
import { isUnwritten } from '../../../specs/states/declaration.ts';
import { paragraph, tableLines } from '../../engine/report.ts';
import { companiesParameter, parameter, yesNo } from '../../tasks/parameters.ts';
import { task } from '../../tasks/task.ts';
import { usDate } from '../../values/date.ts';
import { grouped } from '../../values/groups.ts';
import { dollars, plainDollars } from '../../values/money.ts';
import { counted } from '../../values/text.ts';
import { taxBalance, taxBalanceJson, taxBalanceLines } from './balance.ts';
import { StateRecords } from './core/state-records.ts';
import { cautionOn, type OwedLine, owedLines } from './owed-lines.ts';
import { owedTo } from './owed.ts';

function listLines(lines: readonly OwedLine[]): string[] {
  const hasLocal = lines.some(({ localTax }) => localTax !== 0n);
  const local = (text: string): string[] => (hasLocal ? [text] : []);
  return tableLines({
    headings: ['State', 'Form', 'Count', 'State tax', ...local('Local tax'), 'Due', 'Status'],
    rows: lines.map((line) => [
      owedTo(line),
      line.form,
      String(line.count),
      line.locality === undefined ? dollars(line.tax) : '',
      ...local(line.localTax === 0n ? '' : dollars(line.localTax)),
      line.due === undefined ? '' : usDate(line.due),
      line.status,
    ]),
    right: hasLocal ? [2, 3, 4] : [2, 3],
  });
}

/** Each caution once, after all that it is about. */
function cautionLines(lines: readonly OwedLine[]): string[] {
  const open = lines.filter(({ status }) => status !== 'Filed' && status !== 'Sent');
  const cautions = [...grouped(open, cautionOn)].flatMap(([caution, about]) =>
    caution === undefined
      ? []
      : `${about.map((line) => `${owedTo(line)} ${line.form}`).join(', ')}: ${caution}`,
  );
  const byHand = open.find(({ file, due }) => isUnwritten(file) && due !== undefined);
  const howTo =
    byHand &&
    `Where there is no layout, take the totals from report state --state ${byHand.state.code}, and each form's figures from export state. Once it is filed, say so: obligations mark-done --company N --what ${byHand.form} --to "${owedTo(byHand)}".`;
  return [...cautions, ...(howTo ? [howTo] : [])].flatMap((text) => ['', ...paragraph(text)]);
}

function lineJson(line: OwedLine): object {
  const { state, locality, form, count, tax, localTax, due = null, status, file } = line;
  return {
    state: state.code,
    // A program that looks a line up by state and form must still find the state's own.
    form: locality === undefined ? form : `Local ${form}`,
    count,
    tax: plainDollars(tax),
    due,
    status,
    format: isUnwritten(file) ? null : file.format.name,
    locality: locality ?? null,
    local_tax: plainDollars(localTax),
    caution: cautionOn(line) ?? null,
  };
}

export const owedTask = task({
  name: 'states',
  command: 'DSPSTATES',
  title: 'List what each state and locality is owed, and when',
  role: 'viewer',
  supportsJson: true,
  parameters: [
    companiesParameter,
    parameter(
      'balance',
      yesNo,
      'Only the balance',
      'Show only where the state and local tax on the forms goes.',
      { rare: true },
    ),
  ],
  run(workspace, { company, balance: isBalanceOnly }) {
    const books = new StateRecords(workspace, { company });
    const lines = owedLines(workspace, books);
    const balance = taxBalance(books, lines);
    const listed = (): string[] =>
      isBalanceOnly || lines.length === 0 ? [] : [...listLines(lines), ...cautionLines(lines), ''];
    return {
      summary: `${counted(new Set(lines.map(({ state }) => state)).size, 'state has', 'states have')} forms from these companies for ${books.year}.`,
      notes: books.strayNotes(),
      report: () => [...listed(), ...taxBalanceLines(balance)],
      json: () => (isBalanceOnly ? taxBalanceJson(balance) : lines.map(lineJson)),
    };
  },
});
