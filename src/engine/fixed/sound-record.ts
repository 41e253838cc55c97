// Nearly every record is sound. One pattern passes such a record whole, and finds its values.
import { once } from '../../values/memo.ts';
import type { Row, Value } from '../../values/row.ts';
import { emptyField } from './encode.ts';
import { widthOfSlot, type Slot, type YearLayout } from './layout.ts';
import { bytesOf, decode, plainNumber } from './reader.ts';

/** A field whose bytes say nothing when they are `emptyField`'s, and are plain to read otherwise. */
const isCaptured = ({ type, sparse, orSpaces }: Slot): boolean =>
  (type === 'text' || type === 'digits' || type === 'money') && !sparse && !orSpaces;

/**
 * A pattern that matches only bytes that the verifier would accept, apart from checking a code against
 * its table.
 */
function soundPattern(slot: Slot): string {
  const width = widthOfSlot(slot);
  const empty = emptyField(slot).replace(/[^\w ]/g, '\\$&');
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
        : slot.type === 'flag'
          ? '1'
          : '(?!)';
  // The two choices must exclude each other, or a record that fails would be tried in every combination.
  return `(?:${slot.required ? '' : `${empty}|`}(?!${empty})${isCaptured(slot) ? `(${filled})` : filled})`;
}

const readerOf = once(({ slots, byName }: YearLayout) => {
  const captured = slots.filter(isCaptured);
  return {
    pattern: new RegExp(`^${slots.map(soundPattern).join('')}$`),
    fields: [...byName.values()].map((slot) => ({ slot, group: captured.indexOf(slot) + 1 })),
  };
});

/** The same as `valuesOf`, if each field holds only the characters that its type takes. */
export function soundValues(layout: YearLayout, text: string): Row | undefined {
  const { pattern, fields } = readerOf(layout);
  const match = pattern.exec(text);
  if (!match) return undefined;
  const values: Record<string, Value> = {};
  for (const { slot, group } of fields) {
    const bytes = group === 0 ? bytesOf(slot, text) : match[group];
    if (bytes === undefined) continue;
    const value =
      group === 0
        ? decode(slot, bytes)
        : slot.type === 'money'
          ? plainNumber(slot, text)
          : bytes.trimEnd();
    if (value !== undefined) values[slot.name] = value;
  }
  return values;
}
