import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openLibrary } from '../../src/store/file-library.ts';
import type { Library } from '../../src/store/library.ts';
import { scratch } from '../support/folders.ts';

function open(folder: string, snapshotAfter?: number) {
  const library = openLibrary(folder, { operator: 'dana', snapshotAfter });
  onTestFinished(() => library.close());
  return library;
}

const scanOf = (library: Library) => library.read((view) => view.scan('things'));
const byKey = (rows) => [...rows].sort((a, b) => a.key - b.key);

test('a scan has what was saved, whichever saves are in the snapshot and whichever in the journal', () => {
  const values = fc.record({ a: fc.nat(9), b: fc.nat(9) }, { requiredKeys: [] });
  const steps = fc.array(fc.tuple(fc.nat(4), fc.option(values)), { minLength: 8, maxLength: 20 });
  fc.assert(
    fc.property(steps, fc.integer({ min: 200, max: 1500 }), (saves, snapshotAfter) => {
      const folder = scratch();
      const writer = open(folder, snapshotAfter);
      const saved = new Map();
      for (const [key, row] of saves) {
        if (row) saved.set(key, { key, ...row });
        else saved.delete(key);
        writer.write('save', (transaction) => {
          if (row) transaction.put('things', String(key), { key, ...row });
          else transaction.remove('things', String(key));
        });
      }
      const scan = scanOf(open(folder));
      expect(scan).toHaveLength(saved.size);
      expect(byKey(scan)).toEqual(byKey(saved.values()));
      expect(byKey(scan)).toEqual(byKey(saved.values()));
    }),
    { numRuns: 25 },
  );
});

test('a scan stays as it was while another operator saves and writes new snapshots', () => {
  const folder = scratch();
  const other = open(folder, 1);
  const put = (key: number, value: string) =>
    other.write('save', (transaction) => transaction.put('things', String(key), { key, value }));
  put(1, 'first');
  const library = open(folder);
  const scan = scanOf(library);
  put(1, 'second');
  put(2, 'new');
  expect(byKey(scanOf(library)).map(({ value }) => value)).toEqual(['second', 'new']);
  expect([...scan]).toEqual([{ key: 1, value: 'first' }]);
});
