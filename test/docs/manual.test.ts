// The pages that are written by hand, held against the files and the commands that they name.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { returnSpecs } from '../../specs/forms/returns/index.ts';
import { tasks } from '../../src/app/tasks.ts';
import { shellName } from '../../src/tasks/task.ts';
import { Office } from '../support/office.ts';

const root = join(import.meta.dirname, '../..');
const read = (page: string) => readFileSync(join(root, page), 'utf8');
const pages = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('CONTRIBUTING.md');

const anchorsIn = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const broken = ['README.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file === '' ? page : join(dirname(page), file);
        return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every source file and folder that a page names is there', () => {
  const missing = ['README.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/(?<=[` ])(?:src|specs|screens|test|data|bin)\/[\w./-]*(?=[` ])/g)]
      // The recipes' own examples are files that the reader is to write.
      .filter(([path]) => !existsSync(join(root, path)) && !/1099-zz|west-virginia/.test(path))
      .map(([path]) => `${page} ${path}`),
  );
  expect(missing).toEqual([]);
});

test('every example names a command, and only options that it takes', () => {
  const wrong = ['README.md', ...pages].flatMap((page) => {
    const text = read(page).replaceAll('\\\n', '');
    const lines = [...text.matchAll(/^greenbar (?:--data \S+ )?([a-z][^#\n]*)/gm)];
    const spans = [...text.matchAll(/`(?:greenbar )?([a-z][^`\n]* --[^`\n]*)`/g)];
    return [...lines, ...spans].flatMap(([whole, line]) => {
      const task = tasks.find(({ name }) => `${line} `.startsWith(`${name} `));
      if (!task) return whole.startsWith('greenbar') ? `${page}: ${line}` : [];
      const known = [
        ...['--data', '--year', '--help', ...(task.supportsJson ? ['--json', '--spool'] : [])],
        ...task.parameters.map(shellName),
      ];
      const options = line.match(/(?<= )--[a-z-]+/g) ?? [];
      return options.every((one) => known.includes(one)) ? [] : `${page}: ${line}`;
    });
  });
  expect(wrong).toEqual([]);
});

test('the README gives the count of information returns', () => {
  expect(read('README.md').replace(/\s+/g, ' ')).toContain(
    `${returnSpecs.length} kinds of information return`,
  );
});

test("the manual's first three spreadsheets give SSA's file, with nothing to fix", async () => {
  const office = new Office();
  for (const [, kind, csv] of read('docs/w2.md').matchAll(/^`(\w+)\.csv`:\s+```csv\n([^`]*)/gm))
    await office.run(`import ${kind}`, { file: office.file(csv) });
  expect(await office.json('check')).toMatchObject({ errors: 0, warnings: 0 });
  expect((await office.efw2()).map((record) => record.slice(0, 2)).join(' ')).toBe(
    'RA RE RW RT RF',
  );
});
