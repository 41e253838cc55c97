import { mark } from '../../../src/engine/fixed/layout.ts';
import { specialDataSlot } from '../../irs/pub1220-slots.ts';
import { amount, tick } from './boxes.ts';
import { informationReturn } from './declaration.ts';

export const form1098T = informationReturn({
  name: '1098-T',
  title: 'Tuition Statement',
  boxes: [
    amount(
      '1',
      'Payments received',
      'Payments received for qualified tuition and related expenses.',
    ),
    amount('4', 'Prior year adjusted', 'Refunds of tuition that was reported for an earlier year.'),
    amount('5', 'Scholarships', 'Scholarships or grants that the school administered.'),
    amount(
      '6',
      'Grants adjusted',
      'Reductions of scholarships or grants that were reported for an earlier year.',
    ),
    tick(
      '7',
      'next_year_term',
      'Includes next term',
      'box 1 includes amounts for a term that starts in January to March of next year.',
    ),
    tick('8', 'half_time', 'At least half time', 'the student was at least a half-time student.'),
    tick('9', 'graduate', 'Graduate student', 'the student was a graduate student.'),
    amount(
      '10',
      'Insurance refunds',
      "An insurer's contract reimbursements or refunds of tuition.",
    ),
    tick(
      '',
      'tin_certified',
      'TIN was requested',
      "you met the rules for soliciting the student's TIN.",
    ),
  ],
  total: ['box1'],
  combines: true,
  pub1220: {
    type: '8',
    amounts: { 1: 'box1', 3: 'box4', 4: 'box5', 5: 'box6', 7: 'box10' },
    slots: [
      mark(544, 'tin_certified'),
      mark(547, 'half_time'),
      mark(548, 'graduate'),
      mark(549, 'next_year_term'),
      specialDataSlot,
    ],
  },
  iris: {
    StudentTINSolicitationInd: 'tin_certified',
    PaymentsReceivedQlfyExpnssAmt: 'box1',
    PriorYearAdjustmentsAmt: 'box4',
    GrantsOrScholarshipsAmt: 'box5',
    PYAdjGrantsOrScholarshipsAmt: 'box6',
    PymtRcvdIncldAmtSpcfdPeriodInd: 'next_year_term',
    HalfTimeStudentInd: 'half_time',
    GraduateStudentInd: 'graduate',
    InsReimbursementOrRefundAmt: 'box10',
  },
});
