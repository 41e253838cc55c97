import { Total } from '../../values/money.ts';
import type { Row } from '../../values/row.ts';
import type { RecordLayout, Slot } from './layout.ts';

interface Running {
  readonly of: string;
  readonly within: string;
  count: number;
  sums: Map<string, Total>;
}

/** Keeps the counts and totals that a format declares, as its records go by. */
export class Tally {
  private readonly running: Running[] = [];

  constructor(records: readonly RecordLayout[]) {
    for (const { scope } of records.flatMap(({ slots }) => slots)) {
      if (scope && !this.find(scope)) this.running.push({ ...scope, count: 0, sums: new Map() });
    }
  }

  note(id: string, values: Row): void {
    for (const one of this.running) {
      if (one.within === id) {
        one.count = 0;
        one.sums = new Map();
      }
      if (one.of !== id) continue;
      one.count += 1;
      for (const name in values) {
        const value = values[name];
        if (typeof value !== 'number') continue;
        let sum = one.sums.get(name);
        if (!sum) one.sums.set(name, (sum = new Total()));
        sum.add(value);
      }
    }
  }

  /** What a count or total field should hold now. */
  expected({ type, name, scope }: Slot): bigint {
    const one = scope && this.find(scope);
    return type === 'count' ? BigInt(one?.count ?? 0) : (one?.sums.get(name)?.value ?? 0n);
  }

  private find({ of, within }: Pick<Running, 'of' | 'within'>): Running | undefined {
    return this.running.find((one) => one.of === of && one.within === within);
  }
}
