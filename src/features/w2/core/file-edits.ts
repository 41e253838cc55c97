// SSA's rules for the submitter's and employer's records, which its W-2 and W-2c files share.
import type { Company } from '../../../../specs/forms/company.ts';
import type { EmployerValues, SubmitterValues } from '../../../../specs/ssa/efw2-records.ts';
import {
  type Edit,
  type Fault,
  fault,
  type Finding,
  rule,
  runEdits,
} from '../../../engine/edits.ts';
import { today, yearOf } from '../../../values/date.ts';
import { type Row, textIn } from '../../../values/row.ts';
import { type PartyContext, submitterEdits } from '../edits/employer.ts';
import { companyFrom } from './efw2-values.ts';

export const efw2Conflict = rule(
  'EFW2-CONFLICT',
  'error',
  "Fields and records of SSA's file that depend on one another must agree.",
  'Have the program that wrote the file fix it, and build it again.',
);

export const efw2Early = rule(
  'EFW2-YEAR-EARLY',
  'warning',
  'SSA takes no file for a tax year that has not begun.',
  'Check the year. If it is right, do not upload the file before that year.',
);

export type Faults = readonly (Fault | false)[];

function submitterFaults({
  resubmittal,
  wfid,
  software_code,
  software_vendor_code,
}: SubmitterValues): Faults {
  return [
    resubmittal !== undefined &&
      wfid === undefined &&
      fault('wfid', 'A resubmittal needs its WFID.'),
    resubmittal === undefined &&
      wfid !== undefined &&
      fault('wfid', 'There is a WFID, but the file is not marked as a resubmittal.'),
    software_code === '99' &&
      software_vendor_code === undefined &&
      fault('software_vendor_code', 'Software code 99 needs a vendor code.'),
    software_code === '98' &&
      software_vendor_code !== undefined &&
      fault('software_vendor_code', 'Software code 98 takes no vendor code.'),
  ];
}

function employerFaults(values: EmployerValues): Faults {
  const year = Number(values.tax_year);
  return [
    (year < 1978 || year > yearOf(today()) + 1) &&
      fault('tax_year', `Tax year ${year} is not from 1978 to this year.`),
    values.agent_indicator === undefined &&
      values.agent_for_ein !== undefined &&
      fault('agent_for_ein', "There is a client's EIN, but no kind of agent."),
    values.tax_jurisdiction === 'P' &&
      values.kind_of_employer !== undefined &&
      fault('kind_of_employer', 'Kind of employer must be blank for Puerto Rico.'),
  ];
}

export function conflicts(faults: Faults): Finding[] {
  const findings: Finding[] = [];
  for (const one of faults) if (one) findings.push({ ...one, rule: efw2Conflict });
  return findings;
}

export const reviewSubmitterRecord = (values: SubmitterValues, year: number): Finding[] => [
  ...runEdits(submitterEdits, values, { year, isSubmitter: true }),
  ...conflicts(submitterFaults(values)),
];

export function reviewEmployerRecord(
  edits: readonly Edit<Company, PartyContext>[],
  values: EmployerValues,
  year: number,
): Finding[] {
  const filedAs: Row =
    values.agent_indicator === undefined ? {} : { agent_ein: 'ein', ein: 'agent_for_ein' };
  // The record has one address, which is the agent's if there is one. Its faults are told once.
  const edited = runEdits(edits, companyFrom(values), { year })
    .filter(({ rule: { code } }) => !code.startsWith('EMPLOYER-AGENT-'))
    .map((one) => ({ ...one, field: textIn(filedAs, one.field ?? '') || one.field }));
  const early = { ...fault('tax_year', `Tax year ${year} has not begun.`), rule: efw2Early };
  return [
    ...edited,
    ...(year === yearOf(today()) + 1 ? [early] : []),
    ...conflicts(employerFaults(values)),
  ];
}
