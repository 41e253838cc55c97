import type { FixedFormat } from '../../src/engine/fixed/format.ts';
import { Grammar } from '../../src/engine/fixed/grammar.ts';
import {
  employerRecord,
  finalRecord,
  optionalRecord,
  optionalTotalRecord,
  stateRecord,
  stateTotalRecord,
  submitterRecord,
  totalRecord,
  wageRecord,
} from './efw2-records.ts';

export const efw2: FixedFormat = {
  name: 'efw2',
  title: 'Forms W-2 for SSA (EFW2)',
  agency: 'SSA',
  years: { since: 2022, until: 2026 },
  editions: [
    {
      since: 2026,
      title: 'SSA Pub. 42-007 for tax year 2026, of 2026-09-14',
      standing: 'agency',
      caution:
        'SSA has a later edition, whose changes to box 12 codes J, K, L and P are not known.',
    },
    {
      since: 2025,
      until: 2025,
      title: 'SSA Pub. 42-007 for tax year 2025',
      standing: 'agency',
      caution:
        'Fields that are new in 2026 are left blank. SSA does not say whether it now wants zeros there.',
    },
    {
      until: 2024,
      title: 'The 2025 layout, less the fields that came later',
      standing: 'second-hand',
      caution: 'Later fields are left blank. SSA does not say whether it now wants zeros there.',
    },
  ],
  agencyTest: "Test the file with SSA's AccuWage Online before you upload it.",
  recordLength: 512,
  lineEnd: '\r\n',
  grammar: new Grammar('RA ( RE ( RW RO? RS* )+ RT RU? RV? )+ RF'),
  records: [
    submitterRecord,
    employerRecord,
    wageRecord,
    optionalRecord,
    stateRecord,
    totalRecord,
    optionalTotalRecord,
    stateTotalRecord,
    finalRecord,
  ],
  yearField: { record: 'RE', name: 'tax_year' },
};

const box12 = (codes: string): string[] => codes.split(' ').map((code) => `box12_${code}`);

const territories = ['V', 'G', 'S', 'N'];

/** The boxes that SSA does not take under some tax jurisdictions. `''` is the ordinary W-2. */
export const barredBoxes: readonly {
  readonly under: readonly string[];
  readonly boxes: readonly string[];
}[] = [
  {
    under: ['P'],
    boxes: ['box1', 'box2', 'box11', 'box11_457', ...box12('C D E F G H M N S V AA BB')],
  },
  { under: ['P', 'N'], boxes: box12('Q R T W Y Z DD EE') },
  { under: ['P', ...territories], boxes: ['box8', 'box10'] },
  { under: territories, boxes: box12('K') },
  {
    under: ['', ...territories],
    boxes: [
      'pr_wages',
      'pr_commissions',
      'pr_allowances',
      'pr_tips',
      'pr_tax',
      'pr_retirement_fund',
    ],
  },
];

/** The codes that box 12a of the W-3 adds up. */
export const deferredCompensation = box12('D E F G H S Y AA BB EE');
