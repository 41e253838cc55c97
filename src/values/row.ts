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
  for (const [name, value] of Object.entries({ ...row, ...changes })) {
    if (value !== undefined) result[name] = value;
  }
  return result;
}

/** Only the named fields of the row. */
export function picked(row: Row, names: readonly string[]): Row {
  return changed({}, Object.fromEntries(names.map((name) => [name, row[name]])));
}

/** The names of the fields whose values differ. */
export function differingFields(a: Row, b: Row): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((name) => a[name] !== b[name]);
}
