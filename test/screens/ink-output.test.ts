// The bundle joins a frame's pieces in its own way. Ink's way is the specification.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputClass } from '../../bin/bundle/ink-output.mjs';
import InkOutput from '../../node_modules/ink/build/output.js';
import { pictureOf } from '../../screens/terminal/cells.ts';

const Output = outputClass(() => InkOutput);

const piece = fc.record({
  x: fc.nat(40),
  y: fc.nat(8),
  code: fc.constantFrom(1, 4, 7, 32, 94),
  text: fc.string({ unit: fc.constantFrom('a', 'Z', ' ', 'ñ', '漢'), minLength: 1, maxLength: 9 }),
});

test('pieces make the same picture as Ink makes, whether or not they overlap', () => {
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const [ours, inks] = [Output, InkOutput].map((Kind) => {
        const output = new Kind({ width: 60, height: 8 });
        for (const { x, y, code, text } of pieces)
          output.write(x, y, `\x1b[${code}m${text}\x1b[0m`, { transformers: [] });
        return pictureOf(output.get().output, { color: true, utf8: true });
      });
      expect(ours).toEqual(inks);
    }),
    { seed: 8, numRuns: 300 },
  );
});
