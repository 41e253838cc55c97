// The files that were built for a return.
import { type Filing, filingsOf } from '../filings/filing.ts';
import { formsIn, isStanding } from '../filings/ledger.ts';
import { type Library, wholeOf } from '../store/library.ts';
import type { Row } from '../values/row.ts';
import type { Draft } from './draft.ts';
import type { UiReturn } from './review.ts';

/** Each quarter has a ledger of its own, apart from the state's W-2s: `IL Q1`. */
export const receiverOf = ({ state, quarter }: Pick<Draft, 'state' | 'quarter'>): string =>
  `${state} Q${quarter}`;

export interface Filed {
  /** Oldest first, without the tests. */
  all(draft: Draft): Filing[];
  /** The latest that the state holds. */
  sent(draft: Draft): Filing | undefined;
}

export function filedIn(library: Library, year: number): Filed {
  const filings = library
    .read((view) => filingsOf(wholeOf(view), year))
    .filter(({ test }) => !test);
  const all = (draft: Draft): Filing[] =>
    filings.filter(
      ({ agency, companies }) =>
        agency === receiverOf(draft) && companies.split(' ').includes(draft.company.company ?? ''),
    );
  return { all, sent: (draft) => all(draft).findLast(isStanding) };
}

/** Whether a file had just the people and wages that the return now has. */
export function isAsFiled(
  library: Library,
  filing: Filing,
  { company, accepted }: UiReturn,
): boolean {
  const gist = (rows: readonly Row[]): string =>
    rows
      .map((row) => [row['ssn'], row['ui_wages'], row['taxable_wages']].join())
      .sort()
      .join(' ');
  const rows = formsIn(library, filing).map(({ entry }) => entry.row);
  return gist(rows.filter((row) => row['company'] === company.company)) === gist(accepted);
}
