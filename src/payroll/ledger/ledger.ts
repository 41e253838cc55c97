// The way in to a company's year of pay, for reports, W-2s and the quarterly returns.
import type { Company } from '../../../specs/forms/company.ts';
import type { Paycheck } from '../../../specs/payroll/paycheck.ts';
import { figuresOf } from '../../companies/figures.ts';
import { numberOf, selectCompanies } from '../../records/companies.ts';
import { sortPeople } from '../../records/people.ts';
import type { View } from '../../store/library.ts';
import type { IsoDate } from '../../values/date.ts';
import { Refusal } from '../../values/errors.ts';
import type { Row } from '../../values/row.ts';
import { employees } from '../../w2/employees.ts';
import { codesOf } from '../codes.ts';
import { employeeKey, grouped, paychecks } from '../paychecks.ts';
import { entriesOf, type Entry, type Terms } from './entries.ts';

/** The records as they stood. Gathering them is quick, and the arithmetic needs no lock. */
export interface Ledger extends Terms {
  readonly staff: readonly Row[];
  readonly checks: readonly Paycheck[];
}

/** One employee's year. */
export interface Earner {
  readonly employee: Row;
  /** With the void ones. */
  readonly checks: readonly Paycheck[];
  readonly entries: readonly Entry[];
}

export function ledgerOf(view: View, year: number, company: Company): Ledger {
  const number = numberOf(company);
  const checks = paychecks.list(view, year, number);
  const wageBase = figuresOf(view, year).wage_base;
  if (wageBase === undefined && checks.length > 0)
    throw new Refusal(`Pay cannot be taxed without the wage base for ${year}. Enter its figures.`);
  return {
    company,
    codes: codesOf(view, year, number),
    wageBase: wageBase ?? Number.MAX_SAFE_INTEGER,
    staff: employees.list(view, year, number),
    checks,
  };
}

/** The selected companies that have paychecks. */
export const ledgersOf = (view: View, year: number, selection?: string): Ledger[] =>
  selectCompanies(view, year, selection)
    .map((company) => ledgerOf(view, year, company))
    .filter(({ checks }) => checks.length > 0);

const indexes = new WeakMap<readonly Row[], ReadonlyMap<string, readonly Paycheck[]>>();

export function checksOf({ checks }: Ledger, employee: Row): readonly Paycheck[] {
  if (!indexes.has(checks)) indexes.set(checks, grouped(checks, employeeKey));
  return indexes.get(checks)?.get(employeeKey(employee)) ?? [];
}

/** Everyone who has a check, by number. Each year is worked out as it is asked for, and not kept. */
export function* earnersOf(ledger: Ledger): Generator<Earner> {
  for (const employee of sortPeople(employees, ledger.staff, '1')) {
    const checks = checksOf(ledger, employee);
    if (checks.length > 0) yield { employee, checks, entries: entriesOf(checks, employee, ledger) };
  }
}

export const quarterOf = (date: IsoDate = ''): number => Math.ceil(Number(date.slice(5, 7)) / 3);
