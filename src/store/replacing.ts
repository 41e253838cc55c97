// A restore, a salvage and a disposal each build a whole library beside the present one, and rename it into place.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../values/errors.ts';
import { makeLibraryFolder, rebuildSnapshots } from './file-library.ts';
import { makeFolder, replaceFile, syncFolder, temporaryIn } from './files.ts';
import { saveLines, segmentName } from './journal.ts';
import { markConfirmed } from './last-save.ts';
import { isReadOnly, lockOf, readOnlyRefusal } from './lock.ts';
import {
  finishRestore,
  type LibraryFile,
  listFiles,
  partFolders,
  removalsFile,
  restoredFolder,
} from './parts.ts';
import type { WholeSave } from './replay.ts';
import { noteUnfinished } from './unfinished.ts';

/** Gives `use` an empty library to fill, and clears away whatever is then left of it. */
export async function withStagedLibrary<T>(
  library: string,
  use: (staged: string) => T | Promise<T>,
): Promise<T> {
  makeLibraryFolder(library);
  if (isReadOnly(library)) throw readOnlyRefusal(library);
  const staged = temporaryIn(library);
  const finished = noteUnfinished(staged, library);
  try {
    // Every part is there, if only empty, so that it replaces the library's own.
    for (const part of partFolders) makeFolder(join(staged, part));
    return await use(staged);
  } finally {
    rmSync(staged, { recursive: true, force: true });
    finished();
  }
}

/** Works on a library that nobody else has open. A backup or a check that is under way is waited for. */
export async function withLibraryAlone<T>(
  library: string,
  work: (files: readonly LibraryFile[]) => T | Promise<T>,
): Promise<T> {
  const locks = [lockOf(library, 'open'), lockOf(library, 'backups'), lockOf(library, 'snapshots')];
  const [open, ...others] = locks;
  try {
    if (open?.isReadOnly) throw readOnlyRefusal(library);
    if (!open?.tryTake('exclusive'))
      throw new Refusal(
        'Others have the library open, so nothing was changed. Have them sign off and let jobs end. See them with: who',
      );
    for (const lock of others) lock.take('exclusive');
    finishRestore(library);
    return await work(listFiles(library));
  } finally {
    for (const lock of locks) lock.close();
  }
}

/** Returns a staged library these saves, numbered from 1 with no gap, and the snapshots that follow from them. */
export function writeSaves(staged: string, saves: Iterable<WholeSave>): void {
  let last = 0;
  function* lines(): Generator<Buffer> {
    for (const { save, at, by, action, changes } of saves) {
      last = save;
      yield* saveLines(save, { at, by, action }, changes);
    }
  }
  replaceFile(join(staged, 'journal', segmentName(1)), lines());
  markConfirmed(staged, last);
  rebuildSnapshots(staged);
}

/**
 * The caller has the library alone. One rename decides it, so after a kill there is either the old
 * library, or the new one with `removals` gone.
 */
export function putInPlace(
  library: string,
  staged: string,
  removals: readonly string[] = [],
): void {
  replaceFile(join(staged, removalsFile), [JSON.stringify(removals)]);
  renameSync(staged, join(library, restoredFolder));
  syncFolder(library);
  finishRestore(library);
}
