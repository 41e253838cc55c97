// Makes a sound library out of what can be read of a damaged one.
import { changeBetween } from './changes.ts';
import type { RecordChange, SaveStamp } from './library.ts';
import { confirmedIn, type LibraryFile } from './parts.ts';
import { writeSaves } from './replacing.ts';
import { catalogIn, readableSaves, RecordSet, replay, type WholeSave } from './replay.ts';

export interface SalvagedSaves {
  /** The last save that the records reflect. */
  readonly last: { readonly save: number; readonly at: string | undefined };
  /** How many saves after it are lost, and those of them that can still be read. */
  readonly lost: number;
  readonly readable: readonly SaveStamp[];
  /** How many earlier saves are missing from the history, although the records have their changes. */
  readonly forgotten: number;
  /** Collections that may lack some of those changes after all, since their snapshots are damaged too. */
  readonly doubtful: readonly string[];
}

/** What turns one set of records into another. */
function* changesBetween(from: RecordSet, to: RecordSet): Generator<RecordChange> {
  for (const name of new Set([...from.collections.keys(), ...to.collections.keys()])) {
    const keys = [from, to].flatMap((set) => [...(set.collections.get(name)?.keys() ?? [])]);
    for (const key of new Set(keys)) {
      const change = changeBetween(name, key, from.get(name, key), to.get(name, key));
      if (change) yield change;
    }
  }
}

/** Writes the saves up to the last whole one into a staged library. */
export function salvageSaves(
  folder: string,
  files: readonly LibraryFile[],
  staged: string,
  stamp: SaveStamp,
): SalvagedSaves {
  const catalog = catalogIn(files);
  const inSnapshots = catalog?.lastSave ?? 0;
  const kept: WholeSave[] = [];
  const beyond: WholeSave[] = [];
  for (const save of readableSaves(files)) {
    // A save after a gap may depend on what was in it, unless the snapshots bridge the gap.
    const follows = save.save <= Math.max(kept.at(-1)?.save ?? 0, inSnapshots) + 1;
    if (follows) kept.push(save);
    else beyond.push({ ...save, changes: [] });
  }
  const last = Math.max(kept.at(-1)?.save ?? 0, inSnapshots);
  const { records, doubtful } = replay(folder, catalog, kept);

  function* saves(): Generator<WholeSave> {
    const byNumber = new Map(kept.map((save) => [save.save, save]));
    const written = new RecordSet();
    for (let save = 1; save <= last; save++) {
      const found = byNumber.get(save) ?? { ...stamp, save, action: 'lost save', changes: [] };
      yield { ...found, changes: found.changes.filter((change) => written.apply(change)) };
    }
    yield { ...stamp, save: last + 1, changes: [...changesBetween(written, records)] };
  }
  writeSaves(staged, saves());
  return {
    last: { save: last, at: kept.at(-1)?.at },
    lost: Math.max(confirmedIn(files).saves ?? 0, beyond.at(-1)?.save ?? 0, last) - last,
    readable: beyond,
    forgotten: last - kept.length,
    doubtful,
  };
}
