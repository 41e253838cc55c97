import { dirname } from 'node:path';
import { LowSync } from 'lowdb';
import { grouped } from '../values/groups.ts';
import type { Row } from '../values/row.ts';
import { lazySequence, type Sequence } from '../values/sequence.ts';
import { SnapshotFiles, type SnapshotName } from './adapters.ts';
import { afterChange, applyTo } from './changes.ts';
import { makeFolder } from './files.ts';
import type { BriefRows, CollectionOutline, RecordChange, SkimmedCollection } from './library.ts';
import { candidates, KeptBrief, peek } from './skimming.ts';

export const outlineOf = ({ segment, rows, checksums = [] }: SnapshotName): CollectionOutline => ({
  rows,
  stamp: `${segment}:${checksums.join()}`,
});

/** Work that asks for more rows than this, one at a time, is better off with them all. */
const mostPeeks = 2000;

/** Rows by key: a snapshot, and the journal's changes since. It is loaded when first read. */
export class Collection {
  private files: SnapshotFiles;
  private database: LowSync<Map<string, Row>>;
  private loaded = false;
  /** The journal's changes since the snapshot. */
  private since: RecordChange[] = [];
  /** How many more rows `get` may find without loading the rest. */
  private peeks: number | undefined;
  private keptBrief: KeptBrief | undefined;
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
    if (!this.loaded) this.load();
    return this.database.data;
  }

  get(key: string): Row | undefined {
    if (this.loaded || !this.peeks) return this.byKey.get(key);
    this.peeks -= 1;
    return peek(this.files, this.since, key);
  }

  get rows(): readonly Row[] {
    const isSnapshot = !this.loaded && this.since.length === 0;
    return (this.listed ??= isSnapshot ? this.files.list() : [...this.byKey.values()]);
  }

  /** The rows as they are now, whatever is applied later. */
  scan(): Sequence<Row> {
    if (this.loaded || this.listed) return this.rows;
    const { files } = this;
    const waiting = this.since.slice();
    return (this.scanned ??= lazySequence(this.outline.rows, () => scanWith(files, waiting)));
  }

  skim(): SkimmedCollection {
    const { files, since } = this;
    return {
      brief: (fields) => this.brief(fields),
      prepareBrief: (fields) => files.skimSome(fields),
      readLate: () => this.readLate(),
      snapshotStamp: outlineOf(this.snapshot).stamp,
      snapshotBrief: (fields) => files.brief(fields),
      candidates: (places, fields) => candidates(files, since, places, fields),
    };
  }

  get isReadLate(): boolean {
    return !this.loaded && this.peeks !== undefined;
  }

  /** See `Library.readAhead`. After a failure it does no more, and work that needs the rows reports it. */
  readAhead(): void {
    const { peeks } = this;
    this.peeks = undefined;
    if (this.files.parseSome()) this.peeks = peeks;
    else this.load();
  }

  private load(): void {
    this.database.read();
    this.loaded = true;
    for (const change of this.since) applyTo(this.database.data, change);
  }

  private readLate(): void {
    if (this.files.isWorthSkimming) this.peeks ??= mostPeeks;
  }

  private brief(fields: readonly string[]): BriefRows {
    if (this.keptBrief?.fields === fields) return this.keptBrief;
    if (this.loaded || !this.files.isWorthSkimming)
      return { rows: this.rows, get: (key) => this.get(key) };
    this.readLate();
    return (this.keptBrief = new KeptBrief(this.files, this.since, fields));
  }

  apply(change: RecordChange, save: number, at: string): void {
    if (this.latest?.save !== save) this.latest = { save, at };
    this.growth += Number(!change.before) - Number(!change.after);
    this.listed = this.scanned = undefined;
    this.since.push(change);
    this.keptBrief?.apply(change);
    if (this.loaded) applyTo(this.database.data, change);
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
      this.since = [];
      this.latest = undefined;
      this.growth = 0;
      if (tidy) files.removeOthers();
    };
    return { name, adopt };
  }
}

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
