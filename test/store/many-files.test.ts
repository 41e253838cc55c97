import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryIn } from '../../src/store/files.ts';
import { writeMany } from '../../src/store/many-files.ts';
import { stageOutput } from '../../src/store/output.ts';
import { clearUnfinished, noteUnfinished } from '../../src/store/unfinished.ts';
import { scratch } from '../support/folders.ts';

const filesIn = (folder: string, count: number) =>
  Array.from({ length: count }, (_, at) => ({
    path: join(folder, String(at)),
    chunks: ['file ', String(at)],
  }));

test('each of many files is whole under its own name, and nothing else is left', async () => {
  const folder = scratch();
  await writeMany('write', filesIn(folder, 120), stageOutput);
  const names = readdirSync(folder);
  expect(names).toHaveLength(120);
  for (const name of names) expect(readFileSync(join(folder, name), 'utf8')).toBe(`file ${name}`);
});

test('if one of a few files cannot be written, none is', async () => {
  const folder = scratch();
  const files = [...filesIn(folder, 5), { path: join(folder, 'missing', 'last'), chunks: [''] }];
  await expect(writeMany('write', files, stageOutput)).rejects.toThrow(/Cannot write .*last/);
  expect(readdirSync(folder)).toEqual([]);
});

test('files that are unfinished together are all cleared after a kill, and none while they are written', () => {
  const [library, copy, folder] = [scratch(), scratch(), scratch()];
  const temporaries = [temporaryIn(folder), temporaryIn(folder), temporaryIn(folder)];
  const finishers = temporaries.map((path) => noteUnfinished(path, library));
  for (const path of temporaries) writeFileSync(path, '321550141');
  rmSync(temporaries[0]);
  finishers[0]();
  finishers[0]();
  finishers[1]();
  expect(clearUnfinished(library)).toEqual([]);
  // A copy of the note is what a kill leaves: the same paths, and no lock.
  cpSync(library, copy, { recursive: true });
  expect(clearUnfinished(copy)).toEqual(temporaries.slice(1));
  expect(readdirSync(folder)).toEqual([]);
  finishers[2]();
  expect(readdirSync(join(library, 'unfinished'))).toEqual([]);
});
