// Everything that a company tells the agencies about a year's pay, set side by side.
import type { Company } from '../../../specs/forms/company.ts';
import { isEmploymentReturn } from '../../../specs/treasury/taxes.ts';
import type { Workspace } from '../../records/workspace.ts';
import type { IsoDate } from '../../values/date.ts';
import { type ReturnBooks, selectBooks } from '../books.ts';
import { illinoisReturn, isOwed, taxReturns } from '../returns.ts';
import { depositComparisons } from './deposits.ts';
import { againstRecords, reportedOn } from './reported.ts';
import { stateComparisons } from './states.ts';
import { type Comparison, isOut, type Tie } from './tie.ts';
import { unemploymentComparisons } from './unemployment.ts';
import { hasChecks, hasW2s, w3AgainstPaychecks, w3AgainstReturns } from './w2s.ts';

export interface Reconciliation {
  readonly company: Company;
  readonly comparisons: readonly Comparison[];
  /** What could not be compared, and why. */
  readonly notes: readonly string[];
}

function federalComparisons(books: ReturnBooks): Comparison[] {
  return taxReturns
    .filter((one) => one !== illinoisReturn && isOwed(one, books))
    .flatMap((one) => {
      const reported = reportedOn(one, books);
      const hasW3 = isEmploymentReturn(one.tax) && hasW2s(books);
      return [
        ...(hasW3 ? [w3AgainstReturns(books, one, reported)] : []),
        ...againstRecords(one, reported),
      ];
    });
}

function notesOn(books: ReturnBooks): string[] {
  const hasReturns = taxReturns.some((one) => isEmploymentReturn(one.tax) && isOwed(one, books));
  if (!hasW2s(books))
    return hasChecks(books)
      ? [
          'The W-2s have no amounts yet, so they are not compared. Post the paychecks to them (post-w2).',
        ]
      : [];
  return hasReturns || hasChecks(books)
    ? []
    : [
        "There are no paychecks and no federal figures to compare the W-2s with. Key each quarter's Form 941 figures.",
      ];
}

export const reconcile = (
  workspace: Workspace,
  selection: string,
  asOf: IsoDate,
): Reconciliation[] =>
  selectBooks(workspace, selection)
    .map((books) => ({
      company: books.company,
      comparisons: [
        ...(hasW2s(books) && hasChecks(books) ? [w3AgainstPaychecks(books)] : []),
        ...federalComparisons(books),
        ...stateComparisons(books),
        ...unemploymentComparisons(workspace, books),
        ...depositComparisons(books, asOf),
      ],
      notes: notesOn(books),
    }))
    .filter(({ comparisons, notes }) => comparisons.length + notes.length > 0);

export const totalsOf = ({ comparisons }: Reconciliation): Tie[] =>
  comparisons.flatMap(({ totals }) => totals);

export const differencesIn = (one: Reconciliation): Tie[] => totalsOf(one).filter(isOut);
