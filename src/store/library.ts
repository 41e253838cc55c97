import type { Row } from '../values/row.ts';
import type { Sequence } from '../values/sequence.ts';
import { AttachmentDraft } from './attachment-draft.ts';

export interface CollectionOutline {
  readonly rows: number;
  /** While it stays the same, in whatever process, so do the rows. It may change when they have not. */
  readonly stamp: string;
}

/** Each collection that has ever had a record. */
export type LibraryOutline = ReadonlyMap<string, CollectionOutline>;

/** A collection's rows, in their order. Only the fields that were asked for can be relied on, and see `lazyRows`. */
export interface BriefRows {
  /** The same array until a row is added or deleted, or one of those fields changes. */
  readonly rows: readonly Row[];
  get(key: string): Row | undefined;
}

/** Ways to read a large collection that do not parse all of it. They are good until the read ends. */
export interface SkimmedCollection {
  /** It implies `readLate`. Give the same array of fields each time. */
  brief(fields: readonly string[]): BriefRows;
  /** Does a little of the work that `brief` would have to. False if none was left. */
  prepareBrief(fields: readonly string[]): boolean;
  /** From now on `get` parses only the row that it is asked for, and `readAhead` the others. */
  readLate(): void;
  /** While it stays the same, in whatever process, so does `snapshotBrief`. With no change since, it is the outline's stamp. */
  readonly snapshotStamp: string;
  /** The rows without the latest changes. An index of these outlasts thousands of saves. */
  snapshotBrief(fields: readonly string[]): readonly Row[];
  /**
   * In order, whole and as they are now: the rows at these places in `snapshotBrief`, those added
   * since, and those in which one of these fields has changed since.
   */
  candidates(places: readonly number[], fields: readonly string[]): Row[];
}

/** The library at one moment. Collections are named like paths: `2026/100/employees`. */
export interface View {
  /** Goes up with every save by anyone, so work that depends on the records can be kept until it does. */
  readonly revision: number;
  get(collection: string, key: string): Row | undefined;
  /** Returns the same array until the collection changes. Rows are never altered in place. */
  rows(collection: string): readonly Row[];
  /** Not in a transaction, and not for a collection of which some rows are hidden. */
  skim?(collection: string): SkimmedCollection | undefined;
  /**
   * The same rows, in no promised order. If they are not in memory, they are read from the disk each
   * time that they are gone through, and not kept. That is good until this library's next save.
   */
  scan?(collection: string): Sequence<Row>;
  /** What has been saved, hidden companies included. It loads no record, and is the same object until a save. */
  outline(): LibraryOutline;
  /** Set when some companies are hidden from the operator. */
  readonly limit?: { readonly companies: string; readonly whole: View };
}

export const atPlaces = (rows: readonly Row[], places: readonly number[]): Row[] =>
  places.map((at) => rows[at]).filter((row) => row !== undefined);

/** The view with nothing hidden, for what must be counted or compared but is never shown. */
export const wholeOf = (view: View): View => view.limit?.whole ?? view;

/** Changes that land whole or not at all. Reads see the changes made so far. */
export interface Transaction extends View {
  put(collection: string, key: string, row: Row): void;
  remove(collection: string, key: string): void;
  /** Forgets the changes made so far. */
  abandon(): void;
  /** The changes made so far, as the journal would have them. */
  changes(): RecordChange[];
  /** The changes of an earlier save, whose number is the revision that it made. */
  changesOf(save: number): RecordChange[];
  /** The changes of every save after that one, oldest first. */
  changesSince(save: number): Iterable<RecordChange>;
}

/** Who made a save, when, and by what command. */
export interface SaveStamp {
  readonly at: string;
  readonly by: string;
  readonly action: string;
}

/** The fields of one record that a save changed. An addition has no `before`; a deletion no `after`. */
export interface RecordChange {
  readonly in: string;
  readonly key: string;
  readonly before?: Row;
  readonly after?: Row;
}

/** A save, or one part of a large one. */
export interface Save extends SaveStamp {
  readonly changes: readonly RecordChange[];
}

/** Something done that changed no record, such as an export, as the audit trail keeps it. */
export interface AuditEvent {
  readonly event: string;
  readonly action: string;
  readonly year?: number;
  /** The companies that it reached, as `--company` names them, with spaces between. */
  readonly companies?: string;
  /** The one record that it reached. */
  readonly record?: { readonly collection: string; readonly key: string };
}

/** All that the rest of Greenbar knows of storage. A database server could stand behind it. */
export interface Library {
  readonly location: string;
  /** Other operators wait while `look` runs, so it should gather rows and leave the work for after. */
  read<T>(look: (view: View) => T): T;
  /** Once this returns, the changes are on disk. If `change` throws, none is kept. */
  write<T>(action: string, change: (transaction: Transaction) => T): T;
  /** Parses a few of the rows that a skim has left, so that later work need not. False if none was left. */
  readAhead(): boolean;
  /** A record's changes, oldest first. */
  history(collection: string, key: string): (SaveStamp & RecordChange)[];
  /** Every save, oldest first. */
  saves(): Iterable<Save>;
  /** Adds to the audit trail. The revision stays as it is. */
  note(deed: AuditEvent): void;
  deeds(): Iterable<SaveStamp & AuditEvent>;
  /**
   * Stores bytes permanently, and returns their SHA-256, by which they are fetched. Each chunk is
   * consumed before the next is requested.
   */
  attach(chunks: Iterable<Uint8Array>): string;
  /** The same, for bytes that are made a piece at a time and may never be wanted. */
  startAttachment(): AttachmentDraft;
  attachment(sha256: string): Buffer;
  /** This operator's unsaved work, kept outside the audit trail. `undefined` clears it. */
  keepDraft(draft: unknown): void;
  draft(): unknown;
  /** Keeps what can be worked out again, if the disk allows. It must hold no whole TIN. */
  keepCached(name: string, value: object): void;
  cached(name: string): unknown;
  close(): void;
}
