import { uiCsv, uiFormats } from '../../specs/quarterly/index.ts';
import { describeFixed } from '../formats/described.ts';
import type { FormatSet } from '../formats/format-set.ts';
import { csvColumns } from './files/csv.ts';
import { filedWages } from './files/entries.ts';
import { layoutRules } from './files/fit.ts';
import { inspectWages } from './files/release.ts';
import { wageFileRules } from './files/verify.ts';
import { returnEdits } from './return-edits.ts';
import { workerEdits } from './worker-edits.ts';

export const quarterlyFormats: FormatSet = {
  described: [
    ...uiFormats.map((format) => ({
      ...describeFixed(format),
      ...(format.records.some(({ length }) => length) && {
        structure: `Records have lengths of their own, and come in the order ${format.grammar.text}.`,
      }),
    })),
    {
      format: uiCsv,
      structure:
        'A row of headings, then a row for each employee. An amendment adds columns whose names start with was_.',
      tables: () => [
        {
          title: 'Columns',
          table: {
            headings: ['Column', 'Holds'],
            rows: csvColumns.map(({ name, kind }) => [name, kind.shape]),
          },
        },
      ],
    },
  ],
  rules: [
    ...returnEdits,
    ...workerEdits,
    ...Object.values(layoutRules),
    ...Object.values(wageFileRules),
  ],
  types: [filedWages],
  inspect: (_name, bytes, state) => inspectWages(bytes, state),
};
