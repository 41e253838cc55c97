// lowdb adapters. The stock one never syncs, loses the file mode and shares one temporary name.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { SyncAdapter } from 'lowdb';
import type * as z from 'zod';
import type { Row } from '../values/row.ts';
import { damaged, isTemporary, linkFile, readChecked, readJson, replaceFile } from './files.ts';
import { JsonPieces } from './json-pieces.ts';
import { asSkimmed, type SkimmedPart, UnparsedPart } from './skimmed-part.ts';

/** One small JSON file, checked when it is read and replaced by rename. */
export class CheckedFile<T> implements SyncAdapter<T> {
  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
  ) {}

  read(): T | null {
    const contents = readJson(this.path);
    if (contents === undefined) return null;
    const result = this.schema.safeParse(contents);
    if (!result.success) throw damaged(this.path, 'does not hold what it should');
    return result.data;
  }

  write(data: T): void {
    replaceFile(this.path, [`${JSON.stringify(data)}\n`]);
  }
}

/** Which files hold a collection, as it stood at the start of a journal segment. */
export interface SnapshotName {
  readonly segment: number;
  readonly rows: number;
  /** The CRC-32 of each part, filled in as it is written. */
  checksums?: number[];
}

/** Far below V8's limit on a string, whatever the rows hold. */
const rowsInPart = 10_000;

/** Fewer rows than this are parsed in a few milliseconds. */
const fewestSkimmed = 1000;

/** A part on disk, with the row objects that it was read as or written from. */
interface Part {
  readonly path: string;
  readonly checksum: number | undefined;
  readonly keys: readonly string[];
  readonly rows: readonly Row[];
}

type Entry = [key: string, row: Row];

const contentsOf = (entries: readonly Entry[]): Pick<Part, 'keys' | 'rows'> => ({
  keys: entries.map((entry) => entry[0]),
  rows: entries.map((entry) => entry[1]),
});

const isSameList = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((one, at) => one === b[at]);

/** A collection as `employees.<segment>.<part>.json`, each an array of `[key, row]`. */
export class SnapshotFiles implements SyncAdapter<Map<string, Row>> {
  /** The parts that have been read, which may not be all. */
  private readonly someParts = new Map<number, Part>();
  /** The parts that have been read, and not yet parsed. */
  private readonly unparsed = new Map<number, UnparsedPart>();
  private lastFoundIn = 0;

  constructor(
    private readonly stem: string,
    private readonly name: SnapshotName,
    private parts?: readonly Part[],
  ) {}

  /** The next snapshot's files. A part that has not changed is linked to, not written again. */
  next(name: SnapshotName): SnapshotFiles {
    return new SnapshotFiles(this.stem, name, this.parts);
  }

  read(): Map<string, Row> {
    const byKey = new Map<string, Row>();
    for (const { keys, rows } of this.loaded())
      keys.forEach((key, at) => byKey.set(key, rows[at] ?? {}));
    return byKey;
  }

  /** The rows alone, for work that never looks one up. */
  list(): Row[] {
    return ([] as Row[]).concat(...this.loaded().map(({ rows }) => rows));
  }

  /** Each part in turn. It keeps none that it had to read. */
  *scan(): Generator<Pick<Part, 'keys' | 'rows'>> {
    for (const part of this.paths().keys()) yield this.knownPart(part) ?? this.readPart(part);
  }

  get isWorthSkimming(): boolean {
    // A part with no checksum may not be laid out just as Greenbar writes it.
    return this.name.rows >= fewestSkimmed && this.name.checksums !== undefined;
  }

  /** Every row, with at least these fields. */
  brief(fields: readonly string[]): Row[] {
    const parts = this.paths().map((_, part) => this.skimmedPart(part, fields).brief(fields));
    return ([] as Row[]).concat(...parts);
  }

  /** Reads one more part for `brief`. False if none was left. */
  skimSome(fields: readonly string[]): boolean {
    const part = this.paths().findIndex((_, at) => !this.knownPart(at) && !this.unparsed.has(at));
    if (part >= 0) this.skimmedPart(part, fields);
    return part >= 0;
  }

  /** It reads parts until one has the key. */
  placeOf(key: string): number | undefined {
    const parts = Math.ceil(this.name.rows / rowsInPart);
    const isAllRead = this.unparsed.size + this.someParts.size === parts;
    // Keys are mostly asked for in order. Where a wrong guess would read a file, people are mostly numbered from 1.
    const first = isAllRead
      ? this.lastFoundIn
      : Math.floor(Math.max(0, parseInt(key.slice(0, 9)) - 1 || 0) / rowsInPart);
    for (let tried = 0; tried < parts; tried++) {
      const part = (first + tried) % parts;
      const at = this.skimmedPart(part).placeOf(key);
      if (at !== undefined) return (this.lastFoundIn = part) * rowsInPart + at;
    }
    return undefined;
  }

