/** A file's bytes, which need not all be in memory. A `Buffer` is one. */
export interface ByteSource {
  readonly length: number;
  at(position: number): number | undefined;
  indexOf(byte: number, from?: number): number;
  toString(encoding: 'latin1', start: number, end: number): string;
}
