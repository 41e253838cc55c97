// Boxes that say something about each other. Each rule has lawful exceptions, so each only warns.
import type { Company } from '../../../../specs/forms/company.ts';
import type { Box12Code } from '../../../../specs/forms/w2-box12.ts';
import { w2Form, type W2 } from '../../../../specs/forms/w2.ts';
import type { W2InFile } from '../../../../specs/ssa/efw2-records.ts';
import { edit, fault, type Fault } from '../../../engine/edits.ts';
import { dollars, type Cents } from '../../../values/money.ts';
import { listed } from '../../../values/text.ts';
import { inYear } from '../../../values/years.ts';
import {
  box12,
  box12Sum,
  incomeWages,
  isOutOfScale,
  type W2Context,
  type W2Edit,
} from './context.ts';
import { isFarFrom } from './fica.ts';

/** Tips of under 20.00 a month are outside Social Security. */
const untaxedTips: Cents = 240_00;

/** More than a student or a minister is paid outside Medicare by an employer who also pays them under it. */
const mostExemptPay: Cents = 50_000_00;

const tipCodeYears = w2Form.field('box12_TP') ?? {};

const isGovernment = ({ kind_of_employer: kind, employment_code: code }: Company): boolean =>
  code === 'Q' || kind === 'F' || kind === 'S' || kind === 'Y';

/** Whether all the person's pay should be in boxes 3 and 7. A predecessor's wages use up the base unseen. */
function isUnderWageBase(w2: W2, { acrossEin, company, figures }: W2Context): boolean {
  const wages = acrossEin(w2)?.ssWages ?? (w2.box3 ?? 0) + (w2.box7 ?? 0);
  return wages < (figures.wage_base ?? 0) && company.other_ein === undefined;
}

/** A fault on the first of these codes that has an amount. `says` follows `Box 12 C and V (1,000.00)`. */
function ofCodes(w2: W2, codes: readonly Box12Code[], says: string): Fault {
  const used = codes.filter((code) => box12(w2, code) !== 0);
  return fault(
    `box12_${used[0] ?? ''}`,
    `Box 12 ${listed(used, 'and')} (${dollars(box12Sum(w2, codes))}) ${says}.`,
  );
}

const inBox1: readonly Box12Code[] = ['C', 'H', 'V', 'Z', 'AA', 'BB', 'EE', 'GG'];
const inBox5: readonly Box12Code[] = ['C', 'D', 'E', 'F', 'S', 'V', 'AA', 'BB'];
const inBox5Only: readonly Box12Code[] = ['D', 'E', 'F', 'G', 'Q', 'S', 'T', 'Y', 'HH', 'II'];

/** The deferrals that make an active participant. Those to a 457(b) plan do not. */
const planCodes: readonly Box12Code[] = ['D', 'E', 'F', 'H', 'S', 'AA', 'BB'];

