// A line of JSON whose last member is the CRC-32 of all that comes before it.
import { crc32 } from 'node:zlib';
import { JsonPieces } from './json-pieces.ts';

const checksumMark = ',"crc":';
const ending = (checksum: number): string => `${checksumMark}${checksum}}\n`;

export function checkedLine(value: object): string {
  const text = JSON.stringify(value).slice(0, -1);
  return text + ending(crc32(text));
}

/** The bytes of `checkedLine({ ...head, [name]: items })`, for a list that may be long. */
export function* checkedList(
  head: object,
  name: string,
  items: readonly object[],
): Generator<Buffer> {
  const opening = JSON.stringify({ ...head, [name]: [] }).slice(0, -'[]}'.length);
  const pieces = new JsonPieces(items, opening);
  yield* pieces;
  yield Buffer.from(ending(pieces.checksum));
}

/** Undefined if the line is not as it was written. One that has no checksum is taken as it stands. */
export function parseCheckedLine(bytes: Buffer): unknown {
  try {
    const value = JSON.parse(bytes.toString()) as { crc?: unknown };
    const checked = bytes.subarray(0, bytes.lastIndexOf(checksumMark));
    return value.crc === undefined || value.crc === crc32(checked) ? value : undefined;
  } catch {
    return undefined;
  }
}
