import { field } from '../../src/engine/forms/field.ts';
import { form, type RowOf, section } from '../../src/engine/forms/form.ts';
import {
  code,
  date,
  money,
  moneyOrZero,
  ssn,
  state,
  text,
  wholeNumber,
} from '../../src/engine/forms/kinds.ts';
import { companyField } from '../forms/parts.ts';
import { checkNumber, hours, label, payCode, quantity, rate } from './kinds.ts';
import { employeeField, periodFields } from './paycheck.ts';

export const batchNumber = label(6);

const keys = [
  companyField,
  field('batch', batchNumber, 'Batch', "The time batch's number.", { required: true }),
] as const;

export const batchForm = form('Time batch', [
  section('', [
    ...keys,
    field('file', text(40), 'File', 'The name of the file that it came from.'),
    field('profile', text(24), 'Profile', 'The format or profile that read it.'),
    field('digest', text(64), 'Digest', "The start of the SHA-256 of the file's records."),
    field('skipped', wholeNumber(0, 999_999), 'Skipped', 'How many bad records were left out.'),
    ...periodFields,
    field('pay_date', date, 'Pay date', 'The date of its paychecks.'),
    field('posted', date, 'Posted', 'When it became paychecks.'),
    field('exported', date, 'Exported', 'When it was last written for a payroll system.'),
  ]),
]);

export type TimeBatch = RowOf<typeof batchForm>;

const kept = 'It is kept for export, and goes on the paycheck as detail.';
const tag = <const N extends string>(name: N, caption: string) =>
  field(name, label(10), caption, kept);

/** Where and when the work was done. */
export const detailFields = [
  tag('shift', 'Shift'),
  tag('job', 'Job'),
  tag('labor', 'Labor code'),
  tag('cost_code', 'Cost code'),
  tag('comp_code', "Workers' comp"),
  tag('location', 'Location'),
  tag('project', 'Project'),
  tag('pay_group', 'Pay group'),
  tag('level2', 'Cost center 2'),
  tag('level3', 'Cost center 3'),
  tag('level4', 'Cost center 4'),
  tag('level5', 'Cost center 5'),
  tag('vendor', 'Vendor'),
  field('start_date', date, 'From date', 'The first day of an adjustment or a span of work.'),
  field('end_date', date, 'To date', 'The last day of an adjustment or a span of work.'),
] as const;

const payFields = [
  field('hours', hours, 'Hours', 'In decimals: 7.5 is seven and a half.'),
  field(
    'rate',
    rate,
    'Rate',
    "What an hour is paid, with any premium, in place of the employee's.",
  ),
  field('base_rate', rate, 'Base rate', "As Rate, but the code's multiplier still applies."),
  field('amount', moneyOrZero, 'Amount', 'Left empty, it is the hours times the rate.', {
    signed: true,
  }),
  field(
    'rate_code',
    code({ '1': '1', '2': '2', '3': '3' }),
    'Rate code',
    "Which of the employee's rates.",
  ),
  field('department', label(10), 'Department', 'The department worked.'),
  field('date', date, 'Date worked', 'It must be within the pay period.'),
  field('work_state', state, 'Work state', "Left empty, it is the employee's."),
  field('locality', text(14), 'Locality', 'Where any local tax is for.'),
  field('check', checkNumber, 'Check', 'Left empty, posting gives the check a number.'),
  field('pay_date', date, 'Pay date', "Left empty, it is the batch's."),
] as const;

export const timeLineForm = form('Time line', [
  section(
    '',
    [
      ...keys,
      field('line', batchNumber, 'Line', "The line's number in the batch.", { required: true }),
      { ...employeeField, required: true },
      field('code', payCode, 'Pay code', 'An earning, a deduction or a tax. F4 lists them.', {
        required: true,
      }),
      ...payFields,
      field('priced_as', payCode, 'Priced as', 'A code whose rate is paid in place of its own.'),
    ],
    { paired: true },
  ),
  section(
    '',
    [
      ...detailFields,
      ...periodFields,
      field('pieces', quantity, 'Pieces', 'How many pieces the amount is for.'),
      field('piece_rate', quantity, 'Piece rate', 'What a piece is paid.'),
      field('statement', label(12), 'Statement', "Tells one employee's checks of one day apart."),
      field(
        'mode',
        code({ ADD: 'Add', SET: 'Set' }),
        'Mode',
        "SET replaces a like line that is on the employee's check already.",
      ),
      field('paid', money, 'Posted as', 'What it was priced at when the batch was posted.', {
        signed: true,
      }),
    ],
    { paired: true, newPage: true },
  ),
]);

export type TimeLine = RowOf<typeof timeLineForm>;

/** What a profile, or a file with headings, can say of time. */
export const timeRowForm = form('Time', [
  section('', [
    companyField,
    employeeField,
    field('clock_number', label(10), 'Clock number', "In place of the employee's number."),
    field('ssn', ssn, 'SSN', "In place of the employee's number."),
    field('code', label(8), 'Pay code', "A pay code, or the clock's own if it is mapped."),
    ...payFields,
    field('regular_hours', hours, 'Regular hours', 'Hours under code REG, on a line of their own.'),
    field(
      'overtime_hours',
      hours,
      'Overtime hours',
      'Hours under code OT, on a line of their own.',
    ),
    ...detailFields,
  ]),
]);
