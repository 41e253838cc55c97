import type { Row } from '../values/row.ts';
import { FieldSums } from '../values/sums.ts';
import type { PersonRow } from './people.ts';

/** The sum of each numeric field. Nothing is stored: totals always come from the records. */
export function sumFields(rows: Iterable<Row>): Map<string, bigint> {
  const sums = new FieldSums();
  for (const row of rows) sums.add(row);
  return sums.values();
}

const isStateLine = (name: string): name is `state${number}` => /^state\d+$/.test(name);

/** Sums of wages and tax for each state on the rows' numbered state lines. */
export function sumByState(
  rows: Iterable<PersonRow>,
  incomeColumn: 'wages' | 'income',
): Map<string, { income: bigint; tax: bigint }> {
  const lines = new Map<string, Row[]>();
  for (const row of rows) {
    for (const name in row) {
      if (!isStateLine(name)) continue;
      const state = String(row[name]);
      if (!lines.has(state)) lines.set(state, []);
      lines.get(state)?.push({ income: row[`${name}_${incomeColumn}`], tax: row[`${name}_tax`] });
    }
  }
  return new Map(
    [...lines.keys()].sort().map((state) => {
      const sums = sumFields(lines.get(state) ?? []);
      return [state, { income: sums.get('income') ?? 0n, tax: sums.get('tax') ?? 0n }];
    }),
  );
}
