import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { attempt } from '../values/errors.ts';
import { CheckedFile } from './adapters.ts';
import { appendToFile, makeFolder, openFile, stageFile, piecesOf, replaceFile } from './files.ts';
import type { Library } from './library.ts';
import { Lock } from './lock.ts';
import { type FileToWrite, writeMany } from './many-files.ts';

export type Numbered<T> = T & { readonly id: number };

/** Marks an item as in use by a process, until the process releases it or dies. */
export interface ProcessClaim {
  readonly id: number;
  close(): void;
}

/**
 * Numbered items with files of their own, such as spooled output and jobs. They are in the
 * library's folder but not in its journal, since they are large, change often and get deleted.
 */
export class SpoolStore<T extends object> {
  private readonly folder: string;

  constructor(
    library: Library,
    private readonly name: string,
    private readonly schema: z.ZodType<T>,
  ) {
    this.folder = join(library.location, name);
  }

  /** Adds an item under a number that was never used, and claims it. */
  add(entry: T): ProcessClaim {
    return this.locked(() => {
      const last = new CheckedFile(join(this.folder, 'last.json'), z.int());
      const id = (last.read() ?? 0) + 1;
      last.write(id);
      this.entryFile(id).write(entry);
      return this.claim(id);
    });
  }

  claim(id: number): ProcessClaim {
    const lock = new Lock(this.path(id, 'claim'));
    lock.take('shared');
    return { id, close: () => lock.close() };
  }

  /** Every item, oldest first, with whether a living process has claimed it. */
  list(): Numbered<T & { readonly claimed: boolean }>[] {
    if (!existsSync(this.folder)) return [];
    return this.locked(() =>
      readdirSync(this.folder)
        .filter((name) => /^\d+$/.test(name))
        .map(Number)
        .sort((a, b) => a - b)
        .flatMap((id) => {
          const entry = this.entryFile(id).read();
          return entry ? [{ ...entry, id, claimed: this.isClaimed(id) }] : [];
        }),
    );
  }

  /** Changes an item under a lock. A deleted item is not recreated. */
  update(id: number, change: (entry: T) => Partial<T>): void {
    this.locked(() => {
      const entry = this.entryFile(id).read();
      if (entry) this.entryFile(id).write({ ...entry, ...change(entry) });
    });
  }

  remove(id: number): void {
    this.locked(() => rmSync(this.path(id, ''), { recursive: true, force: true }));
  }

  write(id: number, file: string, chunks: Iterable<string | Uint8Array>): void {
    attempt(`write to ${this.folder}`, () => replaceFile(this.path(id, file), chunks));
  }

  /** Writes many files into one folder of an item's. */
  async writeAll(id: number, folder: string, files: Iterable<FileToWrite>): Promise<void> {
    const doing = `write to ${this.folder}`;
    attempt(doing, () => makeFolder(this.path(id, folder)));
    await writeMany(doing, files, (name, chunks, sync) =>
      stageFile(this.path(id, join(folder, name)), chunks, openFile, { sync }),
    );
  }

  append(id: number, file: string, text: string | Uint8Array): void {
    attempt(`write to ${this.folder}`, () => appendToFile(this.path(id, file), text));
  }

  has(id: number, file: string): boolean {
    return existsSync(this.path(id, file));
  }

  /** One of an item's files, a piece at a time. */
  *read(id: number, file: string): Generator<Buffer> {
    const path = this.path(id, file);
    yield* piecesOf(
      path,
      attempt(`read ${path}`, () => statSync(path).size),
    );
  }

  text(id: number, file: string): string {
    return Buffer.concat([...this.read(id, file)]).toString();
  }

  /** The names in a folder of an item's. */
  names(id: number, folder: string): string[] {
    return attempt(`read ${this.folder}`, () => readdirSync(this.path(id, folder)).sort());
  }

  private path(id: number, file: string): string {
    return join(this.folder, String(id), file);
  }

  private entryFile(id: number): CheckedFile<T> {
    return new CheckedFile(this.path(id, 'entry.json'), this.schema);
  }

  private isClaimed(id: number): boolean {
    const lock = new Lock(this.path(id, 'claim'));
    try {
      return lock.isHeldElsewhere();
    } finally {
      lock.close();
    }
  }

  private locked<R>(work: () => R): R {
    return attempt(`use the ${this.name} in ${this.folder}`, () => {
      makeFolder(this.folder);
      const lock = new Lock(join(this.folder, 'lock'));
      try {
        return lock.hold('exclusive', work);
      } finally {
        lock.close();
      }
    });
  }
}
