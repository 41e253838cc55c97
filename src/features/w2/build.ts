import {
  employerRecord,
  finalRecord,
  optionalRecord,
  optionalTotalRecord,
  submitterRecord,
  totalRecord,
  wageRecord,
} from '../../../specs/ssa/efw2-records.ts';
import { efw2 } from '../../../specs/ssa/efw2.ts';
import { confidenceNotice, nearestYear } from '../../engine/edition.ts';
import { FixedWriter } from '../../engine/fixed/writer.ts';
import { companies, numberOf } from '../../records/companies.ts';
import { about, type RecordFinding } from '../../records/record-type.ts';
import { isTooLargeToHold } from '../../records/size.ts';
import { runBuild, type WrittenFiles } from '../../services/filings/build.ts';
import { FileDrafts } from '../../services/filings/file-drafts.ts';
import { readyOnlyParameter } from '../../services/filings/ready-only.ts';
import { guardForms, repeatParameters } from '../../services/filings/repeats.ts';
import {
  combineParameter,
  companiesParameter,
  ofCompanies,
  outParameter,
  parameter,
  yesNo,
} from '../../tasks/parameters.ts';
import { task, type Task } from '../../tasks/task.ts';
import { usDate } from '../../values/date.ts';
import { Refusal, UsageError } from '../../values/errors.ts';
import { counted } from '../../values/text.ts';
import { describeYears } from '../../values/years.ts';
import type { W2Comparison } from '../feature.ts';
import { selectW2s, type W2Selection } from './core/batch.ts';
import { disagreementNotes } from './core/comparisons.ts';
import { employerValues, submitterValues, wageValues } from './core/efw2-values.ts';
import { heldStaff, scannedStaff, w2DueDate } from './core/employees.ts';
import { resubmitted, wfidParameter } from './core/resubmittal.ts';
import { w2Series } from './core/series.ts';
import { describeBatch, w2EditReport } from './edit-report.ts';
import { efw2ReadBack } from './verify.ts';

function writeEfw2(
  batch: W2Selection,
  drafts: FileDrafts,
  path: string,
  { wfid, replaces }: { wfid?: string; replaces?: number },
): WrittenFiles {
  const { year, submitter = {}, employers } = batch;
  const [chunks, entries] = [drafts.newFile(), drafts.newEntries()];
  const writer = new FixedWriter(efw2, nearestYear(efw2, year), chunks);
  entries.push({ record: 1, type: 'submitter', row: submitter });
  const misfits: RecordFinding[] = [];
  writer.add(submitterRecord, submitterValues(submitter, wfid));
  for (const { company, w2s, sources, hasSickPay } of employers) {
    writer.add(employerRecord, employerValues(company, year, hasSickPay));
    entries.push({ record: writer.records, type: 'companies', row: company });
    for (const w2 of w2s) {
      const values = wageValues(w2, company);
      const from = sources.get(w2) ?? [];
      writer.add(wageRecord, values);
      entries.push({
        record: writer.records,
        type: 'employees',
        row: w2,
        combinedFrom: from.length > 1 ? from : undefined,
      });
      writer.add(optionalRecord, values);
    }
    writer.add(totalRecord, { third_party_sick_pay_tax: company.third_party_sick_pay_tax });
    writer.add(optionalTotalRecord);
    misfits.push(...about(companies, company, writer.takeMisfits()));
  }
  writer.add(finalRecord);
  writer.finish();
  if (misfits.length > 0) return { misfits };
  const sum = (name: string): bigint =>
    employers.reduce((all, { totals }) => all + (totals.get(name) ?? 0n), 0n);
  return [
    {
      format: efw2,
      verifier: efw2ReadBack,
      path,
      chunks,
      entries,
      companies: employers.map(({ company }) => numberOf(company)),
      forms: batch.w2Count,
      income: sum('box1'),
      withheld: sum('box2'),
      resubmits: wfid,
      facts: wfid === undefined ? {} : { kind: 'replacement', replaces },
    },
  ];
}

function requireLayout(year: number, takeLatest: boolean): void {
  if (year === nearestYear(efw2, year) || (year > efw2.years.until && takeLatest)) return;
  const known = `This release has SSA's layouts for ${describeYears(efw2.years)}, not for tax year ${year}.`;
  throw new Refusal(
    year < efw2.years.since
      ? `${known} Key that year's W-2s in SSA's W-2 Online, or file them on paper.`
      : `${known} SSA moves fields between years, so upgrade Greenbar. If you must file first, ask for the latest layout (--latest-layout) and test the file with AccuWage.`,
  );
}

const closingNotes = ({ year, leftOut }: W2Selection): string[] => [
  ...(leftOut === 0 ? [] : [`${counted(leftOut, 'employee')} with no federal amounts left out.`]),
  ...(year > efw2.years.until
    ? [`Tax year ${year} was written in the ${efw2.years.until} layout, which is a guess.`]
    : []),
  ...confidenceNotice(efw2, year),
  `Upload it through Business Services Online by ${usDate(w2DueDate(year))}.`,
];

export const buildEfw2Task = (comparisons: readonly W2Comparison[]): Task =>
  task({
    name: 'build efw2',
    command: 'BLDW2',
    title: 'Build the W-2 file for SSA',
    role: 'clerk',
    audit: 'built',
    long: true,
    supportsJson: true,
    parameters: [
      companiesParameter,
      outParameter('W2REPORT.txt'),
      readyOnlyParameter,
      parameter(
        'resubmit',
        yesNo,
        'Resubmittal',
        'The file replaces one that SSA rejected. It needs the WFID.',
        { rare: true },
      ),
      wfidParameter,
      combineParameter,
      ...repeatParameters,
      parameter(
        'latest_layout',
        yesNo,
        'Use the latest layout',
        'Only for a tax year later than this release knows. SSA may have changed the layout since.',
        { rare: true },
      ),
    ],
    run(workspace, { out, resubmit, wfid, latest_layout = false, ...choice }) {
      if (resubmit && wfid === undefined) {
        throw new UsageError("A resubmittal needs the WFID from SSA's notice (--wfid).", {
          field: 'wfid',
        });
      }
      const { library, year } = workspace;
      requireLayout(year, latest_layout);
      const replaces = resubmitted(workspace, efw2, wfid);
      const guard = guardForms(workspace, efw2, [w2Series(year)], { ...choice, replaces });
      return runBuild(workspace, {
        choice,
        select(company) {
          workspace.progress('Reading the W-2s...');
          return selectW2s(library, year, {
            ...choice,
            company,
            comparisons,
            keeps: (type, row) => guard.keeps({ type: type.name, row }),
            progress: workspace.progress,
            read: isTooLargeToHold(workspace) ? scannedStaff : heldStaff,
          });
        },
        check(batch) {
          workspace.progress('Checking the W-2s...');
          return batch.review();
        },
        recheck: () => w2EditReport(workspace, { ...choice, comparisons }),
        stopEarly({ w2Count }, findings) {
          if (w2Count > 0) return undefined;
          throw new Refusal(
            `No ${choice.unfiled ? 'unsent ' : ''}employee${ofCompanies(choice.company)} has a federal amount for ${year}, so no file was written. Enter or import the W-2s first.`,
            { details: disagreementNotes(findings) },
          );
        },
        writesAhead: true,
        write(batch, drafts) {
          workspace.progress(`Writing ${counted(batch.w2Count, 'W-2')}...`);
          return writeEfw2(batch, drafts, out, { wfid, replaces });
        },
        guard: () => guard,
        report: (batch) => ({
          summary: `Built ${describeBatch(batch)}.`,
          notes: closingNotes(batch),
        }),
      });
    },
  });
