// The other federal boxes: withholding, box 12 and its limits, tips, and the territories.
import { hsaCatchUp, trumpAccountLimit } from '../../../../data/figures.ts';
import { tipOccupations } from '../../../../data/tip-occupations.ts';
import { taxJurisdictions } from '../../../../specs/forms/company.ts';
import { w2Form, type W2 } from '../../../../specs/forms/w2.ts';
import type { W2InFile } from '../../../../specs/ssa/efw2-records.ts';
import { barredBoxes } from '../../../../specs/ssa/efw2.ts';
import { edit, fault, type Fault } from '../../../engine/edits.ts';
import { byFieldNames } from '../../../values/field-names.ts';
import { dollars } from '../../../values/money.ts';
import { amountIn, valueIn } from '../../../values/row.ts';
import { listed } from '../../../values/text.ts';
import { box12, box12Sum, incomeWages, type W2Edit } from './context.ts';

function overLimit(w2: W2, codes: readonly string[], limit = Infinity, catchUp = 0): Fault | false {
  const sum = box12Sum(w2, codes);
  if (sum <= limit) return false;
  const used = codes.filter((code) => box12(w2, code) !== 0);
  const beyond =
    catchUp === 0
      ? ''
      : sum > limit + catchUp
        ? `, even with a catch-up of ${dollars(catchUp)}`
        : ', unless age allows a catch-up';
  return fault(
    `box12_${used[0] ?? ''}`,
    `Box 12 ${listed(used, 'and')} (${dollars(sum)}) is over the limit of ${dollars(limit)}${beyond}.`,
  );
}

const jurisdictionNames: Readonly<Record<string, string>> = taxJurisdictions;

const barredUnder = new Map<string, string[]>();
for (const { under, boxes } of barredBoxes)
  for (const name of boxes) barredUnder.set(name, [...(barredUnder.get(name) ?? []), ...under]);
const barredSomewhere = byFieldNames((names) => names.filter((name) => barredUnder.has(name)));

export const boxEdits: W2Edit[] = [
  edit(
    'W2-TAX-OVER-WAGES',
    'warning',
    {
      rule: 'Income tax withheld is not more than the wages.',
      remedy: 'Check whether boxes 1 and 2 were entered the wrong way round.',
    },
    ({ box1 = 0, box2 = 0 }) =>
      box2 > box1 &&
      box2 > 0 &&
      fault('box2', `Box 2 (${dollars(box2)}) is more than box 1 (${dollars(box1)}).`),
  ),

  edit(
    'W2-DEFERRAL-HIGH',
    'warning',
    {
      rule: "Elective deferrals stay within the year's limit, with a catch-up from age 50.",
      remedy:
        "Check the amount and the employee's age. An excess deferral is still reported in full.",
    },
    (w2, { figures }) => [
      overLimit(w2, ['D', 'E', 'F', 'AA', 'BB'], figures.deferral_limit, figures.deferral_catch_up),
      overLimit(w2, ['G', 'EE'], figures.deferral_limit, figures.deferral_catch_up),
      overLimit(w2, ['S'], figures.simple_limit, figures.simple_catch_up),
    ],
  ),

  edit(
    'W2-BENEFIT-HIGH',
    'warning',
    {
      rule: "HSA contributions, Trump account contributions and dependent care are left out of income only up to the year's limits.",
      remedy: 'Check the amount. If it is right, the excess belongs in the wages too.',
    },
    (w2, { figures: { hsa_family_limit, dependent_care_limit = Infinity } }) => [
      overLimit(w2, ['W'], hsa_family_limit, hsaCatchUp),
      overLimit(w2, ['TA'], trumpAccountLimit),
      amountIn(w2, 'box10') > dependent_care_limit &&
        fault(
          'box10',
          `Box 10 (${dollars(amountIn(w2, 'box10'))}) is over the limit of ${dollars(dependent_care_limit)}.`,
        ),
    ],
  ),

  edit(
    'W2-TIPS-NO-OCCUPATION',
    'error',
    {
      rule: 'Tips under box 12 code TP need an occupation code in box 14b.',
      remedy: 'Enter the code. F4 lists them; 000 is for a job that is not listed.',
    },
    (w2) =>
      box12(w2, 'TP') > 0 &&
      w2.tip_occupation1 === undefined &&
      w2.tip_occupation2 === undefined &&
      fault(
        'tip_occupation1',
        `Box 12 TP has ${dollars(box12(w2, 'TP'))} of tips, but box 14b has no occupation.`,
      ),
  ),

  edit(
    'W2-OCCUPATION-NO-TIPS',
    'warning',
    {
      rule: 'Box 14b is reported only with box 12 code TP. Greenbar leaves it out of the file otherwise.',
      remedy: 'Enter the tips under code TP, or empty box 14b.',
    },
    (w2) =>
      w2.tip_occupation1 !== undefined &&
      box12(w2, 'TP') === 0 &&
      fault(
        'tip_occupation1',
        'Box 14b has an occupation, but box 12 has no TP tips, so it is left out of the file.',
      ),
  ),

  edit(
    'W2-OCCUPATION-CODE',
    'error',
    {
      rule: "Box 14b holds one code from the Treasury's list, or two different ones.",
      remedy: 'Choose from the list with F4, filling the first field first.',
    },
    ({ tip_occupation1: first, tip_occupation2: second }) => [
      first !== undefined &&
        !(first in tipOccupations) &&
        fault('tip_occupation1', `Box 14b code ${first} is not on the Treasury's list.`),
      second !== undefined &&
        !(second in tipOccupations) &&
        fault('tip_occupation2', `Box 14b code ${second} is not on the Treasury's list.`),
      second !== undefined &&
        first === undefined &&
        fault('tip_occupation1', 'Box 14b has a second occupation but no first.'),
      second !== undefined &&
        first === second &&
        fault('tip_occupation2', `Box 14b has code ${second} twice.`),
    ],
  ),

  edit(
    'W2-PART-OVER-WAGES',
    'warning',
    {
      rule: 'Tips (TP) and the overtime premium (TT) are part of the wages, so they are not more than box 1 or box 5.',
      remedy: 'Check that box 1 includes them, and that TT is only the premium part of overtime.',
    },
    (w2: W2InFile, { company }) => {
      const parts = box12(w2, 'TP', 'TT');
      const wages = Math.max(incomeWages(w2), w2.box5 ?? 0);
      return (
        parts > 0 &&
        parts > wages &&
        company.tax_jurisdiction !== 'P' &&
        fault(
          box12(w2, 'TP') > 0 ? 'box12_TP' : 'box12_TT',
          `Box 12 TP and TT (${dollars(parts)}) are more than the wages (${dollars(wages)}).`,
        )
      );
    },
  ),

  edit(
    'W2-JURISDICTION',
    'error',
    {
      rule: "Some boxes do not exist for Puerto Rico or the territories, and Puerto Rico's exist nowhere else. SSA does not process an amount in the wrong place.",
      remedy: "Move or empty the amount, or correct the company's tax jurisdiction.",
    },
    (w2, { company: { tax_jurisdiction = '' } }) =>
      barredSomewhere(w2)
        .filter(
          (name) =>
            barredUnder.get(name)?.includes(tax_jurisdiction) && valueIn(w2, name) !== undefined,
        )
        .map((name) =>
          fault(
            name,
            `${w2Form.label(name)} is not reported ${tax_jurisdiction === '' ? 'on the ordinary W-2' : `for ${jurisdictionNames[tax_jurisdiction] ?? ''}`}.`,
          ),
        ),
  ),
];
