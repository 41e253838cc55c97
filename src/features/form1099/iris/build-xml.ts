import { fitQuietly } from '../../../../specs/irs/iris-text.ts';
import {
  formsKnownIn507,
  irisEntrySchema,
  irisLimits,
  irisNamespace,
  irisXml,
  schemaVersions,
  type SchemaVersion,
} from '../../../../specs/irs/iris.ts';
import { describeEdition } from '../../../engine/edition.ts';
import { code } from '../../../engine/forms/kinds.ts';
import { XmlBytes } from '../../../engine/xml/bytes.ts';
import { serialize, textAt } from '../../../engine/xml/element.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import { numberedPath } from '../../../services/filings/file-names.ts';
import type { FiledEntry } from '../../../services/filings/filing.ts';
import { refuseSchemaFaults, validateAgainst } from '../../../services/formats/schema-package.ts';
import { parameter } from '../../../tasks/parameters.ts';
import { heartbeat } from '../../../values/heartbeat.ts';
import { listed } from '../../../values/text.ts';
import type { ReturnSelection } from '../core/batch.ts';
import { filedEntry, inPieces, summaryOf } from '../core/building.ts';
import { manifestElement, type IrisTransmission } from '../core/iris-elements.ts';
import type { ReturnGroup } from '../core/review.ts';
import { submissionKindOf } from '../core/submission-kinds.ts';
import { irisReadBack } from './inspect.ts';

export const versionParameter = parameter(
  'schema_version',
  code(schemaVersions),
  'Schema version',
  'IRIS now wants 5.0.7, which is known second-hand. 2.0.3 is the last whose schema was read.',
  { initial: '5.0.7' },
);

export const versionOf = (text: string): SchemaVersion => (text === '2.0.3' ? text : '5.0.7');

/** A whole document around its submissions, which are XML already. */
export function documentOf(
  transmission: IrisTransmission,
  submissions: readonly (string | Buffer)[],
  issuers: number,
  recipients: number,
): Pick<BuiltFile, 'chunks' | 'transmissionId'> {
  const manifest = manifestElement(transmission, issuers, recipients);
  const start = `<?xml version="1.0" encoding="UTF-8"?>\n<IRTransmission xmlns="${irisNamespace}">\n${serialize(manifest, 1)}`;
  return {
    chunks: [start, ...submissions, '</IRTransmission>\n'].map((part) =>
      typeof part === 'string' ? Buffer.from(part) : part,
    ),
    transmissionId: textAt(manifest, 'UniqueTransmissionId'),
  };
}

interface Submission {
  readonly group: ReturnGroup;
  /** Its records as XML, several to a piece. */
  readonly records: readonly Buffer[];
  readonly bytes: number;
}

/** Room for a header with totals for every state, or for the manifest. */
const overhead = 64_000;

function recordPieces(group: ReturnGroup, transmission: IrisTransmission): Buffer[] {
  const { spec, company, rows, steps } = group;
  const { record, detail } = submissionKindOf(spec);
  const depth = detail === undefined ? 2 : 3;
  const bytes = new XmlBytes();
  for (const [at, row] of rows.entries()) {
    heartbeat();
    bytes.add(record(spec, row, company, at + 1, transmission, steps?.get(row)?.was), depth);
  }
  return bytes.finish();
}

function submissionsOf(
  group: ReturnGroup,
  transmission: IrisTransmission,
  mostBytes: number,
): Submission[] {
  const records = recordPieces(group, transmission);
  const count = group.rows.length;
  const bytes = records.reduce((sum, { length }) => sum + length, overhead / 2);
  if (bytes + overhead / 2 <= mostBytes || count === 1) return [{ group, records, bytes }];
  return inPieces(group, Math.ceil(count / 2)).flatMap((half) =>
    submissionsOf(half, transmission, mostBytes),
  );
}

