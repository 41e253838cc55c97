import { countries } from '../../data/countries.ts';
import { type Row, textIn } from '../values/row.ts';

export const joined = (between: string, ...parts: readonly (string | undefined)[]): string =>
  parts.filter(Boolean).join(between);

export const countryOf = (row: Row): string => countries[textIn(row, 'country')] ?? '';

/** The Postal Service reads upward from the last line, so a long second line goes above the street. */
export function streetLines(row: Row): string {
  const [street, unit] = [textIn(row, 'address'), textIn(row, 'address2')];
  return street.length + unit.length < 32 ? joined(' ', street, unit) : joined('\n', unit, street);
}

export function cityLines(row: Row): string {
  const region = textIn(row, 'state') || textIn(row, 'province');
  const code = textIn(row, 'zip') || textIn(row, 'postal_code');
  return joined('\n', joined(' ', textIn(row, 'city'), region, code), countryOf(row).toUpperCase());
}

export const addressLines = (row: Row): string => joined('\n', streetLines(row), cityLines(row));
