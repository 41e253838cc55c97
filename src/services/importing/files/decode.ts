import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '../../../values/errors.ts';
import { toAscii } from '../../../values/text.ts';
import { fromEbcdic, looksLikeEbcdic, toEbcdic } from './ebcdic.ts';

export interface DecodedText {
  readonly text: string;
  /** A note for the user, when the encoding was not marked and had to be guessed. */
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

/** Searching for one character is much quicker than running a pattern over a long file. */
function withLf(text: string): string {
  const lines = text.includes('\r') ? text.replace(/\r{1,2}\n|\r/g, '\n') : text;
  return lines.includes('\x1a') ? lines.replace(/\cZ\s{0,9}$/, '') : lines;
}

/** A text file's characters, with LF line ends. This is the one place where users' files are decoded. */
export function decodeText(bytes: Buffer, encoding?: string): DecodedText {
  if (encoding === 'cp037') return { text: withLf(fromEbcdic(bytes).replaceAll('\x85', '\n')) };
  if (encoding === 'cp1252') return { text: withLf(iconv.decode(bytes, 'win1252')) };
  if (['fffe0000', '0000feff'].includes(bytes.toString('hex', 0, 4)))
    return { text: withLf(iconv.decode(bytes, 'utf32')) };
  const order = utf16Order(bytes);
  if (order) return { text: withLf(iconv.decode(bytes, order)) };
  if (['504b0304', 'd0cf11e0', '25504446'].includes(bytes.toString('hex', 0, 4))) {
    throw new Refusal(
      'This is a workbook, an archive or a PDF, not a text file. Save it as CSV, and import that.',
    );
  }
  if (isUtf8(bytes)) return { text: withLf(iconv.decode(bytes, 'utf8')) };
  if (looksLikeEbcdic(bytes)) {
    throw new Refusal(
      'The file looks like EBCDIC. Make a profile for it, with the encoding cp037.',
    );
  }
  const lines = withLf(bytes.toString()).split('\n');
  // Valid UTF-8 for an accented letter almost never occurs by chance in Windows-1252.
  const isUtf8Line = (line: string): boolean =>
    /[\xc0-\xff]/.test(line) || (/[^\0-\x7f]/.test(line) && !line.includes('\ufffd'));
  if (lines.some(isUtf8Line)) {
    const line = lines.findIndex((one) => one.includes('\ufffd')) + 1;
    throw new Refusal(
      `Line ${line} is not UTF-8, though other text is. Type its accents again, and save the file as UTF-8.`,
    );
  }
  // Node 20's own decoder gets some Windows-1252 characters wrong.
  const text = withLf(iconv.decode(bytes, 'win1252'));
  const example = /[^\s,;|"]{0,20}[^\0-\x7f][^\s,;|"]{0,20}/.exec(text)?.[0] ?? '';
  return {
    text,
    note: `The file is not UTF-8, so it was read as Windows-1252. Check that "${example.slice(0, 30)}" is spelled right.`,
  };
}

/** XML as UTF-8 that declares no other encoding. One that it declared is used, unless the bytes have been saved again since. */
export function decodeXml(bytes: Buffer): DecodedText {
  const declaration = /^(\s*<\?xml[^>]*?)\s+encoding\s*=\s*["']([\w.:-]+)["']/i;
  const named = declaration.exec(bytes.toString('latin1', 0, 200))?.[2] ?? 'utf-8';
  const isDeclared = !/^utf/i.test(named) && !isUtf8(bytes) && iconv.encodingExists(named);
  // Files that say ISO-8859-1 or ASCII are nearly always Windows-1252.
  const encoding = /^(iso-8859-1|(us-)?ascii)$/i.test(named) ? 'win1252' : named;
  const { text, note } = decodeText(
    isDeclared ? Buffer.from(iconv.decode(bytes, encoding)) : bytes,
  );
  return { text: text.replace(declaration, '$1'), note };
}

/** A fixed-width file that an editor saved as UTF-16, with one byte for each position again. */
export const withoutUtf16 = (bytes: Buffer): Buffer =>
  utf16Order(bytes) ? asPositions(decodeText(bytes).text.replaceAll('\n', '\r\n')) : bytes;

/** One byte for each character, so that no field moves. */
export const asPositions = (text: string): Buffer =>
  encodeText(
    text.replace(/[^\0-\xff]/g, (one) => toAscii(one).charAt(0) || ' '),
    'cp1252',
  );

export const fromWindows = (bytes: Buffer): string => iconv.decode(bytes, 'win1252');

/** The reverse of `decodeText`. A character that the encoding lacks is spelled in ASCII. */
export function encodeText(text: string, encoding?: string): Buffer {
  if (encoding === 'cp037') return toEbcdic(text.replace(/[^\0-\xff]/gu, toAscii));
  if (encoding !== 'cp1252') return Buffer.from(text);
  const spelled = (one: string): string =>
    fromWindows(iconv.encode(one, 'win1252')) === one ? one : toAscii(one);
  return iconv.encode(text.replace(/[^\0-\x7f]/gu, spelled), 'win1252');
}
