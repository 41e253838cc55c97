// Form 941 with its voucher, and Schedule B.
import {
  amount,
  type AmountColumn,
  amounts,
  characters,
  check,
  circle,
  type OfficialBox,
  type OfficialLayout,
  officialPage,
  parts,
  slashedDate,
  text,
} from './boxes.ts';
import {
  aggregateFiler,
  designee,
  employer,
  paidPreparer,
  quarters,
  refundAccount,
  signer,
  voucher,
} from './sections.ts';

const right: AmountColumn = [446, 547, 554, 575, 14];

export const official941 = (): OfficialLayout => ({
  form: '941',
  revision: { year: 2026, month: 3 },
  pages: [
    officialPage(
      'Form 941, page 1',
      { number: 1, fieldCount: 70 },
      employer({
        einLeft: 153,
        city: 606,
        foreign: 576,
        country: [
          [79, 223],
          [230, 317],
          [324, 389],
        ],
      }),
      quarters('c1_1', [425, 685], 16),
      aggregateFiler('c1_2', 584, 570, 554),
      text('line1', 'f1_12', [446, 484, 576, 498], 'right'),
      amounts('f1_13', right, { line2: 462, line3: 442 }),
      check('line4', 'c1_3', 446, 424),
      amounts(
        'f1_17',
        [216, 281, 288, 309, 14],
        { line5a: 390, line5b: 370, line5c: 350, line5d: 324 },
        4,
      ),
      amounts(
        'f1_19',
        [353, 418, 425, 446, 14],
        { line5a_tax: 390, line5b_tax: 370, line5c_tax: 350, line5d_tax: 324 },
        4,
      ),
      amounts('f1_33', right, {
        line5e: 302,
        line5f: 283,
        line6: 264,
        line7: 245,
        line8: 226,
        line9: 207,
        line10: 188,
        line11: 169,
        line12: 150,
        line13: 125,
        line14: 103,
      }),
      amount('line15a', 'f1_55', [295, 360, 367, 388, 14], 84),
      check('apply_overpayment', 'c1_4', 446, 85),
      check('refund_overpayment', 'c1_4', 518, 85),
      refundAccount(
        ['f1_57', 'c1_5', 'f1_58'],
        [
          [130, 67, 257, 79],
          [130, 51, 372, 63],
        ],
        [331, 389, 68],
      ),
    ),
    officialPage(
      'Form 941, page 2',
      { number: 2, fieldCount: 35 },
      text('name', 'f1_3', [36, 720, 287, 734]),
      parts('ein', 'f1_1', [410, 720, 432, 734], [438, 720, 488, 734]),
      check('small_liability', 'c2_1', 109, 675),
      check('monthly_depositor', 'c2_1', 109, 626),
      amounts('f2_1', [230, 331, 338, 359, 14], {
        month1: 592,
        month2: 570,
        month3: 549,
        months_total: 527,
      }),
      check('semiweekly_depositor', 'c2_1', 109, 511),
      check('closed', 'c2_2', 482, 469),
      slashedDate('final_pay_date', 'f2_9', [209, 448, 288, 462]),
      check('seasonal', 'c2_3', 482, 427),
      designee(
        ['c2_4', 'f2_10'],
        [65, 370, 330],
        [
          [260, 370, 432, 384],
          [461, 370, 569, 384],
          [432, 346, 539, 360],
        ],
      ),
      signer('f2_13', [390, 268, 569, 282], [390, 244, 569, 258], [425, 214, 569, 228]),
      check('preparer_self_employed', 'c2_5', 559, 187),
      paidPreparer(['f2_16', 'f2_17'], {
        left: [123, 382],
        right: [446, 569],
        city: 302,
        state: [346, 382],
        name: 166,
        firm: 118,
        height: 14,
      }),
    ),
  ],
  voucher: officialPage(
    'Form 941-V',
    { number: 3, fieldCount: 11 },
    voucher(['f4_2', 'f4_5'], { ein: [162, 16], amount: [432, 163, 25], name: [480, 138, 12] }),
    circle('quarter1', 'c4_1', 50, 129),
    circle('quarter2', 'c4_1', 50, 97),
    circle('quarter3', 'c4_1', 137, 127),
    circle('quarter4', 'c4_1', 137, 97),
  ),
});

/** Four columns of eight days, and the month's total beside them. */
function monthOfDays(month: number): OfficialBox[] {
  const [first, top] = [15 + 64 * (month - 1), 525 - 156 * (month - 1)];
  const days = Array.from({ length: 31 }, (_, day) => {
    const x = 50.4 + 100.8 * Math.floor(day / 8);
    const column: AmountColumn = [x, x + 57.6, x + 64.8, x + 84.4, 15];
    const name = `month${month}_day${day + 1}`;
    return amount(name, `f1_${first + 2 * day}`, column, top - 18 * (day % 8));
  });
  return [...days, amount(`month${month}`, `f1_${first + 62}`, [454, 545, 555, 574, 16], top - 25)];
}

export const official941ScheduleB = (): OfficialLayout => ({
  form: '941 Schedule B',
  revision: { year: 2024, month: 3 },
  pages: [
    officialPage(
      'Schedule B (Form 941)',
      { number: 1, fieldCount: 212 },
      characters('ein', 'f1_1', [146, 171, 210, 235, 261, 286, 311, 337, 362], 684),
      text('name', 'f1_10', [131, 660, 381, 678]),
      characters('year', 'f1_11', [146, 171, 197, 222], 636),
      quarters('c1_1', [421, 673], 18),
      [1, 2, 3].flatMap(monthOfDays),
      amount('months_total', 'f1_207', [454, 545, 554, 574, 16], 50),
    ),
  ],
});
