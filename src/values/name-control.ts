// The IRS matches a TIN with four characters of the name. Its own record wins, so users can override these.
import { toAscii } from './text.ts';

export const nameSuffix = /^(JR|SR|II|III|IV|MD|PHD|DDS|ESQ|CPA)\.?$/i;

const wordsOf = (name: string): string[] =>
  toAscii(name).toUpperCase().split(/[ ,]+/).filter(Boolean);

/** `de la Cruz` is DELA, `O'Dell Jr` ODEL, and `Orr-Diaz` ORR-. */
export function personNameControl(lastName: string): string {
  if (/^[A-Za-z]+$/.test(lastName)) return lastName.slice(0, 4).toUpperCase();
  const words = wordsOf(lastName).filter((word, at) => at === 0 || !nameSuffix.test(word));
  return words
    .join('')
    .replace(/[^A-Z-]/g, '')
    .replace(/^-+/, '')
    .slice(0, 4);
}

/** `The Maple Group` is MAPL, `The Maples` THEM, `B & R Tool` B&RT, and `Estate of Ida Flynn` FLYN. */
export function businessNameControl(name: string): string {
  const words = wordsOf(name.replace(/ d\/?b\/?a\b.*/i, ''));
  if (/^(THE )?ESTATE OF ./.test(words.join(' '))) {
    return personNameControl(words.findLast((word) => !nameSuffix.test(word)) ?? '');
  }
  const significant = words[0] === 'THE' && words.length > 2 ? words.slice(1) : words;
  return significant
    .join('')
    .replace(/[^A-Z0-9&-]/g, '')
    .slice(0, 4);
}