function fileOf(
  submissions: readonly Submission[],
  transmission: IrisTransmission,
  out: string,
): BuiltFile {
  const entries: FiledEntry[] = [{ record: 1, type: 'submitter', row: transmission.submitter }];
  const parts = submissions.flatMap(({ group, records }, at) => {
    entries.push({
      record: entries.length + 1,
      type: 'companies',
      row: group.company,
      submission: at + 1,
      originalSubmission: group.originalSubmission,
    });
    for (const [index, row] of group.rows.entries())
      entries.push(
        Object.assign(filedEntry(group, row, entries.length + 1), {
          submission: at + 1,
          recordId: index + 1,
        }),
      );
    const { group: kind, header, detail } = submissionKindOf(group.spec);
    return [
      ` <IRSubmission${kind}Grp>\n`,
      serialize(header(group, at + 1, transmission), 2),
      ...(detail === undefined ? records : [`  <${detail}>\n`, ...records, `  </${detail}>\n`]),
      ` </IRSubmission${kind}Grp>\n`,
    ];
  });
  const summary = summaryOf(submissions.map(({ group }) => group));
  return {
    format: irisXml,
    verifier: irisReadBack,
    path: out,
    entries,
    test: transmission.test,
    resubmits: transmission.originalReceipt,
    ...summary,
    ...documentOf(transmission, parts, submissions.length, summary.forms),
  };
}

/** One transmission, or as many as IRIS's limits call for. */
export function writeTransmissions(
  batch: ReturnSelection,
  out: string,
  kind: Pick<IrisTransmission, 'version' | 'test' | 'type' | 'originalReceipt'>,
  limits = irisLimits,
): BuiltFile[] {
  const transmission: IrisTransmission = {
    year: batch.year,
    ...kind,
    submitter: batch.submitter ?? {},
    fit: fitQuietly,
  };
  const files: Submission[][] = [];
  let room = 0;
  const pieces = batch.groups
    .toSorted((a, b) => submissionKindOf(a.spec).group - submissionKindOf(b.spec).group)
    .flatMap((group) => submissionKindOf(group.spec).parts(group))
    .flatMap((group) => inPieces(group, limits.recordsInSubmission));
  for (const piece of pieces) {
    for (const submission of submissionsOf(piece, transmission, limits.bytesInTransmission)) {
      if (submission.bytes > room) {
        files.push([]);
        room = limits.bytesInTransmission - overhead / 2;
      }
      files.at(-1)?.push(submission);
      room -= submission.bytes;
    }
  }
  return files.map((submissions, at) =>
    fileOf(submissions, transmission, numberedPath(out, at, files.length)),
  );
}

/** Returns the files if they pass the user's schema package, or if no package was named. */
export async function validated(
  files: BuiltFile[],
  schema: string | undefined,
): Promise<BuiltFile[]> {
  if (schema === undefined) return files;
  for (const { chunks } of files)
    refuseSchemaFaults(
      schema,
      await validateAgainst(schema, irisEntrySchema, Buffer.concat([...chunks])),
    );
  return files;
}

export function xmlNotes(
  version: SchemaVersion,
  forms: readonly string[],
  schema: string | undefined,
): string[] {
  const edition = irisXml.editions.find(({ title }) => title.includes(version));
  const unknown =
    version === '5.0.7'
      ? [...new Set(forms)].filter((name) => !formsKnownIn507.includes(name))
      : [];
  return [
    ...(edition ? [`Layout: ${describeEdition(edition)}`] : []),
    ...(unknown.length === 0
      ? []
      : [
          `Warning: schema 5.0.7 is not known for Form ${listed(unknown, 'and')}, so the 2.0.3 elements were written.`,
        ]),
    ...(forms.includes('1042-S')
      ? [
          "Forms 1042-S are filed in whole dollars, with the codes of the IRS's 2025 form. Their tax is also reported on Form 1042, which Greenbar does not prepare.",
        ]
      : []),
    ...(schema === undefined ? [] : [`The file is valid against the schema in ${schema}.`]),
    `No Greenbar file is known to have been accepted by the IRS. ${irisXml.agencyTest}`,
  ];
}
