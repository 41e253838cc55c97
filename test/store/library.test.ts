import {
  appendFileSync,
  chmodSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openLibrary } from '../../src/store/file-library.ts';
import type { Library } from '../../src/store/library.ts';
import { scratch } from '../support/folders.ts';

function open(folder: string, snapshotAfter?: number, operator = 'dana') {
  const library = openLibrary(folder, { operator, snapshotAfter });
  onTestFinished(() => library.close());
  return library;
}

const put = (library: Library, key: string, value: number) =>
  library.write('put', (transaction) => transaction.put('2026/things', key, { value }));
const values = (library: Library) =>
  library.read((view) => view.rows('2026/things').map(({ value }) => value));
const everythingIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
const firstJournal = (folder: string) => join(folder, 'journal', '000001.jsonl');

test('whatever two operators save, with snapshots at any point, both and a newcomer see the same records', () => {
  const row = fc.record(
    { a: fc.integer(), b: fc.string({ minLength: 1 }) },
    { requiredKeys: [], noNullPrototype: true },
  );
  const step = fc.record({
    who: fc.nat(1),
    collection: fc.constantFrom('x', 'y/z'),
    key: fc.constantFrom('1', '2', '__proto__'),
    row: fc.option(row, { nil: undefined }),
  });
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 10, maxLength: 30 }),
      fc.integer({ min: 1, max: 900 }),
      (steps, snapshotAfter) => {
        const folder = scratch();
        const libraries = [open(folder, snapshotAfter), open(folder, snapshotAfter)];
        const model = new Map();
        for (const { who, collection, key, row } of steps) {
          libraries[who].write('step', (transaction) =>
            row ? transaction.put(collection, key, row) : transaction.remove(collection, key),
          );
          model.set(`${collection} ${key}`, row);
        }
        for (const library of [...libraries, open(folder)]) {
          for (const [place, expected] of model)
            expect(
              library.read((view) => view.get(place.split(' ')[0], place.split(' ')[1])),
            ).toEqual(expected);
        }
      },
    ),
    { numRuns: 25 },
  );
});

test('a save that throws keeps none of its changes', () => {
  const library = open(scratch());
  expect(() =>
    library.write('fail', (transaction) => {
      transaction.put('2026/things', 'a', { value: 1 });
      throw new Error('stop');
    }),
  ).toThrow('stop');
  expect(values(library)).toEqual([]);
});

test('a save appends only the changed fields, however large the collection', () => {
  const folder = scratch();
  const library = open(folder, Infinity);
  library.write('load', (transaction) => {
    for (let key = 0; key < 5000; key++)
      transaction.put('2026/things', String(key), { name: 'unchanged', value: 1 });
  });
  const before = statSync(firstJournal(folder)).size;
  library.write('change', (transaction) =>
    transaction.put('2026/things', '7', { name: 'unchanged', value: 2 }),
  );
  expect(JSON.parse(readFileSync(firstJournal(folder), 'utf8').slice(before)).changes).toEqual([
    { in: '2026/things', key: '7', before: { value: 1 }, after: { value: 2 } },
  ]);
});

test('a large collection is split into parts, and old parts are removed', () => {
  const folder = scratch();
  const library = open(folder, 1);
  library.write('load', (transaction) => {
    for (let key = 0; key < 10_001; key++)
      transaction.put('2026/things', String(key), { value: key });
  });
  put(library, '0', -1);
  expect(readdirSync(join(folder, 'records', '2026'))).toEqual([
    'things.3.1.json',
    'things.3.2.json',
  ]);
  expect(values(open(folder))).toHaveLength(10_001);
});

test('history says who changed what, and outlasts snapshots', () => {
  const folder = scratch();
  put(open(folder, 1), 'a', 1);
  put(open(folder, 1, 'lee'), 'a', 2);
  put(open(folder, 1), 'ab', 3);
  expect(open(folder).history('2026/things', 'a')).toMatchObject([
    { by: 'dana', after: { value: 1 } },
    { by: 'lee', before: { value: 1 }, after: { value: 2 } },
  ]);
});

