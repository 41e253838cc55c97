import { widthOf, wrap } from '../values/text.ts';

/** Reports fit an 80-column screen with a margin. */
export const reportWidth = 78;

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The columns, counted from 0, that are aligned at the right. */
  readonly right?: readonly number[];
}

/** A table as lines of plain text. */
export function tableLines({ headings, rows, right = [] }: Table): string[] {
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), heading.length),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
        return right.includes(column) ? padding + cell : cell + padding;
      })
      .join('  ')
      .trimEnd();
  return [line(headings), ...rows.map(line)];
}

/** A paragraph, wrapped to the report's width behind an indent. */
export function paragraph(text: string, indent = 0): string[] {
  return wrap(text, reportWidth - indent).map((line) => ' '.repeat(indent) + line);
}

/** Captions with values at their right, two to a line. */
export function captionedPairs(
  items: readonly (readonly [string, string])[],
  indent = 2,
): string[] {
  const half = Math.floor((reportWidth - indent - 2) / 2);
  const cells = items.map(([caption, value]) => {
    const room = Math.max(0, half - value.length - 1);
    return `${caption.slice(0, room).padEnd(room)} ${value}`;
  });
  return cells.flatMap((cell, at) =>
    at % 2 === 0 ? [`${' '.repeat(indent)}${cell}  ${cells[at + 1] ?? ''}`.trimEnd()] : [],
  );
}
