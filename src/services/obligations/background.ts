// Where much is to be worked out, a second thread does it, so that no key waits.
import { companyOfCollection } from '../../records/access-rules.ts';
import { companies, numberOf } from '../../records/companies.ts';
import { Workspace, type WorkspaceOptions } from '../../records/workspace.ts';
import type { LibraryOutline } from '../../store/library.ts';
import { SecondThread, type ThreadJob } from '../../tasks/second-thread.ts';
import { buildId } from '../../values/build-id.ts';
import { librariesOf, seasonsOf } from './board.ts';
import type { ObligationSource } from './obligation.ts';
import { PartCache } from './part-cache.ts';

/** This many records are checked in under a tenth of a second. */
const fewRecords = 1500;
/** A company takes about as long as this many of its records. */
const recordsPerCompany = 20;

/** The thread that is at work for a cache, or that threads have failed it. */
const threads = new WeakMap<PartCache, Promise<void> | 'failed'>();

/** It stops counting once the companies alone are too many. */
function recordsOf(outline: LibraryOutline, numbers: ReadonlySet<string>): number {
  let count = numbers.size * recordsPerCompany;
  if (count > 0 && count <= fewRecords)
    for (const [name, { rows }] of outline)
      if (numbers.has(companyOfCollection(name) ?? '')) count += rows;
  return count;
}

/** The records of the companies of which something is not known. */
function recordsToCheck(
  workspace: Workspace,
  sources: readonly ObligationSource[],
  { parts }: PartCache,
): number {
  return workspace.library.read((view) => {
    parts.catchUp(view, librariesOf(workspace, sources));
    const unknown = companies
      .list(view, workspace.year, '')
      .map(numberOf)
      .filter((number) => sources.some(({ title }) => !parts.get(number, title)));
    return recordsOf(view.outline(), new Set(unknown));
  });
}

/** It gives the year's parts as JSON, which is quicker to copy between threads than the objects are. */
export const seasonsJob = (
  sources: readonly ObligationSource[],
): ThreadJob<WorkspaceOptions, string> => ({
  name: 'seasons',
  run(options) {
    const workspace = new Workspace(options);
    try {
      seasonsOf(workspace, sources);
      return JSON.stringify(PartCache.of(workspace).contents());
    } finally {
      workspace.close();
    }
  },
});

async function workOutInBackground(
  { folder, operator, captive, year }: Workspace,
  sources: readonly ObligationSource[],
  cache: PartCache,
): Promise<void> {
  const options: WorkspaceOptions = { folder, operator, captive, year, isFrozen: true };
  const parts = await SecondThread.inBackground(seasonsJob(sources), options);
  // After a failure the caller does the work itself, and reports whatever stopped the thread.
  if (parts !== undefined && cache.adopt(JSON.parse(parts))) threads.delete(cache);
  else threads.set(cache, 'failed');
}

/**
 * Nothing if the year's seasons can be had at once. Otherwise a thread is working them out, and this
 * is its end, at which to ask again. Only the built program can start a thread.
 */
export function seasonsUnderWay(
  workspace: Workspace,
  sources: readonly ObligationSource[],
): Promise<void> | undefined {
  const cache = PartCache.of(workspace);
  const known = threads.get(cache);
  if (buildId === undefined || known === 'failed') return undefined;
  if (recordsToCheck(workspace, sources, cache) <= fewRecords) return undefined;
  const thread = known ?? workOutInBackground(workspace, sources, cache);
  threads.set(cache, thread);
  return thread;
}
