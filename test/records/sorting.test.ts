import fc from 'fast-check';
import { expect, test } from 'vitest';
import { employees } from '../../src/features/w2/core/employees.ts';
import { sortKey, sortPeople } from '../../src/records/people.ts';

test.each([
  ["O'Rourke, Declan J", 'OROURKE\tDECLAN J'],
  ['Ibáñez,Lucía', 'IBANEZ\tLUCIA'],
  ['Smith,. Jones, & Co', 'SMITH\tJONES,  CO'],
])('%s is sorted as %j', (name, key) => {
  expect(sortKey('2', name)).toBe(key);
});

const word = fc.string({
  unit: fc.constantFrom('a', 'B', 'ñ', ' ', ',', "'", '1', 'Mora', '李'),
  maxLength: 4,
});
const person = fc.record({
  employee: fc.constantFrom('V-9', 'V-10', '7', 'A'),
  last_name: word,
  first_name: word,
});

test('people are sorted as comparing their keys would, and equals keep their order', () => {
  fc.assert(
    fc.property(
      fc.array(person, { maxLength: 300, size: 'max' }),
      fc.constantFrom('1', '2'),
      (rows, order) => {
        const keys = rows.map((row) =>
          sortKey(order, order === '1' ? row.employee : employees.nameOf(row)),
        );
        const expected = [...rows.keys()].sort(
          (a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]),
        );
        expect(sortPeople(employees, rows, order).map((row) => rows.indexOf(row))).toEqual(
          expected,
        );
      },
    ),
    { numRuns: 40 },
  );
});
