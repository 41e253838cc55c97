// Corrections of information returns: which there are, and their build in any format.
import type { Company } from '../../../../specs/forms/company.ts';
import type { ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import type { FormatInfo } from '../../../engine/edition.ts';
import { companies, numberOf } from '../../../records/companies.ts';
import type { RecordFinding } from '../../../records/record-type.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import { runBuild } from '../../../services/filings/build.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import {
  changesAmong,
  correctionReport,
  nothingToCorrect,
  type CorrectionAdvice,
  type FiledFormChange,
} from '../../../services/filings/changes.ts';
import {
  compareWithLedger,
  type FilingComparison,
  type CurrentRecord,
  type FiledAndCurrent,
  zeroed,
} from '../../../services/filings/differences.ts';
import { ledgerOf, sentTo, type FiledRecord } from '../../../services/filings/ledger.ts';
import { parameter, yesNo } from '../../../tasks/parameters.ts';
import type { Outcome } from '../../../tasks/task.ts';
import { counted, naturalOrder } from '../../../values/text.ts';
import { reviewGroups, reviewSender, type ReturnBatch } from './batch.ts';
import { requireKnownYear, type ReturnBuild } from './building.ts';
import type { OpenGroup, ReturnGroup } from './review.ts';
import { returnSeries } from './series.ts';
import { specNamed } from './types.ts';

export const correctionsParameter = parameter(
  'corrections',
  yesNo,
  'Corrections',
  'File only the difference between the returns that were sent and the records now.',
);

/** One record of a correcting file. */
export interface CorrectionRecord {
  /** Publication 1220's indicator. C is the second of two steps. */
  readonly indicator: 'G' | 'C';
  readonly was: FiledRecord;
  /** With none, the return is taken to zero. */
  readonly now: CurrentRecord | undefined;
  /** For a withdrawal, the payer's record as it is now, if it still has the TIN that was filed. */
  readonly payer?: Company;
}

/** How one format corrects a return. */
export interface CorrectionRules {
  /** The steps of one correction. `unfiled` are the returns that were never sent. */
  steps(
    pair: FiledAndCurrent,
    spec: ReturnSpec,
    year: number,
    unfiled: readonly CurrentRecord[],
  ): CorrectionRecord[];
  advice(pair: FiledAndCurrent, steps: readonly CorrectionRecord[]): string;
  review?(step: CorrectionRecord): RecordFinding[];
}

export interface CorrectionChoice {
  readonly company?: string;
  readonly form?: string;
  readonly test?: boolean;
  readonly cfsf?: boolean;
}

export interface CorrectionPlan extends FilingComparison {
  readonly changes: readonly FiledFormChange[];
  readonly steps: readonly CorrectionRecord[];
}

export function planCorrections(
  workspace: Workspace,
  format: FormatInfo,
  correcting: CorrectionRules,
  { company, form, test }: CorrectionChoice,
): CorrectionPlan {
  const { library, year } = workspace;
  const tests = test ? sentTo(library, year, format, true) : [];
  const ledger = ledgerOf(library, tests.length > 0 ? tests : sentTo(library, year, format));
  const all = compareWithLedger(workspace, ledger, returnSeries(year), company);
  const isChosen = ({ type }: FiledAndCurrent | CurrentRecord): boolean =>
    form === undefined || type.name === form;
  const pairs = all.pairs.filter(isChosen);
  const payerOf = ({ company: filed }: FiledRecord): Company | undefined => {
    const record = library.read((view) => companies.get(view, year, filed));
    return record?.ein === filed.ein ? record : undefined;
  };
  const steps: CorrectionRecord[] = [];
  let { unfiled } = all;
  const changes = changesAmong(pairs, (pair): CorrectionAdvice => {
    const own = correcting.steps(pair, specNamed(pair.type.name, year), year, unfiled);
    steps.push(...own.map((step) => (step.now ? step : { ...step, payer: payerOf(step.was) })));
    if (!pair.now) unfiled = unfiled.filter((one) => own.every(({ now }) => now !== one));
    const isNewTin = pair.now && pair.now.company.ein !== pair.was.company.ein;
    const letter = isNewTin ? " No file corrects the payer's own TIN: write to the IRS." : '';
    return { steps: own.length, advice: correcting.advice(pair, own) + letter };
  });
  return { pairs, unfiled: unfiled.filter(isChosen), changes, steps };
}

/** A group for each payer, form and indicator, with a payer's first steps before its second. */
export function groupsOf(
  steps: readonly CorrectionRecord[],
  year: number,
  cfsf?: boolean,
): ReturnGroup[] {
  const groups = new Map<string, OpenGroup>();
  for (const step of steps) {
    const { was, now, indicator } = step;
    const spec = specNamed(now?.type.name ?? was.entry.type, year);
    const payer = now?.company ?? step.payer ?? was.company;
    // A state that was passed the original is passed its correction.
    const company: Company = (cfsf ?? was.company.cfsf) ? { ...payer, cfsf: true } : payer;
    const key = [numberOf(company), indicator, spec.name, company.ein, company.cfsf].join(' ');
    const group: OpenGroup = groups.get(key) ?? {
      company,
      spec,
      rows: [],
      sources: new Map(),
      steps: new Map(),
    };
    const row = now?.row ?? zeroed(spec, was.entry.row);
    groups.set(key, group);
    group.rows.push(row);
    group.steps?.set(row, step);
    if (now) group.sources.set(row, now.sources);
  }
  const isSecond = ({ steps: own }: ReturnGroup): number =>
    Number([...(own?.values() ?? [])][0]?.indicator === 'C');
  return [...groups.values()].sort(
    (a, b) => naturalOrder(numberOf(a.company), numberOf(b.company)) || isSecond(a) - isSecond(b),
  );
}

export function correctionBatch(
  { library, year }: Workspace,
  steps: readonly CorrectionRecord[],
  { channel, choice }: Pick<ReturnBuild, 'channel' | 'choice'>,
  correcting: CorrectionRules,
): ReturnBatch {
  const groups = groupsOf(steps, year, choice.cfsf);
  const sender = library.read((view) => submitter.get(view, year, {}));
  const findings = [
    ...reviewSender(sender, year, channel),
    ...reviewGroups(groups, year, channel),
    ...steps.flatMap((step) => correcting.review?.(step) ?? []),
  ];
  const count = steps.length;
  return { year, submitter: sender, groups, count, empty: 0, underLimit: 0, findings };
}

export function buildCorrections(
  workspace: Workspace,
  build: ReturnBuild,
  correcting: CorrectionRules,
): Promise<Outcome> {
  const { year } = workspace;
  const { format, choice } = build;
  requireKnownYear(format, year);
  return runBuild(workspace, {
    choice,
    select(company) {
      const plan = planCorrections(workspace, format, correcting, { ...choice, company });
      return { ...plan, batch: correctionBatch(workspace, plan.steps, build, correcting) };
    },
    check: ({ batch }) => (batch.count === 0 ? [] : batch.findings),
    stopEarly: ({ batch, pairs, changes }) =>
      batch.count === 0 ? nothingToCorrect(format, year, pairs, changes) : undefined,
    write: async ({ batch }, drafts) =>
      (await build.write(batch, drafts)).map((file): BuiltFile => ({
        ...file,
        facts: { kind: 'correction' },
      })),
    report({ batch, changes, unfiled }) {
      const corrected = changes.filter((one) => one.steps > 0).length;
      const summary = `Built the corrections of ${counted(corrected, 'return')}.`;
      return correctionReport(summary, changes, unfiled, build.notes(batch));
    },
  });
}
