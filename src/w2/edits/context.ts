import type { Figures } from '../../../data/figures.ts';
import type { Company } from '../../../specs/forms/company.ts';
import type { W2 } from '../../../specs/forms/w2.ts';
import type { Edit } from '../../engine/edits.ts';
import { amountIn, forLastRow } from '../../values/row.ts';

/** What an edit may know besides the W-2 itself. */
export interface W2Context {
  readonly company: Company;
  readonly figures: Partial<Figures>;
  /** Another W-2 of this employer with the same SSN, in words. */
  readonly twin: (w2: W2) => string | undefined;
}

export type W2Edit = Edit<W2, W2Context>;

const codedAmounts = forLastRow((w2) => {
  const amounts = new Map<string, number>();
  for (const name in w2)
    if (name.startsWith('box12_')) amounts.set(name.slice(6), amountIn(w2, name));
  return amounts;
});

/** The sum of some box 12 codes. */
export function box12(w2: W2, ...codes: readonly string[]): number {
  const amounts = codedAmounts(w2);
  let sum = 0;
  for (const code of codes) sum += amounts.get(code) ?? 0;
  return sum;
}
