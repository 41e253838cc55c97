import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { companyNumber } from '../../specs/forms/parts.ts';
import { code } from '../engine/forms/kinds.ts';
import { companies, numberOf, selectCompanies } from '../records/companies.ts';
import { sortPeople } from '../records/people.ts';
import type { RecordType } from '../records/record-type.ts';
import type { View } from '../store/library.ts';
import { stageOutput, textChunks } from '../store/output.ts';
import type { RecordKind } from '../tasks/kinds.ts';
import { companiesParameter, parameter, path, yesNo } from '../tasks/parameters.ts';
import { type Task, task } from '../tasks/task.ts';
import { attempt } from '../values/errors.ts';
import type { Row } from '../values/row.ts';
import { counted } from '../values/text.ts';
import { applyRows } from './apply-rows.ts';
import { csvLines, jsonLines } from './export.ts';
import { readRows, type RowError } from './read-rows.ts';

const errorLine = ({ line, column, message }: RowError): string =>
  `Line ${line}${column === undefined ? '' : `, column ${column}`}: ${message}`;

function importTask(kind: RecordKind): Task {
  return task({
    name: `import ${kind.name}`,
    command: `IMP${kind.abbreviation}`,
    title: `Import ${kind.name} from a CSV file`,
    reports: true,
    parameters: [
      parameter(
        'file',
        path,
        'File to import',
        'A row updates the record with the same key. A column that is left out keeps its value.',
        { positional: true, required: true },
      ),
      ...(kind.parameters as never[]),
      ...(kind.byCompany
        ? [
            parameter(
              'company',
              companyNumber,
              'Company',
              'The company of every row, where the file has no such column.',
            ),
          ]
        : []),
      parameter(
        'scan',
        yesNo,
        'Scan only',
        'Say what would be added, changed and refused, and store nothing.',
      ),
      parameter(
        'skip_errors',
        yesNo,
        'Skip bad rows',
        'Store the rows that can be read. Otherwise one bad row stops the whole import.',
      ),
      parameter(
        'country_codes',
        code({ ssa: "SSA's codes", iso: 'ISO 3166' }),
        'Country codes',
        'Which list two-letter country codes are from. It is needed only for a code that the two lists disagree on.',
      ),
    ],
    async run({ library, year }, { file, company, scan, skip_errors, country_codes, ...choice }) {
      const type = kind.typeOf(choice, year);
      const [{ decodeText }, { readDelimited }] = await Promise.all([
        import('./decode.ts'),
        import('./delimited.ts'),
      ]);
      const { text, note } = decodeText(attempt(`read ${file}`, () => readFileSync(file)));
      const countryCodes =
        country_codes === 'ssa' || country_codes === 'iso' ? country_codes : 'either';
      const read = readRows(type.form, readDelimited(text), { countryCodes });

      const { applied, errors, stored } = library.write(
        `import ${basename(file)}`,
        (transaction) => {
          const result = applyRows(transaction, type, year, read.rows, company);
          const all = [...read.errors, ...result.errors].sort((a, b) => a.line - b.line);
          const keep = !scan && (all.length === 0 || skip_errors === true);
          if (!keep) transaction.abandon();
          return { applied: result, errors: all, stored: keep };
        },
      );

      const { added, changed, unchanged } = applied;
      const rejected = new Set(errors.map(({ line }) => line)).size;
      const refused = rejected > 0 && !skip_errors;
      const counts = `${added} added, ${changed} changed, ${unchanged} unchanged${rejected === 0 ? '' : `, ${rejected} refused`}`;
      const notes = [...(note === undefined ? [] : [note]), ...read.notes, ...applied.notes];
      return {
        refused,
        summary: stored
          ? `Imported ${kind.name} for ${year}: ${counts}.`
          : scan
            ? `Nothing was stored. An import would leave ${counts}.`
            : `Nothing was stored: ${counted(rejected, 'row')} cannot be read. Mend the file, or skip bad rows (--skip-errors).`,
        notes: [...notes, ...errors.map(errorLine)],
        json: () => ({ stored, added, changed, unchanged, rejected, errors, notes }),
      };
    },
  });
}

function rowsToExport(
  view: View,
  type: RecordType,
  year: number,
  selection: string | undefined,
): readonly Row[] {
  if (type.keyFields.length === 0) return type.list(view, year, '');
  const selected = selectCompanies(view, year, selection);
  return type === companies
    ? selected
    : selected.flatMap((company) =>
        sortPeople(type, type.list(view, year, numberOf(company)), '1'),
      );
}

function exportTask(kind: RecordKind): Task {
  return task({
    name: `export ${kind.name}`,
    command: `EXP${kind.abbreviation}`,
    title: `Export ${kind.name}, in the columns that import reads`,
    parameters: [
      ...(kind.parameters as never[]),
      ...(kind.byCompany ? [companiesParameter] : []),
      parameter(
        'format',
        code({ csv: 'Comma-separated', json: 'JSON' }),
        'Format',
        'The kind of file to write.',
        { initial: 'csv' },
      ),
      parameter(
        'out',
        path,
        'File to write',
        'Without it, the shell writes to standard output. The file holds whole TINs.',
        { requiredOnScreen: true, suggested: `${kind.name}.csv` },
      ),
    ],
    run({ library, year }, { company, format, out, ...choice }) {
      const type = kind.typeOf(choice, year);
      const rows = library.read((view) => rowsToExport(view, type, year, company));
      const columns = type.form.columns(year, rows);
      const data = textChunks(
        format === 'json' ? jsonLines(columns, rows) : csvLines(columns, rows),
      );
      if (out === undefined) return { data };
      stageOutput(out, data).commit();
      return { summary: `Wrote ${counted(rows.length, 'row')} to ${out}.` };
    },
  });
}

export const importingTasks = (kinds: readonly RecordKind[]): Task[] => [
  ...kinds.map(importTask),
  ...kinds.map(exportTask),
];
