// What the builds of information returns have in common.
import type { FormatInfo } from '../../../engine/edition.ts';
import { code } from '../../../engine/forms/kinds.ts';
import { numberOf } from '../../../records/companies.ts';
import { describeCounts } from '../../../records/findings.ts';
import type { RecordFinding } from '../../../records/record-type.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import { runBuild } from '../../../services/filings/build.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import { FileDrafts } from '../../../services/filings/file-drafts.ts';
import type { FiledEntry } from '../../../services/filings/filing.ts';
import { readyOnlyParameter, type CompanyChoice } from '../../../services/filings/ready-only.ts';
import {
  guardForms,
  repeatParameters,
  type RepeatChoice,
} from '../../../services/filings/repeats.ts';
import {
  combineParameter,
  companiesParameter,
  parameter,
  yesNo,
} from '../../../tasks/parameters.ts';
import type { Outcome } from '../../../tasks/task.ts';
import { Refusal } from '../../../values/errors.ts';
import type { Row } from '../../../values/row.ts';
import { counted } from '../../../values/text.ts';
import { describeYears, inYear } from '../../../values/years.ts';
import { nextAmendment } from './amendments.ts';
import {
  reviewReturns,
  selectionOf,
  selectReturns,
  type ReturnChoice,
  type ReturnSelection,
} from './batch.ts';
import { describeReturns, leftOutNotes, returnReportLines } from './edit-report.ts';
import type { ReturnChannel, ReturnGroup } from './review.ts';
import { returnSeries } from './series.ts';
import { totals1096 } from './totals.ts';
import { formTitles } from './types.ts';

export const limitsParameter = parameter(
  'use_limits',
  yesNo,
  'Use reporting limits',
  "Leave out payees who were paid less than the year's limit for their boxes. A return with tax withheld, or with its FATCA box checked, is never left out.",
);

export const oneFormParameter = parameter(
  'form',
  code(formTitles),
  'Form',
  'One form, such as 1099-NEC. Leave it out for every form.',
);

export const choiceParameters = [
  companiesParameter,
  oneFormParameter,
  combineParameter,
  limitsParameter,
  parameter(
    'cfsf',
    yesNo,
    'All payers use CF/SF',
    'Ask for Combined Federal/State Filing for every payer. Otherwise it is asked for those whose company record says so.',
    { rare: true },
  ),
  readyOnlyParameter,
  ...repeatParameters,
] as const;

export const testParameter = parameter(
  'test',
  yesNo,
  'Test file',
  "Mark the file as a test. IRIS's test system takes only TINs that start with 000.",
);

export function requireKnownYear({ name, years }: FormatInfo, year: number): void {
  if (!inYear(years, year)) {
    throw new Refusal(
      `This release has the ${name} layout for tax years ${describeYears(years)}, not for ${year}. Layouts change between years, so none was guessed.`,
    );
  }
}

export function filedEntry(
  { spec, sources, steps }: ReturnGroup,
  row: Row,
  record: number,
): FiledEntry {
  const from = sources.get(row) ?? [];
  const entry = { record, type: spec.name, row, combinedFrom: from.length > 1 ? from : undefined };
  const step = steps?.get(row);
  if (!step) return entry;
  const corrects = step.indicator === 'G' ? step.was.id : undefined;
  return {
    ...entry,
    corrects,
    was: step.was.entry.row,
    amendment: spec.identifier === undefined ? undefined : nextAmendment(step.was),
    voided: step.now ? undefined : true,
  };
}

/** The counts and totals that a filing keeps, for the groups in one file. */
export function summaryOf(
  groups: readonly ReturnGroup[],
): Pick<BuiltFile, 'companies' | 'forms' | 'income' | 'withheld'> {
  const totals = groups.map(totals1096);
  return {
    companies: [...new Set(groups.map(({ company }) => numberOf(company)))],
    forms: totals.reduce((sum, { count }) => sum + count, 0),
    income: totals.reduce((sum, { reported }) => sum + reported, 0n),
    withheld: totals.reduce((sum, { withheld }) => sum + withheld, 0n),
  };
}

/** A group in pieces of at most some size. */
export function inPieces(group: ReturnGroup, size: number): ReturnGroup[] {
  return Array.from({ length: Math.ceil(group.rows.length / size) }, (_, at) => ({
    ...group,
    rows: group.rows.slice(at * size, (at + 1) * size),
  }));
}

export interface ReturnBuild {
  readonly format: FormatInfo;
  readonly choice: ReturnChoice & RepeatChoice & CompanyChoice;
  /** The returns to file, where they are not simply those that were chosen. */
  readonly groups?: () => ReturnGroup[];
  readonly channel: ReturnChannel;
  /** Makes the files. It may refuse. */
  write(batch: ReturnSelection, drafts: FileDrafts): Promise<BuiltFile[]> | BuiltFile[];
  /** As for any `Build`. */
  readonly writesAhead?: boolean;
  notes(batch: ReturnSelection): string[];
}

/** Checks the returns, and writes and remembers their files unless there is an error. */
export function buildReturns(workspace: Workspace, build: ReturnBuild): Promise<Outcome> {
  const { library, year } = workspace;
  requireKnownYear(build.format, year);
  const { choice, channel, groups } = build;
  const guard = guardForms(workspace, build.format, returnSeries(year, choice.form), choice);
  const select = (company = choice.company): ReturnSelection =>
    groups
      ? selectionOf(
          groups(),
          library.read((view) => submitter.get(view, year, {})),
          year,
        )
      : selectReturns(library, year, {
          ...choice,
          company,
          keeps: (type, row) => guard.keeps({ type: type.name, row }),
        });
  const check = (batch: ReturnSelection): RecordFinding[] => {
    workspace.progress('Checking the returns...');
    return reviewReturns(batch, channel, workspace.progress);
  };
  const recheck = (): Outcome => {
    const selection = select();
    const again = { ...selection, findings: check(selection) };
    return {
      summary: describeCounts(again.findings),
      findings: again.findings,
      report: () => returnReportLines(again),
      recheck,
    };
  };
  return runBuild(workspace, {
    choice: groups ? undefined : choice,
    select(company) {
      workspace.progress('Reading the returns...');
      return select(company);
    },
    check,
    recheck,
    stopEarly(batch) {
      if (batch.count > 0) return undefined;
      throw new Refusal(
        `There is no ${choice.unfiled ? 'unsent ' : ''}return to file for ${year}, so no file was written. Enter or import the payees first, or check the year.`,
        { details: leftOutNotes(batch) },
      );
    },
    writesAhead: build.writesAhead,
    write(batch, drafts) {
      workspace.progress(`Writing ${counted(batch.count, 'return')}...`);
      return build.write(batch, drafts);
    },
    guard: () => guard,
    report: (batch, { filings }) => ({
      summary: `Built ${describeReturns(batch)}${filings.length > 1 ? `, in ${counted(filings.length, 'file')}` : ''}.`,
      notes: [...leftOutNotes(batch), ...build.notes(batch)],
    }),
  });
}
