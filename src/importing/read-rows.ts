import { type Field, quoted, readValue } from '../engine/forms/field.ts';
import type { Form } from '../engine/forms/form.ts';
import type { Reading } from '../engine/forms/kinds.ts';
import { Refusal } from '../values/errors.ts';
import type { Row, Value } from '../values/row.ts';
import { counted } from '../values/text.ts';
import type { SourceRow } from './delimited.ts';
import { unescapeCell } from './export.ts';
import { fieldForHeading } from './headings.ts';

/** Why a row of a file was not taken. */
export interface RowError {
  readonly line: number;
  readonly column?: string;
  readonly message: string;
}

/** A row's values. A field that is there but `undefined` had an empty cell, which empties it. */
export interface IncomingRow {
  readonly line: number;
  readonly values: Row;
}

export interface ReadRows {
  readonly rows: readonly IncomingRow[];
  readonly errors: readonly RowError[];
  readonly notes: readonly string[];
}

interface Column {
  readonly heading: string;
  readonly field: Field | undefined;
}

/** The heading row is the one, near the top, that names the most fields. */
function findHeadings(form: Form, rows: readonly SourceRow[]): { at: number; columns: Column[] } {
  const candidates = rows.slice(0, 20).map(({ cells }, at) => {
    const columns = cells.map((heading) => ({ heading, field: fieldForHeading(form, heading) }));
    return { at, columns, known: columns.filter(({ field }) => field).length };
  });
  const [best] = candidates.sort((a, b) => b.known - a.known);
  if (!best)
    throw new Refusal('The file is empty. It needs a row of headings, and a row for each record.');
  if (best.known === 0) {
    const examples = form.fields
      .slice(0, 4)
      .map(({ name }) => name)
      .join(', ');
    throw new Refusal(
      `No row of headings was found. The first row should name the columns, such as ${examples}.`,
    );
  }
  return best;
}

function shapeError({ line, cells }: SourceRow, columns: readonly Column[]): RowError | undefined {
  const named = columns.findLastIndex(({ heading }) => heading !== '') + 1;
  if (cells.length >= named && cells.length <= columns.length) return undefined;
  const remedy =
    cells.length < named
      ? 'Look for a missing cell, or a file that was cut short.'
      : 'Put quotes around a value that has the separator in it.';
  return {
    line,
    message: `The row has ${counted(cells.length, 'cell')}, but there are ${counted(columns.length, 'heading')}. ${remedy}`,
  };
}

/** Reads the rows under a file's headings as a form's values. */
export function readRows(form: Form, source: readonly SourceRow[], reading: Reading): ReadRows {
  const { at, columns } = findHeadings(form, source);
  const rows: IncomingRow[] = [];
  const errors: RowError[] = [];
  const repairs = new Map<string, number[]>();
  const unused = new Set<number>();

  for (const row of source.slice(at + 1)) {
    const { line, cells } = row;
    const errorsBefore = errors.length;
    const misshapen = shapeError(row, columns);
    if (misshapen) {
      errors.push(misshapen);
      continue;
    }
    const values: Record<string, Value | undefined> = {};
    columns.forEach(({ heading, field }, index) => {
      const cell = cells[index] ?? '';
      if (!field) {
        if (cell !== '') unused.add(index);
        return;
      }
      const repaired = (what: string): void => {
        const key = `Column ${field.name}: ${what}`;
        if (!repairs.get(key)?.push(line)) repairs.set(key, [line]);
      };
      try {
        const value =
          cell === '' ? undefined : readValue(field, unescapeCell(cell), { ...reading, repaired });
        if (value !== undefined && (values[field.name] ?? value) !== value) {
          throw new Refusal(
            `${quoted(cell, field.kind)} differs from an earlier column for the same field. Remove one of the two.`,
          );
        }
        values[field.name] ??= value;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        errors.push({ line, column: heading, message: error.message });
      }
    });
    if (errors.length === errorsBefore) rows.push({ line, values });
  }

  const unusedNames = [...unused].map((index) =>
    columns[index]?.heading ? quoted(columns[index].heading) : `number ${index + 1}`,
  );
  const notes = [
    ...(at === 0
      ? []
      : [`The headings are on line ${source[at]?.line ?? 0}. What is above them was passed over.`]),
    ...(unusedNames.length === 0 ? [] : [`Columns not used: ${unusedNames.join(', ')}.`]),
    ...[...repairs].map(
      ([what, lines]) =>
        `${what} on ${counted(lines.length, 'row')}, first on line ${lines[0] ?? 0}.`,
    ),
  ];
  return { rows, errors, notes };
}