export const agreementEdits: W2Edit[] = [
  edit(
    'W2-TIPS-NO-CODE',
    'warning',
    {
      rule: 'Box 12 code TP is all the cash tips that the employee reported, so it is at least box 7. The employee needs it to deduct the tips.',
      remedy: 'Enter the tips under code TP, and the occupation in box 14b.',
    },
    (w2, { company, year }) =>
      w2.box7 !== undefined &&
      w2.box7 > box12(w2, 'TP') &&
      inYear(tipCodeYears, year) &&
      company.tax_jurisdiction === undefined &&
      fault(
        'box12_TP',
        `Box 7 has ${dollars(w2.box7)} of tips, but box 12 TP has ${dollars(box12(w2, 'TP'))}.`,
      ),
  ),

  edit(
    'W2-CODE-NO-TIPS',
    'warning',
    {
      rule: 'Under the wage base, the tips behind box 12 codes TP, A and B are in box 7 and not in box 3.',
      remedy: 'Move the tips from box 3 to box 7, or check the code.',
    },
    (w2, context) => {
      if (w2.box7 || context.company.employment_code === 'X') return false;
      const needsBox7 = w2.box3 !== undefined && isUnderWageBase(w2, context);
      return [
        needsBox7 &&
          box12(w2, 'TP') >= untaxedTips &&
          ofCodes(w2, ['TP'], 'is tips, but box 7 is empty'),
        box12Sum(w2, needsBox7 ? ['A', 'B'] : ['A']) > 0 &&
          ofCodes(w2, ['A', 'B'], 'is tax on tips, but box 7 is empty'),
      ];
    },
  ),

  edit(
    'W2-MEDICARE-HIGH',
    'warning',
    {
      rule: 'Under the wage base, box 5 is boxes 3 and 7 together. Government staff and the staff of a successor employer may differ.',
      remedy: 'Check boxes 3, 5 and 7.',
    },
    (w2, context) => {
      const { box3 = 0, box5 = 0, box7 = 0 } = w2;
      // Tax with no wages at all is an error of its own.
      if (box3 + box7 === 0 && w2.box4) return false;
      return (
        box5 > box3 + box7 &&
        context.company.employment_code !== 'X' &&
        isFarFrom(box5, box3 + box7) &&
        !isGovernment(context.company) &&
        isUnderWageBase(w2, context) &&
        fault(
          'box3',
          `Boxes 3 and 7 (${dollars(box3 + box7)}) are under the wage base, but less than box 5 (${dollars(box5)}).`,
        )
      );
    },
  ),

  edit(
    'W2-CODE-OVER-WAGES',
    'warning',
    {
      rule: `Box 12 codes ${listed(inBox1, 'and')} are part of box 1. Codes ${listed(inBox5, 'and')} are part of box 5, where the pay is under Medicare.`,
      remedy: 'Check the amount, and that the wages include it.',
    },
    (w2) => {
      const [wages, medicare = 0] = [incomeWages(w2), w2.box5];
      if (box12Sum(w2, inBox1) > wages)
        return ofCodes(w2, inBox1, `is more than box 1 (${dollars(wages)})`);
      return (
        medicare > 0 &&
        medicare >= wages &&
        box12Sum(w2, inBox5) > medicare &&
        ofCodes(w2, inBox5, `is more than box 5 (${dollars(medicare)})`)
      );
    },
  ),

  edit(
    'W2-LIFE-TAX-NO-COST',
    'warning',
    {
      rule: 'Box 12 codes M and N are tax on the cost of group-term life insurance, which is code C.',
      remedy: 'Enter the cost under code C, or check the code.',
    },
    (w2) =>
      box12(w2, 'M', 'N') > 0 &&
      box12(w2, 'C') === 0 &&
      ofCodes(w2, ['M', 'N'], 'is tax on life insurance, but there is no code C'),
  ),

  edit(
    'W2-WAGES-APART',
    'warning',
    {
      rule: 'Box 1 is seldom five times box 5, or a fifth of it, once deferrals are allowed for. Pay that is wholly outside Medicare is not compared.',
      remedy: 'Check both for a slipped digit.',
    },
    (w2: W2InFile, { company }) => {
      const [wages, medicare = 0] = [incomeWages(w2), w2.box5];
      if (medicare <= 0 || company.tax_jurisdiction === 'P') return false;
      const nonqualified = (w2.box11 ?? 0) + (w2.box11_457 ?? 0);
      const hasExemptPay = w2.fica_exempt ?? (company.kind_of_employer ?? 'N') !== 'N';
      const outsideMedicare = nonqualified + box12(w2, 'Z') + (hasExemptPay ? mostExemptPay : 0);
      return (
        (isOutOfScale(wages - outsideMedicare, medicare) ||
          isOutOfScale(medicare - nonqualified - box12Sum(w2, inBox5Only), wages)) &&
        fault('box1', `Box 1 is ${dollars(wages)}, but box 5 is ${dollars(medicare)}.`)
      );
    },
  ),

  edit(
    'W2-CHECKBOX',
    'warning',
    {
      rule: 'An employee who defers pay to a plan is an active participant in it, and box 12 code J is sick pay from a third party. Box 13 says so.',
      remedy: 'Enter Y in that part of box 13, or check the code.',
    },
    (w2) => [
      !w2.retirement_plan &&
        box12Sum(w2, planCodes) > 0 && {
          ...ofCodes(w2, planCodes, 'is a deferral, but Retirement plan is not checked'),
          field: 'retirement_plan',
        },
      !w2.third_party_sick_pay &&
        box12(w2, 'J') > 0 && {
          ...ofCodes(w2, ['J'], 'is sick pay, but Third-party sick pay is not checked'),
          field: 'third_party_sick_pay',
        },
    ],
  ),

  edit(
    'W2-STATUTORY-TAX',
    'warning',
    {
      rule: "A statutory employee's pay is not subject to income tax withholding.",
      remedy: 'Check box 13. If tax was withheld all the same, box 2 must report it.',
    },
    ({ statutory, box2 = 0 }) =>
      statutory &&
      box2 > 0 &&
      fault('statutory', `Statutory employee is checked, but box 2 has ${dollars(box2)}.`),
  ),
];
