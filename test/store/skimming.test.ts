// What is found in a snapshot without parsing it must be what parsing it finds.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openLibrary } from '../../src/store/file-library.ts';
import type { Library } from '../../src/store/library.ts';
import { UnparsedPart } from '../../src/store/skimmed-part.ts';
import { picked, type Row } from '../../src/values/row.ts';
import { scratch } from '../support/folders.ts';

const fields = ['name', 'note', 'nope', 'n'];
const awkward = fc.string({
  unit: fc.constantFrom(
    'a',
    '"',
    '\\',
    '}',
    ']',
    '[',
    ',',
    ':',
    'ñ',
    '李',
    '😀',
    '\n',
    '"name":"',
    '}],["',
  ),
  maxLength: 5,
});
const aRow = fc.dictionary(
  fc.constantFrom('name', 'note', 'n', 'names', 'nine', 'na"me', 'other'),
  fc.oneof(awkward, fc.integer(), fc.constant(true as const)),
  { noNullPrototype: true },
);

test('a part gives the same keys, fields and rows unparsed as parsed, whatever its texts hold', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(awkward, aRow), { selector: ([key]) => key, minLength: 1 }),
      (entries) => {
        const part = new UnparsedPart(Buffer.from(JSON.stringify(entries)), fields, entries.length);
        expect(part.keys).toEqual(entries.map(([key]) => key));
        expect(entries.map(([key]) => part.placeOf(key))).toEqual([...entries.keys()]);
        expect(part.placeOf('absent')).toBeUndefined();
        expect(part.brief(fields).map((row) => picked(row, fields))).toEqual(
          entries.map(([, row]) => picked(row, fields)),
        );
        expect(part.rows).toEqual(entries.map(([, row]) => row));
      },
    ),
    { numRuns: 300 },
  );
});

function open(folder: string, snapshotAfter = 1e9) {
  const library = openLibrary(folder, { operator: 'dana', snapshotAfter });
  onTestFinished(() => library.close());
  return library;
}

/** A snapshot's second part starts at 10,000. */
function twoParts() {
  const folder = scratch();
  open(folder, 0).write('fill', (transaction) => {
    for (let at = 0; at < 10_003; at++)
      transaction.put('things', `${at}`, { name: `N${at}`, size: at });
  });
  return folder;
}

const skimOf = (library: Library) => library.read((view) => view.skim!('things')!);
const asText = (rows: readonly Row[]) => rows.map(({ name }) => name).join();

test('a skim keeps up with every save, by whichever process, before and after the rest is read', () => {
  const folder = twoParts();
  const keys = ['0', '5', '9999', '10002', 'new', 'newer'];
  const step = fc.record({
    key: fc.constantFrom(...keys),
    row: fc.option(
      fc.record(
        { name: fc.constantFrom('N5', 'Ñ'), size: fc.nat(3) },
        { requiredKeys: [], noNullPrototype: true },
      ),
      { freq: 4 },
    ),
    by: fc.constantFrom('other', 'other', 'other', 'other', 'other, with a snapshot', 'self'),
  });
  for (const steps of fc.sample(fc.array(step, { minLength: 6, maxLength: 6 }), 3)) {
    const [reader, other] = [open(folder), open(folder)];
    expect(skimOf(reader).prepareBrief(fields)).toBe(true);
    for (const { key, row, by } of steps) {
      const writer = by === 'self' ? reader : by === 'other' ? other : open(folder, 0);
      writer.write('change', (transaction) =>
        row ? transaction.put('things', key, row) : transaction.remove('things', key),
      );
      const fresh = other.read((view) => view.rows('things'));
      for (const library of [reader, open(folder)]) {
        expect(asText(skimOf(library).brief(fields).rows)).toBe(asText(fresh));
        for (const one of keys)
          expect(library.read((view) => view.get('things', one))).toEqual(
            other.read((view) => view.get('things', one)),
          );
        const places = skimOf(library)
          .snapshotBrief(fields)
          .flatMap(({ name }, at) => (name === 'N5' ? at : []));
        const isWanted = ({ name }: Row) => name === 'N5';
        expect(skimOf(library).candidates(places, fields).filter(isWanted)).toEqual(
          fresh.filter(isWanted),
        );
      }
    }
    while (reader.readAhead());
    const [own, fresh] = [reader, other].map((library) =>
      JSON.stringify(library.read((view) => view.rows('things'))),
    );
    expect(own === fresh).toBe(true);
  }
});

test('a skim refuses a part that has been altered', () => {
  const folder = twoParts();
  const path = join(folder, 'records', 'things.2.2.json');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"size":10001', '"size":10009'));
  expect(() => skimOf(open(folder)).brief(fields)).toThrow(/things.2.2.json has been altered/);
});
