// The JSON of a long list, encoded a little at a time. One text of megabytes needs fresh memory
// from the system three times over, which costs more than making the JSON does.
import { crc32 } from 'node:zlib';

const itemsInPiece = 200;

/** Bytes that are made as they are written, with the CRC-32 of those given so far. */
export class JsonPieces implements Iterable<Buffer> {
  checksum = 0;

  /** Together the pieces are `opening` and then `JSON.stringify(items)`. */
  constructor(
    private readonly items: readonly unknown[],
    private readonly opening = '',
  ) {}

  *[Symbol.iterator](): Generator<Buffer> {
    const { items, opening } = this;
    for (let from = 0; from === 0 || from < items.length; from += itemsInPiece) {
      const to = from + itemsInPiece;
      const list = JSON.stringify(items.slice(from, to));
      const bytes = Buffer.from(from === 0 ? opening + list : list);
      // The pieces are one list, so only the first opens it and only the last closes it.
      if (from > 0) bytes.write(',');
      const piece = to < items.length ? bytes.subarray(0, -1) : bytes;
      this.checksum = crc32(piece, this.checksum);
      yield piece;
    }
  }
}
