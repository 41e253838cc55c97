// Runs a program in a scratch folder, and takes its time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const launcher = join(process.cwd(), 'bin', 'greenbar.js');
export const inLibrary = ['--data', 'library', '--year', '2026'];

/** Nothing of the caller's settings, since some of Node's own slow every start. */
export const env = { PATH: process.env.PATH ?? '', TERM: 'xterm-256color', LANG: 'C.UTF-8' };

/** Loaded into the program, to report its peak resident memory in kilobytes on descriptor 3. */
const reporter = `data:text/javascript,import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

export interface Run {
  seconds: number;
  megabytes: number;
}

export function node(folder: string, args: string[]): Run {
  const started = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ['--import', reporter, ...args], {
    cwd: folder,
    env,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr.slice(-2000)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(output[3]) / 1024 };
}

export const greenbar = (folder: string, ...args: string[]) =>
  node(folder, [launcher, ...inLibrary, ...args]);

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export async function inScratch<T>(work: (folder: string) => T | Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** One line of results. A figure over its target is marked. */
export function report(
  name: string,
  detail: string,
  figure?: number,
  target = Infinity,
  unit = 'x',
) {
  const shown = figure === undefined ? '' : `${figure.toFixed(unit === 'x' ? 2 : 0)} ${unit}`;
  const verdict =
    target === Infinity ? '' : `  ${(figure ?? 0) > target ? 'MISSED' : 'met'}: ${target}`;
  console.log(`${name.padEnd(42)}${detail.padStart(24)}${shown.padStart(10)}${verdict}`);
}

export const described = ({ seconds, megabytes }: Run) =>
  `${seconds.toFixed(2)} s ${megabytes.toFixed(0).padStart(5)} MB`;
