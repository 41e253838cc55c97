// Reads a cell's text as one field's value, allowing for what spreadsheets do to it.
import { type Field, quoted, readValue } from '../../../engine/forms/field.ts';
import type { TextSource } from '../../../engine/forms/kinds.ts';
import { Refusal } from '../../../values/errors.ts';
import { usualCents } from '../../../values/money.ts';
import type { Value } from '../../../values/row.ts';
import { Question } from '../core/question.ts';
import { plainAmount, plainDate } from './spellings.ts';

export const countryCodeLists = { ssa: "SSA's codes", iso: 'ISO 3166' };

const spreadsheetError = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|#{3,})$/;

const scientific = /^\d\.\d+E\+\d\d$/i;
export const lostDigits =
  'A spreadsheet has lost digits of this long number. Format the column as text, and enter it again.';

/** The rest of the file settles a doubtful date or amount. It is asked only when there is one. */
export interface CellSource extends TextSource {
  readonly dateOrder: () => string | undefined;
  readonly hasDecimalCommas: () => boolean;
}

export function cellReader(field: Field, source: CellSource): (text: string) => Value | undefined {
  const { type } = field.kind;
  const isIdentifier = type === 'text' || type === 'code';
  const read = (text: string): Value | undefined => {
    if (text.startsWith('#') && spreadsheetError.test(text))
      throw new Refusal(
        `${quoted(text)} is a spreadsheet's error. Fix the cell, and save the file again.`,
      );
    if (isIdentifier && scientific.test(text)) throw new Refusal(lostDigits);
    const plain =
      type === 'date'
        ? plainDate(text, source.dateOrder)
        : type === 'money'
          ? plainAmount(text, source.hasDecimalCommas)
          : text;
    try {
      return readValue(field, plain, source);
    } catch (error) {
      if (error instanceof Refusal && error.message.includes('--country-codes'))
        throw new Question(error.message, 'country_codes', countryCodeLists);
      throw error;
    }
  };
  // Most cells are amounts that need no mending. A zero is left to the kind, which may keep it.
  if (type === 'money') return (text) => usualCents(text) || read(text);
  // A value that repeats the one above it, as a company or a city does, shares its memory.
  let above: Value | undefined;
  return (text) => {
    const value = read(text);
    return value === above ? above : (above = value);
  };
}
