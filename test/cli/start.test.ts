import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { opensWorkstation } from '../../src/cli/program.ts';
import { launcher, root, scratch } from '../support/folders.ts';

test.each([
  ['', true],
  ['--data check --year 2026', true],
  ['--data lib captive dana', true],
  ['--data lib check', false],
  ['--help', false],
  ['help captive', false],
])('the task list is left unloaded for "%s": %s', (line, expected) => {
  expect(opensWorkstation(line.split(' ').filter(Boolean))).toBe(expected);
});

test.each(['shell', 'workstation'])('V8 takes the code cache of the %s', (use) => {
  const asking = `require('./bin/load.js').load('${use}').script.cachedDataRejected`;
  expect(String(spawnSync(process.execPath, ['-p', asking], { cwd: root }).stdout)).toBe('false\n');
});

test('the program runs with no code cache, and with one that V8 does not know', () => {
  const folder = scratch();
  for (const name of ['bin', 'dist'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  const caches = readdirSync(join(folder, 'dist')).filter((name) => name.endsWith('.cache'));
  expect(caches.map((name) => name.split('.')[2])).toEqual(['shell', 'workstation']);
  const cache = join(folder, 'dist', caches[0]);
  for (const spoil of [() => writeFileSync(cache, 'from another Node'), () => rmSync(cache)]) {
    spoil();
    const run = spawnSync(process.execPath, [join(folder, 'bin', 'greenbar.js'), 'formats']);
    expect([run.status, String(run.stdout)]).toEqual([0, expect.stringContaining('efw2')]);
  }
});

test("a reader of the messages that leaves early does not change the command's exit code", async () => {
  const child = spawn(process.execPath, [launcher, 'formats'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
