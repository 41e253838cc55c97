import type { ReturnRow } from '../../specs/forms/returns/declaration.ts';
import type { W2 } from '../../specs/forms/w2.ts';
import { combineRows } from '../engine/forms/combine.ts';
import { changed, textIn, type Row } from '../values/row.ts';
import { filtered, type Sequence } from '../values/sequence.ts';
import { firstWhere, type KeyWriter, sortedByText } from '../values/sorting.ts';
import { toAscii } from '../values/text.ts';
import { noTin } from '../values/tin.ts';
import type { Patch } from './patching.ts';
import type { RecordType } from './record-type.ts';

/** A company has a number and a TIN as a person does, so it is listed and sorted the same way. */
export const numberingOf = (type: RecordType): NonNullable<RecordType['person']> =>
  type.person ?? { numberField: 'company', tinField: 'ein' };

/** What a row is sorted by, in the manuals' orders: 1 by number, 2 by name, 3 by TIN. */
export function sortText(type: RecordType, row: Row, order: string): string {
  const { numberField, tinField } = numberingOf(type);
  return order === '2' ? type.nameOf(row) : textIn(row, order === '3' ? tinField : numberField);
}

const [tab, space, comma] = [0x09, 0x20, 0x2c];

/** What each ASCII character is in a name's key: itself in capitals, or zero if it is left out. */
const inNameKey = Uint8Array.from({ length: 128 }, (_, code) => {
  const capital = String.fromCharCode(code).toUpperCase();
  return /[A-Z0-9, ]/.test(capital) ? capital.charCodeAt(0) : 0;
});

/** The first comma, with a space after it, becomes a tab, so that `Lee, Zoe` is before `Lee Chan, Al`. */
const writeNameKey: KeyWriter = (name, bytes, start) => {
  let end = start;
  let hasComma = false;
  let isAfterComma = false;
  for (let at = 0; at < name.length; at++) {
    const code = inNameKey[name.charCodeAt(at)] ?? 0;
    if (code === 0) continue;
    const isSkipped = isAfterComma && code === space;
    isAfterComma = code === comma && !hasComma;
    hasComma ||= isAfterComma;
    if (!isSkipped) bytes[end++] = isAfterComma ? tab : code;
  }
  return end;
};

/** Names sort without accents or punctuation, and numbers by their value: `V-9` before `V-10`. */
export function sortKey(order: string, text: string): string {
  const plain = toAscii(text).toUpperCase();
  if (order === '2') {
    const bytes = Buffer.allocUnsafe(plain.length);
    return bytes.toString('latin1', 0, writeNameKey(plain, bytes, 0));
  }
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
  if (rows.length < 2) return rows.slice();
  const { numberField } = numberingOf(type);
  if (order === '1') {
    const numbers = rows.map((row) => numberValue(textIn(row, numberField)));
    // Most lists are in number order already.
    if (numbers.every((number, at) => number >= (numbers[at - 1] ?? 0))) return rows.slice();
    if (!numbers.includes(NaN))
      return rows.toSorted((a, b) => Number(a[numberField]) - Number(b[numberField]));
  }
  if (order === '2') return sortedByText(rows, (row) => toAscii(type.nameOf(row)), writeNameKey);
  return sortedByText(rows, (row) => sortKey(order, sortText(type, row, order)));
}

/** The sorted rows after a patch. */
export function resorted(
  type: RecordType,
  sorted: readonly Row[],
  order: string,
  { gone, added }: Patch,
): Row[] {
  const keyOf = (row: Row): string => sortKey(order, sortText(type, row, order));
  const [old, only] = [gone[0], added[0]];
  // A row that keeps its name keeps its place among its namesakes.
  if (old && only && gone.length + added.length === 2 && keyOf(old) === keyOf(only))
    return sorted.with(sorted.indexOf(old), only);
  const rows = sorted.slice();
  for (const row of gone) rows.splice(rows.indexOf(row), 1);
  for (const row of added)
    rows.splice(
      firstWhere(rows, (other) => keyOf(other) > keyOf(row)),
      0,
      row,
    );
  return rows;
}

type TinIndex = Map<string, Row[]>;

const tinIndexes = new WeakMap<readonly Row[], TinIndex>();

const isNobodys = (tin: string): boolean => tin === '' || tin === noTin;

function indexOf(rows: readonly Row[], tinField: string): TinIndex {
  const groups: TinIndex = new Map();
  for (const row of rows) {
    const tin = textIn(row, tinField);
    if (isNobodys(tin)) continue;
    const group = groups.get(tin);
    if (group) group.push(row);
    else groups.set(tin, [row]);
  }
  return groups;
}

/** The rows that have each TIN, in order. People with none, or with zeros, match nobody. */
export function byTin(rows: readonly Row[], tinField: string): ReadonlyMap<string, readonly Row[]> {
  let groups = tinIndexes.get(rows);
  if (!groups) tinIndexes.set(rows, (groups = indexOf(rows, tinField)));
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

/** A list's TINs as numbers, which are quick to search. */
interface ListedTins {
  readonly rows: readonly Row[];
  readonly tins: Uint32Array;
  searches: number;
}

const listedTins = new WeakMap<readonly Row[], ListedTins>();
let latest: ListedTins | undefined;

/** An index takes about as long to make as this many searches. */
const mostSearches = 2000;

/** After a save most rows are where they were in the latest list, and need not be read again. */
function listTins(rows: readonly Row[], tinField: string): ListedTins {
  const tins = new Uint32Array(rows.length);
  for (let at = 0; at < rows.length; at++)
    tins[at] = Object.is(latest?.rows[at], rows[at])
      ? (latest?.tins[at] ?? 0)
      : Number(rows[at]?.[tinField]);
  listedTins.set(rows, (latest = { rows, tins, searches: 0 }));
  return latest;
}

/** The rows with one TIN, in order. It makes no index until it has been asked often, so it suits a screen. */
export function withTin(rows: readonly Row[], tinField: string, tin: string): readonly PersonRow[] {
  if (isNobodys(tin)) return [];
  const listed = listedTins.get(rows) ?? listTins(rows, tinField);
  if (++listed.searches > mostSearches) return byTin(rows, tinField).get(tin) ?? [];
  const found: Row[] = [];
  for (let at = -1; (at = listed.tins.indexOf(Number(tin), at + 1)) >= 0;)
    found.push(rows[at] ?? {});
  return found;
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
