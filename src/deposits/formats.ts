import { ach } from '../../specs/treasury/ach.ts';
import { eftps } from '../../specs/treasury/eftps.ts';
import { describeFixed } from '../formats/described.ts';
import type { FormatSet } from '../formats/format-set.ts';
import { enrolmentEdits } from './enrolments.ts';
import { paymentRules } from './paying/rules.ts';
import { inspectAch } from './paying/verify-ach.ts';
import { inspectEftps } from './paying/verify-eftps.ts';
import { payments } from './records.ts';

export const depositsFormats: FormatSet = {
  described: [describeFixed(eftps), describeFixed(ach)],
  rules: [...Object.values(paymentRules), ...enrolmentEdits],
  types: [payments],
  inspect: (_name, bytes, state) =>
    state === undefined ? (inspectEftps(bytes) ?? inspectAch(bytes)) : undefined,
};
