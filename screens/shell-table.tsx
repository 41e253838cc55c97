import { renderToString } from 'ink';
import inkTable from 'ink-table';
import type { Table } from '../src/engine/report.ts';
import { printable } from '../src/values/text.ts';

// ink-table is CommonJS, so its default export arrives wrapped.
const Grid = inkTable.default;

/** A small table with borders, for a shell whose output is a terminal. */
export function boxedTable({ headings, rows }: Table): string {
  const data = rows.map((row) =>
    Object.fromEntries(headings.map((heading, at) => [heading, printable(row[at] ?? '')])),
  );
  return renderToString(<Grid data={data} />, { columns: 400 });
}
