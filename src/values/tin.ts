import { BadValue } from './errors.ts';

/** The entry for a person or a submitter who has no number. */
export const noTin = '000000000';

/** Reads nine digits, with or without dashes and spaces. */
export function readTin(text: string): string {
  if (/^\d{9}$/.test(text)) return text;
  if (/^[X*#•]{2,}[-X*#• ]*\d{4}$/i.test(text)) {
    throw new BadValue('is masked. Use a file or a form that has the whole number.');
  }
  const digits = text.replace(/[-\u2010-\u2015 ]/g, '');
  if (!/^\d+$/.test(digits)) throw new BadValue('is not a number. Write its nine digits.');
  if (digits.length !== 9) throw new BadValue(`has ${digits.length} digits. It needs nine.`);
  return digits;
}

/** What the hyphens of a TIN say that it is. An ITIN is written as an SSN is. */
export function tinWrittenAs(text: string): 'SSN' | 'EIN' | undefined {
  const written = text.trim();
  if (/^\d{3}[-\u2010-\u2015 ]\d\d[-\u2010-\u2015 ]\d{4}$/.test(written)) return 'SSN';
  return /^\d\d[-\u2010-\u2015 ]\d{7}$/.test(written) ? 'EIN' : undefined;
}

export const formatSsn = (tin: string): string =>
  `${tin.slice(0, 3)}-${tin.slice(3, 5)}-${tin.slice(5)}`;
export const formatEin = (tin: string): string => `${tin.slice(0, 2)}-${tin.slice(2)}`;
export const maskSsn = (tin: string): string => `***-**-${tin.slice(5)}`;
export const maskEin = (tin: string): string => `**-***${tin.slice(5)}`;

/** Stars every digit but the last four. */
export const maskDigits = (text: string): string => text.replace(/\d(?=(?:\D*\d){4})/g, '*');

/** Masks whatever may be a TIN in text from outside, such as an SSN in the wrong column. */
export function maskTins(text: string): string {
  return text.replace(/(?<!\d)(\d{3}[- ]\d{2}[- ]\d{4}|\d{2}-\d{7}|\d{9})(?!\.?\d)/g, maskDigits);
}

/** Pub. 42-007 lists these as prefixes that no EIN has. */
const unissuedEinPrefixes = new Set('00 07 08 09 17 18 19 28 29 49 69 70 78 79 89'.split(' '));

export const hasUnissuedEinPrefix = (ein: string): boolean =>
  unissuedEinPrefixes.has(ein.slice(0, 2));

/** SSA refuses these outright. A number that starts with 9 is an ITIN. */
export const isRefusedSsn = (ssn: string): boolean => ssn.startsWith('666') || ssn.startsWith('9');

/** A part that is all zeros, or a well-known dummy. */
export function isUnlikelySsn(ssn: string): boolean {
  return /^000|^\d{3}00|0000$|^(111111111|333333333|123456789|078051120)$/.test(ssn);
}
