// lowdb adapters. The stock one never syncs, loses the file mode and shares one temporary name.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { SyncAdapter } from 'lowdb';
import type * as z from 'zod';
import type { Row } from '../values/row.ts';
import { damaged, isTemporary, readJson, replaceFile } from './files.ts';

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

/** A collection as `employees.<segment>.<part>.json`, each an array of `[key, row]`. */
export class SnapshotFiles implements SyncAdapter<Map<string, Row>> {
  constructor(
    private readonly stem: string,
    private readonly name: SnapshotName,
  ) {}

  read(): Map<string, Row> {
    const rows = new Map<string, Row>();
    for (const [part, path] of this.paths().entries()) {
      const entries = readJson(path, this.name.checksums?.[part]);
      const expected = Math.min(rowsInPart, this.name.rows - part * rowsInPart);
      if (!Array.isArray(entries) || entries.length !== expected) {
        throw damaged(
          path,
          entries === undefined ? 'is missing' : `does not hold its ${expected} records`,
        );
      }
      for (const [key, row] of entries as [string, Row][]) rows.set(key, row);
    }
    return rows;
  }

  write(rows: Map<string, Row>): void {
    const entries = [...rows];
    this.name.checksums = this.paths().map((path, part) => {
      const bytes = Buffer.from(
        JSON.stringify(entries.slice(part * rowsInPart, (part + 1) * rowsInPart)),
      );
      replaceFile(path, [bytes]);
      return crc32(bytes);
    });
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

  private paths(): string[] {
    const { segment, rows } = this.name;
    return Array.from(
      { length: Math.ceil(rows / rowsInPart) },
      (_, part) => `${this.stem}.${segment}.${part + 1}.json`,
    );
  }
}
