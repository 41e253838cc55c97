import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { LowSync } from 'lowdb';
import { attempt, errorCode, Refusal } from '../values/errors.ts';
import type { Row } from '../values/row.ts';
import type { Sequence } from '../values/sequence.ts';
import { AttachmentDraft } from './attachment-draft.ts';
import { lostAttachments } from './attachments.ts';
import { appendAuditEvent, readAuditEvents } from './audit-events.ts';
import { readCached, writeCached } from './cache.ts';
import { catalogFile, emptyCatalog, formatOf, formatVersion, type Catalog } from './catalog.ts';
import { Collection, outlineOf } from './collection.ts';
import { damaged, privateFolder, readJson, replaceFile, syncFolder } from './files.ts';
import { Journal } from './journal.ts';
import { lastConfirmed, markConfirmed } from './last-save.ts';
import type {
  AuditEvent,
  CollectionOutline,
  Library,
  LibraryOutline,
  RecordChange,
  Save,
  SaveStamp,
  Transaction,
  View,
} from './library.ts';
import { lockOf, readOnlyRefusal, withLock, type Lock } from './lock.ts';
import { migrate } from './migrations.ts';
import { finishRestore } from './parts.ts';
import { PendingTransaction } from './transaction.ts';

export interface LibraryOptions {
  readonly operator: string;
  /** Snapshots are rewritten once the journal has this many bytes that they lack. */
  readonly snapshotAfter?: number;
  readonly onSave?: () => void;
  /** It stays as it was when opened and saves nothing, so long work on it holds up nobody's save. */
  readonly isFrozen?: boolean;
}

export function sha256(chunks: readonly Uint8Array[]): string {
  return chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest('hex');
}

/** Opens the library in a folder, and makes it if there is none. */
export function openLibrary(folder: string, options: LibraryOptions): Library {
  return attempt(`open the library ${folder}`, () => new FileLibrary(resolve(folder), options));
}

/** A new library is private even inside a folder that a group shares. */
export function makeLibraryFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true, mode: privateFolder })) syncFolder(dirname(folder));
}

/** Makes the catalog and every snapshot again from the journal, which must be whole. */
export function rebuildSnapshots(folder: string): void {
  withLock(folder, 'records', (lock) =>
    lock.hold('exclusive', () => catalogFile(folder).write(emptyCatalog)),
  );
  const library = new FileLibrary(folder, { operator: '' });
  try {
    library.snapshotNow();
  } finally {
    library.close();
  }
}

/** A folder of JSON files. docs/library.md describes them, and why a kill at any point is safe. */
class FileLibrary implements Library {
  private readonly lock: Lock;
  private readonly inUse: Lock;
  private readonly journal: Journal;
  private readonly catalog: LowSync<Catalog>;
  private readonly collections = new Map<string, Collection>();
  private outlined: LibraryOutline | undefined;
  /** Keeps others from removing the snapshots that a scan reads. */
  private scanning: Lock | undefined;
  private isHeld = false;
  private closed = false;

