// The Department's check digits, and its short form of a surname.
import { toAscii } from '../../src/values/text.ts';

const sumOf = (digits: string, term: (digit: number, at: number) => number): number =>
  digits.split('').reduce((sum, digit, at) => sum + term(Number(digit), at), 0);

/** Places count from the left, so for the twelve digits of a FEIN and sequence this is not Luhn's rule. */
export function mod10Sums(digits: string): { doubled: number; plain: number } {
  const twice = (digit: number): number => (digit > 4 ? digit * 2 - 9 : digit * 2);
  return {
    doubled: sumOf(digits, (digit, at) => (at % 2 === 0 ? twice(digit) : 0)),
    plain: sumOf(digits, (digit, at) => (at % 2 === 0 ? 0 : digit)),
  };
}

/** For an SSN, or a FEIN with its sequence number. */
export function mod10(digits: string): string {
  const { doubled, plain } = mod10Sums(digits);
  return String((10 - ((doubled + plain) % 10)) % 10);
}

/** For the first seven digits of a sales tax account. The weights run down to 2. */
export function mod11(digits: string): string {
  const rest = sumOf(digits, (digit, at) => digit * (digits.length + 1 - at)) % 11;
  return String(rest < 2 ? rest : 11 - rest);
}

export const isAccountId = (id: string): boolean =>
  /^\d{8}$/.test(id) && mod11(id.slice(0, 7)) === id.slice(7);

/** A surname's first four letters. */
export const postOf = (surname: string): string =>
  toAscii(surname)
    .toUpperCase()
    .replace(/[^A-Z]/g, '')
    .slice(0, 4);

/** A scan line has A as 01 and Z as 26, and 00 for no letter. */
export const numericPost = (post: string): string =>
  post.replace(/./g, (letter) => String(letter.charCodeAt(0) - 64).padStart(2, '0')).padEnd(8, '0');

/** Nothing if the digits spell no letters. */
export function postFrom(digits: string): string | undefined {
  const letters = /^((?:0[1-9]|1\d|2[0-6])*)(?:00)*$/.exec(digits)?.[1];
  return letters?.replace(/../g, (pair) => String.fromCharCode(64 + Number(pair)));
}
