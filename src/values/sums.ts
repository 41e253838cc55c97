import { byPlace } from './memo.ts';
import { Total } from './money.ts';
import type { Row } from './row.ts';

/** The running sum of each numeric field of some rows. */
export class FieldSums {
  readonly totals = new Map<string, Total>();

  private readonly totalOf = byPlace((name) => {
    const total = this.totals.get(name) ?? new Total();
    this.totals.set(name, total);
    return total;
  });

  values(): Map<string, bigint> {
    return new Map([...this.totals].map(([name, total]) => [name, total.value]));
  }

  add(row: Row): void {
    let place = 0;
    for (const name in row) {
      const value = row[name];
      if (typeof value === 'number') this.totalOf(name, place++).add(value);
    }
  }
}
