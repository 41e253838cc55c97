import { kindOf } from '../tasks/kinds.ts';
import type { LineOfWork } from '../tasks/line-of-work.ts';
import { depositTerms, keyedLiabilities, payments } from './records.ts';

export const depositsWork: LineOfWork = {
  tasks: [],
  types: [depositTerms, keyedLiabilities, payments],
  kinds: [
    kindOf(depositTerms, 'DEPTRM'),
    kindOf(keyedLiabilities, 'LIAB'),
    kindOf(payments, 'DEP'),
  ],
};
