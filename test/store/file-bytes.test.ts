import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withBytesOf } from '../../src/store/file-bytes.ts';
import { scratch } from '../support/folders.ts';

const megabyte = 1 << 20;

test('a file that is read through a small buffer reads as the whole of it does, in any order', () => {
  const whole = Buffer.alloc(2.5 * megabyte, `${'0123456789'.repeat(51)}\r\n`);
  whole[2 * megabyte + 7] = 0xff;
  const path = join(scratch(), 'file');
  writeFileSync(path, whole);
  const nearAnEdge = fc
    .tuple(
      fc.constantFrom(0, megabyte, 2 * megabyte, whole.length),
      fc.integer({ min: -600, max: 600 }),
    )
    .map(([edge, offset]) => Math.max(0, edge + offset));
  withBytesOf(path, (bytes) => {
    fc.assert(
      fc.property(nearAnEdge, fc.nat(700), fc.constantFrom(0x0a, 0xff, 0), (at, length, byte) => {
        expect(bytes.toString('latin1', at, at + length)).toBe(
          whole.toString('latin1', at, at + length),
        );
        expect(bytes.at(at)).toBe(whole.at(at));
        expect(bytes.indexOf(byte, at)).toBe(whole.indexOf(byte, at));
      }),
    );
    expect(Buffer.concat(Array.from(bytes, (piece) => Buffer.from(piece))).equals(whole)).toBe(
      true,
    );
  });
});
