import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '../values/errors.ts';

export interface DecodedText {
  readonly text: string;
  /** Said when the encoding was not marked and could have been another. */
  readonly note?: string;
}

function utf16Order(bytes: Buffer): 'utf16-le' | 'utf16-be' | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0 && fourth === 0))
    return 'utf16-le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0 && third === 0)
    ? 'utf16-be'
    : undefined;
}

/** A text file's characters, with LF line ends. This is the one place where users' files are decoded. */
export function decodeText(bytes: Buffer): DecodedText {
  const withLf = (text: string): string => text.replace(/\r+\n|\r/g, '\n').replace(/\cZ\s*$/, '');
  const order = utf16Order(bytes);
  if (order) return { text: withLf(iconv.decode(bytes, order)) };
  if (['504b0304', 'd0cf11e0', '25504446'].includes(bytes.toString('hex', 0, 4))) {
    throw new Refusal(
      'This is a workbook, an archive or a PDF, not a text file. Save it as CSV, and import that.',
    );
  }
  if (isUtf8(bytes)) return { text: withLf(iconv.decode(bytes, 'utf8')) };
  const lines = withLf(bytes.toString()).split('\n');
  if (lines.some((line) => /[^\0-\x7f]/.test(line) && !line.includes('\ufffd'))) {
    const line = lines.findIndex((one) => one.includes('\ufffd')) + 1;
    throw new Refusal(
      `Line ${line} is not UTF-8, though other lines are. Type its accents again, and save the file as UTF-8.`,
    );
  }
  // Node 20's own decoder gets some Windows-1252 characters wrong.
  const text = withLf(iconv.decode(bytes, 'win1252'));
  const example = /[^\s,;|"]*[^\0-\x7f][^\s,;|"]*/.exec(text)?.[0] ?? '';
  return {
    text,
    note: `The file is not UTF-8, so it was read as Windows-1252. Check that "${example.slice(0, 30)}" is spelled right.`,
  };
}
