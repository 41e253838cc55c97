// A batch, or the ledger's own checks, written for a payroll system.
import { periodFields, taxLines } from '../../../../specs/payroll/paycheck.ts';
import { type TimeLine, timeRowForm } from '../../../../specs/payroll/time-line.ts';
import { requireCompany } from '../../../records/companies.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { csvLines } from '../../../services/importing/exporting/text.ts';
import { absolutePath } from '../../../store/confinement.ts';
import { textChunks } from '../../../store/output.ts';
import { parameter, yesNo } from '../../../tasks/parameters.ts';
import { type Outcome, task } from '../../../tasks/task.ts';
import { today, usDate } from '../../../values/date.ts';
import { Refusal } from '../../../values/errors.ts';
import { changed, picked, valueIn, type Row } from '../../../values/row.ts';
import { counted } from '../../../values/text.ts';
import { checkPeriod } from '../core/paychecks.ts';
import type { LedgerEntry } from '../ledger/entries.ts';
import { earnersOf, ledgerOf } from '../ledger/ledger.ts';
import {
  delivered,
  fileToWrite,
  isPaidIn,
  oneCompany,
  payDateParameters,
} from '../ledger/parameters.ts';
import { batchParameter, linesOf, requireBatch, timeBatches } from './batches.ts';
import { payDateParameter } from './import-time.ts';
import { priced, setupOf } from './pricing.ts';
import { readerNamed, timeProfileParameter, timeRows } from './profiles.ts';
import { cautionOf, contextOf, setParameter } from './settings.ts';

interface Sending {
  readonly company: string;
  readonly profile?: string;
  readonly out?: string;
  readonly set?: string;
}

/** `source` is the profile whose RATE entries price the lines. */
async function send(
  { library, year }: Workspace,
  lines: readonly TimeLine[],
  values: Sending,
  source?: string,
): Promise<Outcome> {
  const { company, out } = values;
  const { format, profile, name } = readerNamed(library, values.profile, 'export');
  if (format?.sheet !== undefined && out === undefined)
    throw new Refusal('A workbook needs a file. Name one (--out).', { field: 'out' });
  if (format) {
    const [from, to] = library.read(
      (view) => [setupOf(view, year, company, source), setupOf(view, year, company, name)] as const,
    );
    const { writeFormat } = await import('./write-format.ts');
    const context = contextOf(format, to, values, '');
    const { chunks, count, notes } = await writeFormat(
      format,
      lines.map((line) => priced(line, from)),
      context,
    );
    return delivered(out, chunks, counted(count, 'record'), [...notes, ...cautionOf(format)]);
  }
  const count = counted(lines.length, 'line');
  if (!profile) {
    const columns = timeRowForm.fields.filter((one) =>
      lines.some((line) => valueIn<Row, string>(line, one.name) !== undefined),
    );
    return delivered(out, textChunks(csvLines(columns, lines)), count, []);
  }
  const { checkProfile } = await import('../../../services/importing/profiles/check.ts');
  const { encoderFor } = await import('../../../services/importing/profiles/source.ts');
  const { writeByProfile } = await import('../../../services/importing/profiles/write.ts');
  checkProfile(profile, timeRowForm);
  const unused = (['select', 'sort', 'mark', 'range_field'] as const).find((one) => profile[one]);
  if (unused)
    throw new Refusal(
      `A batch is exported whole and in order. Empty "${unused}" in profile ${profile.name}.`,
      { field: 'profile' },
    );
  const setup = library.read((view) => setupOf(view, year, company, source));
  const rows = lines.map((line) => {
    const { employee, amount, rate, department } = priced(line, setup);
    const hours = { REG: 'regular_hours', OT: 'overtime_hours' }[line.code ?? ''] ?? 'hours';
    return {
      ...picked(employee, ['clock_number', 'ssn']),
      ...line,
      [hours]: line.hours,
      amount,
      rate,
      department,
    };
  });
  const { chunks, cut } = writeByProfile(profile, timeRows, rows, await encoderFor(profile));
  const notes = cut.size === 0 ? [] : [`Some text was cut to fit: ${[...cut.keys()].join(', ')}.`];
  return delivered(out ?? (profile.file && absolutePath(profile.file)), chunks, count, notes);
}