  /** It reads only the part that has it. */
  entryAt(place: number): Entry {
    const [part, at] = [this.skimmedPart(Math.floor(place / rowsInPart)), place % rowsInPart];
    return [part.keyAt(at), part.rowAt(at)];
  }

  /** Parses a few more rows. False if none was left. */
  parseSome(): boolean {
    const part = this.paths().findIndex((_, at) => !this.knownPart(at));
    if (part < 0) return false;
    if (!this.unparsed.has(part)) this.skimmedPart(part);
    else if (!this.unparsed.get(part)?.parseSome()) this.partAt(part);
    return true;
  }

  write(byKey: Map<string, Row>): void {
    const [allKeys, allRows] = [[...byKey.keys()], [...byKey.values()]];
    const parts = this.paths().map((path, part) => {
      const keys = allKeys.slice(part * rowsInPart, (part + 1) * rowsInPart);
      const rows = allRows.slice(part * rowsInPart, (part + 1) * rowsInPart);
      const earlier = this.parts?.[part];
      if (
        earlier?.checksum !== undefined &&
        isSameList(earlier.keys, keys) &&
        isSameList(earlier.rows, rows) &&
        linkFile(earlier.path, path)
      )
        return { ...earlier, path, checksum: earlier.checksum };
      const pieces = new JsonPieces(keys.map((key, at) => [key, rows[at]]));
      replaceFile(path, pieces);
      return { path, checksum: pieces.checksum, keys, rows };
    });
    this.parts = parts;
    this.name.checksums = parts.map(({ checksum }) => checksum);
  }

  /** Removes the collection's other snapshots, and any that a killed writer left unfinished. */
  removeOthers(): void {
    const folder = dirname(this.stem);
    const keep = new Set(this.paths().map((path) => basename(path)));
    for (const name of readdirSync(folder)) {
      const ours =
        name.replace(/\.\d+\.\d+\.json$/, '') === basename(this.stem) && name.endsWith('.json');
      if ((ours && !keep.has(name)) || isTemporary(name))
        rmSync(join(folder, name), { force: true });
    }
  }

  private loaded(): readonly Part[] {
    return (this.parts ??= this.paths().map((_, part) => this.partAt(part)));
  }

  private knownPart(part: number): Part | undefined {
    return this.parts?.[part] ?? this.someParts.get(part);
  }

  private partAt(part: number): Part {
    const found = this.knownPart(part) ?? this.readPart(part);
    this.someParts.set(part, found);
    this.unparsed.delete(part);
    return found;
  }

  private skimmedPart(part: number, fields: readonly string[] = []): SkimmedPart {
    if (this.knownPart(part) || !this.isWorthSkimming) return asSkimmed(this.partAt(part));
    const found = this.unparsed.get(part) ?? this.readUnparsed(part, fields);
    this.unparsed.set(part, found);
    return found;
  }

  private readUnparsed(part: number, fields: readonly string[]): UnparsedPart {
    const bytes = readChecked(this.paths()[part] ?? '', this.name.checksums?.[part]);
    const found = bytes && new UnparsedPart(bytes, fields, this.rowsIn(part));
    if (found?.length !== this.rowsIn(part)) throw this.damageTo(part, found);
    return found;
  }

  private readPart(part: number): Part {
    const path = this.paths()[part] ?? '';
    const checksum = this.name.checksums?.[part];
    const skimmed = this.unparsed.get(part);
    if (skimmed) return { path, checksum, keys: skimmed.keys, rows: skimmed.rows };
    const entries = readJson(path, checksum);
    if (!Array.isArray(entries) || entries.length !== this.rowsIn(part))
      throw this.damageTo(part, entries);
    return { path, checksum, ...contentsOf(entries as Entry[]) };
  }

  private rowsIn(part: number): number {
    return Math.min(rowsInPart, this.name.rows - part * rowsInPart);
  }

  private damageTo(part: number, contents: unknown): Error {
    return damaged(
      this.paths()[part] ?? '',
      contents === undefined ? 'is missing' : `does not hold its ${this.rowsIn(part)} records`,
    );
  }

  private paths(): string[] {
    const { segment, rows } = this.name;
    return Array.from(
      { length: Math.ceil(rows / rowsInPart) },
      (_, part) => `${this.stem}.${segment}.${part + 1}.json`,
    );
  }
}
