import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isEmptyYear } from '../../demo/load-demo.ts';
import { setWorkingYear, workingYear } from '../../records/workspace.ts';
import { parameter, path, yesNo } from '../../tasks/parameters.ts';
import { task } from '../../tasks/task.ts';
import { attempt } from '../../values/errors.ts';
import { counted } from '../../values/text.ts';
import { applyFiledReturns } from '../filed-returns.ts';
import { readPub1220 } from './read.ts';

export const importPub1220Task = task({
  name: 'import pub1220',
  command: 'IMP1220',
  title: 'Import a Publication 1220 (FIRE) file',
  reports: true,
  parameters: [
    parameter(
      'file',
      path,
      'File to import',
      "Any program's file. Its payers and payees go into the tax year that it states.",
      { positional: true, required: true },
    ),
    parameter(
      'scan',
      yesNo,
      'Scan only',
      'Say what would be added, changed and refused, and store nothing.',
    ),
    parameter(
      'skip_errors',
      yesNo,
      'Skip bad records',
      'Store the records that can be read. Otherwise one bad record stops the whole import.',
    ),
  ],
  run(workspace, { file, scan, skip_errors }) {
    const filed = readPub1220(attempt(`read ${file}`, () => readFileSync(file)));
    const { year } = filed;
    const { applied, errors, stored, working } = workspace.library.write(
      `import ${basename(file)}`,
      (transaction) => {
        // In a new library the file's year becomes the working year, so that a build can follow at once.
        if (isEmptyYear(transaction, workingYear(transaction))) setWorkingYear(transaction, year);
        const result = applyFiledReturns(transaction, filed);
        const all = [...filed.errors, ...result.errors].sort((a, b) => a.line - b.line);
        const keep = !scan && (all.length === 0 || skip_errors === true);
        if (!keep) transaction.abandon();
        return { applied: result, errors: all, stored: keep, working: workingYear(transaction) };
      },
    );
    if (stored && working === year) workspace.year = year;

    const { added, changed, unchanged } = applied;
    const rejected = new Set(errors.map(({ line }) => line)).size;
    const counts = `${added} added, ${changed} changed, ${unchanged} unchanged${rejected === 0 ? '' : `, ${rejected} refused`}`;
    const notes = [
      ...applied.notes,
      ...filed.notes,
      ...(stored && working !== year
        ? [
            `The file is for ${year}, and the working year is ${working}. Use --year ${year}, or change the year, to see it.`,
          ]
        : []),
    ];
    const unstored = scan
      ? `An import would leave ${counts}.`
      : `${counted(rejected, 'record')} cannot be read. Mend the file, or skip bad records (--skip-errors).`;
    return {
      refused: rejected > 0 && !skip_errors,
      summary: stored
        ? `Imported returns for ${year}: ${counts}.`
        : `Nothing was stored. ${unstored}`,
      notes: [
        ...notes,
        ...errors.map(
          ({ line, column, message }) =>
            `Record ${line}${column === undefined ? '' : `, position ${column}`}: ${message}`,
        ),
      ],
      json: () => ({ stored, year, added, changed, unchanged, rejected, errors, notes }),
    };
  },
});
