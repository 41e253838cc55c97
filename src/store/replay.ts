// Reads records straight from a library's files, passing over whatever is damaged.
import { join } from 'node:path';
import type { Row } from '../values/row.ts';
import { SnapshotFiles } from './adapters.ts';
import { type Catalog, checkedCatalog } from './catalog.ts';
import { patched } from './changes.ts';
import { allLinesIn, DamagedFile } from './files.ts';
import { parseLine } from './journal.ts';
import type { RecordChange, Save } from './library.ts';
import type { LibraryFile } from './parts.ts';

/** A save with all of its parts. */
export interface WholeSave extends Save {
  readonly save: number;
}

export function catalogIn(files: readonly LibraryFile[]): Catalog | undefined {
  const file = files.find(({ name }) => name === 'library.json');
  try {
    return checkedCatalog.parse(JSON.parse([...(file?.pieces() ?? [])].join('')));
  } catch {
    return undefined;
  }
}

/** Each save that can be read whole, oldest first. A gap in their numbers is a loss. */
export function* readableSaves(files: readonly LibraryFile[]): Generator<WholeSave> {
  let last = 0;
  for (const file of files.filter(({ name }) => name.startsWith('journal/'))) {
    let parts: WholeSave[] = [];
    let isAfterFault = false;
    // A line that lacks only its line end still has its checksum, and so can be trusted.
    for (const bytes of allLinesIn(file.pieces())) {
      const line = parseLine(bytes);
      if (!line) {
        isAfterFault = true;
        continue;
      }
      const { save, at, by, action } = line;
      if (parts[0]?.save !== save) parts = [];
      parts.push(line);
      if (line.more) continue;
      // If no number is skipped, the line that could not be read was a part of this very save.
      const lacksPart = isAfterFault && save === last + 1;
      const changes = parts.splice(0).flatMap((part) => part.changes);
      isAfterFault = false;
      if (save <= last) continue;
      last = save;
      if (!lacksPart) yield { save, at, by, action, changes };
    }
  }
}

/** Records in memory, by collection and key. */
export class RecordSet {
  readonly collections = new Map<string, Map<string, Row>>();

  get(collection: string, key: string): Row | undefined {
    return this.collections.get(collection)?.get(key);
  }

  /** Gives whether the change fits. One that follows a lost save may not, and is left out. */
  apply({ in: name, key, before, after }: RecordChange): boolean {
    const rows = this.collections.get(name) ?? new Map<string, Row>();
    const row = rows.get(key);
    if (!row !== !before) return false;
    this.collections.set(name, rows);
    if (!after) rows.delete(key);
    else rows.set(key, row && before ? patched(row, before, after) : after);
    return true;
  }
}

export interface ReplayedRecords {
  readonly records: RecordSet;
  /** Saves are missing before the snapshots, so the records were taken from those. */
  readonly usedSnapshots: boolean;
  /** The collections whose snapshot was needed, and is damaged too. They may lack changes. */
  readonly doubtful: readonly string[];
}

/** The records after these saves. Where earlier saves are missing, the snapshots stand in for them. */
export function replay(
  folder: string,
  catalog: Catalog | undefined,
  saves: Iterable<WholeSave>,
  isWanted: (collection: string) => boolean = () => true,
): ReplayedRecords {
  const records = new RecordSet();
  const doubtful: string[] = [];
  let [count, usedSnapshots] = [0, false];
  const makeUpForLosses = (): void => {
    if (!catalog || usedSnapshots || count >= catalog.lastSave) return;
    usedSnapshots = true;
    for (const [name, snapshot] of Object.entries(catalog.collections)) {
      if (!isWanted(name)) continue;
      try {
        const files = new SnapshotFiles(join(folder, 'records', name), snapshot);
        records.collections.set(name, files.read());
      } catch (error) {
        if (!(error instanceof DamagedFile)) throw error;
        doubtful.push(name);
      }
    }
  };
  for (const { save, changes } of saves) {
    if (save > (catalog?.lastSave ?? 0)) makeUpForLosses();
    count += 1;
    for (const change of changes) if (isWanted(change.in)) records.apply(change);
  }
  makeUpForLosses();
  return { records, usedSnapshots, doubtful };
}
