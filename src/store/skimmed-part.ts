// A snapshot's part whose rows can be had one at a time, whether or not it has been parsed.
import { lazyRows } from '../values/lazy-row.ts';
import { once } from '../values/memo.ts';
import type { Row } from '../values/row.ts';
import { PartColumns } from './part-columns.ts';

export interface SkimmedPart {
  placeOf(key: string): number | undefined;
  keyAt(place: number): string;
  rowAt(place: number): Row;
  /** Every row, with at least these fields. */
  brief(fields: readonly string[]): readonly Row[];
}

/** About a millisecond's work, which no key notices. */
const rowsInStep = 200;

function placesOf(keys: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let place = 0; place < keys.length; place++) places.set(keys[place] ?? '', place);
  return places;
}

const placesByKeys = new WeakMap<readonly string[], Map<string, number>>();

/** A part that has been parsed. */
export const asSkimmed = ({
  keys,
  rows,
}: {
  keys: readonly string[];
  rows: readonly Row[];
}): SkimmedPart => ({
  placeOf(key) {
    if (!placesByKeys.has(keys)) placesByKeys.set(keys, placesOf(keys));
    return placesByKeys.get(keys)?.get(key);
  },
  keyAt: (place) => keys[place] ?? '',
  rowAt: (place) => rows[place] ?? {},
  brief: () => rows,
});

const briefRowMaker = once((fields: readonly string[]) =>
  lazyRows(fields, (columns: PartColumns, place: number, field) => columns.valueAt(place, field)),
);

/** A part that has been read, and whose rows are parsed only as they are asked for. */
export class UnparsedPart implements SkimmedPart {
  private columns: PartColumns;
  private readonly parsed: (Row | undefined)[];
  private parsedUpTo = 0;

  /** `fields` are those that `brief` is about to be asked for, which saves going through the bytes again. */
  constructor(
    private readonly bytes: Buffer,
    fields: readonly string[],
    expected: number,
  ) {
    this.columns = new PartColumns(bytes, fields, expected);
    this.parsed = new Array<Row | undefined>(this.length);
  }

  get length(): number {
    return this.columns.length;
  }

  get keys(): string[] {
    return this.each((place) => this.keyAt(place));
  }

  get rows(): Row[] {
    return this.each((place) => this.rowAt(place));
  }

  placeOf(key: string): number | undefined {
    return this.columns.placeOf(key);
  }

  keyAt(place: number): string {
    return this.columns.keyAt(place);
  }

  rowAt(place: number): Row {
    return (this.parsed[place] ??= JSON.parse(
      this.bytes.toString('utf8', ...this.columns.spanAt(place)),
    ) as Row);
  }

  brief(fields: readonly string[]): readonly Row[] {
    if (this.columns.fields !== fields)
      this.columns = new PartColumns(this.bytes, fields, this.length);
    const [{ columns }, make] = [this, briefRowMaker(fields)];
    return this.each((place) => make(columns, place));
  }

  /** Parses the next few rows. False if none was left. */
  parseSome(): boolean {
    const from = this.parsedUpTo;
    this.parsedUpTo = Math.min(from + rowsInStep, this.length);
    for (let place = from; place < this.parsedUpTo; place++) this.rowAt(place);
    return from < this.parsedUpTo;
  }

  private each<T>(make: (place: number) => T): T[] {
    const made = new Array<T>(this.length);
    for (let place = 0; place < made.length; place++) made[place] = make(place);
    return made;
  }
}
