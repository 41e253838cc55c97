// A filing's file on the disk, which something else may be written over before it is uploaded.
import { createHash } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { namedCompanies } from '../../records/companies.ts';
import type { Workspace } from '../../records/workspace.ts';
import { isWithinBounds, shownPath } from '../../store/confinement.ts';
import { withBytesOf } from '../../store/file-bytes.ts';
import { counted } from '../../values/text.ts';
import type { FileContents } from './built-file.ts';
import { allFilings, entriesOf, isForm, type FiledEntry, type Filing } from './filing.ts';
import { formKey } from './ledger.ts';

function digestOf(pieces: Iterable<Buffer>): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

/** What is at a filing's path now. A pipe or a device keeps nothing. */
export function fileState({
  path,
  bytes,
  sha256,
}: Pick<Filing, 'path' | 'bytes' | 'sha256'>): 'intact' | 'changed' | 'gone' {
  if (!isWithinBounds(path)) return 'gone';
  try {
    const found = statSync(path);
    if (!found.isFile()) return 'gone';
    const isSame = found.size === bytes && withBytesOf(path, digestOf) === sha256;
    return isSame ? 'intact' : 'changed';
  } catch {
    return 'gone'; // One that cannot be read cannot be uploaded either.
  }
}

/** A warning for whoever is about to take a filing's path on trust. */
export function changedFileNotes(filing: Filing): string[] {
  if (filing.imported || fileState(filing) !== 'changed') return [];
  return [
    `${shownPath(filing.path)} no longer holds filing ${filing.id}: something else was written there. To have the filing's own file again, use: transfer ${filing.id}`,
  ];
}

export function placeOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

function* formsIn(entries: Iterable<FiledEntry>): Generator<string> {
  for (const entry of entries) if (isForm(entry)) yield formKey(entry.type, entry.row);
}

/** Whether the new file is the old one built again, with at least the same people. */
function supersedes({ library, year }: Workspace, file: FileContents, old: Filing): boolean {
  if (file.rewrites === old.id) return true;
  const isAlike =
    !file.test &&
    old.format === file.format.name &&
    old.agency === file.format.agency &&
    old.year === (file.facts?.year ?? year) &&
    old.kind === file.facts?.kind &&
    old.claims === file.facts?.claims &&
    old.companies.split(' ').every((one) => one === '' || file.companies.includes(one));
  if (!isAlike) return false;
  const forms = new Set(formsIn(file.entries));
  return [...formsIn(entriesOf(library, old))].every((form) => forms.has(form));
}

/** An unsent filing whose file stands where a new one is to be written. */
export interface DisplacedFiling {
  readonly filing: Filing;
  readonly to: string;
}

const isUnsent = ({ state, test }: Filing): boolean => state === 'built' && !test;

/** In a folder of its own, since some agencies go by a file's name. */
export const asidePath = ({ id, path }: Filing): string =>
  join(dirname(path), `filing-${id}`, basename(path));

export function displacedBy(
  workspace: Workspace,
  files: readonly FileContents[],
): DisplacedFiling[] {
  const taken = new Map(files.map((file) => [placeOf(file.path), file]));
  taken.delete(undefined);
  if (taken.size === 0) return [];
  const filings = workspace.library.read(allFilings);
  return [...taken].flatMap(([place, file]) => {
    const filing = filings.findLast(
      (one) => placeOf(one.path) === place && fileState(one) === 'intact',
    );
    if (!filing || !isUnsent(filing) || supersedes(workspace, file, filing)) return [];
    return [{ filing, to: asidePath(filing) }];
  });
}

/** The unsent filing whose file, or a copy of it, is at a path. */
export function unsentAt({ library }: Workspace, path: string): Filing | undefined {
  const filing = library
    .read(allFilings)
    .findLast((one) => fileState({ ...one, path }) === 'intact');
  return filing && isUnsent(filing) ? { ...filing, path } : undefined;
}

export function describeDisplaced({ filing, to }: DisplacedFiling): string {
  const numbers = filing.companies.split(' ').filter(Boolean);
  const whose =
    numbers.length > 3 ? counted(numbers.length, 'company', 'companies') : namedCompanies(numbers);
  return `${basename(filing.path)} held filing ${filing.id}${numbers.length === 0 ? '' : `, for ${whose}`}, which is not marked as sent. That file is now ${shownPath(to)}.`;
}
