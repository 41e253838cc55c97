// `npm run bench [word]`: runs the built program on generated libraries, and prints time and memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bench, measurements } from './measurements.ts';

/** Loaded into the program, to report its peak resident memory in kilobytes on descriptor 3. */
const reporter = `data:text/javascript,import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

function run(folder: string, args: string[]) {
  const launcher = join(process.cwd(), 'bin', 'greenbar.js');
  const started = performance.now();
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--import', reporter, launcher, '--data', 'library', '--year', '2026', ...args],
    { cwd: folder, stdio: ['ignore', 'ignore', 'pipe', 'pipe'], encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`greenbar ${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(output[3]) / 1024 };
}

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
for (const { name, prepare, command, mostMegabytes = Infinity } of measurements) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
  try {
    const bench: Bench = { folder, greenbar: (...args) => void run(folder, args) };
    prepare(bench);
    const { seconds, megabytes } = run(folder, command);
    const over = megabytes > mostMegabytes ? `  over the limit of ${mostMegabytes} MB` : '';
    console.log(
      `${name.padEnd(48)}${seconds.toFixed(1).padStart(7)} s${megabytes.toFixed(0).padStart(6)} MB${over}`,
    );
    if (over) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
