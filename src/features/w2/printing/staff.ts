// The employees whose W-2s or labels are printed.
import type { Company } from '../../../../specs/forms/company.ts';
import { type W2, w2Form } from '../../../../specs/forms/w2.ts';
import { numberOf, selectCompanies } from '../../../records/companies.ts';
import type { Workspace } from '../../../records/workspace.ts';
import type { RecipientForm } from '../../../services/furnishing/recipient-copies.ts';
import {
  hasNumber,
  inPrintOrder,
  readSelection,
  requireOneCompany,
} from '../../../services/printing/selection.ts';
import { ofCompanies } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import type { BatchChoice } from '../core/batch.ts';
import { chooseW2s } from '../core/employer-w2s.ts';
import { employees } from '../core/employees.ts';

export interface StaffChoice extends BatchChoice {
  readonly employee?: string;
  readonly select?: string;
}

export interface ChosenW2 {
  readonly company: Company;
  readonly w2: W2;
  /** The records behind it: several, if it is combined. */
  readonly recipientForms: readonly RecipientForm[];
  /** Its place among all of the company's W-2s by number, so that a reprint keeps it. */
  readonly sequence: number;
}

/** Everyone who was paid gets a W-2, even one with only state amounts, which SSA's file leaves out. */
export function chooseStaff({ library, year }: Workspace, choice: StaffChoice): ChosenW2[] {
  const selected = readSelection([w2Form], choice.select);
  const chosen = library
    .read((view) =>
      selectCompanies(view, year, choice.company).map((company) => ({
        company,
        rows: employees.list(view, year, numberOf(company)),
      })),
    )
    .flatMap(({ company, rows }) => {
      const { w2s, sources } = chooseW2s(rows, { combine: choice.combine });
      const sequences = new Map(w2s.map((w2, at) => [w2, at + 1]));
      const wanted = w2s.filter(
        (w2) => selected(w2) && hasNumber(employees, sources.get(w2) ?? [w2], choice.employee),
      );
      return inPrintOrder(employees, wanted, choice.sort ?? '1').map((w2) => ({
        company,
        w2,
        recipientForms: (sources.get(w2) ?? [w2]).map((row) => ({ type: employees, company, row })),
        sequence: sequences.get(w2) ?? 0,
      }));
    });
  if (chosen.length === 0) {
    const narrowed = choice.employee !== undefined || choice.select !== undefined;
    throw new Refusal(
      `No employee${ofCompanies(choice.company)} has amounts for ${year}${narrowed ? ' and matches. Check the number and the selection' : '. Enter or import the W-2s first'}.`,
    );
  }
  requireOneCompany(chosen, 'employee', choice.employee);
  return chosen;
}

/** The territories have wage statements of their own, so an ordinary W-2 or W-3 would be wrong. */
export function withoutTerritories<T extends { readonly company: Company }>(
  all: readonly T[],
  notes: Set<string>,
): T[] {
  const why = (company: Company): string =>
    `Company ${numberOf(company)} uses a territory's own form, which Greenbar does not print.`;
  const kept = all.filter(({ company }) => {
    if (company.tax_jurisdiction !== undefined) notes.add(why(company));
    return company.tax_jurisdiction === undefined;
  });
  if (kept.length === 0 && all[0]) throw new Refusal(why(all[0].company), { field: 'company' });
  return kept;
}
