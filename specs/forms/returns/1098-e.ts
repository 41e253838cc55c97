import { mark } from '../../../src/engine/fixed/layout.ts';
import { required } from '../../irs/iris-bindings.ts';
import { specialDataSlot } from '../../irs/pub1220-slots.ts';
import { amount, tick } from './boxes.ts';
import { informationReturn } from './declaration.ts';
import { atLeast } from './rules.ts';

export const form1098E = informationReturn({
  name: '1098-E',
  title: 'Student Loan Interest Statement',
  boxes: [
    amount('1', 'Interest received', 'Student loan interest received by the lender.'),
    tick(
      '2',
      'fees_excluded',
      'Fees not included',
      'box 1 leaves out origination fees or capitalized interest on loans made before September 2004.',
    ),
  ],
  total: ['box1'],
  limit: atLeast(600_00, 'box1'),
  combines: true,
  pub1220: {
    type: '2',
    amounts: { 1: 'box1' },
    slots: [mark(547, 'fees_excluded'), specialDataSlot],
  },
  iris: {
    StudentLoanIntRcvdByLenderAmt: required('box1'),
    NotLoanOrigFeeOrCapInterestInd: 'fees_excluded',
  },
});
