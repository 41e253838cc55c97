import type { Workspace } from './workspace.ts';

/** Past this, checking every record takes longer than a clerk should wait between keys. */
const manyRecords = 10_000;

/** Whether the year is large. It loads no records. */
export const isLargeYear = ({ library, year }: Pick<Workspace, 'library' | 'year'>): boolean =>
  library.read((view) => view.roughCount(`${year}/`)) > manyRecords;
