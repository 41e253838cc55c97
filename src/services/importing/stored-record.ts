// What a row may do to the record on file that has its number.
import { describeKey, type RecordType } from '../../records/record-type.ts';
import { Refusal } from '../../values/errors.ts';
import { changed, picked, type Row, textIn } from '../../values/row.ts';
import { matchKey, toAscii } from '../../values/text.ts';
import type { IncomingRow } from './core/parsed-import.ts';

/**
 * Refuses a row that is plainly for somebody else, and returns a note if it changes the TIN.
 * `isOtherForms` is true if the person is on file only for another form.
 */
export function checkSameRecord(
  type: RecordType,
  { line, lastDigits, counted: byPlace }: IncomingRow,
  values: Row,
  stored: Row,
  isOtherForms: boolean,
): string | undefined {
  const field = type.person?.tinField ?? 'ein';
  const tin = textIn(stored, field);
  const who = (): string => `${describeKey(type, stored)} (${type.nameOf(stored)})`;
  if (tin !== '' && !tin.endsWith(lastDigits ?? ''))
    throw new Refusal(
      `The masked TIN does not end as that of ${who()} does. Check the row's number.`,
      { field },
    );
  const hasOtherTin = tin !== '' && field in values && values[field] !== tin;
  // Files for two forms may number their payees differently, and one must not rename the other's payee.
  if (isOtherForms && hasOtherTin) {
    throw new Refusal(
      `This number belongs to ${type.nameOf(stored)}, who has another TIN. Give the row a number of its own.`,
      { field: type.person?.numberField },
    );
  }
  const hasOtherName = (): boolean => {
    const [was, is] = [stored, values].map((row) => matchKey(type.nameOf(row)));
    return was !== '' && is !== '' && was !== is;
  };
  if (byPlace && (hasOtherTin || (!(field in values) && hasOtherName())))
    throw new Refusal(
      `The row's place in the file would make it ${who()}. Start at a free number (--start).`,
      { field },
    );
  return hasOtherTin && type.person ? `Line ${line} changes the TIN of ${who()}.` : undefined;
}

/** An agency's file has `PENA` for `Peña`. The stored spelling is better, so it is kept. */
export function withoutFoldings(values: Row, stored: Row, { form }: RecordType): Row {
  const isFolding = ([name, value]: [string, unknown]): boolean => {
    if (typeof value !== 'string' || form.field(name)?.kind.type !== 'text') return false;
    const kept = toAscii(textIn(stored, name)).toUpperCase();
    return (
      matchKey(kept) === matchKey(value) ||
      (value.length >= 14 && kept.startsWith(value.toUpperCase()))
    );
  };
  return Object.fromEntries(Object.entries(values).filter((entry) => !isFolding(entry)));
}

function saysMore(values: Row, stored: Row): boolean {
  for (const name in values) if (values[name] !== stored[name]) return true;
  return false;
}

/** The stored row itself if the values say nothing new. Its key keeps its spelling: `007` does not become `7`. */
export function updated(stored: Row, values: Row, { keyFields }: RecordType): Row {
  if (!saysMore(values, stored)) return stored;
  const isSpelledAlike = keyFields.every((name) => values[name] === stored[name]);
  return changed(stored, isSpelledAlike ? values : { ...values, ...picked(stored, keyFields) });
}
