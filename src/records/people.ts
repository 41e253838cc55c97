import { combineRows } from '../engine/forms/combine.ts';
import { changed, type Row, textIn } from '../values/row.ts';
import { toAscii } from '../values/text.ts';
import { noTin } from '../values/tin.ts';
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

export function sortPeople(type: RecordType, rows: readonly Row[], order: string): Row[] {
  const { numberField } = numberingOf(type);
  if (order === '1' && rows.every((row) => /^\d{1,15}$/.test(textIn(row, numberField))))
    return rows.toSorted((a, b) => Number(a[numberField]) - Number(b[numberField]));
  return rows
    .map((row) => ({ row, key: sortKey(order, sortText(type, row, order)) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ row }) => row);
}

const tinIndexes = new WeakMap<readonly Row[], Map<string, Row[]>>();

/** The rows that have each TIN. People with none, or with zeros, match nobody. */
export function byTin(rows: readonly Row[], tinField: string): ReadonlyMap<string, readonly Row[]> {
  // A directory reviews its lines one at a time, each against the same array.
  const known = tinIndexes.get(rows);
  if (known) return known;
  const groups = new Map<string, Row[]>();
  tinIndexes.set(rows, groups);
  for (const row of rows) {
    const tin = textIn(row, tinField);
    if (tin === '' || tin === noTin) continue;
    const group = groups.get(tin);
    if (group) group.push(row);
    else groups.set(tin, [row]);
  }
  return groups;
}

/** A form holds two occupation codes, and must keep 000 if any job had it. */
function withOccupations(combined: Row, sources: readonly Row[]): Row {
  const codes = [
    ...new Set(
      sources.flatMap((row) => [row['tip_occupation1'] ?? [], row['tip_occupation2'] ?? []].flat()),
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
