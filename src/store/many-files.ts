// Many small files. A disk takes about as long to sync dozens at once as to sync one.
import { closeSync, fsync } from 'node:fs';
import { promisify } from 'node:util';
import { attempt, systemRefusal } from '../values/errors.ts';
import { makeFolder, type StagedFile, type Syncer, syncFolder } from './files.ts';

export interface FileToWrite {
  readonly path: string;
  readonly chunks: Iterable<string | Uint8Array>;
}

/** Stages one file, and leaves its sync to `sync`. */
export type Stager = (path: string, chunks: FileToWrite['chunks'], sync: Syncer) => StagedFile;

/** Each holds a descriptor or two until it is committed. */
export const filesAtOnce = 50;

const syncLater = promisify(fsync);

/** Makes folders, and then syncs each that they were made in, once. */
export function makeFolders(paths: readonly string[]): void {
  const parents = new Set<string>();
  for (const path of paths)
    attempt(`make the folder ${path}`, () =>
      makeFolder(path, (parent) => void parents.add(parent)),
    );
  for (const parent of parents) attempt(`write to ${parent}`, () => syncFolder(parent));
}

/**
 * Writes files, each synced before it takes its name, and then syncs their folders. They are
 * committed fifty at a time, so of a smaller number none is if one cannot be written.
 */
export async function writeMany(
  doing: string,
  files: Iterable<FileToWrite>,
  stage: Stager,
): Promise<void> {
  const staged: StagedFile[] = [];
  const syncs: Promise<void>[] = [];
  const folders = new Set<string | undefined>();
  const syncMeanwhile: Syncer = (descriptor) =>
    void syncs.push(syncLater(descriptor).finally(() => closeSync(descriptor)));
  const commit = async (): Promise<void> => {
    await Promise.all(syncs);
    for (const file of staged) folders.add(file.rename());
    staged.length = syncs.length = 0;
  };
  try {
    for (const { path, chunks } of files)
      if (staged.push(stage(path, chunks, syncMeanwhile)) === filesAtOnce) await commit();
    await commit();
    for (const folder of folders) if (folder !== undefined) syncFolder(folder, syncMeanwhile);
    await Promise.all(syncs);
  } catch (error) {
    await Promise.allSettled(syncs);
    for (const file of staged) file.discard();
    throw systemRefusal(doing, error);
  }
}
