import fc from 'fast-check';
import { expect, test } from 'vitest';
import { employees } from '../../src/features/w2/core/employees.ts';
import { patchBetween } from '../../src/records/patching.ts';
import { resorted, sortPeople, withTin } from '../../src/records/people.ts';

const person = fc.record({
  ssn: fc.constantFrom('321550141', '321550142', '000000000'),
  last_name: fc.constantFrom('Abel', 'Boyd', 'Cruz'),
});
const edit = fc.record({
  at: fc.nat(8),
  removes: fc.nat(2),
  adds: fc.array(person, { maxLength: 2 }),
});

test('a list that is asked about every one of its TINs gives the same answers to the last', () => {
  const rows = Array.from({ length: 3000 }, (_, at) => ({ ssn: String(321550000 + (at % 2999)) }));
  const counts = rows.map(({ ssn }) => withTin(rows, 'ssn', ssn).length);
  expect(counts).toEqual([2, ...Array<number>(2998).fill(1), 2]);
});

test('a sorted list and an index of TINs that are patched after each save stay right', () => {
  fc.assert(
    fc.property(fc.array(person, { maxLength: 8 }), fc.array(edit), (start, edits) => {
      let rows = start;
      let sorted = sortPeople(employees, rows, '2');
      for (const { at, removes, adds } of edits) {
        const next = rows.toSpliced(at, removes, ...adds);
        const patch = patchBetween(rows, next);
        sorted = patch ? resorted(employees, sorted, '2', patch) : sortPeople(employees, next, '2');
        rows = next;
        expect(sorted.map(({ last_name }) => last_name)).toEqual(
          rows.map(({ last_name }) => last_name).sort(),
        );
        expect(sorted.every((row) => rows.includes(row))).toBe(true);
        const found = withTin(rows, 'ssn', '321550141');
        expect(found.map((row) => rows.indexOf(row)).sort((a, b) => a - b)).toEqual(
          rows.flatMap(({ ssn }, n) => (ssn === '321550141' ? n : [])),
        );
        expect(withTin(rows, 'ssn', '000000000')).toEqual([]);
      }
    }),
  );
});