export const exportTimeTask = task({
  name: 'export time',
  command: 'EXPTIME',
  title: 'Export a time batch to a payroll system',
  role: 'clerk',
  audit: 'exported',
  long: true,
  parameters: [
    batchParameter,
    oneCompany,
    timeProfileParameter,
    fileToWrite,
    ...periodFields,
    payDateParameter,
    setParameter,
    parameter(
      'again',
      yesNo,
      'Send it again',
      'Export a batch that has gone to a payroll system before.',
    ),
  ],
  async run(workspace, values) {
    const { library, year } = workspace;
    const { batch, lines } = library.read((view) => {
      const found = requireBatch(view, year, values.company, values.batch_number);
      return { batch: found, lines: linesOf(view, year, found) };
    });
    const isForPayroll = values.profile !== undefined;
    if (isForPayroll && batch.exported !== undefined && !values.again)
      throw new Refusal(
        `Batch ${batch.batch ?? ''} was exported on ${usDate(batch.exported)}, and could be paid twice. If that file was not used, say so (--again).`,
        { field: 'again' },
      );
    const names = ['period_start', 'period_end', 'pay_date'];
    const dates = isForPayroll ? changed(picked(batch, names), picked(values, names)) : {};
    checkPeriod(dates);
    const outcome = await send(
      workspace,
      lines.map((line) => ({ ...dates, ...line })),
      values,
      batch.profile,
    );
    if (isForPayroll)
      library.write('export time', (transaction) => {
        const now = timeBatches.get(transaction, year, batch);
        if (now) timeBatches.put(transaction, year, { ...now, exported: today() });
      });
    return outcome;
  },
});

function linesOfEntry({ check, items }: LedgerEntry): TimeLine[] {
  const shared = picked(check, [
    'company',
    'employee',
    'check',
    'pay_date',
    'period_start',
    'period_end',
    'work_state',
    'locality',
  ]);
  const hasHours = items.some(({ hours }) => hours !== undefined);
  return items.map(({ code, amount, field, hours, rate, department }) =>
    changed(shared, {
      line: `${field} of check ${check.check ?? ''}`,
      code: code.code,
      amount,
      hours: field === 'gross' && !hasHours ? check.hours : hours,
      rate,
      department,
    }),
  );
}

const hasTaxElsewhere = ({ check }: LedgerEntry): boolean =>
  (check.tax_state ?? check.work_state) !== check.work_state ||
  taxLines.indexesIn([check]).length > 0;

export const exportChecksTask = task({
  name: 'export checks',
  command: 'EXPCHK',
  title: 'Export paychecks to a payroll system, code by code',
  role: 'clerk',
  audit: 'exported',
  long: true,
  parameters: [
    oneCompany,
    { ...timeProfileParameter, suggested: 'UKG-DIMENSIONS' },
    fileToWrite,
    ...payDateParameters,
    setParameter,
  ],
  async run(workspace, values) {
    const { library, year } = workspace;
    const ledger = library.read((view) =>
      ledgerOf(view, year, requireCompany(view, year, values.company)),
    );
    const isWanted = isPaidIn(values);
    const entries = Array.from(earnersOf(ledger), (one) =>
      one.entries.filter(({ check }) => isWanted(check)),
    ).flat();
    if (entries.length === 0)
      throw new Refusal('No paycheck has such a pay date. See the register.');
    const outcome = await send(workspace, entries.flatMap(linesOfEntry), values);
    const apart = entries.filter(hasTaxElsewhere).length;
    const note = `On ${counted(apart, 'check')}, code SIT or LIT has tax for another state or locality, which the file cannot say. A pay code for each such tax keeps it apart.`;
    return apart === 0 ? outcome : { ...outcome, notes: [...(outcome.notes ?? []), note] };
  },
});
