import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { irisCsv } from '../../../../specs/irs/iris.ts';
import { fitQuietly } from '../../../../specs/irs/iris-text.ts';
import { recordsInPortalFile } from '../../../../specs/irs/portal-headings.ts';
import { confidenceNotice } from '../../../engine/edition.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import { readUserFile } from '../../../services/importing/files/read-file.ts';
import { makeFolder } from '../../../store/files.ts';
import { parameter, path } from '../../../tasks/parameters.ts';
import { task } from '../../../tasks/task.ts';
import { attempt, Refusal, UsageError } from '../../../values/errors.ts';
import { counted } from '../../../values/text.ts';
import { prepareReturns, type ReturnSelection } from '../core/batch.ts';
import {
  buildReturns,
  choiceParameters,
  filedEntry,
  inPieces,
  summaryOf,
} from '../core/building.ts';
import { correctionsParameter } from '../core/corrections.ts';
import { isPerson, secondLineOf } from '../core/payee.ts';
import { ownerOf, payerLines } from '../core/payer.ts';
import { cellsOf, portalChannel, type PortalTemplate, templatesFrom } from './portal-channel.ts';
import { headingKey } from './portal-columns.ts';
import { inspectPortalCsv } from './portal-inspect.ts';
import { buildWorksheet } from './worksheet.ts';

const csvLine = (cells: readonly string[]): string =>
  `${cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',')}\r\n`;

/** Each file holds one payer's returns of one form, which is what the portal makes a submission of. */
function writeFiles(
  { groups, year }: ReturnSelection,
  folder: string,
  templateOf: (spec: ReturnSpec) => PortalTemplate | undefined,
): BuiltFile[] {
  attempt(`make the folder ${folder}`, () => makeFolder(folder));
  return groups.flatMap((whole) =>
    inPieces(whole, recordsInPortalFile).flatMap((group, at): BuiltFile[] => {
      const template = templateOf(group.spec);
      if (!template) return [];
      const lines = [
        template.headings,
        ...group.rows.map((row) => cellsOf(template, group, row, year, fitQuietly)),
      ].map(csvLine);
      return [
        {
          format: irisCsv,
          verifier: inspectPortalCsv,
          path: join(
            folder,
            `${group.spec.name}_${year}_${group.company.company ?? ''}_${String(at + 1).padStart(3, '0')}.csv`,
          ),
          chunks: [Buffer.from(lines.join(''))],
          entries: [
            { record: 1, type: 'companies', row: group.company },
            ...group.rows.map((row, index) => filedEntry(group, row, index + 2)),
          ],
          ...summaryOf([group]),
        },
      ];
    }),
  );
}

/** An earlier build may have left more files for the same payer and form, which would then be filed twice. */
function removeLeftovers(folder: string, written: readonly string[]): string[] {
  const stem = (file: string): string => file.replace(/_\d{3,}\.csv$/, '');
  const stale = readdirSync(folder)
    .map((name) => join(folder, name))
    .filter(
      (file) =>
        !written.includes(file) &&
        stem(file) !== file &&
        written.some((one) => stem(one) === stem(file)),
    );
  for (const file of stale) attempt(`remove ${file}`, () => rmSync(file));
  return stale.length === 0
    ? []
    : [
        `Removed ${counted(stale.length, 'file')} that an earlier build of the same returns left in the folder.`,
      ];
}

function tradeNameNotes(groups: ReturnSelection['groups']): string[] {
  const hasOne = groups.some(
    ({ company, rows }) =>
      (ownerOf(company) !== undefined && payerLines(company)[1] !== undefined) ||
      rows.some((row) => isPerson(row) && secondLineOf(row) !== undefined),
  );
  return hasOne
    ? [
        "A sole proprietor is written as a person, with the trade name in name line 2. It is unconfirmed that the portal takes that line for a person. If the upload refuses it, empty that cell: the IRS matches the owner's name.",
      ]
    : [];
}

/** A template's headings, even if a spreadsheet has saved it again since it was downloaded. */
async function readTemplate(file: string): Promise<readonly string[]> {
  const { readSheets } = await import('../../../services/importing/files/sheet.ts');
  const headings = (await readSheets(readUserFile(file)))
    .flatMap(({ rows }) => rows.slice(0, 10))
    .find(({ cells }) => cells.some((cell) => headingKey(cell) === 'FORMTYPE'))?.cells;
  if (headings) return headings.slice(0, headings.findLastIndex((cell) => cell !== '') + 1);
  throw new Refusal(
    `${file} is not a portal template: it has no Form Type column. Download the CSV template from the portal.`,
    { field: 'template' },
  );
}

export const buildIrisCsvTask = task({
  name: 'build iris-csv',
  command: 'BLDCSV',
  title: 'Build CSV files for the IRIS portal',
  role: 'clerk',
  audit: 'built',
  long: true,
  intro:
    "The portal's 2026 columns, for tips and overtime, are not known to Greenbar. Download the form's template, and name it here to have it filled.",
  supportsJson: true,
  parameters: [
    ...choiceParameters,
    {
      ...correctionsParameter,
      help: 'Write a worksheet of what has changed since the returns were sent, to enter in the portal.',
    },
    parameter(
      'template',
      path,
      'Portal template',
      'The CSV template that you downloaded from the portal, for one form. Without it, the 2025 headings of 1099-NEC, MISC, INT and DIV are used.',
    ),
    parameter(
      'out',
      path,
      'Folder to write',
      'The files go here, with at most 100 returns in each.',
      { required: true, suggested: 'iris-portal' },
    ),
  ],
  async run(workspace, { out, template, corrections, ...choice }) {
    if (corrections) return buildWorksheet(workspace, out, choice);
    if (
      template !== undefined &&
      choice.form === undefined &&
      prepareReturns(workspace.library, workspace.year, choice).groups.some(
        ({ spec }, _at, [first]) => spec !== first?.spec,
      )
    ) {
      throw new UsageError(
        'A template is for one form, and these payers have several. Name the form too (--form).',
        { field: 'form' },
      );
    }
    const templateOf = templatesFrom(
      template === undefined ? undefined : await readTemplate(template),
      workspace.year,
    );
    let written: string[] = [];
    return buildReturns(workspace, {
      format: irisCsv,
      choice,
      channel: portalChannel(templateOf),
      write(batch) {
        const files = writeFiles(batch, out, templateOf);
        written = files.map((file) => file.path);
        return files;
      },
      notes: ({ year, groups }) => [
        ...removeLeftovers(out, written),
        ...tradeNameNotes(groups),
        ...confidenceNotice(irisCsv, year).slice(template === undefined ? 0 : 1),
      ],
    });
  },
});
