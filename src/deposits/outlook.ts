// What is coming due across tax years: December's tax is paid in January, whichever year is open.
import { isOfCompanies } from '../records/companies.ts';
import { isLargeYear } from '../records/size.ts';
import type { Workspace } from '../records/workspace.ts';
import { type IsoDate, usDate, yearOf } from '../values/date.ts';
import { counted } from '../values/text.ts';
import { accountsOf, type Deposit, isOpen } from './accounts.ts';
import { selectDepositBooks } from './books.ts';

/** Whether the years that `unpaidIn` reads are too large to read between keys. */
export const isLargeToScan = ({ library, year }: Workspace): boolean =>
  [-3, -2, -1, 0, 1].some((offset) => isLargeYear({ library, year: year + offset }));

/** A year's deposits that are unpaid or not yet sent, soonest first. Of an earlier year, only those due in the open one. */
export function unpaidIn(
  workspace: Workspace,
  year: number,
  today: IsoDate,
  selection?: string,
): Deposit[] {
  return workspace.library
    .read((view) => selectDepositBooks(view, year))
    .filter(({ company }) => isOfCompanies(selection)(company))
    .flatMap((books) => accountsOf(books, today))
    .flatMap(({ deposits }) => deposits)
    .filter((one) => isOpen(one) && yearOf(one.payBy) >= workspace.year)
    .sort((a, b) => a.payBy.localeCompare(b.payBy));
}

/** Around a year's end, says that the tax year before or after has deposits to make. */
export function otherYearNotes(workspace: Workspace, today: IsoDate, selection?: string): string[] {
  const { year } = workspace;
  const current = yearOf(today);
  const others = [
    ...(current === year && today < `${year}-04` ? [year - 1] : []),
    ...(current === year + 1 || today >= `${year}-12-15` ? [year + 1] : []),
  ];
  return others.flatMap((other) => {
    const unpaid = unpaidIn(workspace, other, today, selection);
    return unpaid[0]
      ? `Tax year ${other} has ${counted(unpaid.length, 'unpaid deposit')}, the first due ${usDate(unpaid[0].payBy)}. Work in that year (--year ${other}) to pay.`
      : [];
  });
}
