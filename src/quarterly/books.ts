// A company's records for the year, person by person.
import type { Company } from '../../specs/forms/company.ts';
import type { Paycheck } from '../../specs/payroll/paycheck.ts';
import type { UiAccount } from '../../specs/quarterly/account.ts';
import type { UiEmployee } from '../../specs/quarterly/employee.ts';
import type { QuarterTotals } from '../../specs/quarterly/totals.ts';
import { checksOf, entriesOf, type Ledger, ledgerOf } from '../payroll/ledger/ledger.ts';
import { employeeKey, grouped, paychecks } from '../payroll/paychecks.ts';
import { numberOf } from '../records/companies.ts';
import { sortPeople } from '../records/people.ts';
import type { View } from '../store/library.ts';
import { decimalOf, sumOf } from '../values/decimal.ts';
import { type Row, textIn } from '../values/row.ts';
import { noTin } from '../values/tin.ts';
import { employees } from '../w2/employees.ts';
import { type Period, periodOf } from './presence.ts';
import { quarterTotals, uiAccounts, uiEmployees } from './records.ts';
import { type Paid, paidIn } from './wages.ts';

/** The records as they stood. Gathering them is quick, and the arithmetic needs no lock. */
export interface UiBooks {
  readonly year: number;
  readonly ledger: Ledger;
  readonly accounts: readonly UiAccount[];
  readonly codes: readonly UiEmployee[];
  readonly keyed: readonly QuarterTotals[];
  /** December's work may be paid in January. */
  readonly nextYearsChecks: readonly Paycheck[];
}

export function uiBooksOf(view: View, year: number, company: Company): UiBooks {
  const number = numberOf(company);
  return {
    year,
    ledger: ledgerOf(view, year, company),
    accounts: uiAccounts.list(view, year, number),
    codes: uiEmployees.list(view, year, number),
    keyed: quarterTotals.list(view, year, number),
    nextYearsChecks: paychecks.list(view, year + 1, number),
  };
}

/** A state in which the company has pay and no account has one with nothing in it. */
export const accountIn = ({ accounts, ledger }: UiBooks, state: string): UiAccount =>
  accounts.find((one) => one.state === state) ?? { company: numberOf(ledger.company), state };

/** The employee records of one SSN. A state knows a person by that, and has one base for them. */
export interface Person {
  readonly records: readonly Row[];
  readonly codes: readonly UiEmployee[];
  readonly paid: readonly Paid[];
  readonly periods: readonly { readonly check: Paycheck; readonly period: Period }[];
}

function personKey(employee: Row): string {
  const ssn = textIn(employee, 'ssn');
  return ssn === '' || ssn === noTin ? `#${employeeKey(employee)}` : ssn;
}

/** Two jobs of one person, each with its own keyed totals, as one quarter. */
function summed(rows: readonly QuarterTotals[]): QuarterTotals {
  const whole = rows.map((row) => ({
    ...row,
    gross: row.gross ?? row.ui_wages,
    ui_wages: row.ui_wages ?? row.gross,
  }));
  return whole.reduce((sum, row) => {
    const both = (name: string): Row[string] => {
      const [a, b] = [(sum as Row)[name], (row as Row)[name]];
      if (typeof a === 'number' && typeof b === 'number')
        return name === 'weeks' ? Math.max(a, b) : a + b;
      if (name === 'hours' && a && b) return decimalOf(sumOf([String(a), String(b)]));
      return b === 'Y' ? b : (a ?? b);
    };
    return Object.fromEntries(
      Object.keys({ ...sum, ...row }).map((name) => [name, both(name)]),
    ) as typeof sum;
  });
}

export function* peopleOf(books: UiBooks): Generator<Person> {
  const { ledger, year } = books;
  const keyedBy = grouped(books.keyed, employeeKey);
  const codesBy = grouped(books.codes, employeeKey);
  const laterBy = grouped(
    books.nextYearsChecks.filter(({ period_start = '9' }) => period_start < String(year + 1)),
    employeeKey,
  );
  const paidStaff = sortPeople(employees, ledger.staff, '1').filter(
    (one) => checksOf(ledger, one).length > 0 || keyedBy.has(employeeKey(one)),
  );
  for (const records of grouped(paidStaff, personKey).values()) {
    const own = <T>(by: ReadonlyMap<string, T[]>): T[] =>
      records.flatMap((one) => by.get(employeeKey(one)) ?? []);
    const codes = own(codesBy);
    const entries = records.flatMap((one) => entriesOf(checksOf(ledger, one), one, ledger));
    const keyed = grouped(own(keyedBy), (row) => `${row.state ?? ''}${row.quarter ?? ''}`);
    yield {
      records,
      codes,
      paid: paidIn(
        entries,
        [...keyed.values()].map((rows) => (rows.length === 1 && rows[0]) || summed(rows)),
        {
          year,
          accountIn: (state) => accountIn(books, state),
          priorIn: (state) => codes.find((one) => one.state === state)?.prior_wages ?? 0,
        },
      ),
      periods: records.flatMap((one) =>
        [...checksOf(ledger, one), ...(laterBy.get(employeeKey(one)) ?? [])].flatMap(
          (check: Paycheck) => {
            const period = periodOf(check, one);
            return period ? { check, period } : [];
          },
        ),
      ),
    };
  }
}
