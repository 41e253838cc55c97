import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../../../values/errors.ts';
import {
  checkCellCount,
  checkColumnCount,
  checkLineLength,
  checkRowCount,
  limits,
} from '../core/limits.ts';
import { unescapeCell } from '../exporting/text.ts';
import type { SourceRow } from './sheet.ts';
import { SimpleLines } from './text-rows.ts';

const delimiters = [',', '\t', ';', '|'];

/** The delimiter that Excel's `sep=` line names, or the one that most often parts the first lines. */
function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  if (declared !== undefined) return declared;
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"]*"/g, '')
    .split('\n')
    .slice(0, 20);
  // Headings have no decimal commas, so only a delimiter between letters counts.
  const score = (delimiter: string): number =>
    Math.max(
      ...lines.map(
        (line) =>
          line.split(delimiter).filter((cell) => /^\W*[a-z]/i.test(cell) || cell === '').length,
      ),
    );
  return delimiters.reduce((best, one) => (score(one) > score(best) ? one : best));
}

function checkLines(text: string): void {
  for (let line = 1, start = 0; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    checkLineLength(line, end - start - 1);
    checkRowCount(line - 1); // The headings are not counted.
    start = end;
  }
}

/** The rows of CSV text, whatever its delimiter. Blank rows are left out. */
export function readDelimited(text: string, delimiter?: string, trim = true): SourceRow[] {
  checkLines(text);
  const rows: SourceRow[] = [];
  let [line, count] = [1, 0];
  const checkCounts = (cells: number): void => {
    checkColumnCount(line, cells);
    checkCellCount((count += cells));
  };
  const separator = delimiter ?? delimiterOf(text);
  const trims = trim && delimiter !== ' ';
  const simple = new SimpleLines(text, separator, trims);
  // csv-parse counts a carriage return as a line, and marks half of a character as lost.
  const isOrdinary = /^[^"\n]$/.test(separator) && !text.includes('\r') && !/\p{Cs}/u.test(text);
  for (let row; isOrdinary && (row = simple.next(line)); line++) {
    checkCounts(row.cellCount);
    if (!row.isBlank) rows.push(row);
  }
  const linesTaken = line - 1;
  const take = (cells: string[], lastLine: number): null => {
    checkCounts(cells.length);
    if (cells.some((cell) => cell.trim() !== ''))
      rows.push({ line, cells: cells.map(unescapeCell) });
    line = lastLine + 1;
    return null;
  };
  try {
    parse(text.slice(simple.position), {
      delimiter: separator,
      max_record_size: 4 * limits.lineLength,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: trims,
      on_record: (cells: string[], { lines }) => take(cells, linesTaken + lines),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' || error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'is never closed'
        : 'is closed in the middle of a cell';
    throw new Refusal(
      `Line ${line}: a quotation mark ${cause}. Put quotes around the whole cell, and double any inside it.`,
    );
  }
  return rows;
}
