// A company's year as its returns need it. Gathering is quick, and the arithmetic needs no lock.
import type { Company } from '../../specs/forms/company.ts';
import type { StateFigures } from '../../specs/forms/state-figures.ts';
import type { Paycheck } from '../../specs/payroll/paycheck.ts';
import type { FederalFigures, FutaFigures } from '../../specs/worksheets/keyed.ts';
import { type DepositBooks, selectDepositBooks } from '../deposits/books.ts';
import { paychecks } from '../payroll/paychecks.ts';
import { numberOf } from '../records/companies.ts';
import type { Workspace } from '../records/workspace.ts';
import { returnType, specsIn } from '../returns/types.ts';
import { stateFigures } from '../states/records.ts';
import type { Library, View } from '../store/library.ts';
import { once } from '../values/memo.ts';
import { type FiledReturn, filedReturns } from './filed.ts';
import { type Forms, type Item, payItems } from './items.ts';
import { federalFigures, futaFigures } from './records.ts';

export interface ReturnBooks extends DepositBooks {
  readonly library: Library;
  readonly federal: readonly FederalFigures[];
  readonly futa?: FutaFigures;
  readonly states: readonly StateFigures[];
  readonly forms: readonly Forms[];
  readonly filed: readonly FiledReturn[];
  /** December's work may be paid in January. */
  readonly nextYearsChecks: readonly Paycheck[];
  /** Worked out once, when first asked for. */
  pay(): readonly Item[];
}

function gather(library: Library, view: View, books: DepositBooks): ReturnBooks {
  const { year, company, ledger } = books;
  const number = numberOf(company);
  return {
    ...books,
    library,
    federal: federalFigures.list(view, year, number),
    futa: futaFigures.get(view, year, company),
    states: stateFigures.list(view, year, number),
    forms: specsIn(year).map((spec) => {
      const type = returnType(spec, year);
      return { spec, type, rows: type.list(view, year, number) };
    }),
    filed: filedReturns.list(view, year, number),
    nextYearsChecks: paychecks.list(view, year + 1, number),
    pay: once(() => payItems(ledger)),
  };
}

export const selectBooks = (
  { library, year }: Pick<Workspace, 'library' | 'year'>,
  selection?: string,
): ReturnBooks[] =>
  library.read((view) =>
    selectDepositBooks(view, year, selection).map((books) => gather(library, view, books)),
  );

const keyOf = ({ company }: { readonly company: Company }): { company: string } => ({
  company: numberOf(company),
});

// Each of these gives only the key if nothing was keyed, so that a finding can still open it.

export const federalIn = (books: ReturnBooks, quarter: number): FederalFigures =>
  books.federal.find((one) => one.quarter === String(quarter)) ?? {
    ...keyOf(books),
    quarter: String(quarter),
  };

export const futaIn = (books: ReturnBooks): FutaFigures => books.futa ?? keyOf(books);

export const stateIn = (books: ReturnBooks, state: string): StateFigures =>
  books.states.find((one) => one.state === state) ?? { ...keyOf(books), state };
