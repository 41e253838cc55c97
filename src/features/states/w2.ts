// A state's W-2 file.
import { randomBytes } from 'node:crypto';
import { stateNumbers } from '../../../data/state-numbers.ts';
import { isLocality } from '../../../specs/forms/returns/state-lines.ts';
import type { W2 } from '../../../specs/forms/w2.ts';
import type { State } from '../../../specs/states/declaration.ts';
import { collectedBy, w2Share, type StateAmounts } from '../../../specs/states/shares.ts';
import type { StateW2 } from '../../../specs/states/w2.ts';
import { stateWageRules } from '../../../specs/payroll/wage-rules.ts';
import { type Finding, runEdits } from '../../engine/edits.ts';
import type { RecordLayout } from '../../engine/fixed/layout.ts';
import { companies } from '../../records/companies.ts';
import { about, type RecordFinding } from '../../records/record-type.ts';
import { noSubmitter } from '../../services/companies/edits.ts';
import { submitter } from '../../services/companies/submitter.ts';
import type { CorrectionSeries } from '../../services/filings/differences.ts';
import { today } from '../../values/date.ts';
import { picked, type Row } from '../../values/row.ts';
import { toAscii } from '../../values/text.ts';
import { employerValues, submitterValues, wageValues } from '../w2/core/efw2-values.ts';
import { employees } from '../w2/core/employees.ts';
import {
  isAllZero,
  nothingFederal,
  reviewEmployer,
  reviewSubmitter,
  reviewW2,
  w2ContextOf,
} from '../w2/core/review.ts';
import { box1Code } from '../w2/edits/state-lines.ts';
import { accountFor, reviewAccount } from './core/accounts.ts';
import { StateYear } from './core/annual.ts';
import type { StateFilePlan } from './core/building.ts';
import { dueDate } from './core/due.ts';
import type { StateFileWriter } from './core/file-writer.ts';
import { stateRules } from './core/rules.ts';
import { type StateRecords, type StateShare } from './core/state-records.ts';

/** These speak of SSA's file. */
const notForStates = new Set([nothingFederal.code, 'W2C-EMPTY']);

export const isForStates = ({ rule }: Finding): boolean => !notForStates.has(rule.code);

/** A state takes a W-2 that has no federal amount. */
export const w2Series: CorrectionSeries = { type: employees, isDue: (w2) => !isAllZero(w2) };

export function reviewSender({ submitter: sender, year }: StateRecords): RecordFinding[] {
  return about(
    submitter,
    sender ?? {},
    sender ? reviewSubmitter(sender, year) : [noSubmitter(year)],
  );
}

function reviewForm(file: StateW2, w2: W2, federal: readonly Finding[]): Finding[] {
  const { agency, inState = agency, records } = file.format;
  const share = w2Share(w2, inState);
  const own = runEdits(file.edits ?? [], w2, share);
  // A locality's code is only a warning on the W-2, and an error in a file that needs it.
  const isRepeated = ({ rule, field }: Finding): boolean =>
    rule.code === 'W2-LOCAL-CODE' && own.some((one) => one.field === field);
  const isLeftOut =
    otherData(w2, share) !== undefined &&
    !records.some(({ slots }) => slots.some(({ name }) => name === 'other_state_data'));
  const message = `${agency}'s file has no field for the state line's other data.`;
  return [
    ...federal.filter((one) => !isRepeated(one)),
    ...own,
    ...(isLeftOut ? [{ rule: stateRules.noPlace, field: share.lines[0]?.name, message }] : []),
  ];
}

function reviewPart(
  books: StateRecords,
  file: StateW2,
  whole: StateYear,
  { company, rows }: StateShare,
): RecordFinding[] {
  const { library, year } = books;
  const context = library.read((view) => w2ContextOf(view, year, company, rows));
  const isForThisState = (finding: Finding): boolean =>
    isForStates(finding) &&
    (finding.rule.code !== box1Code || file.format.agency in stateWageRules);
  return [
    ...about(companies, company, reviewEmployer(company, year)),
    ...reviewAccount(file.format, company, () => whole.hasTax(company)),
    ...whole.review(file.annual, company),
    ...rows.flatMap((w2) =>
      about(employees, w2, reviewForm(file, w2, reviewW2(w2, context).filter(isForThisState))),
    ),
  ];
}

