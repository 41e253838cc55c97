import type { Field } from '../../../engine/forms/field.ts';
import type { Row } from '../../../values/row.ts';

const formulaStart = /^'*[=+\-@]/;

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text. */
export const escapeCell = (text: string): string => (formulaStart.test(text) ? `'${text}` : text);

/** Undoes `escapeCell`, and the `="007"` by which other programs keep leading zeros. */
export function unescapeCell(cell: string): string {
  const first = cell.charAt(0);
  if (first === "'" && formulaStart.test(cell)) return cell.slice(1);
  if (first !== '=') return cell;
  return /^="(\d[\d-]*)"$/.exec(cell)?.[1] ?? cell;
}

export const textOf = ({ name, kind }: Field, row: Row): string =>
  row[name] === undefined ? '' : kind.write(row[name], row);

export function csvLine(cells: readonly string[], delimiter = ','): string {
  const needsQuotes = (text: string): boolean => /[",;\n]/.test(text) || text.includes(delimiter);
  return cells
    .map((text) => (needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text))
    .join(delimiter);
}

export function* csvLines(columns: readonly Field[], rows: readonly Row[]): Generator<string> {
  yield columns.map(({ name, heading }) => heading ?? name).join(',');
  for (const row of rows) {
    yield csvLine(
      columns.map((field) =>
        field.kind.type === 'money' ? textOf(field, row) : escapeCell(textOf(field, row)),
      ),
    );
  }
}

/** An array with an object for each row. Every value is text, as in the CSV, and empty ones are left out. */
export function* jsonLines(columns: readonly Field[], rows: readonly Row[]): Generator<string> {
  yield '[';
  for (const [at, row] of rows.entries()) {
    const cells = columns
      .filter(({ name }) => row[name] !== undefined)
      .map((field) => [field.heading ?? field.name, textOf(field, row)]);
    yield `  ${JSON.stringify(Object.fromEntries(cells))}${at < rows.length - 1 ? ',' : ''}`;
  }
  yield ']';
}
