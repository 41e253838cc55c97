import { Refusal } from '../../values/errors.ts';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** An answer's lines, without the empty ones. Windows may have saved it as UTF-16. */
export function linesOf(bytes: Buffer): Line[] {
  return bytes
    .toString(bytes.toString('hex', 0, 2) === 'fffe' ? 'utf16le' : 'latin1')
    .replace(/^(\xef\xbb\xbf|\ufeff)|\cZ\s*$/g, '')
    .replaceAll('\0', ' ')
    .split(/\r*\n|\r/)
    .map((text, at) => ({ number: at + 1, text }))
    .filter(({ text }) => text.trim() !== '');
}

export const damaged = ({ number }: Line, cause: string): Refusal =>
  new Refusal(
    `Line ${number} of the answer ${cause}. Nothing was changed. Download the answer again, and do not save it from an editor.`,
    { field: 'file' },
  );
