// The workstation in a pseudo-terminal: the time from a key to the bytes that answer it.
import { spawn } from '@lydell/node-pty';
import { keys } from '../support/keys.ts';
import { env, greenbar, inLibrary, inScratch, launcher, percentile, report } from './program.ts';
import { nec, startLibrary, w2, writeRecords } from './records.ts';

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const terminal = (folder: string, args: string[]) =>
  spawn(process.execPath, args, { cols: 80, rows: 24, cwd: folder, env });

async function timesOf(count: number, once: (at: number) => Promise<number>) {
  const times = [];
  for (let at = 0; at < count; at++) times.push(await once(at));
  return times;
}

export function workstation(folder: string) {
  const process = terminal(folder, [launcher, ...inLibrary]);
  /** Sends keys, and gives the milliseconds until the output has some text. */
  const time = async (input: string, text = '') => {
    const started = performance.now();
    let output = '';
    const taken = await new Promise<number>((resolve, reject) => {
      const patience = setTimeout(() => {
        process.kill('SIGKILL');
        reject(
          new Error(
            `"${text}" never came. The terminal got: ${JSON.stringify(output.slice(-1500))}`,
          ),
        );
      }, 20_000);
      const listener = process.onData((data) => {
        if (!(output += data).includes(text)) return;
        clearTimeout(patience);
        listener.dispose();
        resolve(performance.now() - started);
      });
      process.write(input);
    });
    await pause(40);
    return taken;
  };
  return { time, close: () => process.kill('SIGKILL') };
}

const forms = {
  'W-2s': { make: w2, kind: ['employees'], directory: 'WRKEMP' },
  '1099-NECs': {
    make: nec,
    kind: ['payees', '--form', '1099-NEC'],
    directory: 'WRKRTN 1099-NEC',
  },
};

async function bareStart() {
  const started = performance.now();
  await new Promise((resolve) => terminal('.', ['-e', '0']).onExit(resolve));
  return performance.now() - started;
}

async function measure(folder: string, form: (typeof forms)['W-2s'], count: number) {
  startLibrary(folder);
  for (const file of writeRecords(folder, form.make, count))
    greenbar(folder, 'import', ...form.kind, file);
  // Each round has both, so that a slow spell of the machine falls on both alike.
  const bare: number[] = [];
  const first = await timesOf(7, async () => {
    bare.push(await bareStart());
    const { time, close } = workstation(folder);
    return time('', 'F1=Help').finally(close);
  });
  const answered = await timesOf(7, async () => {
    const { time, close } = workstation(folder);
    return time(`70${keys.enter}`, 'Back up').finally(close);
  });
  const atOnce = await timesOf(3, async () => {
    const { time, close } = workstation(folder);
    await time('', 'F1=Help');
    return time(form.directory + keys.enter, 'More...').finally(close);
  });
  const { time, close } = workstation(folder);
  await time('', 'Due');
  const opening = await time(form.directory + keys.enter, 'More...');
  const pages = await timesOf(30, (at) => time(at % 10 < 5 ? keys.pageDown : keys.pageUp));
  const typing: number[] = [];
  const saves = await timesOf(20, async (at) => {
    await time(`2${keys.enter}`, 'Page 1');
    await time(keys.enter, 'Federal');
    // Close to the first record's own amount, so that no warning holds up the save.
    for (const digit of `20000.${10 + at}`) typing.push(await time(digit));
    await time(keys.fieldExit);
    return time(keys.F10, 'saved');
  });
  close();
  return {
    bare: percentile(bare, 0.5),
    first: percentile(first, 0.5),
    answered: percentile(answered, 0.5),
    opening,
    atOnce: percentile(atOnce, 0.5),
    page: percentile(pages, 0.5),
    save: percentile(saves, 0.5),
    key: percentile(typing, 0.95),
  };
}

export async function measureScreens() {
  const against = (name: string, figure: number, yardstick: number, target: number) =>
    report(
      name,
      `${figure.toFixed(0)} ms, against ${yardstick.toFixed(0)}`,
      figure / yardstick,
      target,
    );
  for (const [name, form] of Object.entries(forms)) {
    const small = await inScratch((folder) => measure(folder, form, 100));
    const large = await inScratch((folder) => measure(folder, form, 100_000));
    against(`first screen, 100 ${name}`, small.first, small.bare, 4);
    against(`first screen, 100,000 ${name}`, large.first, large.bare, 4);
    report('an option typed ahead is answered', '', large.answered, undefined, 'ms');
    against('a page of the directory of 100,000', large.page, small.page, 2);
    against('saving one of 100,000', large.save, small.save, 2);
    against(`opening a directory of 100,000 ${name}`, large.opening, large.bare, 10);
    against('the same, 40 ms after the first screen', large.atOnce, large.bare, 10);
    report('key to paint, 95th percentile', '', large.key, 16, 'ms');
  }
}
