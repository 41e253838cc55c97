import { byPlace } from '../../values/memo.ts';
import type { Row } from '../../values/row.ts';
import type { Years } from '../../values/years.ts';
import { type Field, field } from './field.ts';
import { code } from './kinds.ts';

/** A code of a group such as box 12, which may have its own years and help. */
export interface GroupCode extends Years {
  readonly caption: string;
  readonly help?: string;
}

/**
 * Fields that repeat, as the lines of a table. A `#` in a column's name stands for the line's
 * index: its number (`state2_tax`), or its code where the group has codes (`box12_TP`).
 */
export interface Group {
  readonly columns: readonly Field[];
  /** What is keyed first on a line, to choose its code. */
  readonly codeField?: Field<string, string>;
  /** The column's field on one line. */
  cell(column: Field, index: string): Field;
  /** The field of that name, and the line that it is on, if it belongs to this group. */
  locate(name: string): { readonly column: Field; readonly index: string } | undefined;
  /** The lines that have a value in any of the rows, in order. */
  indexesIn(rows: Iterable<Row>): string[];
}

export const cellName = (column: Field, index: string): string => column.name.replace('#', index);

function group(
  columns: readonly Field[],
  indexPattern: string,
  order: (a: string, b: string) => number,
  describe: (column: Field, index: string) => Partial<Field>,
): Group {
  const patterns = columns.map(
    (column) => new RegExp(`^${cellName(column, `(${indexPattern})`)}$`),
  );
  const located = new Map<string, ReturnType<Group['locate']> | null>();

  const search: Group['locate'] = (name) => {
    for (const [at, column] of columns.entries()) {
      const index = patterns[at]?.exec(name)?.[1];
      if (index !== undefined) return { column, index };
    }
    return undefined;
  };
  const locate: Group['locate'] = (name) => {
    let place = located.get(name);
    if (place === undefined) located.set(name, (place = search(name) ?? null));
    return place ?? undefined;
  };

  const locateAt = byPlace(locate);

  return {
    columns,
    locate,
    cell: (column, index) => ({
      ...column,
      ...describe(column, index),
      name: cellName(column, index),
    }),
    indexesIn(rows) {
      const indexes: string[] = [];
      for (const row of rows) {
        let at = 0;
        for (const name in row) {
          const place = locateAt(name, at++);
          if (place && row[name] !== undefined && !indexes.includes(place.index))
            indexes.push(place.index);
        }
      }
      return indexes.length > 1 ? indexes.sort(order) : indexes;
    },
  };
}

/** Any number of lines, numbered from 1. */
export function numbered(columns: readonly Field[]): Group {
  return group(
    columns,
    '[1-9]\\d{0,2}',
    (a, b) => Number(a) - Number(b),
    (column, index) => ({
      caption: `${column.caption} ${index}`,
    }),
  );
}

/** At most one line for each code. */
export function byCode(
  chooser: { readonly caption: string; readonly help: string; readonly box?: string },
  codes: Readonly<Record<string, GroupCode>>,
  columns: readonly Field[],
): Group {
  const all = Object.keys(codes);
  const meanings = Object.fromEntries(
    Object.entries(codes).map(([one, { caption }]) => [one, caption]),
  );
  const describe = (column: Field, index: string): Partial<Field> =>
    chooser.box === undefined
      ? { caption: `${index} ${column.caption}` }
      : { ...codes[index], box: `${chooser.box} ${index}` };
  return {
    ...group(columns, all.join('|'), (a, b) => all.indexOf(a) - all.indexOf(b), describe),
    codeField: field('code', code(meanings), chooser.caption, chooser.help, { box: chooser.box }),
  };
}
