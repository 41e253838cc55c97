import { type Filing, filingsOf } from '../../src/filings/filing.ts';
import { Refusal } from '../../src/values/errors.ts';
import type { Command } from '../kit/command-line.ts';

/** Option 6 of a Print & File menu. It offers that menu's last file, whatever has been built since. */
export function transferCommand(
  name: string,
  noun: string,
  formats: RegExp,
  transfer: Command,
): Command {
  const isOwn = ({ format }: Filing): boolean => formats.test(format);
  return {
    name,
    title: `Copy the last ${noun} file to a folder`,
    start(session) {
      const { library, year } = session.workspace;
      const last = library.read((view) => filingsOf(view, year)).findLast(isOwn);
      if (!last)
        throw new Refusal(`No file of ${noun}s has been built for ${year}. Take option 5 first.`);
      transfer.start(session, { filing: String(last.id) }, true);
    },
  };
}
