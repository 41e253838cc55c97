import * as z from 'zod';
import type { Row, RowWith, Value } from '../../values/row.ts';
import { capitalized } from '../../values/text.ts';
import { inYear } from '../../values/years.ts';
import { type Field, labelOf } from './field.ts';
import type { Group } from './group.ts';

/** A table whose lines are always the same, such as the months. */
export interface FieldGrid {
  readonly headings: readonly string[];
  /** Each with the name of its field in each column. The first is for the whole of the others. */
  readonly lines: readonly { readonly label: string; readonly names: readonly string[] }[];
}

/** Fields that stand together on a screen, or one group's table. */
export interface Section<F extends Field = Field> {
  readonly title: string;
  readonly fields: readonly F[];
  readonly group?: Group<F>;
  /** How a screen sets out its fields, in place of a list. */
  readonly grid?: FieldGrid;
  /** Two fields go side by side where they fit. */
  readonly paired?: boolean;
  /** The section starts a page of the entry screen. */
  readonly newPage?: boolean;
}

type SectionOptions = Pick<Section, 'paired' | 'newPage' | 'grid'>;

export function section<const F extends Field>(
  title: string,
  fields: readonly F[],
  options: SectionOptions = {},
): Section<F> {
  return { title, fields, ...options };
}

export function table<F extends Field>(
  title: string,
  group: Group<F>,
  options: SectionOptions = {},
): Section<F> {
  return { title, fields: [], group, ...options };
}

/** `agent_for_ein` as `Agent for EIN`. */
export function inWords(name: string): string {
  return capitalized(
    name
      .replaceAll('_', ' ')
      .replace(/\b(ein|ssn|tin|zip|wfid|id|pr|ui)\b/g, (word) => word.toUpperCase()),
  );
}

/** A form, declared once. Entry screens, help, columns, the schema and the docs come from it. */
export class Form<F extends Field = Field> {
  /** The fields that do not repeat. */
  readonly fields: readonly F[];
  readonly groups: readonly Group[];
  private readonly known = new Map<string, Field | undefined>();

  constructor(
    readonly title: string,
    readonly sections: readonly Section<F>[],
  ) {
    this.fields = sections.flatMap(({ fields }) => fields);
    this.groups = sections.flatMap(({ group }) => group ?? []);
  }

  /** The field of that name, a group's included: `box1`, `box12_TP`, `state3_tax`. */
  field(name: string): Field | undefined {
    const known = this.known.get(name);
    if (known) return known;
    // Most forms are never asked for a field, so none is listed until one is.
    if (this.known.size === 0) for (const one of this.fields) this.known.set(one.name, one);
    if (!this.known.has(name)) {
      const cells = this.groups.map((group) => {
        const place = group.locate(name);
        return place && group.cell(place.column, place.index);
      });
      this.known.set(name, cells.find(Boolean));
    }
    return this.known.get(name);
  }

  /** How a message names a field. One that the form does not have is named by its own words. */
  label(name: string): string {
    const found = this.field(name);
    return found ? labelOf(found) : inWords(name);
  }

  /** The year's fields in form order, with every other field that the rows have a value in. */
  columns(year: number, rows: readonly Row[]): Field[] {
    return this.sections.flatMap(({ fields, group }): Field[] =>
      group
        ? group
            .indexesIn(rows)
            .flatMap((index) => group.columns.map((column) => group.cell(column, index)))
        : fields.filter(
            (one) => inYear(one, year) || rows.some((row) => row[one.name] !== undefined),
          ),
    );
  }

  /** What a stored record of this form looks like. */
  get schema(): z.ZodType<Row> {
    const value: z.ZodType<Value> = z.union([z.string(), z.number(), z.literal(true)]);
    return z.record(z.string(), value).superRefine((row, context) => {
      for (const [name, held] of Object.entries(row)) {
        if (!this.field(name)?.kind.schema.safeParse(held).success) {
          context.addIssue({
            code: 'custom',
            path: [name],
            message: `${name} cannot hold that value.`,
          });
        }
      }
      for (const { name, caption, required } of this.fields) {
        if (required && row[name] === undefined) {
          context.addIssue({ code: 'custom', path: [name], message: `${caption} is needed.` });
        }
      }
    });
  }
}

export function form<const S extends Section>(
  title: string,
  sections: readonly S[],
): Form<S['fields'][number]> {
  return new Form(title, sections);
}

/** The values of some fields, typed by their kinds. */
export type ValuesOf<F extends Field> = RowWith<F extends Field<infer N, infer V> ? [N, V] : never>;

/** A record of the form: its fields and its groups' cells, and no other name. */
export type RowOf<T> = T extends Form<infer F> ? ValuesOf<F> : never;

/** The cells of a group's lines. */
export type GroupValues<G extends Group> = ValuesOf<ReturnType<G['cell']>>;

/** The values of some sections, where they are not yet a whole form. */
export type SectionValues<S extends Section> = ValuesOf<S['fields'][number]>;
