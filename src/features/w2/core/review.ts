// Every check on one record: the form's own, the fit in SSA's layout, and the edits.
import { agentAddress, companyForm, type Company } from '../../../../specs/forms/company.ts';
import { submitterForm, type Submitter } from '../../../../specs/forms/submitter.ts';
import { w2Form, type W2 } from '../../../../specs/forms/w2.ts';
import {
  employerRecord,
  optionalRecord,
  submitterRecord,
  wageRecord,
} from '../../../../specs/ssa/efw2-records.ts';
import { rule, runEdits, worstFirst, type Finding } from '../../../engine/edits.ts';
import { reviewFit } from '../../../engine/fixed/encode.ts';
import { layoutInYear } from '../../../engine/fixed/layout.ts';
import { hasAmountIn } from '../../../engine/fixed/writer.ts';
import { reviewForm } from '../../../engine/forms/form-edits.ts';
import { companies } from '../../../records/companies.ts';
import { byTin, sharingTins } from '../../../records/people.ts';
import { numberKey, type Reviewer } from '../../../records/record-type.ts';
import { figuresOf } from '../../../services/companies/figures.ts';
import type { View } from '../../../store/library.ts';
import { textIn } from '../../../values/row.ts';
import { acrossEinEdits } from '../edits/across-ein.ts';
import { agreementEdits } from '../edits/agreement.ts';
import { boxEdits } from '../edits/boxes.ts';
import type { W2Context, W2Edit } from '../edits/context.ts';
import { employerEdits, submitterEdits } from '../edits/employer.ts';
import { ficaEdits } from '../edits/fica.ts';
import { personEdits } from '../edits/person.ts';
import { stateLineEdits } from '../edits/state-lines.ts';
import { acrossEinOf, acrossEinWith, type StaffSoFar } from './across-ein.ts';
import { employerValues, submitterValues, wageValues } from './efw2-values.ts';
import { staffWithSsn } from './employees.ts';

export const w2Edits: W2Edit[] = [
  ...personEdits,
  ...ficaEdits,
  ...acrossEinEdits,
  ...boxEdits,
  ...agreementEdits,
  ...stateLineEdits,
];

export const nothingFederal = rule(
  'W2-NOTHING-FEDERAL',
  'warning',
  "A W-2 with no amount that SSA's file carries is left out of the file.",
  'Enter the federal amounts, if there should be any.',
);

/** Whether SSA's file would have anything but zeros for this employee. */
export function hasFederalAmounts(w2: W2, company: Company, year: number): boolean {
  if (w2.box1 !== undefined) return true;
  const values = wageValues(w2, company);
  return [wageRecord, optionalRecord].some((record) =>
    hasAmountIn(layoutInYear(record, year), values),
  );
}

/** An employee kept from last year who has not been paid. There is no W-2, so nothing to check. */
export const isAllZero = (w2: W2): boolean =>
  !w2.box1 && !Object.values(w2).some((value) => typeof value === 'number' && value !== 0);

/** The surroundings of a company's W-2s. Twins are looked for among `w2s`. */
export function w2ContextOf(
  view: View,
  year: number,
  company: Company,
  w2s: readonly W2[],
  soFar?: StaffSoFar,
): W2Context {
  const bySsn = byTin(sharingTins(w2s, 'ssn'), 'ssn');
  const twin = (w2: W2): string | undefined => {
    const other = bySsn.get(w2.ssn ?? '')?.find(({ employee }: W2) => employee !== w2.employee);
    return other && describeEmployee(other);
  };
  return {
    year,
    company,
    figures: figuresOf(view, year),
    twin,
    ...acrossEinOf(view, year, company, soFar),
  };
}

export function reviewW2(w2: W2, context: W2Context): Finding[] {
  const { year } = context;
  const onForm = reviewForm(w2Form, w2, year);
  if (!hasFederalAmounts(w2, context.company, year)) {
    if (isAllZero(w2)) return [];
    return [
      ...onForm,
      {
        rule: nothingFederal,
        field: 'box1',
        message: "There is no federal amount, so this W-2 is left out of SSA's file.",
      },
    ];
  }
  const values = wageValues(w2, context.company);
  const fit = [
    ...reviewFit(layoutInYear(wageRecord, year), values),
    ...reviewFit(layoutInYear(optionalRecord, year), values),
  ];
  return worstFirst([...onForm, ...fit.map(onKeyedField), ...runEdits(w2Edits, w2, context)]);
}

const keyedAs: Readonly<Record<string, string>> = {
  territory_wages: 'box1',
  territory_tax: 'box2',
  pr_total_wages: 'pr_wages',
  box12_A_and_B: 'box12_A',
};

const onKeyedField = (finding: Finding): Finding => ({
  ...finding,
  field: keyedAs[finding.field ?? ''] ?? finding.field,
});

/** What is filed as the employer's name or address may have been entered as the agent's. */
function onAgentField(company: Company, finding: Finding): Finding {
  const { field = '', message } = finding;
  const isAgents =
    company.agent_indicator !== undefined &&
    (field === 'name' ? company.agent_name !== undefined : field in (agentAddress(company) ?? {}));
  return isAgents
    ? { ...finding, field: `agent_${field}`, message: `The agent: ${message}` }
    : finding;
}

export function reviewEmployer(company: Company, year: number): Finding[] {
  return worstFirst([
    ...reviewForm(companyForm, company, year),
    ...reviewFit(layoutInYear(employerRecord, year), employerValues(company, year)).map((finding) =>
      onAgentField(company, finding),
    ),
    ...runEdits(employerEdits, company, { year }),
  ]);
}

export function reviewSubmitter(submitter: Submitter, year: number): Finding[] {
  // The company's fields are a copy of the submitter's unless it has a name of its own.
  const isCopy = ({ field }: Finding): boolean =>
    submitter.company_name === undefined && field?.startsWith('company_') === true;
  return worstFirst([
    ...reviewForm(submitterForm, submitter, year),
    ...reviewFit(layoutInYear(submitterRecord, year), submitterValues(submitter)).filter(
      (finding) => !isCopy(finding),
    ),
    ...runEdits(submitterEdits, submitter, { year, isSubmitter: true }),
  ]);
}

const describeEmployee = (w2: W2): string => `employee ${w2.employee ?? ''}`;

export const employerReviewer: Reviewer = (_view, year, row) => reviewEmployer(row, year);
export const submitterReviewer: Reviewer = (_view, year, row) => reviewSubmitter(row, year);

export const employeeReviewer: Reviewer = (view, year, w2: W2) => {
  const company = companies.get(view, year, w2);
  if (!company) return [];
  const sameSsn = staffWithSsn(view, year, textIn(w2, 'company'), w2.ssn ?? '');
  const twin = sameSsn.find(
    (other: W2) =>
      numberKey(other.employee ?? '') !== numberKey(w2.employee ?? '') && !isAllZero(other),
  );
  return reviewW2(w2, {
    ...acrossEinWith(view, year, company, w2),
    year,
    company,
    figures: figuresOf(view, year),
    twin: () => twin && describeEmployee(twin),
  });
};
