import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { stateCode } from '../../specs/forms/state-figures.ts';
import { irisXml } from '../../specs/irs/iris.ts';
import { describeEdition, type FormatInfo } from '../engine/edition.ts';
import { isError } from '../engine/edits.ts';
import { type FileFinding, whereIn } from '../engine/fixed/verify.ts';
import { code } from '../engine/forms/kinds.ts';
import { paragraph, tableLines } from '../engine/report.ts';
import { xmlRules } from '../engine/xml/shape.ts';
import { schemaParameter } from '../returns/iris/build-xml.ts';
import { validateAgainst } from '../returns/iris/schema-package.ts';
import { countFindings, describeCounts } from '../records/findings.ts';
import { describedStateFormats } from '../states/formats.ts';
import { parameter, path } from '../tasks/parameters.ts';
import { task } from '../tasks/task.ts';
import { attempt } from '../values/errors.ts';
import { counted } from '../values/text.ts';
import { describeYears } from '../values/years.ts';
import { inspect } from './inspect.ts';
import { findingsByRecord, type Inspection } from './inspection.ts';
import { formatSets } from './sets.ts';
import type { DescribedFormat } from './described.ts';
import { allFormats } from './list.ts';

const agencyFileParameter = parameter(
  'file',
  path,
  'File',
  'An agency file, from Greenbar or any other program.',
  { positional: true, required: true },
);

const ofStateParameter = parameter(
  'state',
  stateCode,
  'State',
  "Check it by this state's layout, even if it would pass as a federal file.",
);

export function inspectPath(file: string, state?: string): Inspection {
  return inspect(
    basename(file),
    attempt(`read ${file}`, () => readFileSync(file)),
    state,
  );
}

export function describeInspection({ format, year, length, findings }: Inspection): string {
  return `${format.name.toUpperCase()}${year === undefined ? '' : `, tax year ${year}`}, ${counted(length, 'record')}: ${describeCounts(findings)}.`;
}

function findingLine(finding: FileFinding): string {
  const { record, recordId, field, rule, message } = finding;
  const where = [
    `Record ${record}${recordId === '' ? '' : ` (${recordId})`}`,
    whereIn(finding),
    field,
  ];
  return `${where.filter(Boolean).join(', ')}: ${rule.severity} ${rule.code}: ${message}`;
}

/** Adds what the user's own IRS schema package finds in an XML file. */
export async function withSchemaFaults(
  inspection: Inspection,
  file: string,
  schema: string | undefined,
): Promise<Inspection> {
  if (schema === undefined || inspection.format !== irisXml) return inspection;
  const faults = await validateAgainst(schema, readFileSync(file));
  const found = faults.map(({ line, message }): FileFinding => ({
    rule: xmlRules.schema,
    field: undefined,
    message,
    record: 1,
    recordId: '',
    start: 1,
    end: 1,
    line,
  }));
  return { ...inspection, findings: [...found, ...inspection.findings] };
}

export const verifyTask = task({
  name: 'verify',
  command: 'VFYFILE',
  title: 'List the faults in an agency file',
  reports: true,
  parameters: [
    agencyFileParameter,
    { ...schemaParameter, help: 'For IRIS XML, the folder of your own IRS schema package.' },
    ofStateParameter,
  ],
  async run(_workspace, values) {
    const inspection = await withSchemaFaults(
      inspectPath(values.file, values.state),
      values.file,
      values.schema,
    );
    const { format, year = null, length, findings } = inspection;
    return {
      refused: findings.some(isError),
      report: () => [...findings.map(findingLine), describeInspection(inspection)],
      json: () => ({
        format: format.name,
        year,
        records: length,
        ...countFindings(findings),
        findings: findings.map(
          ({ rule, record, recordId, start, end, line, field = null, message }) => ({
            code: rule.code,
            severity: rule.severity,
            record,
            record_id: recordId,
            ...(line === undefined ? { start, end } : { line }),
            field,
            message,
            remedy: rule.remedy,
          }),
        ),
      }),
    };
  },
});

export const viewTask = task({
  name: 'view',
  command: 'DSPFILE',
  title: 'Show an agency file, field by field',
  parameters: [agencyFileParameter, ofStateParameter],
  run(_workspace, values) {
    const inspection = inspectPath(values.file, values.state);
    const faults = findingsByRecord(inspection);
    return {
      summary: describeInspection(inspection),
      *report() {
        for (let number = 1; number <= inspection.length; number++)
          yield* [...inspection.record(number).lines(faults.get(number) ?? [], false), ''];
      },
    };
  },
});

const described = [
  ...allFormats,
  ...describedStateFormats,
  ...formatSets.flatMap((set) => set.described ?? []),
];
const formats = described.map(({ format }) => format);

function formatLines({ format, structure, tables }: DescribedFormat): string[] {
  return [
    format.title,
    ...format.editions.flatMap((edition) =>
      paragraph(
        `Tax years ${describeYears({ ...format.years, ...edition })}: ${describeEdition(edition)}`,
      ),
    ),
    ...paragraph(`${format.agencyTest} ${structure}`),
    ...tables().flatMap(({ title, table }) => ['', title, ...tableLines(table)]),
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
    const chosen = described.find(({ format }) => format.name === name);
    if (chosen) {
      const records = (): object[] =>
        chosen
          .tables()
          .map(({ title, table }) => ({ title, headings: table.headings, fields: table.rows }));
      return {
        report: () => formatLines(chosen),
        json: () => ({ ...formatJson(chosen.format), records: records() }),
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
        ...allFormats.map(({ format }) => `${format.name}: ${format.agencyTest}`),
      ],
      json: () => formats.map(formatJson),
    };
  },
});
