// Keeps an original from going to an agency twice.
import { describeSubject } from '../../records/findings.ts';
import type { Workspace } from '../../records/workspace.ts';
import { parameter, yesNo } from '../../tasks/parameters.ts';
import { Refusal, UsageError } from '../../values/errors.ts';
import { counted } from '../../values/text.ts';
import type { BuiltFile } from './built-file.ts';
import { compareWithLedger, type FiledAndCurrent, type CorrectionSeries } from './differences.ts';
import type { FiledEntry } from './filing.ts';
import { formKey, ledgerOf, type ReceivingAgency, sentTo } from './ledger.ts';

export const repeatParameters = [
  parameter(
    'unfiled',
    yesNo,
    'Only those not sent',
    'Leave out everyone already filed with this agency, so that only late additions go.',
  ),
  parameter(
    'again',
    yesNo,
    'Send them all again',
    'Include people whose form was already filed. The agency may count them twice.',
    { rare: true },
  ),
] as const;

export interface RepeatChoice {
  readonly company?: string;
  readonly unfiled?: boolean;
  readonly again?: boolean;
  readonly test?: boolean;
  /** The number of the filing that the build replaces, whose people do not count as sent. */
  readonly replaces?: number;
}

/** How to tell that an agency has something already: a person's form, a quarter's return, a debit. */
export interface RepeatRule<Unit> {
  unitsIn(file: BuiltFile): readonly Unit[];
  /** A line for each earlier sending of it, naming the filing. */
  sentAs(unit: Unit): readonly string[];
  /** Why no file was written and what to do, for this many repeats. */
  cause(count: number): string;
  /** The parameter that the remedy names first. */
  readonly field?: string;
}

export interface RepeatGuard<Unit> {
  /**
   * Whether the item goes into the build. It does unless it has been sent and only unsent items were
   * asked for.
   */
  readonly keeps: (unit: Unit) => boolean;
  /** Returns the files, or refuses if something in them has been sent already. */
  passed(files: readonly BuiltFile[]): BuiltFile[];
}

const shown = 10;

export function repeatGuard<Unit>(
  { unfiled, again, test }: RepeatChoice,
  rule: RepeatRule<Unit>,
): RepeatGuard<Unit> {
  if (unfiled && again)
    throw new UsageError('Choose either only those not sent (--unfiled) or everyone (--again).', {
      field: 'again',
    });
  return {
    keeps: (unit) => !unfiled || rule.sentAs(unit).length === 0,
    passed(files) {
      if (again) return files.map((file) => ({ ...file, facts: { ...file.facts, again: true } }));
      const repeats = (test ? [] : files)
        .flatMap((file) => rule.unitsIn(file))
        .flatMap((unit) => rule.sentAs(unit));
      if (repeats.length === 0) return [...files];
      throw new Refusal(`No file was written: ${rule.cause(repeats.length)}`, {
        field: rule.field,
        details: [
          ...repeats.slice(0, shown),
          ...(repeats.length > shown ? [`and ${repeats.length - shown} more`] : []),
        ],
      });
    },
  };
}

/** A person's form, by the name of its record type. */
export type FormGuard = RepeatGuard<Pick<FiledEntry, 'type' | 'row'>>;

/** The guard for W-2s and information returns, which holds each form against the agency's ledger. */
export function guardForms(
  workspace: Workspace,
  receiver: ReceivingAgency,
  series: readonly CorrectionSeries[],
  choice: RepeatChoice,
): FormGuard {
  const { library, year } = workspace;
  const filings = sentTo(library, year, receiver).filter(({ id }) => id !== choice.replaces);
  const sent = new Map<string, FiledAndCurrent>();
  if (filings.length > 0) {
    const ledger = ledgerOf(library, filings);
    for (const pair of compareWithLedger(workspace, ledger, series, choice.company).pairs)
      for (const row of pair.now?.sources ?? []) sent.set(formKey(pair.type.name, row), pair);
  }
  return repeatGuard(choice, {
    unitsIn: ({ entries }) =>
      (sent.size === 0 ? [] : [...entries]).flatMap(({ type, row, combinedFrom = [row] }) =>
        combinedFrom.map((one) => ({ type, row: one })),
      ),
    sentAs({ type, row }) {
      const pair = sent.get(formKey(type, row));
      if (!pair) return [];
      const { entry, filing } = pair.was;
      return [`${describeSubject({ type: pair.type, row: entry.row })}, in filing ${filing.id}`];
    },
    cause: (count) =>
      `${counted(count, 'form')} in it went to ${receiver.agency} already. Build a correction, or only those not sent (--unfiled). If the earlier file was rejected, mark it so. To send them twice, use --again.`,
    field: 'unfiled',
  });
}
