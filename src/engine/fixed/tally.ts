import type { Row, Value } from '../../values/row.ts';
import { FieldSums } from '../../values/sums.ts';
import type { RecordLayout, Scope, Slot } from './layout.ts';

class Sums extends FieldSums {
  count = 0;
}

interface Running extends Scope {
  hasTotals: boolean;
  /** By the value of the scope's `by` field, or all under `undefined`. */
  readonly groups: Map<Value | undefined, Sums>;
}

const groupOf = ({ by }: Scope, values: Row): Value | undefined =>
  by === undefined ? undefined : values[by];

/** Keeps the counts and totals that a format declares, as its records go by. */
export class Tally {
  private readonly running: Running[] = [];

  constructor(records: readonly RecordLayout[]) {
    for (const { scope, type } of records.flatMap(({ slots }) => slots)) {
      if (!scope) continue;
      const one = this.find(scope) ?? { ...scope, hasTotals: false, groups: new Map() };
      one.hasTotals ||= type === 'total';
      if (!this.running.includes(one)) this.running.push(one);
    }
  }

  note(id: string, values: Row): void {
    for (const one of this.running) {
      if (one.within === id) one.groups.clear();
      if (one.of !== id && one.of !== '*') continue;
      let sums = one.groups.get(groupOf(one, values));
      if (!sums) one.groups.set(groupOf(one, values), (sums = new Sums()));
      sums.count += 1;
      if (one.hasTotals) sums.add(values);
    }
  }

  /** What a count or total field should hold now, in a record that has these values. */
  expected({ type, name, scope }: Slot, values: Row): bigint {
    const sums = scope && this.find(scope)?.groups.get(groupOf(scope, values));
    return type === 'count' ? BigInt(sums?.count ?? 0) : (sums?.totals.get(name)?.value ?? 0n);
  }

  /** Whether any record in a total's scope gave the amount, even as zero. */
  isGiven({ name, scope }: Slot, values: Row): boolean {
    return (
      (scope && this.find(scope)?.groups.get(groupOf(scope, values))?.totals.has(name)) ?? false
    );
  }

  private find({ of, within, by }: Scope): Running | undefined {
    return this.running.find((one) => one.of === of && one.within === within && one.by === by);
  }
}
