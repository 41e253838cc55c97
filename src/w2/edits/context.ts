import type { Figures } from '../../../data/figures.ts';
import type { Company } from '../../../specs/forms/company.ts';
import type { W2 } from '../../../specs/forms/w2.ts';
import type { Edit } from '../../engine/edits.ts';
import { amountIn } from '../../values/row.ts';

/** What an edit may know besides the W-2 itself. */
export interface W2Context {
  readonly company: Company;
  readonly figures: Partial<Figures>;
  /** Another W-2 of this employer with the same SSN, in words. */
  readonly twin: (w2: W2) => string | undefined;
}

export type W2Edit = Edit<W2, W2Context>;

/** The sum of some box 12 codes. */
export function box12(w2: W2, ...codes: readonly string[]): number {
  return codes.reduce((sum, code) => sum + amountIn(w2, `box12_${code}`), 0);
}
