// The returns whose copies, labels or transmittals are printed.
import type { Company } from '../../../../specs/forms/company.ts';
import type { Payee } from '../../../../specs/forms/payee.ts';
import type { ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { describeSubject } from '../../../records/findings.ts';
import type { Workspace } from '../../../records/workspace.ts';
import type { ChangeFinder } from '../../../services/filings/pending.ts';
import type { RecipientForm } from '../../../services/furnishing/recipient-copies.ts';
import { recipientFormsOf } from '../../../services/printing/corrected-copies.ts';
import { noteErrors } from '../../../services/printing/print.ts';
import {
  hasNumber,
  inPrintOrder,
  readSelection,
  requireOneCompany,
} from '../../../services/printing/selection.ts';
import { ofCompanies } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import type { Row } from '../../../values/row.ts';
import { amendmentNumbers } from '../core/amendments.ts';
import { prepareReturns, type ReturnBatch, type ReturnChoice } from '../core/batch.ts';
import { leftOutNotes } from '../core/edit-report.ts';
import { payeeClassEdit } from '../core/edits.ts';
import type { ReturnGroup } from '../core/review.ts';
import { returnType, specNamed, specsIn } from '../core/types.ts';
import { correctedReturns } from './choose-corrected.ts';

export interface PayeeChoice extends ReturnChoice {
  /** For corrected copies: finds the returns that were sent only to a state. */
  readonly changeFinders?: readonly ChangeFinder[];
  readonly payee?: string;
  readonly select?: string;
  /** Only the returns that have changed since they were sent, or those of one correction. */
  readonly corrections?: boolean;
  readonly filing?: string;
}

export interface ChosenReturn {
  readonly spec: ReturnSpec;
  readonly company: Company;
  readonly row: Payee;
  /** The records behind it: several, if it is combined. */
  readonly recipientForms: readonly RecipientForm[];
  /** For an amended Form 1042-S. */
  readonly amendment?: number;
}

export function batchToPrint(
  { library, year }: Workspace,
  choice: ReturnChoice,
  notes: Set<string>,
  batch = prepareReturns(library, year, { ...choice, sort: '1' }),
): ReturnBatch {
  if (batch.count === 0) {
    throw new Refusal(
      `Company ${choice.company ?? ''} has no ${choice.form ?? 'return'} to print for ${year}. Enter or import the payees first.`,
      { details: leftOutNotes(batch) },
    );
  }
  for (const note of leftOutNotes({ ...batch, empty: 0 })) notes.add(note);
  noteErrors(batch.findings, notes);
  for (const doubt of batch.findings.filter(({ rule }) => rule === payeeClassEdit))
    notes.add(`${describeSubject(doubt)}. ${doubt.message}`);
  return batch;
}

export function choosePayees(
  workspace: Workspace,
  choice: PayeeChoice,
  notes: Set<string>,
  batch?: ReturnBatch,
): ChosenReturn[] {
  const { year } = workspace;
  const specs = choice.form === undefined ? specsIn(year) : [specNamed(choice.form, year)];
  const selected = readSelection(
    specs.map((spec) => spec.formIn(year)),
    choice.select,
  );
  const asFiled = new Map<Row, number | undefined>();
  const groups =
    (choice.corrections ?? choice.filing)
      ? correctedReturns(choice.changeFinders ?? [], workspace, choice, notes)
          .map(({ type, company, after, sources, amendment }): ReturnGroup => {
            asFiled.set(after, amendment);
            return {
              company,
              spec: specNamed(type, year),
              rows: [after],
              sources: new Map([[after, sources]]),
            };
          })
          .filter(({ spec }) => specs.includes(spec))
      : batchToPrint(workspace, choice, notes, batch).groups;
  const amendmentOf = amendmentNumbers(workspace);
  const chosen = groups.flatMap(({ company, spec, rows, sources }) => {
    const type = returnType(spec, year);
    const wanted = rows.filter(
      (row) => selected(row) && hasNumber(type, [row, ...(sources.get(row) ?? [])], choice.payee),
    );
    return inPrintOrder(type, wanted, choice.sort ?? '1').map((row) => ({
      spec,
      company,
      row,
      amendment: asFiled.get(row) ?? amendmentOf(spec, { company, row }),
      recipientForms: recipientFormsOf({ company, sources: sources.get(row) ?? [row] }, type),
    }));
  });
  if (chosen.length === 0)
    throw new Refusal(
      `No payee${ofCompanies(choice.company)} matches. Check the number and the selection.`,
    );
  requireOneCompany(chosen, 'payee', choice.payee);
  return chosen;
}
