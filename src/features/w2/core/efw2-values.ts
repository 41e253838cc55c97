// The library's records as EFW2 holds them. Fields that need no change pass through by name.
import { agentAddress, type Company } from '../../../../specs/forms/company.ts';
import { addressParts } from '../../../../specs/forms/parts.ts';
import type { Submitter } from '../../../../specs/forms/submitter.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import type {
  EmployerValues,
  SubmitterValues,
  W2InFile,
} from '../../../../specs/ssa/efw2-records.ts';
import { amountIn, textIn, type Row, type RowDraft } from '../../../values/row.ts';

function splitZip(values: RowDraft<SubmitterValues>, prefix: '' | 'company_' = ''): Row {
  const zip = textIn(values, `${prefix}zip`);
  if (zip.length > 5) {
    values[`${prefix}zip`] = zip.slice(0, 5);
    values[`${prefix}zip_extension`] = zip.slice(6);
  }
  return values;
}

export function submitterValues(submitter: Submitter, wfid?: string): Row {
  const values: RowDraft<SubmitterValues> = {
    ...submitter,
    wfid,
    resubmittal: wfid === undefined ? undefined : true,
  };
  // 98 is "in-house". 99 is for software that has an NACTP vendor code, which Greenbar has not.
  values.software_code = '98';
  if (submitter.company_name === undefined) {
    for (const part of ['name', ...addressParts] as const)
      values[`company_${part}`] = submitter[part];
  }
  return splitZip(splitZip(values), 'company_');
}

/** `hasSickPay`: one of its W-2s is marked as third-party sick pay. */
export function employerValues(company: Company, year: number, hasSickPay = false): EmployerValues {
  const values: RowDraft<EmployerValues> = { ...company, tax_year: String(year) };
  if (hasSickPay) values.third_party_sick_pay = true;
  if (company.tax_jurisdiction === 'P') values.kind_of_employer = undefined;
  if (company.agent_indicator !== undefined && company.agent_ein !== undefined) {
    // Pub. 42-007 2.1.2: the wages go under the agent's EIN, with the client's beside it.
    values.ein = company.agent_ein;
    values.agent_for_ein = company.ein === company.agent_ein ? undefined : company.ein;
    values.name = company.agent_name ?? company.name;
    Object.assign(values, agentAddress(company));
  }
  return splitZip(values);
}

export const isTerritory = ({ tax_jurisdiction }: Company): boolean =>
  tax_jurisdiction !== undefined && tax_jurisdiction !== 'P';

export const puertoRicoTotal = (w2: W2): number =>
  (w2.pr_wages ?? 0) + (w2.pr_commissions ?? 0) + (w2.pr_allowances ?? 0) + (w2.pr_tips ?? 0);

/** The values of an employee's RW and RO records. */
export function wageValues(w2: W2, company: Company): Row {
  const uncollected = amountIn(w2, 'box12_A') + amountIn(w2, 'box12_B');
  const isPlain =
    uncollected === 0 && (company.tax_jurisdiction ?? w2.tip_occupation1) === undefined;
  if (isPlain && (w2.zip?.length ?? 0) <= 5) return w2;
  const values: RowDraft<W2InFile> = { ...w2 };
  if (uncollected !== 0) values.box12_A_and_B = uncollected;
  if (company.tax_jurisdiction === 'P') values.pr_total_wages = puertoRicoTotal(w2);
  if (isTerritory(company)) {
    Object.assign(values, {
      territory_wages: w2.box1,
      territory_tax: w2.box2,
      box1: undefined,
      box2: undefined,
    });
  }
  if (w2.tip_occupation1 !== undefined && w2.box12_TP === undefined) {
    Object.assign(values, { tip_occupation1: undefined, tip_occupation2: undefined });
  }
  return splitZip(values);
}

/** The company that an RE record stands for. */
export function companyFrom(values: EmployerValues): Company {
  if (values.agent_indicator === undefined) return values;
  return {
    ...values,
    ...Object.fromEntries(addressParts.map((part) => [`agent_${part}`, values[part]])),
    agent_ein: textIn(values, 'ein'),
    agent_name: textIn(values, 'name'),
    ein: textIn(values, 'agent_for_ein') || textIn(values, 'ein'),
  };
}
