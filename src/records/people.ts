import type { ReturnRow } from '../../specs/forms/returns/declaration.ts';
import type { W2 } from '../../specs/forms/w2.ts';
import { combineRows } from '../engine/forms/combine.ts';
import { changed, textIn, type Row } from '../values/row.ts';
import { filtered, type Sequence } from '../values/sequence.ts';
import { toAscii } from '../values/text.ts';
import { noTin } from '../values/tin.ts';
import { patchBetween, type Patch } from './patching.ts';
import type { RecordType } from './record-type.ts';

/** A company has a number and a TIN as a person does, so it is listed and sorted the same way. */
export const numberingOf = (type: RecordType): NonNullable<RecordType['person']> =>
  type.person ?? { numberField: 'company', tinField: 'ein' };

/** What a row is sorted by, in the manuals' orders: 1 by number, 2 by name, 3 by TIN. */
export function sortText(type: RecordType, row: Row, order: string): string {
  const { numberField, tinField } = numberingOf(type);
  return order === '2' ? type.nameOf(row) : textIn(row, order === '3' ? tinField : numberField);
}

/** Names sort without accents or punctuation, and numbers by their value: `V-9` before `V-10`. */
export function sortKey(order: string, text: string): string {
  const plain = toAscii(text).toUpperCase();
  if (order === '2') return plain.replace(/[^A-Z0-9, ]/g, '').replace(/, ?/, '\t');
  return order === '3'
    ? plain.replace(/\D/g, '')
    : plain.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

/** A number that is only digits, as a value to sort by. Any other is NaN. */
export const numberValue = (number: string): number =>
  /^\d{1,15}$/.test(number) ? Number(number) : NaN;

export function sortPeople<R extends Row>(
  type: RecordType,
  rows: readonly R[],
  order: string,
): R[] {
  const { numberField } = numberingOf(type);
  if (order === '1') {
    const numbers = rows.map((row) => numberValue(textIn(row, numberField)));
    // Most lists are in number order already.
    if (numbers.every((number, at) => number >= (numbers[at - 1] ?? 0))) return rows.slice();
    if (!numbers.includes(NaN))
      return rows.toSorted((a, b) => Number(a[numberField]) - Number(b[numberField]));
  }
  return rows
    .map((row) => ({ row, key: sortKey(order, sortText(type, row, order)) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ row }) => row);
}

/** The sorted rows after a patch. */
export function resorted(
  type: RecordType,
  sorted: readonly Row[],
  order: string,
  { gone, added }: Patch,
): Row[] {
  const keyOf = (row: Row = {}): string => sortKey(order, sortText(type, row, order));
  const [old, only] = [gone[0], added[0]];
  // A row that keeps its name keeps its place among its namesakes.
  if (old && only && gone.length + added.length === 2 && keyOf(old) === keyOf(only))
    return sorted.with(sorted.indexOf(old), only);
  const rows = sorted.slice();
  const placeOf = (row: Row): number => {
    let [low, high] = [0, rows.length];
    for (const key = keyOf(row); low < high;) {
      const middle = (low + high) >> 1;
      if (keyOf(rows[middle]) <= key) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  for (const row of gone) rows.splice(rows.indexOf(row), 1);
  for (const row of added) rows.splice(placeOf(row), 0, row);
  return rows;
}

type TinIndex = Map<string, Row[]>;

const tinIndexes = new WeakMap<readonly Row[], TinIndex>();

function index(groups: TinIndex, tinField: string, { gone, added }: Patch): TinIndex {
  for (const row of gone) {
    const tin = textIn(row, tinField);
    const left = groups.get(tin)?.filter((one) => one !== row) ?? [];
    if (left.length > 0) groups.set(tin, left);
    else groups.delete(tin);
  }
  for (const row of added) {
    const tin = textIn(row, tinField);
    if (tin === '' || tin === noTin) continue;
    const group = groups.get(tin);
    if (group) group.push(row);
    else groups.set(tin, [row]);
  }
  return groups;
}

/** The rows that have each TIN, in order. People with none, or with zeros, match nobody. */
export function byTin(rows: readonly Row[], tinField: string): ReadonlyMap<string, readonly Row[]> {
  let groups = tinIndexes.get(rows);
  if (!groups)
    tinIndexes.set(rows, (groups = index(new Map(), tinField, { gone: [], added: rows })));
  return groups;
}

/** The numbers that appear more than once. Sorting finds them faster than indexing every one. */
export const repeatedAmong = (tins: Uint32Array): Set<number> =>
  new Set(tins.toSorted().filter((tin, at, all) => tin === all[at - 1]));

function tinsOf(rows: Sequence<Row>, tinField: string): Uint32Array {
  const tins = new Uint32Array(rows.length);
  let at = 0;
  for (const row of rows) tins[at++] = Number(row[tinField]);
  return tins;
}

/** The rows whose TIN appears more than once. A caller that has gathered their TINs may give them. */
export function sharingTins<R extends Row>(
  rows: Sequence<R>,
  tinField: string,
  tins = tinsOf(rows, tinField),
): R[] {
  const repeated = repeatedAmong(tins);
  let at = 0;
  return repeated.size === 0 ? [] : [...filtered(rows, () => repeated.has(tins[at++] ?? 0))];
}

let latest: { rows: readonly Row[]; groups: TinIndex } | undefined;

/** The rows with one TIN, in no order. After a save it patches its index, so it suits a screen. */
export function withTin(rows: readonly Row[], tinField: string, tin: string): readonly PersonRow[] {
  if (latest?.rows !== rows) {
    const patch = latest && patchBetween(latest.rows, rows);
    const groups: TinIndex = (patch && latest?.groups) ?? new Map<string, Row[]>();
    latest = { rows, groups: index(groups, tinField, patch ?? { gone: [], added: rows }) };
  }
  return latest.groups.get(tin) ?? [];
}

/** A form holds two occupation codes, and must keep 000 if any job had it. */
function withOccupations(combined: Row, sources: readonly Row[]): Row {
  const codes = [
    ...new Set(
      sources.flatMap((row: PersonRow) =>
        [row.tip_occupation1 ?? [], row.tip_occupation2 ?? []].flat(),
      ),
    ),
  ];
  return changed(combined, {
    tip_occupation1: codes[0],
    tip_occupation2: codes.indexOf('000') > 1 ? '000' : codes[1],
  });
}

/** One row for each TIN, in the place of its first. Each comes with the rows that it was made from. */
export function combineByTin(
  type: RecordType,
  rows: readonly Row[],
  isAlike: (a: Row, b: Row) => boolean = () => true,
): Map<Row, readonly Row[]> {
  const { tinField } = numberingOf(type);
  const groups = byTin(rows, tinField);
  const combined = new Map<Row, readonly Row[]>();
  for (const row of rows) {
    const group = groups
      .get(textIn(row, tinField))
      ?.filter((other) => other === row || isAlike(row, other)) ?? [row];
    if (group[0] === row)
      combined.set(
        group.length === 1 ? row : withOccupations(combineRows(type.form, group), group),
        group,
      );
  }
  return combined;
}

/** An employee's W-2 or a payee's return. */
export type PersonRow = W2 & ReturnRow;
