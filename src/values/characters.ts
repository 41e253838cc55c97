import { toAscii } from './text.ts';

/** The characters that a format allows in some field. */
export interface CharacterSet {
  /** Matches a character that is not allowed. */
  readonly foreign: RegExp;
}

/** Letters, spaces, and the rest of a character class: `characterSet('0-9&-')`. */
export const characterSet = (others: string): CharacterSet => ({
  foreign: new RegExp(`[^A-Za-z ${others}]`),
});

const replacements: Readonly<Record<string, string>> = { '.': '', "'": '', '&': ' and ' };

/** `12 W. Elm St., #4` becomes `12 W Elm St 4`: what is not allowed is dropped, or parts two words. */
export function foldTo({ foreign }: CharacterSet, text: string): string {
  const ascii = toAscii(text);
  if (!foreign.test(ascii)) return ascii;
  return ascii
    .replace(new RegExp(foreign, 'g'), (character) => replacements[character] ?? ' ')
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** The most whole words that fit a width, and the rest. A first word that is too long is split. */
export function splitAtWord(text: string, width: number): [string, string] {
  if (text.length <= width) return [text, ''];
  const space = text.lastIndexOf(' ', width);
  const cut = space > 0 ? space : width;
  return [text.slice(0, cut).trim(), text.slice(cut).trim()];
}
