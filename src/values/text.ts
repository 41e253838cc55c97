import anyAscii from 'any-ascii';
import stringWidth from 'string-width';
import { BadValue } from './errors.ts';
import { once } from './memo.ts';

/** Control characters, line separators, and the marks that reorder a terminal's text. */
const controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const invisibles = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** Most texts are a few letters, for which a loop is quicker than a pattern. */
export function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/** Text that is safe to send to a terminal: each control character becomes a question mark. */
export const printable = (text: string): string => text.replace(controls, '?');

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f;

/** As `text.trim()`, and quicker for the millions of cells that have nothing to trim. */
export const trimmed = (text: string): string =>
  text === '' ||
  (isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1)))
    ? text
    : text.trim();

/** Trims, and closes up runs of white space. Refuses what would not be text on a screen. */
export function tidy(text: string): string {
  if (isAscii(text) && !text.includes('  ')) return trimmed(text);
  const tidied = text.replace(invisibles, '').replace(/\s+/g, ' ').trim().normalize('NFC');
  if (printable(tidied) !== tidied) throw new BadValue('has a control character. Remove it.');
  if (tidied.includes('\ufffd')) {
    throw new BadValue('has a letter that an earlier program lost. Type it again.');
  }
  return tidied;
}

/** `Peña` becomes `Pena`, and `Łukasz` `Lukasz`. */
export function toAscii(text: string): string {
  return isAscii(text)
    ? text
    : anyAscii(text)
        .replace(/[^ -~]/g, ' ')
        .trim();
}

/** Whether folding to ASCII does more than drop accents, as it does for Cyrillic or Chinese. */
export function needsTransliteration(text: string): boolean {
  return !isAscii(text) && /(?![\p{Script=Latin}\p{Lm}])[\p{L}\p{So}]/u.test(text);
}

/** A form of the text for matching: ASCII capitals and digits only. */
export function matchKey(text: string): string {
  return toAscii(text)
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
}

/** The columns that the text takes on a terminal. A Latin letter takes one, accent and all. */
export const widthOf = (text: string): number =>
  /^[ -~\xc0-\u024f]*$/.test(text) || isAscii(text) ? text.length : stringWidth(text);

const segmenter = once(() => new Intl.Segmenter());

/** The text as the characters that a reader sees, each with its accents. */
export function charactersOf(text: string): string[] {
  return isAscii(text) ? text.split('') : Array.from(segmenter().segment(text), (s) => s.segment);
}

/** Pads or cuts to an exact number of terminal columns. */
export function fit(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const kept = charactersOf(text).slice(0, Math.max(0, width));
  while (kept.length > 0 && widthOf(kept.join('')) > width) kept.pop();
  const shown = kept.join('');
  const padding = ' '.repeat(Math.max(0, width - widthOf(shown)));
  return align === 'left' ? shown + padding : padding + shown;
}

/** As `fit`, but what had to be cut ends in `>`, so that it is never taken for the whole. */
export function clip(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const isWhole = width < 1 || widthOf(text.trimEnd()) <= width;
  return isWhole ? fit(text, width, align) : `${fit(text, width - 1)}>`;
}

/** Breaks a paragraph into lines. A word longer than a line is split. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    const cut = space > 0 ? space : width;
    lines.push(rest.slice(0, cut).trimEnd());
    rest = rest.slice(cut).trimStart();
  }
  return [...lines, rest];
}

/** `2,000`. Intl would take a fiftieth of a second to load. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** `1 error`, `2,000 errors`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${withCommas(count)} ${count === 1 ? one : many}`;
}

/** Those of the parts that are there, with spaces between. Undefined if none is. */
export function spaced(...parts: readonly (string | false | undefined)[]): string | undefined {
  let all: string | undefined;
  for (const part of parts) if (part) all = all === undefined ? part : `${all} ${part}`;
  return all;
}

/** `A, B or C`. */
export function listed(items: readonly string[], last: 'and' | 'or' = 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1) ?? ''}`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const collator = once(() => new Intl.Collator('en', { numeric: true }));

const plainNumber = /^\d{1,15}$/;

/** Orders `9` before `10`, and `V-9` before `V-10`. Numbers do without the collator, which is slow to load. */
export const naturalOrder = (a: string, b: string): number =>
  plainNumber.test(a) && plainNumber.test(b) ? Number(a) - Number(b) : collator().compare(a, b);

/** Quoted, if a POSIX shell would otherwise alter it. */
export const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