test.each([
  ['a torn last line', '{"save":2,"at":"","by":"","act'],
  [
    'the first lines of a large save',
    '{"save":2,"more":true,"changes":[{"in":"2026/things","key":"z","after":{"value":9}}]}\n',
  ],
])('%s counts for nothing, and the next save replaces it', (_what, tail) => {
  const folder = scratch();
  put(open(folder), 'a', 1);
  appendFileSync(firstJournal(folder), tail);
  expect(values(open(folder))).toEqual([1]);
  put(open(folder), 'b', 2);
  expect(values(open(folder))).toEqual([1, 2]);
});

test('a save stands even when the snapshots after it cannot be written', () => {
  const folder = scratch();
  const library = open(folder, 1);
  writeFileSync(join(folder, 'records'), 'a file where the folder should be');
  put(library, 'a', 1);
  put(library, 'b', 2);
  expect([values(library), values(open(folder))]).toEqual([
    [1, 2],
    [1, 2],
  ]);
  rmSync(join(folder, 'records'));
  put(library, 'c', 3);
  expect(values(open(folder))).toEqual([1, 2, 3]);
});

test.each<[string, (folder: string) => void]>([
  ['a missing snapshot', (folder) => rmSync(join(folder, 'records/2026/things.2.1.json'))],
  [
    'an emptied snapshot',
    (folder) => writeFileSync(join(folder, 'records/2026/things.2.1.json'), '[]'),
  ],
  ['a missing catalog', (folder) => rmSync(join(folder, 'library.json'))],
  ['a missing journal', (folder) => rmSync(join(folder, 'journal/000002.jsonl'))],
  [
    'a garbled journal line',
    (folder) => appendFileSync(join(folder, 'journal/000002.jsonl'), 'garbage\n'),
  ],
])('%s is damage, never an empty company', (_what, damage) => {
  const folder = scratch();
  put(open(folder, 1), 'a', 1);
  damage(folder);
  expect(() => values(open(folder))).toThrow(/The library is damaged/);
});

test('a library names its format, and a newer one is refused', () => {
  const folder = scratch();
  open(folder);
  expect(JSON.parse(readFileSync(join(folder, 'library.json'), 'utf8')).format).toBe(1);
  writeFileSync(join(folder, 'library.json'), '{"format":99}');
  expect(() => open(folder)).toThrow(/format 99, from a newer Greenbar/);
});

test('no file or folder is open to other users, whatever the umask', () => {
  const folder = join(scratch(), 'library');
  const umask = process.umask(0);
  onTestFinished(() => void process.umask(umask));
  const library = open(folder, 1);
  put(library, 'a', 1);
  library.attach([Buffer.from('bytes')]);
  library.keepDraft({});
  expect([folder, ...everythingIn(folder)].filter((path) => statSync(path).mode & 0o077)).toEqual(
    [],
  );
});

test('in a folder of mode 2770, every new file and folder is open to the group and no further', () => {
  const folder = scratch();
  chmodSync(folder, 0o2770);
  const library = open(folder, 1);
  put(library, 'a', 1);
  library.attach([Buffer.from('bytes')]);
  library.note({ event: 'viewed', action: 'look' });
  const modes = everythingIn(folder).map((path) => statSync(path).mode & 0o7777);
  expect(new Set(modes)).toEqual(new Set([0o660, 0o2770]));

  open(join(folder, 'another'));
  expect(statSync(join(folder, 'another', 'library.json')).mode & 0o077).toBe(0);
});

test('an attachment that has been altered is not handed out', () => {
  const folder = scratch();
  const library = open(folder);
  const digest = library.attach([Buffer.from('a'), Buffer.from('bc')]);
  expect(digest).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'); // FIPS 180-2's "abc".
  writeFileSync(join(folder, 'attachments', digest), 'abd');
  expect(() => library.attachment(digest)).toThrow(/has been altered/);
});

test('a new snapshot writes only the parts that changed, and still holds every record', () => {
  const folder = scratch();
  const many = Array.from({ length: 25_000 }, (_, at) => at);
  open(folder, 1).write('fill', (transaction) => {
    for (const value of many) transaction.put('2026/things', String(value), { value });
  });
  const files = () =>
    everythingIn(join(folder, 'records', '2026'))
      .sort()
      .map((path) => statSync(path).ino);
  const before = files();
  const library = open(folder, 1);
  put(library, '15000', -1);
  expect(files().map((file, part) => file === before[part])).toEqual([true, false, true]);
  library.write('remove', (transaction) => transaction.remove('2026/things', '0'));
  expect(values(open(folder))).toEqual(many.with(15_000, -1).slice(1));
});