  constructor(
    readonly location: string,
    private readonly options: LibraryOptions,
  ) {
    makeLibraryFolder(location);
    this.journal = new Journal(join(location, 'journal'));
    this.catalog = new LowSync(catalogFile(location), emptyCatalog);
    this.lock = lockOf(location, 'records');
    // A frozen library needs its snapshots to stay, and a restore waits for it as for a backup.
    this.inUse = lockOf(location, options.isFrozen ? 'snapshots' : 'open');
    try {
      this.inUse.take('shared');
      this.lock.hold('exclusive', () => this.open());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  read<T>(look: (view: View) => T): T {
    return this.caughtUp('shared', 'read the library', () =>
      look({
        revision: this.journal.lastSave,
        get: (name, key) => this.collection(name).get(key),
        rows: (name) => this.collection(name).rows,
        skim: (name) => this.collection(name).skim(),
        scan: (name) => this.scan(name),
        outline: () => this.outline(),
      }),
    );
  }

  write<T>(action: string, change: (transaction: Transaction) => T): T {
    return this.caughtUp('exclusive', 'save', () => {
      const transaction = new PendingTransaction(
        this.journal.lastSave,
        () => this.outline(),
        this.journal,
        (name) => this.collection(name),
      );
      const result = change(transaction);
      const changes = transaction.changes();
      if (changes.length === 0) return result;
      if (this.lock.isReadOnly || this.options.isFrozen) throw readOnlyRefusal(this.location);
      // Appending would hide a loss that came about while the library was open.
      this.journal.requireUpTo(lastConfirmed(this.location));
      this.endScans();
      const stamp = { ...this.now(), action };
      this.journal.append(stamp, changes);
      markConfirmed(this.location, this.journal.lastSave);
      for (const one of changes) this.apply(one, this.journal.lastSave, stamp.at);
      if (this.journal.offset > (this.options.snapshotAfter ?? 1_000_000)) this.trySnapshots();
      this.options.onSave?.();
      return result;
    });
  }

  readAhead(): boolean {
    const unread = (): Collection | undefined =>
      [...this.collections.values()].find(({ isReadLate }) => isReadLate);
    // Most calls find nothing, and need not wait for the lock.
    if (!unread()) return false;
    this.caughtUp('shared', 'read the library', () => unread()?.readAhead());
    return true;
  }

  history(collection: string, key: string): (SaveStamp & RecordChange)[] {
    return this.caughtUp('shared', 'read the history', () => this.journal.history(collection, key));
  }

  saves(): Iterable<Save> {
    return this.caughtUp('shared', 'read the history', () => this.journal.saves());
  }

  note(deed: AuditEvent): void {
    attempt('add to the audit trail', () =>
      appendAuditEvent(this.location, { ...this.now(), ...deed }),
    );
  }

  deeds(): Iterable<SaveStamp & AuditEvent> {
    return readAuditEvents(this.location);
  }

  snapshotNow(): void {
    this.caughtUp('exclusive', 'write the snapshots', () => this.writeSnapshots());
  }

  attach(chunks: Iterable<Uint8Array>): string {
    const draft = this.startAttachment();
    try {
      for (const chunk of chunks) draft.add(chunk);
      return draft.keep();
    } finally {
      draft.discard();
    }
  }

  startAttachment(): AttachmentDraft {
    return new AttachmentDraft(this.location);
  }

  attachment(digest: string): Buffer {
    const path = join(this.location, 'attachments', digest);
    if (!existsSync(path)) {
      const givenUp: { readonly disposed?: true } | undefined =
        this.collection(lostAttachments).byKey.get(digest);
      if (!givenUp) throw damaged(path, 'is missing');
      throw new Refusal(
        givenUp.disposed
          ? 'The library no longer has its copy of that file, which held records that were disposed of. If it has not been sent, build it again.'
          : `The library no longer has ${path}, which a salvage gave up as lost. Take it from a backup, if one has it.`,
      );
    }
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

  keepCached(name: string, value: object): void {
    if (!this.lock.isReadOnly) writeCached(this.location, name, value);
  }

  cached(name: string): unknown {
    return readCached(this.location, name);
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.lock.close();
    this.inUse.close();
    this.endScans();
  }

  private open(): void {
    finishRestore(this.location);
    const format = formatOf(this.location);
    if (format === undefined) {
      this.journal.startNextSegment();
      this.catalog.write();
    }
    if (format !== formatVersion) migrate(this.location);
    this.loadCatalog();
    this.catchUp();
    this.journal.requireUpTo(lastConfirmed(this.location));
  }

  private scan(name: string): Sequence<Row> {
    if (!this.scanning) {
      this.scanning = lockOf(this.location, 'snapshots');
      this.scanning.take('shared');
    }
    return this.collection(name).scan();
  }

  private endScans(): void {
    this.scanning?.close();
    this.scanning = undefined;
  }

  private now(): Pick<SaveStamp, 'at' | 'by'> {
    return { at: new Date().toISOString(), by: this.options.operator };
  }

  private get draftPath(): string {
    return join(this.location, 'drafts', `${encodeURIComponent(this.options.operator)}.json`);
  }

  private caughtUp<T>(mode: 'shared' | 'exclusive', doing: string, work: () => T): T {
    // A screen may outlive a restore or a repair.
    if (this.closed)
      throw new Refusal(
        'The library was replaced after this screen opened. Press F3 for the menu.',
      );
    // Progress may be painted in the midst of a save. A read for that must not let go of the save's lock.
    if (this.options.isFrozen || (this.isHeld && mode === 'shared')) return attempt(doing, work);
    return attempt(doing, () =>
      this.lock.hold(mode, () => {
        if (this.journal.hasNextSegment()) {
          formatOf(this.location);
          this.loadCatalog();
        }
        this.catchUp();
        this.isHeld = true;
        try {
          return work();
        } finally {
          this.isHeld = false;
        }
      }),
    );
  }

  private catchUp(): void {
    for (;;) {
      this.journal.readNew((change, save, at) => this.apply(change, save, at));
      // A writer killed while making snapshots leaves segments that the catalog does not name yet.
      if (!this.journal.hasNextSegment()) return;
      this.journal.moveTo(this.journal.segment + 1, this.journal.lastSave);
    }
  }

  /** Starts again from the newest snapshots, keeping in memory the collections that they match. */
  private loadCatalog(): void {
    this.catalog.read();
    this.outlined = undefined;
    const { segment, lastSave, collections } = this.catalog.data;
    for (const [name, { dirty, snapshot }] of this.collections) {
      if (dirty || snapshot.segment !== (collections[name]?.segment ?? 0))
        this.collections.delete(name);
    }
    this.journal.moveTo(segment, lastSave);
  }

  private apply(change: RecordChange, save: number, at: string): void {
    this.outlined = undefined;
    this.collection(change.in).apply(change, save, at);
  }

  private outline(): LibraryOutline {
    if (this.outlined) return this.outlined;
    const outline = new Map<string, CollectionOutline>();
    for (const [name, snapshot] of Object.entries(this.catalog.data.collections))
      outline.set(name, outlineOf(snapshot));
    for (const [name, collection] of this.collections)
      if (collection.dirty) outline.set(name, collection.outline);
    return (this.outlined = outline);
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

  private writeSnapshots(): void {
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
    this.outlined = undefined;
    this.catalog.write();
    const isBeingCopied = withLock(this.location, 'snapshots', (lock) => lock.isHeldElsewhere());
    for (const [, snapshot] of written) snapshot.adopt(!isBeingCopied);
  }

  private trySnapshots(): void {
    try {
      this.writeSnapshots();
    } catch (error) {
      // The save is in the journal already, so a full disk here only puts the snapshots off.
      if (errorCode(error) === undefined) throw error;
      this.loadCatalog();
    }
  }
}
