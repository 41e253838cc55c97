// The fields that many forms have at the end of their B records.
import { combinedFilingCodes } from '../../data/combined-filing.ts';
import { countries } from '../../data/countries.ts';
import { type Row, textIn } from '../../src/values/row.ts';
import { digits, mark, money, type Slot, text } from '../../src/engine/fixed/layout.ts';

export const secondTinSlot = mark(544, 'second_tin_notice', '2');

export const specialDataSlot = text(663, 722, 'special_data');

export const combinedFilingSlot = digits(747, 748, 'cfsf_state', {
  codes: Object.values(combinedFilingCodes),
  caption: 'CF/SF state',
});

export const stateTaxSlots: readonly Slot[] = [
  money(723, 734, 'state_tax', { orSpaces: true }),
  money(735, 746, 'local_tax', { orSpaces: true }),
];

/** Positions 663 to 748 of a form in the Combined Federal/State Filing program. */
export const stateSlots: readonly Slot[] = [specialDataSlot, ...stateTaxSlots, combinedFilingSlot];

/** An address as these records hold it: one street line, and a foreign place run together in the city. */
export function oneLineAddress(row: Row, prefix: string): Row {
  const joined = (...parts: string[]): string | undefined =>
    parts.filter(Boolean).join(' ') || undefined;
  const part = (name: string): string => textIn(row, prefix + name);
  const lines = {
    address: joined(part('address'), part('address2')),
    city: joined(
      part('city'),
      part('province'),
      part('postal_code'),
      countries[part('country')] ?? '',
    ),
    zip: part('zip').replace('-', '') || undefined,
  };
  return prefix === ''
    ? lines
    : Object.fromEntries(Object.entries(lines).map(([name, line]) => [prefix + name, line]));
}
