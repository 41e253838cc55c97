// Makes a code cache. V8 compiles a function when it is first called, so the cache is taken after
// a short spell of the use that it is for, on the demo's companies in a scratch library.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { cachePath, load } from '../load.js';

const launcher = join(import.meta.dirname, '..', 'greenbar.js');
const use = process.argv[2] === 'shell' ? 'shell' : 'workstation';
const { main, script } = load(use);

const cancel = '\x1b[24~';
const keys = [
  '1\r',
  'ENTEMP\r',
  '100\t1\r',
  '\r',
  cancel,
  cancel,
  'WRKCO\r',
  cancel,
  'WRKCLIENT\r',
  cancel,
  'FIND A\r',
  cancel,
];

async function keyOnPretendedTerminal() {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: () => stdin });
  Object.defineProperty(process, 'stdin', { value: stdin });
  Object.assign(process.stdout, { isTTY: true });
  void main(['demo']);
  for (const key of keys) {
    await pause(5);
    stdin.emit('data', Buffer.from(key));
  }
  await pause(5);
}

/** Only commands that are over at once. Longer work hardly notices its compiling. */
async function runShortCommands() {
  const scratch = mkdtempSync(join(tmpdir(), 'greenbar-build-'));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  process.env['GREENBAR_DAILY_BACKUP'] = 'off';
  // In another process, so that the code for loading it stays out of the cache.
  execFileSync(process.execPath, [launcher, '--data', scratch, 'load-demo']);
  for (const words of [['find', 'a'], ['clients']])
    if ((await main(['--data', scratch, ...words])) !== 0) process.exit(1);
}

await (use === 'shell' ? runShortCommands() : keyOnPretendedTerminal());
// V8 does not check a cache's contents, so half of one must never be found.
const partial = `${cachePath(use)}.${process.pid}`;
writeFileSync(partial, script.createCachedData());
renameSync(partial, cachePath(use));
process.exit(0);
