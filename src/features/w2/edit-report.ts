import { w2Form, type W2 } from '../../../specs/forms/w2.ts';
import { isError } from '../../engine/edits.ts';
import { maskedValue } from '../../engine/forms/field.ts';
import { captionedPairs } from '../../engine/report.ts';
import { clientSections, ruledHeading, type ReportStyle } from '../../records/client-section.ts';
import { numberOf } from '../../records/companies.ts';
import { describeCounts } from '../../records/findings.ts';
import { sumFields } from '../../records/totals.ts';
import { Workspace } from '../../records/workspace.ts';
import type { Outcome } from '../../tasks/task.ts';
import { dollars, plainDollars } from '../../values/money.ts';
import { fullName, lastNameFirst } from '../../values/name.ts';
import { valueIn } from '../../values/row.ts';
import { counted, isAscii, toAscii } from '../../values/text.ts';
import { formatSsn, maskSsn } from '../../values/tin.ts';
import { prepareBatch, type BatchChoice, type W2Batch, type W2Selection } from './core/batch.ts';
import type { EmployerW2s } from './core/employer-w2s.ts';
import { w3Lines, type TotalLine } from './core/totals.ts';

const personFields =
  /^(company|employee|ssn|\w+_name|suffix|address2?|city|state|zip|country|province|postal_code)$/;

const totalLines = (lines: readonly TotalLine[]): string[] =>
  captionedPairs(lines.map(({ caption, amount }) => [caption, dollars(amount)]));

function employeeLines(w2: W2, year: number, { full_tin }: ReportStyle): string[] {
  const address = [
    w2.address,
    w2.address2,
    w2.city,
    w2.state ?? w2.province,
    w2.zip ?? w2.postal_code,
    w2.country,
  ];
  const boxes = w2Form
    .columns(year, [w2])
    .filter(({ name }) => valueIn(w2, name) !== undefined && !personFields.test(name));
  return [
    `${w2.employee ?? ''}  ${lastNameFirst(w2)}  ${w2.ssn === undefined ? '' : (full_tin ? formatSsn : maskSsn)(w2.ssn)}`,
    ...(isAscii(fullName(w2)) ? [] : [`  Filed as ${toAscii(fullName(w2)).toUpperCase()}`]),
    `  ${address.filter(Boolean).join(', ')}`,
    ...captionedPairs(
      boxes.map((field) => [
        `${field.box ?? ''} ${field.caption}`.trim(),
        maskedValue(field, valueIn(w2, field.name)),
      ]),
    ),
    '',
  ];
}

export function* employerLines(
  { company, w2s, totals, leftOut }: EmployerW2s,
  year: number,
  style: ReportStyle,
): Generator<string> {
  if (style.detail) for (const w2 of w2s) yield* employeeLines(w2, year, style);
  yield `W-3 totals for ${counted(w2s.length, 'W-2')}${leftOut === 0 ? '' : ` (${leftOut} left out, with no federal amounts)`}`;
  yield* totalLines(w3Lines(company, w2s, totals, year));
}

function grandTotals({ employers, year }: W2Batch): TotalLine[] {
  const w2s = employers.flatMap((employer) => [...employer.w2s]);
  const sickPayTax = employers.reduce(
    (sum, { company }) => sum + (company.third_party_sick_pay_tax ?? 0),
    0,
  );
  return w3Lines({ third_party_sick_pay_tax: sickPayTax }, w2s, sumFields(w2s), year);
}

export function describeBatch({ w2Count, employers }: W2Selection): string {
  return `${counted(w2Count, 'W-2')} under ${counted(employers.length, 'employer')}`;
}

export function* editReportLines(batch: W2Batch, style: ReportStyle = {}): Generator<string> {
  yield `W-2 edit report for tax year ${batch.year}`;
  yield `${describeBatch(batch)}: ${describeCounts(batch.findings)}`;
  const sections = batch.employers.map((employer) => ({
    company: employer.company,
    lines: () => employerLines(employer, batch.year, style),
  }));
  yield* clientSections(sections, batch.findings, style);
  if (batch.employers.length > 1)
    yield* [
      ...ruledHeading(`All companies: ${describeBatch(batch)}`),
      ...totalLines(grandTotals(batch)),
    ];
}

export function editReportJson({ year, w2Count, leftOut, employers }: W2Batch): object {
  return {
    count: w2Count,
    left_out: leftOut,
    companies: employers.map(({ company, w2s, totals }) => ({
      company: numberOf(company),
      name: company.name ?? '',
      count: w2s.length,
      totals: Object.fromEntries(
        w3Lines(company, w2s, totals, year).map(({ name, amount }) => [name, plainDollars(amount)]),
      ),
    })),
  };
}

/** The edit report of the W-2s alone, which a screen runs again as each record is fixed. */
export function w2EditReport(workspace: Workspace, choice: BatchChoice): Outcome {
  const { library, year, progress } = workspace;
  const batch = prepareBatch(library, year, { ...choice, progress });
  return {
    summary: `${describeBatch(batch)}: ${describeCounts(batch.findings)}.`,
    report: () => editReportLines(batch),
    findings: batch.findings,
    recheck: () => w2EditReport(workspace, choice),
    refused: batch.findings.some(isError),
  };
}
