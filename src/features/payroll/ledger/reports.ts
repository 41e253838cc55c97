// The register, earnings by employee, and the ledger's own edit report.
import { personNumber } from '../../../../specs/forms/parts.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import { entryTypes, type Paycheck } from '../../../../specs/payroll/paycheck.ts';
import { isError } from '../../../engine/edits.ts';
import { captionedPairs, tableLines } from '../../../engine/report.ts';
import { companies, numberOf } from '../../../records/companies.ts';
import {
  countFindings,
  describeCounts,
  findingJson,
  findingLines,
} from '../../../records/findings.ts';
import { numberKey } from '../../../records/record-type.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { companiesParameter, parameter } from '../../../tasks/parameters.ts';
import { type Outcome, task } from '../../../tasks/task.ts';
import { usDate } from '../../../values/date.ts';
import { grouped } from '../../../values/groups.ts';
import { dollars, plainDollars } from '../../../values/money.ts';
import { picked, textIn } from '../../../values/row.ts';
import { counted, fit } from '../../../values/text.ts';
import { employees } from '../../w2/core/employees.ts';
import { employeeKey } from '../core/paychecks.ts';
import { reviewLedger } from './edits.ts';
import { type LedgerEntry, inPayOrder } from './entries.ts';
import { type EmployeeEarnings, earnersOf, type Ledger, ledgersOf, quarterOf } from './ledger.ts';
import { isPaidIn, type PayDateFilter, payDateParameters, quarterParameter } from './parameters.ts';
import { PayTotals } from './totals.ts';

const employeeParameter = parameter(
  'employee',
  personNumber,
  'Employee number',
  'One employee. Leave it out for everyone.',
);

interface Choice extends PayDateFilter {
  readonly company: string;
  readonly employee?: string;
}

const gather = ({ library, year }: Workspace, company?: string): Ledger[] =>
  library.read((view) => ledgersOf(view, year, company));

function* chosen(ledger: Ledger, { employee }: Choice): Generator<EmployeeEarnings> {
  const staff = ledger.staff.filter(
    (row) => employee === undefined || employeeKey(row) === numberKey(employee),
  );
  yield* earnersOf({ ...ledger, staff });
}

const companyLine = ({ company }: Ledger): string =>
  `Company ${numberOf(company)}  ${companies.nameOf(company)}`;

function nothing(
  ledgers: readonly Ledger[],
  { employee }: Pick<Choice, 'employee'> = {},
): string | undefined {
  if (ledgers.length === 0) return 'No paychecks are on file. Enter or import some first.';
  const isKnown =
    employee === undefined ||
    ledgers.some(({ staff }) => staff.some((row) => employeeKey(row) === numberKey(employee)));
  return isKnown
    ? undefined
    : 'No employee has that number, so the report is empty. Check the number and the company.';
}

interface Listed {
  readonly check: Paycheck;
  readonly employee: W2;
  /** Absent for a void check. */
  readonly entry?: LedgerEntry;
}

function registerOf(ledger: Ledger, choice: Choice): { listed: Listed[]; totals: PayTotals } {
  const isWanted = isPaidIn(choice);
  const listed = Array.from(chosen(ledger, choice), ({ employee, checks, entries }): Listed[] => [
    ...entries.map((entry) => ({ check: entry.check, employee, entry })),
    ...checks.filter((check) => check.void).map((check) => ({ check, employee })),
  ])
    .flat()
    .filter(({ check }) => isWanted(check))
    .sort((a, b) => inPayOrder(a.check, b.check));
  return { listed, totals: new PayTotals(listed.flatMap(({ entry }) => entry ?? [])) };
}

const registerColumns = ['gross', 'taxes', 'deductions', 'net'] as const;

function registerRow({ check, employee, entry }: Listed): string[] {
  return [
    usDate(check.pay_date ?? '').slice(0, 5),
    `${check.check ?? ''}${check.entry_type ? ` (${check.entry_type})` : ''}`,
    fit(`${check.employee ?? ''} ${employees.nameOf(employee)}`, 17),
    ...(entry ? registerColumns.map((name) => dollars(entry.amounts[name])) : ['VOID']),
  ];
}