/** Illinois echoes the header's label in its acknowledgement, which is how that finds its filing. */
export function startFile(
  recorder: StateFileWriter,
  books: StateRecords,
  header?: RecordLayout,
): void {
  if (!header) return;
  const name = toAscii(books.submitter?.name ?? '').slice(0, 40);
  recorder.transmissionId = randomBytes(6).toString('hex').toUpperCase();
  recorder.add(header, { file_label: `${name} ${books.year} ${recorder.transmissionId}` });
}

/** What each of an employer's state records may hold, besides the employee's own values. */
function sharedValues(employer: Row, state: string, account: string): Row {
  const parts = ['ein', 'name', 'address', 'address2', 'city', 'state', 'zip', 'zip_extension'];
  return {
    ...Object.fromEntries(parts.map((name) => [`employer_${name}`, employer[name]])),
    ...picked(employer, ['tax_year']),
    state_code: stateNumbers[state],
    tax_state_code: stateNumbers[state],
    state_id: account || undefined,
  };
}

function timeStamp(now: Date): Row {
  const parts = [now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds() / 10];
  const time = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join('');
  return { created_date: today(now), created_time: time, signed_on: today(now) };
}

const otherData = (w2: W2, { lines }: StateAmounts): Row[string] =>
  lines.map(({ name }) => (isLocality(name) ? undefined : w2[`${name}_data`])).find(Boolean);

function writeEmployer(
  recorder: StateFileWriter,
  books: StateRecords,
  file: StateW2,
  whole: StateYear,
  { company, rows, sources }: StateShare,
): void {
  const { year } = books;
  const { state } = whole;
  const account = accountFor(file.format, company);
  const figures = books.figuresOf(company, state.code);
  const employer = employerValues(
    company,
    year,
    rows.some((w2: W2) => w2.third_party_sick_pay),
  );
  const created = timeStamp(new Date());
  const shared = { ...sharedValues(employer, state.code, account), ...created };
  recorder.begin(companies, company);
  recorder.add('RE', { ...employer, ...created });
  for (const w2 of rows) {
    const share = w2Share(w2, state.code);
    const federal = wageValues(w2, company);
    const own = {
      state_wages: share.income,
      state_tax: share.tax,
      other_state_data: otherData(w2, share),
    };
    recorder.begin(employees, w2, sources.get(w2));
    recorder.add('RW', federal);
    recorder.add('RO', federal);
    for (const more of file.wages?.({ w2, share, employer, account, figures, year }) ?? [{}])
      recorder.add('RS', { ...federal, ...shared, ...own, ...more });
    recorder.count(file.format.inState === undefined ? share : collectedBy(file, share));
  }

  const totals = file.annual?.values(whole.contextOf(company, rows.length));
  recorder.resume(companies, company);
  recorder.add('RT', picked(company, ['third_party_sick_pay_tax']));
  recorder.add('RU');
  recorder.add('RV', { ...shared, ...totals });
}

export function planW2s(
  books: StateRecords,
  state: State,
  file: StateW2,
  parts: readonly StateShare[],
): StateFilePlan {
  const { format } = file;
  const sender = books.submitter ?? {};
  const whole = new StateYear(books, state);
  const namesSender = format.records.some(({ id }) => id === 'RA');
  return {
    format,
    year: books.year,
    noun: 'W-2',
    parts,
    nobody:
      format.inState === undefined
        ? `No W-2 of these companies has ${state.code} wages or tax in boxes 15 to 17.`
        : `No W-2 of these companies has a local line with a code of ${format.agency}'s.`,
    due: dueDate(books.year, file.due),
    notes: file.notes,
    tracks: [w2Series],
    review: (some) => [
      ...(namesSender ? reviewSender(books) : []),
      ...some.flatMap((part) => reviewPart(books, file, whole, part)),
      ...books.disagreements(state.code, some),
    ],
    write(recorder, some) {
      startFile(recorder, books, file.header);
      if (namesSender) recorder.begin(submitter, sender);
      recorder.add('RA', submitterValues(sender));
      for (const part of some) writeEmployer(recorder, books, file, whole, part);
      recorder.add('RF');
    },
  };
}
