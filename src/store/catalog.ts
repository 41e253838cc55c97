import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { Refusal } from '../values/errors.ts';
import { damaged, readJson } from './files.ts';

/** Raised whenever an earlier release could misread what this one writes. */
export const formatVersion = 1;

/** `library.json`: the format, the snapshots in force, and where the journal takes over from them. */
export const catalogSchema = z.object({
  format: z.literal(formatVersion),
  segment: z.int().positive(),
  lastSave: z.int().nonnegative(),
  collections: z.record(
    z.string(),
    z.object({ segment: z.int().positive(), rows: z.int().nonnegative() }),
  ),
});

export type Catalog = z.infer<typeof catalogSchema>;

export const emptyCatalog: Catalog = {
  format: formatVersion,
  segment: 1,
  lastSave: 0,
  collections: {},
};

function hasSaves(folder: string): boolean {
  const journal = join(folder, 'journal');
  return (
    existsSync(journal) &&
    readdirSync(journal).some((name) => statSync(join(journal, name)).size > 0)
  );
}

/** Says whether a folder holds a library yet. One that this release must not touch is refused. */
export function inspectFolder(folder: string): 'new' | 'ready' {
  const path = join(folder, 'library.json');
  const contents = readJson(path);
  if (contents === undefined) {
    if (hasSaves(folder)) throw damaged(path, 'is missing');
    return 'new';
  }
  const format = z.object({ format: z.int() }).safeParse(contents).data?.format ?? formatVersion;
  if (format > formatVersion) {
    throw new Refusal(
      `The library ${folder} has format ${format}, from a newer Greenbar. This one reads format ${formatVersion}. Upgrade Greenbar to open it.`,
    );
  }
  return 'ready';
}
