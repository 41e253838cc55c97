// Importing, building and verifying, as multiples of the baseline in the same run.
import { join } from 'node:path';
import { described, greenbar, inScratch, node, report, type Run } from './program.ts';
import { nec, startLibrary, w2, writeRecords } from './records.ts';

const baseline = join(process.cwd(), 'test', 'bench', 'baseline.js');
const forms = {
  'W-2s': { make: w2, length: 512, format: 'efw2', importing: ['employees'] },
  '1099s': {
    make: nec,
    length: 748,
    format: 'pub1220',
    importing: ['payees', '--form', '1099-NEC'],
  },
};
const targets = { import: 3, build: 2, verify: 2 };

function measure(folder: string, kind: keyof typeof forms, count: number) {
  const { make, length, format, importing } = forms[kind];
  const files = writeRecords(folder, make, count);
  const steps = {
    baseline: () => node(folder, [baseline, 'records.json', 'bare.txt', String(length)]),
    import() {
      startLibrary(folder);
      return files
        .map((file) => greenbar(folder, 'import', ...importing, file))
        .reduce((a, b) => ({
          seconds: a.seconds + b.seconds,
          megabytes: Math.max(a.megabytes, b.megabytes),
        }));
    },
    build: () => greenbar(folder, 'build', format, '--out', 'built.txt'),
    verify: () => greenbar(folder, 'verify', 'built.txt'),
  };
  // Each round has every step, so that a slow spell of the machine falls on all alike.
  const rounds = Array.from({ length: count > 100_000 ? 1 : 5 }, () =>
    Object.values(steps).map((step) => step()),
  );
  const median = (runs: Run[]) => runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  const runs = Object.fromEntries(
    Object.keys(steps).map((name, at) => [name, median(rounds.map((round) => round[at]))]),
  );
  const what = `${count.toLocaleString('en-US')} ${kind}`;
  for (const [name, run] of Object.entries(runs))
    report(
      `${name} ${what}`,
      described(run),
      run.seconds / runs.baseline.seconds,
      count === 100_000 ? targets[name] : undefined,
    );
  if (count === 100_000) report(`peak memory of that build`, '', runs.build.megabytes, 500, 'MB');
  return runs;
}

export async function measureFiles(counts: number[]) {
  let smaller: ReturnType<typeof measure> | undefined;
  for (const count of counts) {
    const runs = await inScratch((folder) => measure(folder, 'W-2s', count));
    for (const name of smaller ? Object.keys(targets) : [])
      report(
        `${name}, against a tenth as many`,
        '',
        runs[name].seconds / smaller[name].seconds,
        12,
      );
    smaller = runs;
  }
  await inScratch((folder) => measure(folder, '1099s', 100_000));
}
