// `npm run bench [part]`: runs the built program on generated libraries. docs/speed.md has the method.
import { cpus } from 'node:os';
import { measureFiles } from './files.ts';
import { measurePayroll } from './payroll.ts';
import { measurePrinting } from './printing.ts';
import { measureScreens } from './screens.ts';

const parts = {
  files: () => measureFiles([10_000, 100_000, 1_000_000]),
  screens: measureScreens,
  printing: measurePrinting,
  payroll: measurePayroll,
};

async function main(wanted: string[]) {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
  for (const name of wanted.length > 0 ? wanted : Object.keys(parts)) await parts[name]();
}

void main(process.argv.slice(2));
