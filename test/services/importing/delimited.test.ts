import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDelimited } from '../../../src/services/importing/files/delimited.ts';
import { cellAt } from '../../../src/services/importing/files/text-rows.ts';

const rowsOf = (text: string, delimiter = ',', trim = true) =>
  readDelimited(text, delimiter, trim).map(({ line, cells }) => ({ line, cells }));

function orRefused<T>(read: () => T): T | 'refused' {
  try {
    return read();
  } catch {
    return 'refused';
  }
}

test('any text has the cells that csv-parse alone would give, or is refused by both', () => {
  const unit = fc.constantFrom(
    ...'a é " "" "a" ",\t" , , \t ; \n \n \u00a0 \u3000 \ufeff \f'.split(' '),
    ' ',
  );
  const style = fc.record({ delimiter: fc.constantFrom(',', '\t', ';'), trim: fc.boolean() });
  const options = { record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 10 }), style, (text, { delimiter, trim }) => {
      expect(orRefused(() => rowsOf(text, delimiter, trim).map(({ cells }) => cells))).toEqual(
        orRefused(() =>
          parse(text, { ...options, delimiter, trim }).filter((cells) => cells.join('').trim()),
        ),
      );
    }),
    { numRuns: 2000 },
  );
});

test('lines keep their numbers past a cell of several lines', () => {
  expect(rowsOf('a,b\n\n"1,5", 2\n"x\ny",3\n\n4,"5""6"')).toEqual([
    { line: 1, cells: ['a', 'b'] },
    { line: 3, cells: ['1,5', '2'] },
    { line: 4, cells: ['x\ny', '3'] },
    { line: 7, cells: ['4', '5"6'] },
  ]);
});

test("a short row of a long file does not take its neighbor's cells", () => {
  const lines = Array.from({ length: 1000 }, (_, at) => (at % 2 ? `${at},x` : `${at}`));
  expect(
    readDelimited(lines.join('\n'), ',').map((row) => [-1, 0, 1].map((at) => cellAt(row, at))),
  ).toEqual(lines.map((_, at) => ['', `${at}`, at % 2 ? 'x' : '']));
});

test('a quotation mark that is never closed is named by its line', () => {
  expect(() => rowsOf('a,b\n1,2\n3,"4\n5,6\n')).toThrow('Line 3: a quotation mark is never');
});
