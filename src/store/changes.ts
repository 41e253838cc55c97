// A record's change: making one from two rows, and applying it.
import { differingFields, picked, type Row, type Value } from '../values/row.ts';
import type { RecordChange } from './library.ts';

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

export const afterChange = (
  row: Row | undefined,
  { before, after }: RecordChange,
): Row | undefined => (after && before ? patched(row ?? {}, before, after) : after);

export function applyTo(rows: Map<string, Row>, change: RecordChange): void {
  const row = afterChange(change.before && rows.get(change.key), change);
  if (row) rows.set(change.key, row);
  else rows.delete(change.key);
}

/** Whether it adds or deletes the record, or changes one of these fields. */
export const touches = ({ before, after }: RecordChange, fields: readonly string[]): boolean =>
  !before || !after || fields.some((name) => name in before || name in after);
