// Runs before `npm start` and `npm test`: installs and builds whatever is missing or stale.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const root = join(import.meta.dirname, '..');

/** @type {(path: string) => number} */
const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
    join(folder, name),
  );

const installed = 'node_modules/.package-lock.json';
if (modified(installed) < modified('package-lock.json')) {
  process.stderr.write('Installing packages...\n');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(1);
}

const built = modified('dist/main.js');
const inputs = [installed, ...['src', 'screens', 'specs', 'data', 'bin'].flatMap(filesIn)];
if (inputs.some((path) => modified(path) > built)) await import('./build.js');
