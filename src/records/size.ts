// How much a library holds. Nothing here loads a record.
import type { Library, LibraryOutline } from '../store/library.ts';
import type { Workspace } from './workspace.ts';

/** Past this, work on every record is better done as a job. */
const manyRecords = 10_000;

/** This many records take about 100 MB. Reading more again for each step is better than holding them. */
const mostHeld = 300_000;

/** A smaller library is worked through in about the time that a cache takes to read and write. */
const fewestCached = 1000;

/** The records in the collections whose names start so. */
function recordsUnder(outline: LibraryOutline, prefix: string): number {
  let count = 0;
  for (const [name, { rows }] of outline) if (name.startsWith(prefix)) count += rows;
  return count;
}

type LibraryYear = Pick<Workspace, 'library' | 'year'>;

const recordsInYear = ({ library, year }: LibraryYear): number =>
  library.read((view) => recordsUnder(view.outline(), `${year}/`));

export const isLargeYear = (where: LibraryYear): boolean => recordsInYear(where) > manyRecords;

export const isTooLargeToHold = (where: LibraryYear): boolean => recordsInYear(where) > mostHeld;

export const isWorthCaching = (library: Library): boolean =>
  library.read((view) => recordsUnder(view.outline(), '')) >= fewestCached;
