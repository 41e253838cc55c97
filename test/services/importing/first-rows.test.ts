import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FirstRows } from '../../../src/services/importing/first-rows.ts';

test('a second row for a key finds the first, whether or not the keys are in order', () => {
  const keys = fc.array(fc.constantFrom('', '1', '2', '9', '10', '11', '9 A', 'V-1'));
  fc.assert(
    fc.property(keys, (all) => {
      const firstRows = new FirstRows();
      const found = all.map(
        (key, line) => firstRows.claim(key, { line, values: {} })?.line ?? line,
      );
      expect(found).toEqual(all.map((key) => all.indexOf(key)));
    }),
    { numRuns: 500 },
  );
});
