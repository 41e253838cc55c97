// Runs before `npm start` and `npm test`: installs and builds whatever is missing or stale.
const { spawnSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { cachePath } = require('./load.js');

const root = join(__dirname, '..');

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

const built = statSync(cachePath('shell'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const inputs = [installed, ...['src', 'screens', 'specs', 'data', 'bin'].flatMap(filesIn)];
if (inputs.some((path) => modified(path) > built)) import('./bundle/build.mjs');
