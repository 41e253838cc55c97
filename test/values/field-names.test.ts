import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byFieldNames } from '../../src/values/field-names.ts';

test("each row gets the plan for its own fields' names, and rows that are alike share one", () => {
  const planOf = byFieldNames((names) => names);
  fc.assert(
    fc.property(fc.shuffledSubarray(['a', 'b', 'ab', '', 'box1']), (names) => {
      const rowOf = (value: number) => Object.fromEntries(names.map((name) => [name, value]));
      expect(planOf(rowOf(1))).toEqual(names);
      expect(planOf(rowOf(2))).toBe(planOf(rowOf(3)));
    }),
  );
});

test('rows that all differ still get their own plans', () => {
  const planOf = byFieldNames((names) => names);
  const wrong = Array.from({ length: 60_000 }, (_, at) => `field${at}`).filter(
    (name) => planOf({ first: 1, [name]: 1 }).join() !== `first,${name}`,
  );
  expect(wrong).toEqual([]);
});
