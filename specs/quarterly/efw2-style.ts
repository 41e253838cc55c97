// Wage files in the shape of SSA's EFW2. They have RS records and no RW, and are no W-2 files.
import {
  blank,
  constant,
  count,
  digits,
  flag,
  money,
  number,
  overlay,
  record,
  type RecordLayout,
  text,
  total,
} from '../../src/engine/fixed/layout.ts';
import { employerRecord, finalRecord, stateRecord, submitterRecord } from '../ssa/efw2-records.ts';
import {
  accountNumber,
  accountText,
  code,
  countsAt,
  monthAt,
  periodAt,
  required,
  ssnAt,
  stateCodeAt,
  twelfthsAt,
  uiFormat,
  unused,
  yearAt,
} from './format.ts';

/** What SSA requires, a state may not. */
const withOnlyRequired = (layout: RecordLayout, ...names: string[]): RecordLayout => ({
  ...layout,
  most: undefined,
  slots: layout.slots.map((slot) => ({
    ...slot,
    required: names.includes(slot.name) || undefined,
  })),
});

const submitter = withOnlyRequired(submitterRecord, 'ein', 'name');

const employer = overlay(withOnlyRequired(employerRecord, 'ein', 'name'), [
  yearAt(3),
  blank(319, 512),
]);

const worker = overlay(
  withOnlyRequired(stateRecord, 'first_name', 'last_name', 'city'),
  [
    stateCodeAt(3),
    code(5, 9, 'tax_entity'),
    ssnAt(10),
    ...periodAt(197),
    money(203, 213, 'ui_wages'),
    money(214, 224, 'taxable_wages'),
    number(225, 226, 'weeks'),
    digits(227, 234, 'hired', { note: 'MMDDCCYY' }),
    digits(235, 242, 'separated', { note: 'MMDDCCYY' }),
    accountText(248, 267),
    code(331, 337, 'control_number'),
  ],
  { title: 'Employee' },
);

const final = overlay(finalRecord, [
  count(8, 16, 'employee_count', { of: 'RS', within: 'file' }),
  blank(17, 512),
]);

const efw2File = { family: 'efw2', recordLength: 512, order: 'RA ( RE RS* )+ RF' } as const;

export const efw2Style = uiFormat({
  ...efw2File,
  title: 'State unemployment wages, EFW2-style',
  caution:
    'That vendor sends it to MD, MO, MS, OR, SC, UT and VA. It is confirmed for none, and Maryland lists other records.',
  noNil: 'Only an employee record has the account and the quarter.',
  parts: { opening: [submitter], employer: [employer], worker: [worker], closing: [final] },
});

const louisiana = uiFormat({
  ...efw2File,
  state: 'LA',
  mark: /^RE.{218}B22/,
  title: 'Louisiana unemployment wages',
  caution:
    'Total wages are in whole dollars. Taxable and excess wages are rounded too, so that they add up.',
  wholeDollars: true,
  wants: ['county', 'naics', 'occupation', 'pay_rate'],
  parts: {
    opening: [submitter],
    employer: [
      overlay(employer, [
        constant(221, 221, 'B'),
        stateCodeAt(222),
        ...periodAt(224).map((slot) =>
          slot.name === 'year' ? { ...slot, name: 'period_year' } : slot,
        ),
        code(230, 231, 'blocking_factor'),
        blank(232, 234),
        accountText(235, 246),
        blank(247, 249),
        flag(250, 250, 'several_counties'),
        flag(251, 251, 'several_worksites'),
        flag(252, 252, 'worksite_report'),
        flag(253, 253, 'pays_by_transfer'),
        code(254, 254, 'several_states', { codes: ['Y', 'N'] }),
        blank(255, 512),
      ]),
    ],
    worker: [
      overlay(worker, [
        text(19, 38, 'last_name', required),
        text(39, 53, 'first_name', required),
        text(54, 68, 'middle_name'),
        blank(225, 226),
        unused(287, 297),
        money(298, 307, 'excess_wages'),
        unused(308, 337),
        number(338, 347, 'worksite', { orSpaces: true }),
        number(348, 350, 'county', { orSpaces: true }),
        code(351, 356, 'naics'),
        ...twelfthsAt(357),
        number(360, 366, 'hourly_rate', { orSpaces: true, note: 'four decimals' }),
        text(367, 446, 'occupation_or_title'),
        blank(447, 512),
      ]),
    ],
    closing: [final],
  },
});

const ofEmployer = { of: 'RS', within: 'RE' };

const nebraska = uiFormat({
  ...efw2File,
  state: 'NE',
  mark: /^RE.{171} {48}(03|06|09|12)\d{10}|^RS31/,
  title: 'Nebraska unemployment wages',
  caution: 'The scale of the rate in the RT record is not known, so it is left blank.',
  order: 'RA RE RS* RT RF',
  oneEmployer: true,
  wants: ['job_title'],
  parts: {
    opening: [overlay(submitter, [blank(12, 216), blank(274, 512)])],
    employer: [
      overlay(employer, [
        blank(7, 7),
        blank(17, 39),
        blank(174, 221),
        monthAt(222),
        accountNumber(224, 233),
        blank(234, 512),
      ]),
    ],
    worker: [
      overlay(worker, [
        blank(5, 9),
        blank(69, 196),
        number(214, 217, 'hours'),
        blank(218, 247),
        accountNumber(248, 257),
        text(258, 382, 'job_title'),
        blank(383, 512),
      ]),
    ],
    totals: [
      record('RT', 'Employer totals', {}, [
        constant(1, 2, 'RT'),
        count(3, 9, 'employee_count', ofEmployer),
        total(10, 24, 'ui_wages', ofEmployer),
        unused(25, 399),
        money(400, 414, 'excess_wages'),
        money(415, 429, 'taxable_wages'),
        code(430, 434, 'combined_rate', { note: 'scale unknown' }),
        money(435, 443, 'contribution'),
        ...countsAt(444, 5),
        blank(459, 512),
      ]),
    ],
    closing: [overlay(final, [count(17, 25, 'employer_count', { of: 'RE', within: 'file' })])],
  },
});

export const efw2States = [louisiana, nebraska];
