// As much of POSIX ustar as a backup needs: plain files with short names.
import { BadValue } from '../values/errors.ts';
import type { LibraryFile } from './parts.ts';

const block = 512;
const paddingAfter = (size: number): number => -size & (block - 1);
const octal = (value: number, width: number): string => value.toString(8).padStart(width - 1, '0');

/** The checksum's own field counts as spaces. */
const checksumOf = (header: Buffer): number =>
  header.reduce((sum, byte, at) => sum + (at >= 148 && at < 156 ? 0x20 : byte), 0);

function headerFor({ name, size }: LibraryFile, at: Date): Buffer {
  if (name.length > 100) throw new Error(`${name} is too long a name for a backup`);
  const header = Buffer.alloc(block);
  header.write(name, 0);
  header.write(octal(0o600, 8), 100);
  header.write(octal(0, 8), 108);
  header.write(octal(0, 8), 116);
  header.write(octal(size, 12), 124);
  header.write(octal(Math.floor(at.getTime() / 1000), 12), 136);
  header.write('0', 156);
  header.write('ustar\x0000', 257);
  header.write(`${octal(checksumOf(header), 7)}\0 `, 148);
  return header;
}

export function* tarPieces(files: Iterable<LibraryFile>, at: Date): Generator<Buffer> {
  for (const file of files) {
    yield headerFor(file, at);
    yield* file.pieces();
    yield Buffer.alloc(paddingAfter(file.size));
  }
  yield Buffer.alloc(2 * block);
}

/** The next piece of a file. Its first is empty, so that an empty file is seen too. */
export interface TarPiece {
  readonly name: string;
  readonly bytes: Buffer;
}

export async function* readTar(source: AsyncIterable<Buffer>): AsyncGenerator<TarPiece> {
  let held: Buffer = Buffer.alloc(0);
  let [name, left, padding, ended] = ['', 0, 0, false];
  const take = (length: number): Buffer => {
    const bytes = held.subarray(0, length);
    held = held.subarray(length);
    return bytes;
  };
  // The source is read to its end, where gzip and age make their own checks.
  for await (const piece of source) {
    if (ended) continue;
    held = Buffer.concat([held, piece]);
    while (held.length >= (left > 0 ? 1 : padding + block)) {
      if (left > 0) {
        const bytes = take(left);
        left -= bytes.length;
        yield { name, bytes };
        continue;
      }
      const header = take(padding + block).subarray(padding);
      const text = (from: number, to: number): string =>
        header.toString('latin1', from, to).split('\0')[0] ?? '';
      ended = header.every((byte) => byte === 0);
      if (ended) break;
      [name, left] = [text(0, 100), parseInt(text(124, 136), 8)];
      if (
        parseInt(text(148, 156), 8) !== checksumOf(header) ||
        text(156, 157) !== '0' ||
        !(left >= 0)
      )
        throw new BadValue('is not a Greenbar backup');
      padding = paddingAfter(left);
      yield { name, bytes: Buffer.alloc(0) };
    }
  }
  if (!ended) throw new BadValue('is cut short');
}
