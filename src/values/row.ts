/** Text, cents or a count, or a tick. An empty field is absent, never `''` or `false`. */
export type Value = string | number | true;

/** A record as it is stored: flat, under the column names that import and export use. */
export type Row = Readonly<Record<string, Value | undefined>>;

export function textIn(row: Row, name: string): string {
  const value = row[name];
  return typeof value === 'string' ? value : '';
}

export function amountIn(row: Row, name: string): number {
  const value = row[name];
  return typeof value === 'number' ? value : 0;
}

/** The row with the changes made. A change to `undefined` empties the field. */
export function changed(row: Row, changes: Row): Row {
  const result: Record<string, Value> = {};
  for (const name in row) {
    const value = name in changes ? changes[name] : row[name];
    if (value !== undefined) result[name] = value;
  }
  for (const name in changes) {
    const value = changes[name];
    if (value !== undefined) result[name] = value;
  }
  return result;
}

/** The same row if it has no field that is `undefined`. */
export function withoutEmpties(row: Row): Row {
  for (const name in row) if (row[name] === undefined) return changed(row, {});
  return row;
}

/** Only the named fields of the row. */
export function picked(row: Row, names: readonly string[]): Row {
  const result: Record<string, Value> = {};
  for (const name of names) {
    const value = row[name];
    if (value !== undefined) result[name] = value;
  }
  return result;
}

/** The names of the fields whose values differ. */
export function differingFields(a: Row, b: Row): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((name) => a[name] !== b[name]);
}

/** Remembers the answer for the last row, about which several edits in turn ask the same thing. */
export function forLastRow<T>(work: (row: Row) => T): (row: Row) => T {
  let last: { row: Row; result: T } | undefined;
  return (row) => (last?.row === row ? last : (last = { row, result: work(row) })).result;
}
