/** Text, cents or a count, or a checkbox. An empty field is absent, never `''` or `false`. */
export type Value = string | number | true;

/**
 * A record as it is stored: flat, under the column names that import and export use.
 * To read a field by its name, give the row its form's type: see `RowOf`.
 */
export type Row = Readonly<Record<string, Value | undefined>>;

/** A declared name, and the type of its value. */
export type NamedValue = readonly [name: string, value: Value];

/** True of `string` and of `state${number}`, and false of `box1`. */
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- The empty type is the test.
type IsPattern<N extends string> = Record<never, never> extends Record<N, 1> ? true : false;

/**
 * A row that has these names and no others. Any `Row` can be given this type, since every field
 * may be absent. TypeScript allows that only if a numbered line's cell can hold any `Value`.
 */
export type RowWith<T extends NamedValue> = {
  readonly [One in T as string extends One[0] ? never : One[0]]?: IsPattern<One[0]> extends true
    ? Value
    : One[1];
};

/** A typed row that is still being filled in. */
export type RowDraft<R extends Row> = { -readonly [N in keyof R]: R[N] };

/** The names in a typed row whose values can be a `V`. An untyped `Row` has none. */
export type NameIn<R extends Row, V extends Value = Value> = string extends keyof R
  ? 'a name in a row that has a type: see RowOf'
  : keyof { [N in keyof R as [Extract<R[N], V>] extends [never] ? never : N]: true } & string;

/** A type-only marker of the fields that a rule names, so that they can be checked against a form's. */
export interface Naming<Name extends string> {
  readonly fieldNames?: Name;
}

/** A name written in the code must be one of the row's. One that is known only at run time passes. */
type Checked<N extends string, Names> = string extends N ? N : N extends Names ? N : Names;

export function valueIn<R extends Row, N extends string>(
  row: R,
  name: Checked<N, NameIn<R>>,
): Value | undefined {
  return row[name];
}

export function textIn<R extends Row, N extends string>(
  row: R,
  name: Checked<N, NameIn<R, string>>,
): string {
  const value = row[name];
  return typeof value === 'string' ? value : '';
}

export function amountIn<R extends Row, N extends string>(
  row: R,
  name: Checked<N, NameIn<R, number>>,
): number {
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
  const names: string[] = [];
  for (const name in a) if (a[name] !== b[name]) names.push(name);
  for (const name in b) if (b[name] !== undefined && !Object.hasOwn(a, name)) names.push(name);
  return names;
}

/** Caches the result for the last row, since several edits in turn ask the same thing about it. */
export function forLastRow<T, R extends Row = Row>(work: (row: R) => T): (row: R) => T {
  let last: { row: R; result: T } | undefined;
  return (row) => (last?.row === row ? last : (last = { row, result: work(row) })).result;
}
