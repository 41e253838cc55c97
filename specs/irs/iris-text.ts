// The kinds of text in the IRIS schema, and how a user's text is made to fit them.
import { characterSet, foldTo, splitAtWord } from '../../src/values/characters.ts';
import { once } from '../../src/values/memo.ts';

export interface TextType {
  readonly longest: number;
  /** What a file may hold. */
  readonly pattern: RegExp;
  /** A part of it would be wrong, so it is never cut. */
  readonly whole?: boolean;
  fold(text: string): string;
}

/** Fits a field's text to a type, and takes note of whatever is lost. */
export type IrisTextFitter = (
  field: string,
  text: string | undefined,
  type: TextType,
) => string | undefined;

export function textType(others: string, longest: number, whole = false): TextType {
  const characters = characterSet(others);
  const one = `[A-Za-z${others}]`;
  return {
    longest,
    whole,
    pattern: new RegExp(`^(?=.{1,${longest}}$)(?!.*--)${one}+( ${one}+)*$`),
    // IRIS refuses a double hyphen anywhere, and a spreadsheet would take a leading sign for a formula.
    fold(text) {
      const folded = foldTo(characters, text);
      if (!/^[-=+@/ ]|--/.test(folded)) return folded;
      return folded.replace(/-{2,}/g, '-').replace(whole ? /^ +/ : /^[-=+@/ ]+/, '');
    },
  };
}

const longestName = 75;

/** Writers ask for a type with every record, so each length of it is made once. */
const ofLength = (others: string, whole = false): ((longest?: number) => TextType) =>
  once((longest: number | undefined) => textType(others, longest ?? longestName, whole));

export const anyText: (longest: number) => TextType = ofLength('!-~');
export const identifier: (longest: number) => TextType = ofLength('!-~', true);
export const businessName = ofLength("0-9#()&'-");
export const secondBusinessLine = ofLength("0-9#/%()&'-");
export const namePart = textType('-', 20);
export const oneLineName = textType("0-9'-", 35);
export const street = textType('0-9/-', 35);
export const city = textType('', 40);
export const province = textType('0-9', 17);

export const lettersAndDigits = (longest: number): TextType => ({
  ...textType('0-9', longest, true),
  // The schema's AlphaNumericType may be empty, as it is in the IRS's own samples.
  pattern: new RegExp(`^[A-Za-z0-9]{0,${longest}}$`),
  fold: (text) => foldTo(characterSet('0-9'), text).replaceAll(' ', ''),
});

/** Fits text with nobody to tell. */
export const fitQuietly: IrisTextFitter = (_field, text, type) => {
  if (text === undefined) return undefined;
  const folded = type.fold(text);
  return (
    (folded.length > type.longest ? splitAtWord(folded, type.longest)[0] : folded) || undefined
  );
};
