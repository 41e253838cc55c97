// Nearly every record is sound. One pattern passes such a record whole, and finds its values.
import { once } from '../../values/memo.ts';
import type { Row, Value } from '../../values/row.ts';
import { emptyField } from './encode.ts';
import { isFiller, widthOfSlot, type Slot, type YearLayout } from './layout.ts';
import { decode, plainNumber } from './reader.ts';

const literally = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

const hasValue = (slot: Slot): boolean => !isFiller(slot) && slot.type !== 'constant';

/**
 * A pattern that matches only bytes that the verifier would accept, apart from checking a code against
 * its table.
 */
function soundPattern(slot: Slot): string {
  const width = widthOfSlot(slot);
  const empty = literally(emptyField(slot));
  const letters = !slot.characters
    ? ' -`{-~'
    : slot.characters.foreign.test('0')
      ? ' A-Z'
      : ' A-Z0-9';
  // A class that is written out for each position is matched faster than one with a count.
  const filled =
    slot.type === 'text' && !slot.align
      ? `(?! )${`[${letters}]`.repeat(width)}`
      : ['digits', 'number', 'money', 'count', 'total'].includes(slot.type)
        ? '\\d'.repeat(width)
        : slot.type === 'flag' || slot.type === 'mark'
          ? literally(slot.literal ?? '1')
          : '(?!)';
  // The two choices must exclude each other, or a record that fails would be tried in every combination.
  return `(?:${slot.required ? '' : `${empty}|`}(?!${empty})${hasValue(slot) ? `(${filled})` : filled})`;
}

/** The pattern has a group for each field that can have a value, which matches if it is not empty. */
const readerOf = once(({ slots }: YearLayout) => ({
  pattern: new RegExp(`^${slots.map(soundPattern).join('')}$`),
  fields: slots
    .filter(hasValue)
    .map((slot) => ({ slot, whenEmpty: decode(slot, emptyField(slot)) })),
}));

function filledValue(slot: Slot, bytes: string, text: string): Value | undefined {
  if (slot.sparse) return decode(slot, bytes);
  if (slot.type === 'text' || slot.type === 'digits') return bytes.trimEnd() || undefined;
  return slot.type === 'money' || slot.type === 'count'
    ? plainNumber(slot, text)
    : decode(slot, bytes);
}

/** The same as `valuesOf`, if each field holds only the characters that its type takes. */
export function soundValues(layout: YearLayout, text: string): Row | undefined {
  const { pattern, fields } = readerOf(layout);
  const match = pattern.exec(text);
  if (!match) return undefined;
  const values: Record<string, Value> = {};
  let group = 0;
  for (const { slot, whenEmpty } of fields) {
    const bytes = match[++group];
    const value = bytes === undefined ? whenEmpty : filledValue(slot, bytes, text);
    if (value !== undefined) values[slot.name] = value;
  }
  return values;
}
