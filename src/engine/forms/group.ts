import { byFieldNames } from '../../values/field-names.ts';
import { byPlace } from '../../values/memo.ts';
import type { Row } from '../../values/row.ts';
import type { Years } from '../../values/years.ts';
import { field, type Field } from './field.ts';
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
export interface Group<Cell extends Field = Field, Index extends string = string> {
  readonly columns: readonly Field[];
  /** What is entered first on a line, to choose its code. */
  readonly codeField?: Field<string, string>;
  /** The column's field on one line. */
  cell(column: Field, index: string): Cell;
  /** The field of that name, and the line that it is on, if it belongs to this group. */
  locate(name: string): { readonly column: Field; readonly index: string } | undefined;
  /** The lines that have a value in any of the rows, in order. */
  indexesIn(rows: Iterable<Row>): Index[];
  /** The same for one finished row, and quicker. */
  indexesOf(row: Row): readonly Index[];
}

export type LineNumber = `${number}`;

/** A column's field on each of some lines. */
type CellOf<Column, Index extends string> =
  Column extends Field<`${infer Before}#${infer After}`, infer V>
    ? Field<`${Before}${Index}${After}`, V>
    : never;

export const cellName = (column: Field, index: string): string => column.name.replace('#', index);

function group<Column extends Field, Index extends string>(
  columns: readonly Column[],
  indexPattern: string,
  order: (a: string, b: string) => number,
  describe: (column: Field, index: string) => Partial<Field>,
): Group<CellOf<Column, Index>, Index> {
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
  const linesOf = byFieldNames((names) => {
    const cells = names.filter((name) => locate(name));
    const indexes = [...new Set(cells.map((name) => locate(name)?.index ?? ''))].sort(order);
    return { cells, indexes: indexes as Index[] };
  });

  return {
    columns,
    locate,
    cell: (column, index) =>
      ({
        ...column,
        ...describe(column, index),
        name: cellName(column, index),
      }) as CellOf<Column, Index>,
    indexesOf(row) {
      const { cells, indexes } = linesOf(row);
      for (const name of cells) if (row[name] === undefined) return this.indexesIn([row]);
      return indexes;
    },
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
      return (indexes.length > 1 ? indexes.sort(order) : indexes) as Index[];
    },
  };
}

/** Any number of lines, numbered from 1. */
export function numbered<const Column extends Field>(
  columns: readonly Column[],
): Group<CellOf<Column, LineNumber>, LineNumber> {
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
export function byCode<Code extends string | number, const Column extends Field>(
  chooser: { readonly caption: string; readonly help: string; readonly box?: string },
  codes: Readonly<Record<Code, GroupCode>>,
  columns: readonly Column[],
): Group<CellOf<Column, `${Code}`>, `${Code}`> {
  const all = Object.keys(codes);
  const meanings = Object.fromEntries(
    Object.entries<GroupCode>(codes).map(([one, { caption }]) => [one, caption]),
  );
  const describe = (column: Field, index: string): Partial<Field> =>
    chooser.box === undefined
      ? { caption: `${index} ${column.caption}` }
      : { ...codes[index as Code], box: `${chooser.box} ${index}` };
  return {
    ...group<Column, `${Code}`>(
      columns,
      all.join('|'),
      (a, b) => all.indexOf(a) - all.indexOf(b),
      describe,
    ),
    codeField: field('code', code(meanings), chooser.caption, chooser.help, { box: chooser.box }),
  };
}
