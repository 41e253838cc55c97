import { type Row, withoutEmpties } from '../values/row.ts';
import { changeBetween } from './changes.ts';
import type { Collection } from './collection.ts';
import type { Journal } from './journal.ts';
import type { LibraryOutline, RecordChange, Transaction } from './library.ts';

/** Holds changes apart from the collections until the journal has them. */
export class PendingTransaction implements Transaction {
  private readonly pending = new Map<string, Map<string, Row | undefined>>();
  /** Each collection's changes, once they have been worked out. An import asks before it logs itself. */
  private readonly compared = new Map<string, RecordChange[]>();

  constructor(
    readonly revision: number,
    readonly outline: () => LibraryOutline,
    private readonly journal: Journal,
    private readonly collection: (name: string) => Collection,
  ) {}

  get(collection: string, key: string): Row | undefined {
    const pending = this.pending.get(collection);
    return pending?.has(key) ? pending.get(key) : this.collection(collection).byKey.get(key);
  }

  rows(collection: string): readonly Row[] {
    const pending = this.pending.get(collection);
    if (!pending) return this.collection(collection).rows;
    const merged = new Map<string, Row | undefined>([
      ...this.collection(collection).byKey,
      ...pending,
    ]);
    return [...merged.values()].filter((row) => row !== undefined);
  }

  put(collection: string, key: string, row: Row): void {
    this.set(collection, key, withoutEmpties(row));
  }

  remove(collection: string, key: string): void {
    this.set(collection, key, undefined);
  }

  abandon(): void {
    this.pending.clear();
    this.compared.clear();
  }

  /** The changes from the stored collections. Writing back the same values is not a change. */
  changes(): RecordChange[] {
    const each = [...this.pending.keys()].map(
      (name) => this.compared.get(name) ?? this.compare(name),
    );
    return ([] as RecordChange[]).concat(...each);
  }

  changesOf(save: number): RecordChange[] {
    return this.journal.changesOf(save);
  }

  *changesSince(save: number): Generator<RecordChange> {
    for (const { changes } of this.journal.saves(save)) yield* changes;
  }

  private compare(collection: string): RecordChange[] {
    const stored = this.collection(collection).byKey;
    const changes: RecordChange[] = [];
    this.pending.get(collection)?.forEach((after, key) => {
      const change = changeBetween(collection, key, stored.get(key), after);
      if (change) changes.push(change);
    });
    this.compared.set(collection, changes);
    return changes;
  }

  private set(collection: string, key: string, row: Row | undefined): void {
    if (!this.pending.get(collection)?.set(key, row))
      this.pending.set(collection, new Map([[key, row]]));
    if (this.compared.size > 0) this.compared.delete(collection);
  }
}
