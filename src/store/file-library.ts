import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { LowSync } from 'lowdb';
import { attempt, errorCode } from '../values/errors.ts';
import { CheckedFile } from './adapters.ts';
import { type Catalog, catalogSchema, emptyCatalog, inspectFolder } from './catalog.ts';
import { Collection } from './collection.ts';
import { damaged, makeFolder, readJson, replaceFile } from './files.ts';
import { Journal } from './journal.ts';
import type { Change, Library, Stamp, Transaction, View } from './library.ts';
import { Lock } from './lock.ts';
import { PendingTransaction } from './transaction.ts';

export interface LibraryOptions {
  readonly operator: string;
  /** Snapshots are rewritten once the journal has this many bytes that they lack. */
  readonly snapshotAfter?: number;
}

export function sha256(chunks: readonly Uint8Array[]): string {
  return chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest('hex');
}

/** Opens the library in a folder, and makes it if there is none. */
export function openLibrary(folder: string, options: LibraryOptions): Library {
  return attempt(`open the library ${folder}`, () => new FileLibrary(resolve(folder), options));
}

/** A folder of JSON files. docs/library.md describes them, and why a kill at any point is safe. */
class FileLibrary implements Library {
  private readonly lock: Lock;
  private readonly journal: Journal;
  private readonly catalog: LowSync<Catalog>;
  private readonly collections = new Map<string, Collection>();

  constructor(
    readonly location: string,
    private readonly options: LibraryOptions,
  ) {
    makeFolder(location);
    this.journal = new Journal(join(location, 'journal'));
    this.catalog = new LowSync(
      new CheckedFile(join(location, 'library.json'), catalogSchema),
      emptyCatalog,
    );
    this.lock = new Lock(join(location, 'lock'));
    this.lock.hold('exclusive', () => {
      if (inspectFolder(location) === 'new') {
        this.journal.startNextSegment();
        this.catalog.write();
      }
      this.loadCatalog();
    });
  }

  read<T>(look: (view: View) => T): T {
    return this.caughtUp('shared', 'read the library', () =>
      look({
        revision: this.journal.lastSave,
        get: (name, key) => this.collection(name).byKey.get(key),
        rows: (name) => this.collection(name).rows,
      }),
    );
  }

  write<T>(action: string, change: (transaction: Transaction) => T): T {
    return this.caughtUp('exclusive', 'save', () => {
      const transaction = new PendingTransaction(this.journal.lastSave, (name) =>
        this.collection(name),
      );
      const result = change(transaction);
      const changes = transaction.changes();
      if (changes.length === 0) return result;
      this.journal.append(
        { at: new Date().toISOString(), by: this.options.operator, action },
        changes,
      );
      for (const one of changes) this.collection(one.in).apply(one);
      if (this.journal.offset > (this.options.snapshotAfter ?? 1_000_000)) this.trySnapshots();
      return result;
    });
  }

  history(collection: string, key: string): (Stamp & Change)[] {
    return this.caughtUp('shared', 'read the history', () => this.journal.history(collection, key));
  }

  attach(chunks: readonly Uint8Array[]): string {
    const digest = sha256(chunks);
    attempt('keep the file in the library', () =>
      replaceFile(join(this.location, 'attachments', digest), chunks),
    );
    return digest;
  }

  attachment(digest: string): Buffer {
    const path = join(this.location, 'attachments', digest);
    if (!existsSync(path)) throw damaged(path, 'is missing');
    const bytes = attempt(`read ${path}`, () => readFileSync(path));
    if (sha256([bytes]) !== digest) throw damaged(path, 'has been altered');
    return bytes;
  }

  keepDraft(draft: unknown): void {
    attempt('keep the draft', () => {
      if (draft === undefined) rmSync(this.draftPath, { force: true });
      else replaceFile(this.draftPath, [JSON.stringify(draft)]);
    });
  }

  draft(): unknown {
    return attempt('read the draft', () => readJson(this.draftPath));
  }

  close(): void {
    this.lock.close();
  }

  private get draftPath(): string {
    return join(this.location, 'drafts', `${encodeURIComponent(this.options.operator)}.json`);
  }

  private caughtUp<T>(mode: 'shared' | 'exclusive', doing: string, work: () => T): T {
    return attempt(doing, () =>
      this.lock.hold(mode, () => {
        if (this.journal.hasNextSegment()) this.loadCatalog();
        for (;;) {
          this.journal.readNew((change) => this.collection(change.in).apply(change));
          // A writer killed while making snapshots leaves segments that the catalog is behind.
          if (!this.journal.hasNextSegment()) return work();
          this.journal.moveTo(this.journal.segment + 1, this.journal.lastSave);
        }
      }),
    );
  }

  /** Starts again from the newest snapshots, keeping in memory the collections that they match. */
  private loadCatalog(): void {
    inspectFolder(this.location);
    this.catalog.read();
    const { segment, lastSave, collections } = this.catalog.data;
    for (const [name, { dirty, snapshot }] of this.collections) {
      if (dirty || snapshot.segment !== (collections[name]?.segment ?? 0))
        this.collections.delete(name);
    }
    this.journal.moveTo(segment, lastSave);
  }

  private collection(name: string): Collection {
    let found = this.collections.get(name);
    if (!found) {
      if (!/^[\w-]+(\/[\w-]+)*$/.test(name)) throw new Error(`${name} cannot name a collection`);
      found = new Collection(
        join(this.location, 'records', name),
        this.catalog.data.collections[name],
      );
      this.collections.set(name, found);
    }
    return found;
  }

  private trySnapshots(): void {
    try {
      this.journal.startNextSegment();
      const { segment, lastSave } = this.journal;
      const written = [...this.collections]
        .filter(([, collection]) => collection.dirty)
        .map(([name, collection]) => [name, collection.writeSnapshot(segment)] as const);
      const names = Object.fromEntries(written.map(([name, snapshot]) => [name, snapshot.name]));
      const before = this.catalog.data;
      this.catalog.data = {
        ...before,
        segment,
        lastSave,
        collections: { ...before.collections, ...names },
      };
      this.catalog.write();
      for (const [, snapshot] of written) snapshot.adopt();
    } catch (error) {
      // The save is in the journal already, so a full disk here only puts the snapshots off.
      if (errorCode(error) === undefined) throw error;
      this.loadCatalog();
    }
  }
}
