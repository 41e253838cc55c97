// Form 940 with its voucher, and Schedule A.
import {
  amount,
  type AmountColumn,
  amounts,
  cells,
  characters,
  check,
  type OfficialBox,
  type OfficialLayout,
  officialPage,
  parts,
  text,
} from './boxes.ts';
import {
  aggregateFiler,
  designee,
  employer,
  paidPreparer,
  refundAccount,
  signer,
  voucher,
} from './sections.ts';

const right: AmountColumn = [454, 545, 554, 575, 18];
const middle: AmountColumn = [310, 401, 410, 431, 18];

export const official940 = (): OfficialLayout => ({
  form: '940',
  revision: { year: 2025 },
  pages: [
    officialPage(
      'Form 940, page 1',
      { number: 1, fieldCount: 59 },
      employer({
        einLeft: 151,
        city: 600,
        foreign: 571,
        country: [
          [79, 209],
          [216, 310],
          [317, 389],
        ],
      }),
      check('amended', 'c1_1', 425, 688),
      check('successor', 'c1_2', 425, 673),
      check('no_payments', 'c1_3', 425, 658),
      check('final', 'c1_4', 425, 637),
      aggregateFiler('c1_5', 578, 564, 548),
      cells('one_state', 'f1_12', [[454, 507, 475, 525], 1], [[490, 507, 511, 525], 1]),
      check('multi_state', 'c1_6', 454, 488),
      check('credit_reduction', 'c1_7', 454, 466),
      amount('line3', 'f1_14', right, 426),
      amount('line4', 'f1_16', middle, 408),
      check('exempt_4a', 'c1_8', 158, 391),
      check('exempt_4b', 'c1_9', 158, 379),
      check('exempt_4c', 'c1_10', 310, 391),
      check('exempt_4d', 'c1_11', 310, 379),
      check('exempt_4e', 'c1_12', 432, 391),
      amount('line5', 'f1_18', middle, 354),
      amounts('f1_20', right, {
        line6: 336,
        line7: 315,
        line8: 294,
        line9: 255,
        line10: 225,
        line11: 204,
        line12: 168,
        line13: 147,
        line14: 108,
      }),
      amount('line15a', 'f1_48', [310, 382, 389, 409, 18], 84),
      check('apply_overpayment', 'c1_2', 475, 86),
      check('refund_overpayment', 'c1_2', 533, 86),
      refundAccount(
        ['f1_40', 'c1_14', 'f1_41'],
        [
          [130, 69, 257, 81],
          [130, 54, 372, 66],
        ],
        [331, 389, 70],
      ),
    ),
    officialPage(
      'Form 940, page 2',
      { number: 2, fieldCount: 31 },
      text('name', 'f1_3', [36, 720, 288, 734]),
      parts('ein', 'f1_1', [410, 720, 432, 734], [438, 720, 490, 734]),
      amounts('f2_1', [346, 437, 446, 467, 18], {
        line16a: 654,
        line16b: 630,
        line16c: 606,
        line16d: 582,
        line17: 558,
      }),
      designee(
        ['c2_1', 'f2_11'],
        [58, 493, 452],
        [
          [260, 492, 410, 510],
          [425, 492, 569, 510],
          [425, 468, 562, 486],
        ],
      ),
      signer('f2_14', [383, 360, 569, 378], [383, 336, 569, 354], [425, 312, 569, 330]),
      check('preparer_self_employed', 'c2_2', 559, 269),
      paidPreparer(['f2_17', 'f2_18'], {
        left: [145, 403],
        right: [446, 569],
        city: 266,
        state: [302, 403],
        name: 228,
        firm: 168,
        height: 18,
      }),
    ),
  ],
  voucher: officialPage(
    'Form 940-V',
    { number: 3, fieldCount: 7 },
    voucher(['f3_1', 'f3_4'], { ein: [150, 16], amount: [434, 151, 25], name: [481, 126, 14] }),
  ),
});

/** In the schedule's order, 27 to a column. */
export const scheduleAStates: readonly string[] = [
  'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT',
  'NC ND NE NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY PR VI',
].flatMap((column) => column.split(' '));

function stateRow(state: string, index: number): OfficialBox[] {
  const y = 546 - 18 * (index % 27);
  const [box, wages, x] = index < 27 ? [40, 79, 151.2] : [306, 346, 424.8];
  const field = 11 + 4 * index;
  return [
    check(`paid_${state}`, `c1_${index + 1}`, box, y + 2, 14),
    amount(`wages_${state}`, `f1_${field}`, [wages, x, x + 7.2, x + 19.6, 18], y),
    text(`rate_${state}`, `${state}_ReductionRate`, [x + 21.6, y, x + 64.8, y + 18], 'center'),
    amount(
      `reduction_${state}`,
      `f1_${field + 2}`,
      [x + 64.8, x + 129.6, x + 136.8, x + 149.2, 18],
      y,
    ),
  ];
}

export const official940ScheduleA = (): OfficialLayout => ({
  form: '940 Schedule A',
  revision: { year: 2024 },
  pages: [
    officialPage(
      'Schedule A (Form 940)',
      { number: 1, fieldCount: 330 },
      characters('ein', 'f1_1', [180, 205, 243, 268, 294, 319, 345, 370, 396], 678),
      text('name', 'f1_10', [138, 654, 417, 672]),
      scheduleAStates.flatMap(stateRow),
      amount('total_reduction', 'f1_223', [454, 547, 554, 574, 18], 54),
    ),
  ],
});
