import type { Track } from '../filings/differences.ts';
import { employees } from './employees.ts';
import { hasFederalAmounts } from './review.ts';

/** W-2s, as SSA takes them. */
export const w2Track = (year: number): Track => ({
  type: employees,
  isDue: (w2, company) => hasFederalAmounts(w2, company, year),
});
