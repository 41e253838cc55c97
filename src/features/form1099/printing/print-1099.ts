import type { ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { localLinesOf, stateLinesOf } from '../../../../specs/forms/returns/state-lines.ts';
import { copiesOf } from '../../../../specs/paper/returns/declaration.ts';
import { paperOf } from '../../../../specs/paper/returns/index.ts';
import { returnInstructions } from '../../../../specs/paper/returns/instructions.ts';
import { numberOf } from '../../../records/companies.ts';
import { describeKey } from '../../../records/record-type.ts';
import type { Workspace } from '../../../records/workspace.ts';
import type { ChangeFinder } from '../../../services/filings/pending.ts';
import { joined } from '../../../services/printing/address.ts';
import {
  chooseCopies,
  describeCopies,
  stockNotes,
  type CopyChoice,
} from '../../../services/printing/core/copies.ts';
import {
  copyParameter,
  eachParameter,
  fullTinParameter,
  markParameter,
  orderParameter,
  outputParameters,
  passwordParameter,
  payeeParameter,
  selectParameter,
  stockParameter,
} from '../../../services/printing/core/parameters.ts';
import { copiesIn, isPreprinted, type Statement } from '../../../services/printing/core/sheets.ts';
import { correctionParameter } from '../../../services/printing/corrected-copies.ts';
import {
  isForRecipient,
  onlyOwed,
  owedParameter,
  paperOnlyParameter,
} from '../../../services/printing/owed-copies.ts';
import { printoutTask, type PrintoutTask } from '../../../services/printing/print.ts';
import { returnFaces } from '../../../services/printing/returns/faces.ts';
import {
  instructionsParameter,
  statementsPrintout,
} from '../../../services/printing/statements.ts';
import { combineParameter, companiesParameter } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import { textIn } from '../../../values/row.ts';
import type { ReturnBatch } from '../core/batch.ts';
import { limitsParameter, oneFormParameter } from '../core/building.ts';
import { correctionsParameter } from '../core/corrections.ts';
import { returnType } from '../core/types.ts';
import { choosePayees, type ChosenReturn } from './payees.ts';
import { payerPhone, returnValues, type ReturnStyle } from './values.ts';

/** Faces are made once for each form, so that a PDF holds each blank once. */
async function statementMaker(
  workspace: Workspace,
  spec: ReturnSpec,
  style: ReturnStyle & CopyChoice,
  notes: Set<string>,
): Promise<(one: ChosenReturn) => Statement> {
  const { year } = workspace;
  const paper = paperOf(spec.name);
  const faces = await returnFaces(workspace, spec, isPreprinted(style.stock), notes);
  const all = copiesOf(paper, spec.states === true);
  const printed = chooseCopies(spec.name, all, style);
  const copies = new Map(
    Object.entries(all).map(([name, copy]) => [name, { copy, form: faces.faceOf(name, copy) }]),
  );
  const mailed = printed.some((name) => all[name]?.to === 'recipient');
  const instructions = mailed ? returnInstructions(spec, paper, year) : undefined;
  // Copy 2 is for a state return. Those who attach their copies, and so have a Copy C, always get it.
  const statesOnly = style.copy === undefined && !printed.includes('C');
  const type = returnType(spec, year);

  return (chosen) => {
    const { company, row } = chosen;
    if (mailed && !spec.transmittal && payerPhone(company) === undefined)
      notes.add(
        `Company ${numberOf(company)} has no telephone number, and its statements must show one.`,
      );
    const hasState = stateLinesOf(row).length + localLinesOf(row).length > 0;
    return {
      group: `${numberOf(company)} ${spec.name}`,
      subject: describeKey(type, row),
      owner: {
        fileName: joined(
          ' ',
          `${spec.name} ${year}`,
          row.company,
          row.payee,
          row.last_name ?? row.business_name,
        ),
        tin: textIn(row, 'tin'),
      },
      copies: statesOnly && !hasState ? printed.filter((name) => name !== '2') : printed,
      instructions,
      mailTo: row,
      formsToPage: faces.formsToPage,
      records: chosen.recipientForms,
      isForRecipient: isForRecipient(printed, style),
      forms(name) {
        const { copy, form } = copies.get(name) ?? {};
        if (!copy || !form) return [];
        return returnValues(chosen, { name, copy, face: form.face, year }, style).map((values) => ({
          ...form,
          values,
        }));
      },
    };
  };
}

export const print1099Task = (finders: readonly ChangeFinder[]): PrintoutTask<ReturnBatch> =>
  printoutTask({
    name: 'print 1099',
    command: 'PRT1099',
    title: 'Print 1098, 1099, 5498 and W-2G forms',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters: [
      companiesParameter,
      oneFormParameter,
      stockParameter('B', 'L', '1', '2'),
      copyParameter,
      { ...instructionsParameter, rare: true },
      combineParameter,
      limitsParameter,
      payeeParameter,
      selectParameter,
      owedParameter,
      paperOnlyParameter,
      orderParameter,
      markParameter,
      {
        ...correctionsParameter,
        help: 'Print only the returns that have changed since they were sent, marked as corrected.',
      },
      correctionParameter,
      fullTinParameter,
      eachParameter,
      passwordParameter,
      ...outputParameters,
    ],
    async printout(workspace, given, batch?: ReturnBatch) {
      const values = (given.corrections ?? given.filing) ? { ...given, mark: 'C' } : given;
      const { year } = workspace;
      const { stock } = values;
      const notes = new Set<string>();
      const payees = choosePayees(workspace, { ...values, changeFinders: finders }, notes, batch);
      const chosen = onlyOwed(workspace, payees, values, notes);
      const specs = [...new Set(chosen.map(({ spec }) => spec))];
      if (isPreprinted(stock) && specs.length > 1)
        throw new Refusal('Each form has its own stock. Name one form (--form).', {
          field: 'form',
        });
      const makers = new Map<ReturnSpec, (one: ChosenReturn) => Statement>();
      for (const spec of specs)
        makers.set(spec, await statementMaker(workspace, spec, values, notes));
      const statements = chosen.flatMap((one) => makers.get(one.spec)?.(one) ?? []);
      const copies = copiesIn(statements);
      for (const note of stockNotes(stock, copies)) notes.add(note);

      const forms = specs.length === 1 ? (specs[0]?.name ?? '') : `${specs.length} forms`;
      return statementsPrintout(
        workspace,
        { title: `${forms} ${year}, ${describeCopies(stock, copies)}`, noun: 'return', notes },
        statements,
        values,
      );
    },
  });
