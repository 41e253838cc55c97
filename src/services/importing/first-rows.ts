// Remembers which row of a file was first for each record, to know a second one.
import type { IncomingRow } from './core/parsed-import.ts';

type FirstRow = Pick<IncomingRow, 'line' | 'values'>;

/** Orders `9` before `10`. */
const follows = (key: string, other: string): boolean =>
  key.length === other.length ? key > other : key.length > other.length;

/** The first row for each key of one collection. */
export class FirstRows {
  /** Most files are in order of number, and need no index for as long as the keys rise. */
  private readonly keys: string[] = [];
  private readonly rows: FirstRow[] = [];
  private index: Map<string, FirstRow | undefined> | undefined;

  /** The earlier row with that key. If there is none, this one becomes the first. */
  claim(key: string, row: FirstRow): FirstRow | undefined {
    if (!this.index && follows(key, this.keys.at(-1) ?? '')) {
      this.keys.push(key);
      this.rows.push(row);
      return undefined;
    }
    this.index ??= new Map(this.keys.map((one, at) => [one, this.rows[at]]));
    const first = this.index.get(key);
    if (!first) this.index.set(key, row);
    return first;
  }
}
