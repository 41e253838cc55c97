import { dirname } from 'node:path';
import { LowSync } from 'lowdb';
import { grouped } from '../values/groups.ts';
import { differingFields, picked, type Row, type Value } from '../values/row.ts';
import { sequence, type Sequence } from '../values/sequence.ts';
import { SnapshotFiles, type SnapshotName } from './adapters.ts';
import { makeFolder } from './files.ts';
import { atPlaces, type CollectionOutline, type RecordChange } from './library.ts';

export const outlineOf = ({ segment, rows, checksums = [] }: SnapshotName): CollectionOutline => ({
  rows,
  stamp: `${segment}:${checksums.join()}`,
});

/** Rows by key: a snapshot, and the journal's changes since. It is loaded when first read. */
export class Collection {
  private files: SnapshotFiles;
  private database: LowSync<Map<string, Row>>;
  private loaded = false;
  private waiting: RecordChange[] = [];
  private listed: readonly Row[] | undefined;
  private scanned: Sequence<Row> | undefined;
  /** The latest save that the snapshot lacks. Its time tells it from one that a restore has taken back. */
  private latest: { readonly save: number; readonly at: string } | undefined;
  /** The records that the journal has added, less those that it has deleted. */
  private growth = 0;

  constructor(
    private readonly stem: string,
    public snapshot: SnapshotName = { segment: 0, rows: 0 },
  ) {
    this.files = new SnapshotFiles(stem, snapshot);
    this.database = new LowSync(this.files, new Map<string, Row>());
  }

  /** Whether the journal has changes that the snapshot lacks. */
  get dirty(): boolean {
    return this.latest !== undefined;
  }

  get outline(): CollectionOutline {
    const { snapshot, latest, growth } = this;
    return latest
      ? { rows: snapshot.rows + growth, stamp: `${latest.save} ${latest.at}` }
      : outlineOf(snapshot);
  }

  get byKey(): ReadonlyMap<string, Row> {
    if (!this.loaded) {
      this.database.read();
      this.loaded = true;
      for (const change of this.waiting.splice(0)) this.patch(change);
    }
    return this.database.data;
  }

  get rows(): readonly Row[] {
    const isSnapshot = !this.loaded && this.waiting.length === 0;
    return (this.listed ??= isSnapshot ? this.files.list() : [...this.byKey.values()]);
  }

  /** The rows as they are now, whatever is applied later. */
  scan(): Sequence<Row> {
    if (this.loaded || this.listed) return this.rows;
    const { files } = this;
    const waiting = this.waiting.slice();
    return (this.scanned ??= sequence(this.outline.rows, () => scanWith(files, waiting)));
  }

  rowsAt(places: readonly number[]): Row[] {
    return this.dirty ? atPlaces(this.rows, places) : this.files.rowsAt(places);
  }

  apply(change: RecordChange, save: number, at: string): void {
    if (this.latest?.save !== save) this.latest = { save, at };
    this.growth += Number(!change.before) - Number(!change.after);
    this.listed = this.scanned = undefined;
    this.patch(change);
  }

  private patch(change: RecordChange): void {
    const { key, before, after } = change;
    const rows = this.database.data;
    if (!this.loaded) this.waiting.push(change);
    else if (!after) rows.delete(key);
    else rows.set(key, before ? patched(rows.get(key) ?? {}, before, after) : after);
  }

  /** Writes new snapshot files. They count only once the catalog names them. */
  writeSnapshot(segment: number): { name: SnapshotName; adopt: (tidy: boolean) => void } {
    const name = { segment, rows: this.byKey.size };
    const files = this.files.next(name);
    const database = new LowSync(files, this.database.data);
    makeFolder(dirname(this.stem));
    database.write();
    const adopt = (tidy: boolean): void => {
      this.files = files;
      this.database = database;
      this.snapshot = name;
      this.latest = undefined;
      this.growth = 0;
      if (tidy) files.removeOthers();
    };
    return { name, adopt };
  }
}

const afterChange = (row: Row | undefined, { before, after }: RecordChange): Row | undefined =>
  after && before ? patched(row ?? {}, before, after) : after;

/** A snapshot's rows with the journal's changes made, and then the rows that those add. */
function* scanWith(files: SnapshotFiles, changes: readonly RecordChange[]): Generator<Row> {
  const unmade = grouped(changes, ({ key }) => key);
  for (const { keys, rows } of files.scan()) {
    for (let at = 0; at < rows.length; at++) {
      const key = keys[at] ?? '';
      const own = unmade.size === 0 ? undefined : unmade.get(key);
      const row = own ? own.reduce(afterChange, rows[at]) : rows[at];
      if (own) unmade.delete(key);
      if (row) yield row;
    }
  }
  for (const own of unmade.values()) {
    const row = own.reduce(afterChange, undefined);
    if (row) yield row;
  }
}

export function patched(row: Row, before: Row, after: Row): Row {
  const result: Record<string, Value | undefined> = {};
  for (const name in row) if (!(name in before)) result[name] = row[name];
  return Object.assign(result, after);
}

/** The change that turns one row into another, or undefined if they are alike. A row that is absent is `undefined`. */
export function changeBetween(
  collection: string,
  key: string,
  before: Row | undefined,
  after: Row | undefined,
): RecordChange | undefined {
  if (!before || !after) return (before ?? after) && { in: collection, key, before, after };
  const fields = differingFields(before, after);
  if (fields.length === 0) return undefined;
  return { in: collection, key, before: picked(before, fields), after: picked(after, fields) };
}
