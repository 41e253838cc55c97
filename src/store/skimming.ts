// Reading some of a large collection without loading it: its snapshot's text, and the changes since.
import { grouped } from '../values/groups.ts';
import type { Row } from '../values/row.ts';
import type { SnapshotFiles } from './adapters.ts';
import { afterChange, applyTo, touches } from './changes.ts';
import type { BriefRows, RecordChange } from './library.ts';

/** One row as it is now. */
export function peek(
  files: SnapshotFiles,
  since: readonly RecordChange[],
  key: string,
): Row | undefined {
  const own = since.filter((change) => change.key === key);
  const isNew = own[0] !== undefined && !own[0].before;
  const place = isNew ? undefined : files.placeOf(key);
  return own.reduce(afterChange, place === undefined ? undefined : files.entryAt(place)[1]);
}

/** See `SkimmedCollection.candidates`. */
export function candidates(
  files: SnapshotFiles,
  since: readonly RecordChange[],
  places: readonly number[],
  fields: readonly string[],
): Row[] {
  const wanted = new Set(places);
  for (const [key, own] of grouped(since, (change) => change.key)) {
    const place =
      own[0]?.before && own.some((one) => touches(one, fields)) ? files.placeOf(key) : undefined;
    if (place !== undefined) wanted.add(place);
  }
  const rows = new Map([...wanted].sort((a, b) => a - b).map((place) => files.entryAt(place)));
  for (const change of since) if (!change.before || rows.has(change.key)) applyTo(rows, change);
  return [...rows.values()];
}

/** A collection's rows with only some fields, kept up with its changes. */
export class KeptBrief implements BriefRows {
  /** The snapshot's rows, and then those that have been added. A deleted one leaves a gap. */
  private readonly slots: (Row | undefined)[];
  private readonly added = new Map<string, number>();
  private listed: readonly Row[] | undefined;

  constructor(
    private readonly files: SnapshotFiles,
    since: readonly RecordChange[],
    readonly fields: readonly string[],
  ) {
    this.listed = files.brief(fields);
    this.slots = this.listed.slice();
    for (const change of since) this.apply(change);
  }

  get rows(): readonly Row[] {
    return (this.listed ??= this.slots.filter((row) => row !== undefined));
  }

  get(key: string): Row | undefined {
    return this.slots[this.slotOf(key)];
  }

  apply(change: RecordChange): void {
    if (!touches(change, this.fields)) return;
    if (!change.before) this.added.set(change.key, this.slots.length);
    const slot = this.slotOf(change.key);
    this.slots[slot] = afterChange(this.slots[slot], change);
    this.listed = undefined;
  }

  private slotOf(key: string): number {
    return this.added.get(key) ?? this.files.placeOf(key) ?? -1;
  }
}
