import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDelimited } from '../../../src/services/importing/files/delimited.ts';
import { cellsOfLine } from '../../../src/services/importing/files/line-cells.ts';

test('a line that is parted without csv-parse has the cells that csv-parse gives', () => {
  const pieces = [
    'a',
    'é',
    '"',
    '""',
    '"a"',
    ',',
    '\t',
    ';',
    ' ',
    '\u00a0',
    '\u3000',
    '\ufeff',
    '\f',
  ];
  const line = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 7 });
  const style = fc.record({ delimiter: fc.constantFrom(',', '\t', ';', ' '), trim: fc.boolean() });
  fc.assert(
    fc.property(line, style, (text, { delimiter, trim }) => {
      const cells = cellsOfLine(text, delimiter, trim);
      fc.pre(cells !== undefined);
      const options = { delimiter, trim, record_delimiter: '\n', relax_quotes: true };
      expect([cells]).toEqual(parse(`${text}\n`, options));
    }),
    { numRuns: 2000 },
  );
});

test('lines keep their numbers past a cell of several lines', () => {
  expect(readDelimited('a,b\n\n"1,5", 2\n"x\ny",3\n\n4,"5""6"', ',')).toEqual([
    { line: 1, cells: ['a', 'b'] },
    { line: 3, cells: ['1,5', '2'] },
    { line: 4, cells: ['x\ny', '3'] },
    { line: 7, cells: ['4', '5"6'] },
  ]);
});

test('a quotation mark that is never closed is named by its line', () => {
  expect(() => readDelimited('a,b\n1,2\n3,"4\n5,6\n')).toThrow('Line 3: a quotation mark is never');
});
