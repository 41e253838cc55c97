import { isError } from '../../engine/edits.ts';
import { allCompanies } from '../../records/company-selection.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import { Workspace } from '../../records/workspace.ts';
import type { Outcome } from '../../tasks/task.ts';
import { Stopped } from '../../values/errors.ts';
import { filingOutcome, rechecking, refusedBuild, type BuildReport } from './build-outcome.ts';
import type { BuiltFile } from './built-file.ts';
import { FileDrafts, withFileDrafts } from './file-drafts.ts';
import { issueFilings, withMoves, type IssuedFiles } from './issuing.ts';
import { forThoseReady, heldBack, withLeftOut, type CompanyChoice } from './ready-only.ts';
import type { RepeatGuard } from './repeats.ts';

// The one build: select, check, leave out those not ready, write, refuse what was already sent, verify, record, report.

/** The files, or the values that would not fit their fields. */
export type WrittenFiles = readonly BuiltFile[] | { readonly misfits: readonly RecordFinding[] };

/** The steps of a build that are a format's own. */
export interface Build<Selected> {
  /** The companies that were asked for, if the build goes by company. */
  readonly choice?: CompanyChoice;
  /** Reads what goes into the files, for these companies. It changes nothing, and may be run again. */
  select(company: string): Selected;
  check(selected: Selected): readonly RecordFinding[];
  /** Whether to go on despite errors, leaving out the records that have them. */
  skipsErrors?(selected: Selected, errors: readonly RecordFinding[]): boolean;
  /** What to add to the list of errors that stopped it. */
  hints?(selected: Selected): readonly string[];
  /** Ends the build with no file, as when there is nothing to report. It may throw a refusal. */
  stopEarly?(selected: Selected, findings: readonly RecordFinding[]): Outcome | undefined;
  write(selected: Selected, drafts: FileDrafts): WrittenFiles | Promise<WrittenFiles>;
  /**
   * The files may be large, and their verifier is a `readBackJob`. They are then drafted before the
   * check, so that a second thread reads them back during it. `write` must change nothing.
   */
  readonly writesAhead?: boolean;
  /**
   * The guard against sending twice. Absent if the selection cannot include what was sent, as in a
   * correction.
   */
  guard?(selected: Selected): Pick<RepeatGuard<never>, 'passed'>;
  report(selected: Selected, issued: IssuedFiles): BuildReport;
  /** What a screen shows once a record is fixed, if that is more than the findings. */
  readonly recheck?: () => Outcome;
}

/** A build that has got as far as its files, or has stopped with an outcome and none. */
export interface BuildDraft<Selected> {
  readonly selected: Selected;
  readonly findings: readonly RecordFinding[];
  readonly files: readonly BuiltFile[];
  readonly stopped?: Outcome;
}

/** Writes the files now, and returns what gives them. A failure waits too, since the check explains it better. */
async function writtenAhead<Selected>(
  build: Build<Selected>,
  selected: Selected,
  drafts: FileDrafts,
): Promise<() => WrittenFiles> {
  try {
    const written = await build.write(selected, drafts);
    if (!('misfits' in written)) for (const file of written) drafts.drafted(file);
    return () => written;
  } catch (error) {
    if (error instanceof Stopped) throw error;
    return () => {
      throw error;
    };
  }
}

/** The steps before anything is recorded. A command that joins several builds issues their files together. */
export async function draftBuild<Selected>(
  build: Build<Selected>,
  drafts: FileDrafts,
  company = allCompanies,
): Promise<BuildDraft<Selected>> {
  const selected = build.select(company);
  const refused = (findings: readonly RecordFinding[]): BuildDraft<Selected> => {
    const recheck = build.recheck ?? rechecking(() => build.check(build.select(company)));
    const stopped = refusedBuild(findings, recheck, build.hints?.(selected));
    return { selected, findings, files: [], stopped };
  };
  const ahead = build.writesAhead ? await writtenAhead(build, selected, drafts) : undefined;
  const findings = build.check(selected);
  const errors = findings.filter(isError);
  if (errors.length > 0 && !build.skipsErrors?.(selected, errors)) return refused(findings);
  const stopped = build.stopEarly?.(selected, findings);
  if (stopped) return { selected, findings, files: [], stopped };
  const written = ahead?.() ?? (await build.write(selected, drafts));
  if ('misfits' in written) return refused([...written.misfits, ...findings]);
  return { selected, findings, files: build.guard?.(selected).passed(written) ?? written };
}

const readyOnlyHint = 'To build for the other companies now, take only those ready (--ready-only).';

export const runBuild = <Selected>(
  workspace: Workspace,
  build: Build<Selected>,
): Promise<Outcome> =>
  withFileDrafts(workspace, (drafts) => buildWith(workspace, build, drafts), build.writesAhead);

async function buildWith<Selected>(
  workspace: Workspace,
  build: Build<Selected>,
  drafts: FileDrafts,
): Promise<Outcome> {
  const { choice } = build;
  const { result, company, leftOut } = await forThoseReady(
    workspace,
    choice ?? {},
    (chosen) => draftBuild(build, drafts, chosen),
    ({ stopped, findings }) => (stopped?.refused ? findings : []),
  );
  const { selected, findings, files, stopped } = result;
  if (stopped?.refused && choice && heldBack(workspace, company, findings).length > 0)
    return { ...stopped, notes: [...(stopped.notes ?? []), readyOnlyHint] };
  if (stopped) return withLeftOut(stopped, leftOut);
  const issued = await issueFilings(workspace, files, drafts);
  const warnings = findings.filter((one) => !isError(one));
  const outcome = filingOutcome(issued.filings, warnings, build.report(selected, issued));
  return withLeftOut(withMoves(outcome, issued), leftOut);
}
