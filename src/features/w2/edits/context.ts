import type { Figures } from '../../../../data/figures.ts';
import type { Company } from '../../../../specs/forms/company.ts';
import { box12Codes } from '../../../../specs/forms/w2-box12.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import type { W2InFile } from '../../../../specs/ssa/efw2-records.ts';
import type { Edit } from '../../../engine/edits.ts';
import { byFieldNames } from '../../../values/field-names.ts';
import type { Cents } from '../../../values/money.ts';
import { amountIn, forLastRow } from '../../../values/row.ts';

/** The sums of one person's W-2s under one EIN. */
export interface PersonTotals {
  /** Boxes 3 and 7. */
  readonly ssWages: Cents;
  readonly medicareWages: Cents;
  /** With what was left uncollected. */
  readonly medicareTax: Cents;
}

/** What an edit may know besides the W-2 itself. */
export interface W2Context {
  readonly year: number;
  readonly company: Company;
  readonly figures: Partial<Figures>;
  /** Another W-2 of this employer with the same SSN, in words. */
  readonly twin: (w2: W2) => string | undefined;
  /** With this W-2 in them. None if the person has no other. */
  readonly acrossEin: (w2: W2) => PersonTotals | undefined;
  /** Whether the operator may open every company that is in those totals, and so be shown them. */
  readonly seesWholeEin: boolean;
}

/** The surroundings of a W-2 whose fellows are unknown. */
export const alone = {
  twin: (): undefined => undefined,
  acrossEin: (): undefined => undefined,
  seesWholeEin: true,
};

export type W2Edit = Edit<W2, W2Context>;

const codeOfField = new Map(Object.keys(box12Codes).map((code) => [`box12_${code}`, code]));

const codesIn = byFieldNames((names) =>
  names.flatMap((name) => {
    const code = codeOfField.get(name);
    return code === undefined ? [] : { code, name };
  }),
);

const codedAmounts = forLastRow((w2: W2) =>
  codesIn(w2).map(({ code, name }) => ({ code, amount: amountIn(w2, name) })),
);

/** The sum of a list of box 12 codes. */
export function box12Sum(w2: W2, codes: readonly string[]): number {
  let sum = 0;
  for (const one of codedAmounts(w2))
    for (const code of codes) if (code === one.code) sum += one.amount;
  return sum;
}

export const box12 = (w2: W2, ...codes: readonly string[]): number => box12Sum(w2, codes);

/** Box 1, which a territory's file has in a field of its own. */
export const incomeWages = (w2: W2InFile): Cents => w2.box1 ?? w2.territory_wages ?? 0;

/** Whether an amount is so much more than another that a digit has probably slipped. */
export const isOutOfScale = (large: Cents, small: Cents): boolean =>
  large >= 5 * small && large - small >= 1000_00;
