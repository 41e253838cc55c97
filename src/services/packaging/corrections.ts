// A client's corrected copies: a PDF for each correction that was sent, and one for what is waiting.
import type { Workspace } from '../../records/workspace.ts';
import { today, usDate } from '../../values/date.ts';
import type { FiledFormChange } from '../filings/changes.ts';
import type { Filing } from '../filings/filing.ts';
import { sentCorrections, showsOnPaper } from '../printing/corrected-copies.ts';
import type { PrintoutTask } from '../printing/print.ts';
import { type Enclosure, type PackageChoice, pagesFrom } from './contents.ts';

export interface CorrectedForms {
  /** The start of each enclosure's name: `w2c`. */
  readonly name: string;
  /** `Form W-2c`. */
  readonly what: string;
  readonly print: PrintoutTask;
  /** What makes the command print the corrections that are waiting. */
  readonly given?: Readonly<Record<string, string>>;
  readonly isWanted: (filing: Filing) => boolean;
  readonly changes: readonly FiledFormChange[];
}

export function correctionEnclosures(
  workspace: Workspace,
  choice: PackageChoice,
  { name, what, print, given, isWanted, changes }: CorrectedForms,
): Enclosure[] {
  const advice = 'Give each person their own pages.';
  const sent = sentCorrections(workspace, choice.company, isWanted).map(
    ({ id, agency, sent_at, built_at }): Enclosure => ({
      name: `${name}-filing-${id}`,
      purpose: `${what}, as sent to ${agency} on ${usDate(today(new Date(sent_at ?? built_at)))}. ${advice}`,
      printout: pagesFrom(print, workspace, choice, { given: { filing: String(id) } }),
    }),
  );
  const waiting: Enclosure = {
    name,
    purpose: `${what}, for what has changed since it was filed. ${advice}`,
    printout: pagesFrom(print, workspace, choice, { given }),
  };
  return changes.some(showsOnPaper) ? [...sent, waiting] : sent;
}
