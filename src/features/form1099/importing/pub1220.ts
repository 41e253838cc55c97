// A Publication 1220 file should be ASCII, but other programs and text editors leave accents in it.
import { isAscii, isUtf8 } from 'node:buffer';
import { pub1220 } from '../../../../specs/irs/pub1220.ts';
import {
  asPositions,
  decodeText,
  fromWindows,
  withoutUtf16,
} from '../../../services/importing/files/decode.ts';
import { changed, type Row } from '../../../values/row.ts';
import type { FiledReturns } from '../core/filed-returns.ts';
import { readPub1220 } from '../pub1220/read.ts';

const hasAccent = (text: string): boolean => /[^\0-\x7f]/.test(text);

/** UTF-8 has several bytes for an accented letter. Some programs count it as one position, and some as each. */
function countsCharacters(lines: readonly string[]): boolean {
  const { recordLength } = pub1220;
  const plain = lines.findLast((line) => line.trim() !== '' && !hasAccent(line));
  const isWhole = ({ length }: string): boolean =>
    plain === undefined
      ? [0, recordLength - 2].includes(length % recordLength)
      : length === plain.length;
  const accented = lines.filter(hasAccent);
  return accented.length > 0 && accented.every(isWhole);
}

/** Fields are cut out of a record byte by byte. This gives their letters back. */
function withLetters(values: Row, decode: (bytes: Buffer) => string): Row {
  const letters: Record<string, string> = {};
  for (const [name, value] of Object.entries(values))
    if (typeof value === 'string' && hasAccent(value))
      letters[name] = decode(Buffer.from(value, 'latin1'));
  return changed(values, letters);
}

const readWindows = (bytes: Buffer): FiledReturns =>
  readPub1220(bytes, (values) => withLetters(values, fromWindows));

export function readAnyPub1220(bytes: Buffer): FiledReturns {
  if (isAscii(bytes)) return readPub1220(withoutUtf16(bytes));
  if (!isUtf8(bytes)) return readWindows(withoutUtf16(bytes));
  const lines = decodeText(bytes).text.split('\n');
  return countsCharacters(lines)
    ? readWindows(asPositions(lines.join('\r\n').replaceAll('\u00a0', ' ')))
    : readPub1220(bytes, (values) => withLetters(values, (letters) => letters.toString()));
}
