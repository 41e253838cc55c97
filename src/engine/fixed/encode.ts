import { foldTo } from '../../values/characters.ts';
import { dollars } from '../../values/money.ts';
import type { Row, Value } from '../../values/row.ts';
import { isAscii, toAscii } from '../../values/text.ts';
import { type Finding, rule } from '../edits.ts';
import { isAmount, type Slot, slotLabel, widthOfSlot, type YearLayout } from './layout.ts';

export const fitRules = {
  required: rule(
    'FIELD-REQUIRED',
    'error',
    "The agency's layout requires this field.",
    'Enter or import the missing value.',
  ),
  tooLarge: rule(
    'AMOUNT-TOO-LARGE',
    'error',
    'An amount or total must fit its field in the file. It is never cut.',
    'Check the amount. If it is right, ask the agency how to report it.',
  ),
  tooLong: rule(
    'TEXT-TOO-LONG',
    'error',
    'A number, code or e-mail address must fit its field, because a part of it would be wrong.',
    'Enter a shorter one.',
  ),
  cut: rule(
    'TEXT-CUT',
    'warning',
    'A name or address that is longer than its field is cut in the file. The library keeps it whole.',
    'If the part that is lost matters, abbreviate it or use the second address line.',
  ),
};

/** Text in the file's character set, before it is cut. */
export function folded(slot: Slot, text: string): string {
  const ascii = slot.characters ? foldTo(slot.characters, text) : toAscii(text);
  return slot.keepCase ? ascii : ascii.toUpperCase();
}

/** The bytes of a field that holds nothing. */
export function emptyField(slot: Slot): string {
  if (slot.type === 'constant') return slot.literal ?? '';
  const zeros = ['zeros', 'flag', 'money', 'count', 'total'].includes(slot.type) || slot.orSpaces;
  return (zeros && !slot.sparse ? '0' : ' ').repeat(widthOfSlot(slot));
}

/** A value's bytes, which may be fewer than its field's width. Undefined if it cannot fit. */
export function encode(slot: Slot, value: Value | bigint): string | undefined {
  const width = widthOfSlot(slot);
  if (slot.type === 'flag' || slot.type === 'mark') return slot.literal ?? '1';
  if (slot.type === 'text') {
    const text = folded(slot, String(value));
    if (text.length > width) return slot.whole ? undefined : text.slice(0, width);
    return slot.align ? text.padStart(width) : text;
  }
  const number = slot.type === 'date' ? String(value).replaceAll('-', '') : String(value);
  if (slot.type === 'digits' || slot.type === 'date')
    return number.length === width ? number : undefined;
  if (number.length > width) return undefined;
  if (!number.startsWith('-')) return number.padStart(width, '0');
  return slot.signed ? `-${number.slice(1).padStart(width - 1, '0')}` : undefined;
}

/** Explains why `encode` returned undefined. */
export function misfit(layout: YearLayout, slot: Slot, value: Value | bigint): Finding {
  const label = slotLabel(layout, slot);
  const width = widthOfSlot(slot);
  if (isAmount(slot) && typeof value !== 'string' && value !== true) {
    const what = slot.type === 'total' ? `The total of ${label}` : label;
    const message = `${what} is ${dollars(value)}. The file holds ${slot.signed ? dollars(1n - 10n ** BigInt(width - 1)) : '0.00'} to ${dollars(10n ** BigInt(width) - 1n)}.`;
    return { rule: fitRules.tooLarge, field: slot.name, message };
  }
  const room = slot.type === 'digits' ? `takes exactly ${width}` : `has room for ${width}`;
  const message = `${label} has ${String(value).length} characters, and the file ${room}.`;
  return { rule: fitRules.tooLong, field: slot.name, message };
}

export function missing(layout: YearLayout, slot: Slot): Finding {
  return {
    rule: fitRules.required,
    field: slot.name,
    message: `${slotLabel(layout, slot)} is missing.`,
  };
}

const powersOfTen = Array.from({ length: 16 }, (_, power) => 10 ** power);

/** Whether a value goes in just as it is, but for capitals and leading zeros. Nearly all do. */
export function isPlain(slot: Slot, value: Value | bigint): value is number | string {
  const width = widthOfSlot(slot);
  if (typeof value === 'number')
    return slot.type === 'money' && value >= 0 && value < (powersOfTen[width] ?? 0);
  if (typeof value !== 'string') return false;
  if (slot.type === 'digits') return value.length === width;
  return (
    slot.type === 'text' &&
    value.length <= width &&
    !slot.align &&
    (slot.characters ? !slot.characters.foreign.test(value) : isAscii(value))
  );
}

/** What would go wrong, or be cut, if these values were written as this record. */
export function reviewFit(layout: YearLayout, values: Row): Finding[] {
  const findings: Finding[] = [];
  for (const slot of layout.required) {
    const value = values[slot.name] ?? '';
    if (value === '' || (!isPlain(slot, value) && folded(slot, String(value)) === ''))
      findings.push(missing(layout, slot));
  }
  const slots = layout.slotsOf(values);
  if (slots.length === 0) return findings;
  let place = 0;
  for (const name in values) {
    const slot = slots[place++];
    const value = slot && values[name];
    // The form's own edits report a negative amount.
    if (!slot || value === undefined || (typeof value === 'number' && value < 0 && !slot.signed))
      continue;
    if (isPlain(slot, value)) continue;
    const bytes = encode(slot, value);
    if (bytes === undefined) {
      findings.push(misfit(layout, slot, value));
    } else if (
      slot.type === 'text' &&
      bytes.length === widthOfSlot(slot) &&
      folded(slot, String(value)).length > bytes.length
    ) {
      const message = `${slotLabel(layout, slot)} will be cut to ${bytes.length} characters: "${bytes}".`;
      findings.push({ rule: fitRules.cut, field: name, message });
    }
  }
  return findings;
}
