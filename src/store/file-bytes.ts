// Reads a large file through one small buffer.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { ByteSource } from '../values/byte-source.ts';

const windowSize = 1 << 20;

/**
 * An open file, for a reader that goes through it mostly in order. As an iterable it gives the file
 * in pieces, each good only until the next.
 */
export class FileBytes implements ByteSource, Iterable<Buffer> {
  readonly length: number;
  private readonly descriptor: number;
  private readonly buffer: Buffer;
  /** The part of the file that is in memory, and where that starts. */
  private window: Buffer = Buffer.alloc(0);
  private start = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
    this.length = fstatSync(this.descriptor).size;
    this.buffer = Buffer.allocUnsafe(Math.min(windowSize, this.length));
  }

  at(position: number): number | undefined {
    return this.cover(position, position + 1)[position - this.start];
  }

  indexOf(byte: number, from = 0): number {
    for (let at = from; at < this.length; at = this.start + this.window.length) {
      const found = this.cover(at, at + 1).indexOf(byte, at - this.start);
      if (found >= 0) return this.start + found;
    }
    return -1;
  }

  /** At most a megabyte. */
  toString(encoding: 'latin1', start: number, end: number): string {
    return this.cover(start, end).toString(encoding, start - this.start, end - this.start);
  }

  *[Symbol.iterator](): Generator<Buffer> {
    for (let at = 0; at < this.length; at += windowSize) yield this.moveTo(at);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private cover(start: number, end: number): Buffer {
    const isCovered = start >= this.start && end <= this.start + this.window.length;
    return isCovered ? this.window : this.moveTo(start);
  }

  private moveTo(start: number): Buffer {
    const length = Math.max(0, Math.min(windowSize, this.length - start));
    if (readSync(this.descriptor, this.buffer, 0, length, start) < length)
      throw new Error('a file was cut short while it was being read');
    this.start = start;
    return (this.window = this.buffer.subarray(0, length));
  }
}

export function withBytesOf<T>(path: string, work: (bytes: FileBytes) => T): T {
  const bytes = new FileBytes(path);
  try {
    return work(bytes);
  } finally {
    bytes.close();
  }
}
