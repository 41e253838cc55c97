import { w2Groups } from '../../../../specs/forms/w2.ts';
import { wageFormsMeasured } from '../../../../specs/paper/w2.ts';
import { w3Face } from '../../../../specs/paper/w3.ts';
import { numberOf } from '../../../records/companies.ts';
import { amountText, requireMeasured } from '../../../services/printing/core/copies.ts';
import { outputParameters } from '../../../services/printing/core/parameters.ts';
import type { FaceValues } from '../../../services/printing/core/printout.ts';
import { isPreprinted } from '../../../services/printing/core/sheets.ts';
import { noteErrors, printoutTask, type PrintoutTask } from '../../../services/printing/print.ts';
import {
  contactValues,
  transmittalsPrintout,
  transmittalStock,
} from '../../../services/printing/transmittal.ts';
import { combineParameter, companiesParameter, ofCompanies } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import { grouped } from '../../../values/groups.ts';
import { once } from '../../../values/memo.ts';
import { textIn } from '../../../values/row.ts';
import { formatEin } from '../../../values/tin.ts';
import type { W2Comparison } from '../../feature.ts';
import { prepareBatch, type W2Batch } from '../core/batch.ts';
import { compareW2s, disagreementNotes } from '../core/comparisons.ts';
import { employerValues } from '../core/efw2-values.ts';
import { employees } from '../core/employees.ts';
import type { EmployerW2s } from '../core/employer-w2s.ts';
import { w3Lines, w3Totals } from '../core/totals.ts';
import { withoutTerritories } from './staff.ts';
import { filerOf, w2Values } from './values.ts';

/** The companies of each W-3. An agent files one for all its clients (General Instructions, "Agent reporting"). */
const inTransmittals = (employers: readonly EmployerW2s[], year: number): EmployerW2s[][] => [
  ...grouped(employers, ({ company }) =>
    filerOf(company, year).clientEin === undefined
      ? numberOf(company)
      : [
          company.agent_ein,
          company.employment_code,
          company.kind_of_employer,
          company.establishment,
        ].join(),
  ).values(),
];

/** Box h: an agent's one client, and otherwise the employer's other EIN. */
function boxH(parts: readonly EmployerW2s[], year: number, notes: Set<string>): string {
  const clients = new Set(parts.flatMap(({ company }) => filerOf(company, year).clientEin ?? []));
  const keyed = parts.find(({ company }) => company.other_ein !== undefined)?.company;
  if (clients.size === 0) return keyed?.other_ein ? formatEin(keyed.other_ein) : '';
  if (keyed)
    notes.add(
      `Box h of an agent's W-3 is for its client, so company ${numberOf(keyed)}'s other EIN is not on it.`,
    );
  return clients.size === 1 ? [...clients].join('') : '';
}

function w3Values(parts: readonly EmployerW2s[], year: number, stock: string): FaceValues {
  const company = parts[0]?.company ?? {};
  const w2s = parts.flatMap((part) => [...part.w2s]);
  const filer = filerOf(company, year);
  const sickPayTax = parts.reduce(
    (sum, part) => sum + (part.company.third_party_sick_pay_tax ?? 0),
    0,
  );
  const lines = w3Lines(
    { ...company, third_party_sick_pay_tax: sickPayTax },
    w2s,
    w3Totals(w2s),
    year,
  );
  const states = new Set(
    w2s.flatMap((w2) =>
      w2Groups.stateLines.indexesIn([w2]).map((line) => textIn(w2, `state${line}`)),
    ),
  );
  const [state] = states;
  const stateIds = new Set(parts.map((part) => textIn(part.company, `state_id_${state ?? ''}`)));
  // On paper, a W-2 that continues on another form is two forms. In SSA's file it is one record.
  const count = isPreprinted(stock)
    ? w2s.reduce((sum, w2) => sum + w2Values(w2, company, {}, stock).length, 0)
    : w2s.length;
  return {
    ...Object.fromEntries(lines.map(({ name, amount }) => [name, amountText(amount, stock)])),
    ...contactValues(company),
    [`payer_${company.employment_code ?? 'R'}`]: 'X',
    [`employer_${company.kind_of_employer ?? 'N'}`]: 'X',
    third_party_sick_pay: parts.some(
      (part) => employerValues(part.company, year, part.hasSickPay).third_party_sick_pay,
    )
      ? 'X'
      : '',
    count: String(count),
    establishment: company.establishment,
    issuer_tin: filer.ein,
    issuer_name: filer.name,
    issuer_address: filer.address,
    // The instructions for box 15: with more than one state, an X and no ID.
    state: states.size > 1 ? 'X' : state,
    state_id: states.size === 1 && stateIds.size === 1 ? [...stateIds].join('') : '',
  };
}

/** A package asks for the same face for every client. */
const faceIn = once(w3Face);

export const printW3Task = (comparisons: readonly W2Comparison[]): PrintoutTask<W2Batch> =>
  printoutTask({
    name: 'print w3',
    command: 'PRTW3',
    title: 'Print W-3 transmittals',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters: [companiesParameter, transmittalStock, combineParameter, ...outputParameters],
    printout(workspace, values, prepared?: W2Batch) {
      const { library, year } = workspace;
      if (isPreprinted(values.stock)) requireMeasured('W-3', wageFormsMeasured, year);
      const notes = new Set(disagreementNotes(compareW2s(comparisons, workspace, values.company)));
      const batch = prepared ?? prepareBatch(library, year, values);
      if (batch.w2Count === 0) {
        throw new Refusal(
          `No employee${ofCompanies(values.company)} has a federal amount for ${year}. Enter or import the W-2s first.`,
        );
      }
      noteErrors(batch.findings, notes);
      const face = faceIn(year);
      const filled = inTransmittals(withoutTerritories(batch.employers, notes), year).map(
        (parts) => ({
          company: parts[0]?.company ?? {},
          totalsOf: parts.map(({ company }) => ({ type: employees, company })),
          face,
          values: { ...w3Values(parts, year, values.stock), other_ein: boxH(parts, year, notes) },
        }),
      );
      return transmittalsPrintout(workspace, { form: 'W-3', notes }, filled, values);
    },
  });