export const registerTask = task({
  name: 'report register',
  command: 'DSPREG',
  title: 'Payroll register',
  role: 'viewer',
  supportsJson: true,
  parameters: [companiesParameter, ...payDateParameters, employeeParameter],
  run(workspace, choice) {
    const ledgers = gather(workspace, choice.company);
    const registers = ledgers.map((ledger) => ({ ledger, ...registerOf(ledger, choice) }));
    return {
      summary: nothing(ledgers, choice),
      *report() {
        for (const { ledger, listed, totals } of registers) {
          const headings = ['Paid', 'Check', 'Employee', 'Gross', 'Taxes', 'Deducted', 'Net'];
          yield* [companyLine(ledger), ''];
          yield* tableLines({ headings, rows: listed.map(registerRow), right: [3, 4, 5, 6] });
          yield* ['', `Totals of ${counted(totals.count, 'check')}`, ...totals.lines(), ''];
          if (listed.some(({ check }) => check.entry_type))
            yield Object.entries(entryTypes)
              .map(([type, meaning]) => `(${type}) ${meaning}`)
              .join('   ');
        }
      },
      json: () =>
        registers.map(({ ledger, listed, totals }) => ({
          company: numberOf(ledger.company),
          checks: listed.map(({ check, entry }) => ({
            ...picked(check, [
              'employee',
              'check',
              'pay_date',
              'work_state',
              'tax_state',
              'entry_type',
              'void',
            ]),
            ...(entry && { ...new PayTotals([entry]).toJSON(), checks: undefined }),
          })),
          totals,
        })),
    };
  },
});

function byCode(entries: readonly LedgerEntry[]): [code: string, cents: bigint][] {
  const items = entries.flatMap((entry) => entry.items);
  return [...grouped(items, ({ code }) => code.code ?? '')].map(([code, alike]) => [
    code,
    alike.reduce((sum, { amount }) => sum + BigInt(amount), 0n),
  ]);
}

/** With a quarter, the year runs only to that quarter's end. */
function earningsOf(ledger: Ledger, choice: Choice) {
  const { quarter } = choice;
  const totals = { quarter: new PayTotals(), year: new PayTotals() };
  const people = Array.from(chosen(ledger, choice), ({ employee, entries }) => {
    const soFar = entries.filter(({ check }) => quarterOf(check.pay_date) <= (quarter ?? 4));
    const within = soFar.filter(({ check }) => quarterOf(check.pay_date) === quarter);
    for (const entry of soFar) totals.year.add(entry);
    for (const entry of within) totals.quarter.add(entry);
    const sums = { quarter: new PayTotals(within), year: new PayTotals(soFar) };
    return { employee, sums, codes: byCode(soFar) };
  });
  return { ledger, totals, people: people.filter(({ sums }) => sums.year.count > 0) };
}

export const earningsTask = task({
  name: 'report earnings',
  command: 'DSPEARN',
  title: 'Earnings by employee, for the quarter and the year',
  role: 'viewer',
  supportsJson: true,
  parameters: [companiesParameter, quarterParameter, employeeParameter],
  run(workspace, choice) {
    const { quarter } = choice;
    const ledgers = gather(workspace, choice.company);
    const all = ledgers.map((ledger) => earningsOf(ledger, choice));
    const spans = (sums: Record<'quarter' | 'year', PayTotals>): string[] => [
      ...(quarter ? [` Quarter ${quarter}`, ...sums.quarter.lines()] : []),
      ' Year to date',
      ...sums.year.lines(),
    ];
    const spansJson = (sums: Record<'quarter' | 'year', PayTotals>): object =>
      quarter ? sums : { year: sums.year };
    return {
      summary: nothing(ledgers, choice),
      *report() {
        for (const { ledger, people, totals } of all) {
          yield* [companyLine(ledger), ''];
          for (const { employee, sums, codes } of people) {
            yield `Employee ${textIn(employee, 'employee')}  ${employees.nameOf(employee)}`;
            yield* [...spans(sums), ' Year to date by pay code'];
            yield* [...captionedPairs(codes.map(([code, sum]) => [code, dollars(sum)])), ''];
          }
          yield* [`Totals of ${counted(people.length, 'employee')}`, ...spans(totals), ''];
        }
      },
      json: () =>
        all.map(({ ledger, people, totals }) => ({
          company: numberOf(ledger.company),
          employees: people.map(({ employee, sums, codes }) => ({
            employee: employee.employee,
            name: employees.nameOf(employee),
            ...spansJson(sums),
            codes: Object.fromEntries(codes.map(([code, sum]) => [code, plainDollars(sum)])),
          })),
          ...spansJson(totals),
        })),
    };
  },
});

function checkPay(workspace: Workspace, company: string): Outcome {
  const ledgers = gather(workspace, company);
  const findings = ledgers.flatMap(reviewLedger);
  const count = ledgers.reduce((sum, { checks }) => sum + checks.length, 0);
  return {
    summary: `${counted(count, 'paycheck')}: ${describeCounts(findings)}.`,
    report: () => (findings.length > 0 ? findingLines(findings) : ['The edits found nothing.']),
    json: () => ({ ...countFindings(findings), findings: findings.map(findingJson) }),
    findings,
    recheck: () => checkPay(workspace, company),
    refused: findings.some(isError),
  };
}

export const payEditsTask = task({
  name: 'report pay-edits',
  command: 'CHKPAY',
  title: 'Check the paychecks',
  role: 'viewer',
  supportsJson: true,
  parameters: [companiesParameter],
  run: (workspace, { company }) => checkPay(workspace, company),
});
