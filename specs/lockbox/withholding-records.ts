// The keying records of the IL-501, the IL-941 and the IL-941-X.
import {
  blank,
  constant,
  digits,
  mark,
  money,
  number,
  overlay,
  record,
  type Slot,
  text,
  tin,
} from '../../src/engine/fixed/layout.ts';
import { range } from './line-codes.ts';
import { pairSlots, placeSlots } from './paper.ts';

const tick = (at: number, name: string): Slot => mark(at, name, 'Y');
const fein = (start: number, name = 'fein'): Slot =>
  tin(start, start + 8, name, { caption: 'FEIN' });

export const il501Record = record('IL-501', 'Payment', {}, [
  constant(1, 3, '816'),
  ...placeSlots(4),
  digits(17, 18, 'period_year'),
  digits(19, 19, 'quarter'),
  fein(20),
  digits(29, 31, 'sequence'),
  digits(32, 32, 'check_digit'),
  blank(33, 33),
  money(34, 44, 'amount'),
  digits(45, 46, 'received_year'),
  digits(47, 49, 'received_day'),
  blank(50, 160),
]);

const identity: readonly Slot[] = [
  ...placeSlots(4),
  fein(17),
  digits(26, 28, 'sequence'),
  blank(29, 29),
  digits(30, 31, 'period_year'),
  digits(32, 32, 'quarter'),
];

const kind = (code: string): Slot[] => [constant(860, 860, code), digits(861, 862, 'period_year')];

export const il941Record = record('IL-941', 'Return from 2020, and IL-941-X from 2021', {}, [
  digits(1, 3, 'trans_code'),
  ...identity,
  blank(33, 36),
  text(37, 96, 'name'),
  tick(97, 'first_return'),
  tick(98, 'name_change'),
  tick(99, 'address_change'),
  text(100, 134, 'care_of'),
  text(135, 164, 'address'),
  text(165, 194, 'address2'),
  text(195, 214, 'city'),
  text(215, 216, 'state'),
  digits(217, 221, 'zip5', { caption: 'ZIP' }),
  number(222, 228, 'w2_count'),
  tick(229, 'stopped'),
  digits(230, 231, 'stopped_month'),
  digits(232, 233, 'stopped_day'),
  digits(234, 237, 'stopped_year'),
  blank(238, 238),
  digits(239, 248, 'phone'),
  tick(249, 'may_discuss'),
  text(250, 279, 'preparer'),
  text(280, 288, 'ptin'),
  digits(289, 298, 'firm_phone'),
  money(299, 311, 'amount'),
  text(312, 313, 'code_DR'),
  digits(314, 318, 'marked_received'),
  text(319, 320, 'code_FI'),
  text(321, 322, 'code_IR'),
  text(323, 324, 'code_NS'),
  text(325, 326, 'code_RR'),
  number(327, 333, 'count_1099'),
  tick(334, 'self_employed'),
  fein(335, 'firm_fein'),
  blank(344, 379),
  ...pairSlots(380, 30),
  ...kind('0'),
  text(863, 922, 'firm'),
  text(923, 957, 'firm_address'),
  text(958, 977, 'firm_city'),
  text(978, 979, 'firm_state'),
  digits(980, 984, 'firm_zip5', { caption: 'Firm ZIP' }),
  blank(985, 1000),
]);

export const il941Record2019 = overlay(il941Record, [tick(238, 'line_c')], {
  title: 'Return up to 2019',
});

export const il941xEarlierRecord = {
  ...overlay(il941Record, [
    blank(97, 97),
    blank(222, 228),
    blank(238, 298),
    text(312, 330, 'free_form_codes'),
    text(331, 331, 'credit_or_refund'),
    blank(332, 379),
    blank(863, 1000),
  ]),
  id: 'IL-941-X',
  title: 'Return up to 2020',
};

export const continuationRecord = record('IL-941', 'Continuation', {}, [
  digits(1, 3, 'trans_code'),
  ...identity,
  blank(33, 379),
  ...pairSlots(380, 30),
  ...kind('1'),
  blank(863, 1000),
]);

export const schedulePRecord = record('IL-941', 'Schedule P', {}, [
  constant(1, 3, '00P'),
  ...identity,
  ...range(1, 34).flatMap((person) => {
    const at = 33 + (person - 1) * 22;
    return [
      tin(at, at + 8, `ssn_${person}`),
      money(at + 9, at + 21, `withheld_${person}`, { sparse: true }),
    ];
  }),
  blank(781, 859),
  ...kind('3'),
  blank(863, 1000),
]);

const wholeDollars = (start: number, name: string): Slot =>
  number(start, start + 12, name, { note: 'whole dollars' });

export const scheduleWcRecord = record('IL-941', 'Schedule WC', {}, [
  constant(1, 3, 'WC '),
  ...identity,
  blank(33, 35),
  ...range(1, 4).flatMap((credit) => {
    const at = 36 + (credit - 1) * 57;
    return [
      number(at, at, `years_left_${credit}`),
      digits(at + 1, at + 4, `credit_code_${credit}`),
      digits(at + 5, at + 8, `year_earned_${credit}`),
      digits(at + 9, at + 10, `month_earned_${credit}`),
      text(at + 11, at + 30, `credit_id_${credit}`),
      wholeDollars(at + 31, `earned_${credit}`),
      wholeDollars(at + 44, `carried_${credit}`),
    ];
  }),
  blank(264, 373),
  wholeDollars(374, 'wc_line5'),
  wholeDollars(387, 'wc_line6'),
  wholeDollars(400, 'wc_line7'),
  blank(413, 859),
  ...kind('3'),
  blank(863, 1000),
]);
