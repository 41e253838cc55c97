import { countries } from '../../../data/countries.ts';
import type { AddressRow } from '../../../specs/forms/parts.ts';
import { once } from '../../values/memo.ts';
import { type Row, textIn } from '../../values/row.ts';
import { counted, listed } from '../../values/text.ts';

export function joined(between: string, ...parts: readonly (string | undefined)[]): string {
  let all = '';
  for (const part of parts) if (part) all = all === '' ? part : all + between + part;
  return all;
}

const countryOf = (row: AddressRow): string => countries[textIn(row, 'country')] ?? '';
const regionOf = (row: AddressRow): string => textIn(row, 'state') || textIn(row, 'province');
const postalCodeOf = (row: AddressRow): string => textIn(row, 'zip') || textIn(row, 'postal_code');

/** The Postal Service reads upward from the last line, so a long second line goes above the street. */
export function streetLines(row: AddressRow): string {
  const [street, unit] = [textIn(row, 'address'), textIn(row, 'address2')];
  return street.length + unit.length < 32 ? joined(' ', street, unit) : joined('\n', unit, street);
}

export function cityLines(row: AddressRow): string {
  return joined(
    '\n',
    joined(' ', textIn(row, 'city'), regionOf(row), postalCodeOf(row)),
    countryOf(row).toUpperCase(),
  );
}

export const addressLines = (row: Row): string => joined('\n', streetLines(row), cityLines(row));

/** A second address, under the names that a first one has. */
export const withoutPrefix = (row: Row, prefix: string): Row =>
  Object.fromEntries(
    Object.entries(row).flatMap(([name, value]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
    ),
  );

const partNamesOf = once((party: string) => ({
  street: `${party}_street`,
  unit: `${party}_unit`,
  city: `${party}_city`,
  state: `${party}_state`,
  country: `${party}_country`,
  zip: `${party}_zip`,
}));

/** For stock that has a box for each part. The names start with `issuer_` or `recipient_`. */
export function addressParts(party: string, row: AddressRow): Record<string, string> {
  const names = partNamesOf(party);
  return {
    [names.street]: textIn(row, 'address'),
    [names.unit]: textIn(row, 'address2'),
    [names.city]: textIn(row, 'city'),
    [names.state]: regionOf(row),
    [names.country]: countryOf(row),
    [names.zip]: postalCodeOf(row),
  };
}

/** What the Postal Service would miss. Many other countries have no postal codes. */
function lacking(row: AddressRow): string[] {
  const abroad = countryOf(row) !== '' && textIn(row, 'country') !== 'US';
  return [
    streetLines(row) === '' && 'street',
    textIn(row, 'city') === '' && 'city',
    !abroad && regionOf(row) === '' && 'state',
    !abroad && postalCodeOf(row) === '' && 'ZIP code',
  ].filter((part) => part !== false);
}

const mostNamed = 10;

/** Names those whose label or statement cannot be mailed. */
export function unaddressedNotes(
  all: readonly { readonly subject: string; readonly mailTo?: Row }[],
  noun: string,
): string[] {
  const faults = all.flatMap(({ subject, mailTo }) => {
    const parts = mailTo ? lacking(mailTo) : [];
    if (parts.length === 0) return [];
    return `${subject} (no ${parts.length === 4 ? 'address' : listed(parts, 'or')})`;
  });
  if (faults.length === 0) return [];
  const more = faults.length > mostNamed ? `; and ${faults.length - mostNamed} more` : '';
  return [
    `${counted(faults.length, noun)} cannot be mailed: ${faults.slice(0, mostNamed).join('; ')}${more}. Enter each address and print again, or deliver by hand.`,
  ];
}
