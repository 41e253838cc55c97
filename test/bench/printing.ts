import { described, greenbar, inScratch, report } from './program.ts';
import { startLibrary, w2, writeRecords } from './records.ts';

const runs: [name: string, count: number, options: string[]][] = [
  ['10,000 W-2s, two-up', 10_000, ['--out', 'w2.pdf']],
  ['10,000 W-2s, four-up', 10_000, ['--stock', '4', '--out', 'w2.pdf']],
  ['500 W-2s, an encrypted PDF each', 500, ['--each', '--password', '*TIN', '--out', 'w2']],
];

export async function measurePrinting() {
  for (const [name, count, options] of runs) {
    await inScratch((folder) => {
      startLibrary(folder);
      for (const file of writeRecords(folder, w2, count))
        greenbar(folder, 'import', 'employees', file);
      const run = greenbar(folder, 'print', 'w2', ...options);
      report(`print ${name}`, described(run), run.megabytes, 400, 'MB');
    });
  }
}
