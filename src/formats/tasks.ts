import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describeEdition, type FormatInfo } from '../engine/edition.ts';
import { isError } from '../engine/edits.ts';
import type { FixedFormat } from '../engine/fixed/format.ts';
import { positionsOf } from '../engine/fixed/layout.ts';
import type { FileFinding } from '../engine/fixed/verify.ts';
import { quoted } from '../engine/forms/field.ts';
import { code, text } from '../engine/forms/kinds.ts';
import { paragraph, tableLines } from '../engine/report.ts';
import { countFindings, describeCounts } from '../records/findings.ts';
import { parameter, path } from '../tasks/parameters.ts';
import { task } from '../tasks/task.ts';
import { attempt, Refusal } from '../values/errors.ts';
import { counted, listed } from '../values/text.ts';
import { describeYears } from '../values/years.ts';
import { layoutTable, recordLines } from './describe.ts';
import { findingsByRecord, inspect, type Inspection } from './inspect.ts';
import { knownFormats } from './list.ts';
import { allRules } from './rules.ts';

const agencyFileParameter = parameter(
  'file',
  path,
  'File',
  'An agency file, from Greenbar or any other program.',
  { positional: true, required: true },
);

export function inspectPath(file: string): Inspection {
  return inspect(
    basename(file),
    attempt(`read ${file}`, () => readFileSync(file)),
  );
}

export function describeInspection({ file, findings }: Inspection): string {
  const year = file.statedYear === undefined ? '' : `, tax year ${file.statedYear}`;
  return `${file.format.name.toUpperCase()}${year}, ${counted(file.length, 'record')}: ${describeCounts(findings)}.`;
}

function findingLine({ record, recordId, field, rule, message, ...place }: FileFinding): string {
  const where = [
    `Record ${record}${recordId === '' ? '' : ` (${recordId})`}`,
    `position ${positionsOf(place)}`,
    field,
  ];
  return `${where.filter(Boolean).join(', ')}: ${rule.severity} ${rule.code}: ${message}`;
}

export const verifyTask = task({
  name: 'verify',
  command: 'VFYFILE',
  title: 'List the faults in an agency file',
  reports: true,
  parameters: [agencyFileParameter],
  run(_workspace, values) {
    const inspection = inspectPath(values.file);
    const { file, findings } = inspection;
    return {
      refused: findings.some(isError),
      report: () => [...findings.map(findingLine), describeInspection(inspection)],
      json: () => ({
        format: file.format.name,
        year: file.statedYear ?? null,
        records: file.length,
        ...countFindings(findings),
        findings: findings.map(({ rule, record, recordId, start, end, field = null, message }) => ({
          code: rule.code,
          severity: rule.severity,
          record,
          record_id: recordId,
          start,
          end,
          field,
          message,
          remedy: rule.remedy,
        })),
      }),
    };
  },
});

export const viewTask = task({
  name: 'view',
  command: 'DSPFILE',
  title: 'Show an agency file, field by field',
  parameters: [agencyFileParameter],
  run(_workspace, values) {
    const inspection = inspectPath(values.file);
    const faults = findingsByRecord(inspection);
    return {
      summary: describeInspection(inspection),
      *report() {
        for (const record of inspection.file)
          yield* [...recordLines(record, faults.get(record.number) ?? [], false), ''];
      },
    };
  },
});

const formats = knownFormats.map(({ format }) => format);

function formatLines(format: FixedFormat): string[] {
  return [
    format.title,
    ...format.editions.flatMap((edition) =>
      paragraph(`Tax years ${describeYears(edition)}: ${describeEdition(edition)}`),
    ),
    ...paragraph(format.agencyTest),
    `Records of ${format.recordLength} bytes, in the order ${format.grammar.text}`,
    ...format.records.flatMap((layout) => [
      '',
      `${layout.id}: ${layout.title}`,
      ...tableLines(layoutTable(layout)),
    ]),
  ];
}

const formatJson = ({ name, title, agency, years, editions, agencyTest }: FormatInfo): object => ({
  name,
  title,
  agency,
  years,
  editions,
  agency_test: agencyTest,
});

export const formatsTask = task({
  name: 'formats',
  command: 'DSPFMT',
  title: "List the file formats, or one format's records",
  reports: true,
  parameters: [
    parameter(
      'name',
      code(Object.fromEntries(formats.map(({ name, title }) => [name, title]))),
      'Format',
      'A format whose record layouts to show. Leave it out to list them all.',
      { positional: true },
    ),
  ],
  run(_workspace, { name }) {
    const format = formats.find((one) => one.name === name);
    if (format) {
      const records = format.records.map(({ id, title, slots }) => ({
        id,
        title,
        fields: slots.map(({ start, end, name: field, type, since, until }) => ({
          start,
          end,
          field,
          type,
          since,
          until,
        })),
      }));
      return {
        report: () => formatLines(format),
        json: () => ({ ...formatJson(format), records }),
      };
    }
    const rows = formats.flatMap((one) =>
      one.editions.map((edition) => [
        one.name,
        describeYears({ ...one.years, ...edition }),
        edition.standing,
        edition.title,
      ]),
    );
    return {
      table: { headings: ['Format', 'Tax years', 'Standing', 'Edition'], rows },
      notes: [
        'No Greenbar file is known to have been accepted by an agency.',
        ...formats.map((one) => `${one.name}: ${one.agencyTest}`),
      ],
      json: () => formats.map(formatJson),
    };
  },
});

export const explainTask = task({
  name: 'explain',
  command: 'EXPLAIN',
  title: 'Say what an error code means',
  reports: true,
  parameters: [
    parameter(
      'code',
      text(30),
      'Code',
      'A code from the edit report or from verify. Leave it out to list them all.',
      { positional: true },
    ),
  ],
  run(_workspace, values) {
    const wanted = values.code?.toUpperCase();
    const found = allRules.filter((one) => wanted === undefined || one.code === wanted);
    if (found.length === 0) {
      const near = allRules
        .map((one) => one.code)
        .filter((one) => one.includes(wanted ?? ''))
        .slice(0, 5);
      const hint =
        near.length > 0 ? `Did you mean ${listed(near)}?` : 'Leave the code out to list them all.';
      throw new Refusal(`There is no code ${quoted(values.code ?? '')}. ${hint}`, {
        field: 'code',
      });
    }
    const plain = found.map(({ code: name, severity, rule, remedy }) => ({
      code: name,
      severity,
      rule,
      remedy,
    }));
    return {
      report: () =>
        plain.flatMap((one) => [
          `${one.code} (${one.severity})`,
          ...paragraph(one.rule, 2),
          ...paragraph(`What to do: ${one.remedy}`, 2),
        ]),
      json: () => plain,
    };
  },
});
