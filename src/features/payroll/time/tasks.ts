import type { Paycheck } from '../../../../specs/payroll/paycheck.ts';
import { commonSettings } from '../../../../specs/payroll/time-format.ts';
import { timeFormats } from '../../../../specs/payroll/time-formats.ts';
import type { TimeBatch } from '../../../../specs/payroll/time-line.ts';
import { paragraph, tableLines } from '../../../engine/report.ts';
import { numberOf, selectCompanies } from '../../../records/companies.ts';
import type { View } from '../../../store/library.ts';
import { companiesParameter, parameter, yesNo } from '../../../tasks/parameters.ts';
import { task } from '../../../tasks/task.ts';
import { usDate } from '../../../values/date.ts';
import { Refusal } from '../../../values/errors.ts';
import { paychecks } from '../core/paychecks.ts';
import { oneCompany } from '../ledger/parameters.ts';
import { auditJson, auditLines } from './audit.ts';
import {
  batchParameter,
  linesOf,
  requireBatch,
  statusOf,
  timeBatches,
  timeLines,
} from './batches.ts';
import { directionsOf, formatTables, standingOf } from './describe.ts';
import { priced, setupOf } from './pricing.ts';
import { formatNamed, timeProfileParameter } from './profiles.ts';

export const batchesOf = (view: View, year: number, selection?: string): TimeBatch[] =>
  selectCompanies(view, year, selection).flatMap((one) =>
    timeBatches.list(view, year, numberOf(one)),
  );

export const listTimeTask = task({
  name: 'time list',
  command: 'DSPTIME',
  title: 'List the time batches',
  role: 'viewer',
  supportsJson: true,
  parameters: [companiesParameter],
  run({ library, year }, { company }) {
    const batches = library.read((view) => batchesOf(view, year, company));
    const rows = batches.map((one) =>
      [
        one.company,
        one.batch,
        one.file,
        one.profile,
        usDate(one.period_end ?? ''),
        statusOf(one),
      ].map((cell = '') => cell),
    );
    return {
      summary: rows.length === 0 ? `No time has been imported into ${year}.` : undefined,
      table: { headings: ['Company', 'Batch', 'File', 'Profile', 'Period end', 'Status'], rows },
      json: () => batches.map((one) => ({ ...one, status: statusOf(one) })),
    };
  },
});

export const auditTask = task({
  name: 'time audit',
  command: 'AUDTIME',
  title: 'Audit report of a time batch',
  role: 'viewer',
  supportsJson: true,
  parameters: [
    batchParameter,
    oneCompany,
    parameter(
      'half_only',
      yesNo,
      'Overtime is 1.5 only',
      'Show overtime at any other multiplier under Other.',
    ),
  ],
  run({ library, year }, { company, batch_number, half_only }) {
    const { batch, lines } = library.read((view) => {
      const found = requireBatch(view, year, company, batch_number);
      const setup = setupOf(view, year, company, found.profile);
      return { batch: found, lines: linesOf(view, year, found).map((line) => priced(line, setup)) };
    });
    const ending = batch.period_end ? `  Period ending ${usDate(batch.period_end)}` : '';
    const heading = `Company ${company}  Batch ${batch.batch ?? ''}  ${statusOf(batch)}${ending}`;
    return {
      report: () => [heading, '', ...auditLines(lines, half_only)],
      json: () => ({ batch, ...auditJson(lines, half_only) }),
    };
  },
});

export const deleteTimeTask = task({
  name: 'time delete',
  command: 'DLTTIME',
  title: 'Delete a time batch',
  role: 'clerk',
  confirm: 'The batch and its lines are deleted, and its file can be imported again.',
  parameters: [{ ...batchParameter, initial: undefined, required: true }, oneCompany],
  run({ library, year }, { company, batch_number }) {
    return library.write('delete time batch', (transaction) => {
      const batch = requireBatch(transaction, year, company, batch_number);
      const number = batch.batch ?? '';
      const lines = linesOf(transaction, year, batch);
      // A line that names its check may have joined one of an earlier batch.
      const checks = [
        ...paychecks
          .list(transaction, year, company)
          .filter((check: Paycheck) => check.batch === number),
        ...lines.map((line) => paychecks.get(transaction, year, line)),
      ];
      if (
        batch.posted !== undefined &&
        checks.some((check: Paycheck | undefined) => check && !check.void)
      )
        throw new Refusal(`Batch ${number} has been posted. Void or delete its paychecks first.`);
      for (const line of lines) timeLines.remove(transaction, year, line);
      timeBatches.remove(transaction, year, batch);
      return { summary: `Batch ${number} is deleted.` };
    });
  },
});

export const timeFormatsTask = task({
  name: 'time formats',
  command: 'DSPCLOCK',
  title: "List the time formats, or one format's fields",
  role: 'viewer',
  supportsJson: true,
  parameters: [
    {
      ...timeProfileParameter,
      positional: true,
      caption: 'Format',
      help: 'A format to show. Leave it out to list them all.',
    },
  ],
  run(_workspace, { profile: name }) {
    if (name === undefined) {
      const rows = timeFormats.map((one) => [
        one.name,
        directionsOf(one),
        standingOf(one),
        one.edition.title.replace(/^.*: /, '').slice(0, 26),
      ]);
      return {
        table: { headings: ['Format', 'Does', 'Standing', 'For'], rows },
        notes: ['No format has been tried against the system that it is for.'],
        json: () =>
          timeFormats.map((one) => ({
            name: one.name,
            ...one.edition,
            writes: one.writer !== undefined,
          })),
      };
    }
    const format = formatNamed(name);
    if (!format)
      throw new Refusal(`There is no time format ${name}. Leave it out to list them.`, {
        field: 'profile',
      });
    const { edition, notes = '' } = format;
    const settings = [...(format.settings ?? []), ...commonSettings];
    return {
      report: () => [
        ...paragraph(`${edition.title} (${standingOf(format)}). ${edition.caution ?? ''} ${notes}`),
        ...formatTables(format).flatMap(({ title, table }) => ['', title, ...tableLines(table)]),
        '',
        'Settings',
        ...settings.flatMap((one) => [`  ${one.name}=${one.initial}`, ...paragraph(one.help, 6)]),
      ],
      json: () => ({ name: format.name, ...edition, records: formatTables(format), settings }),
    };
  },
});
