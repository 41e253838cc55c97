// Nearly every line of a delimited file is simple, and this parts one several times faster than
// csv-parse does. Whatever it does not take is left to csv-parse, so it judges nothing.
import { trimmed } from '../../../values/text.ts';

/** The quote that closes the cell which opens at `start`, or -1. A doubled quote is part of the cell. */
function closingQuote(line: string, start: number): number {
  let at = line.indexOf('"', start + 1);
  while (at >= 0 && line.startsWith('"', at + 1)) at = line.indexOf('"', at + 2);
  return at;
}

/** Undefined unless each cell has no quotes, or is wholly within them and ends on this line. */
export function cellsOfLine(line: string, separator: string, trim: boolean): string[] | undefined {
  const cells: string[] = [];
  let quote = line.indexOf('"');
  for (let start = 0, end; start <= line.length; start = end + 1) {
    if (start === quote) {
      end = closingQuote(line, start) + 1;
      if (end === 0 || (end < line.length && line[end] !== separator)) return undefined;
      const cell = line.slice(start + 1, end - 1);
      cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
      quote = line.indexOf('"', end);
    } else {
      end = line.indexOf(separator, start);
      if (end < 0) end = line.length;
      if (quote >= 0 && quote < end) return undefined;
      const cell = line.slice(start, end);
      cells.push(trim ? trimmed(cell) : cell);
    }
  }
  return cells;
}
