import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../values/errors.ts';

/** One row of a user's file, with the line that it starts on. */
export interface SourceRow {
  readonly line: number;
  readonly cells: readonly string[];
}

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

/** The rows of CSV text, whatever its delimiter. Blank rows are left out. */
export function readDelimited(text: string): SourceRow[] {
  const rows: SourceRow[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter: delimiterOf(text),
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (cells: string[], { lines }) => {
        if (cells.some((cell) => cell !== '')) rows.push({ line, cells });
        line = lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'is never closed'
        : 'is closed in the middle of a cell';
    throw new Refusal(
      `Line ${line}: a quotation mark ${cause}. Put quotes around the whole cell, and double any inside it.`,
    );
  }
  return rows;
}
