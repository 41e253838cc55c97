import type { Company } from '../../../../specs/forms/company.ts';
import { w2QuarterFace } from '../../../../specs/paper/w2-four-up.ts';
import { w2Instructions } from '../../../../specs/paper/w2-notice.ts';
import { w2Copies, w2Face, wageFormsMeasured } from '../../../../specs/paper/w2.ts';
import { code } from '../../../engine/forms/kinds.ts';
import { numberOf } from '../../../records/companies.ts';
import { describeKey } from '../../../records/record-type.ts';
import { joined } from '../../../services/printing/address.ts';
import {
  chooseCopies,
  describeCopies,
  markWords,
  recipientTin,
  requireMeasured,
  stockNotes,
} from '../../../services/printing/core/copies.ts';
import {
  copyParameter,
  eachParameter,
  employeeParameter,
  fullTinParameter,
  markParameter,
  orderParameter,
  outputParameters,
  passwordParameter,
  selectParameter,
  stockParameter,
} from '../../../services/printing/core/parameters.ts';
import type { FaceValues } from '../../../services/printing/core/printout.ts';
import { isPreprinted, type Statement } from '../../../services/printing/core/sheets.ts';
import {
  isForRecipient,
  onlyOwed,
  owedParameter,
  paperOnlyParameter,
} from '../../../services/printing/owed-copies.ts';
import { noteErrors, printoutTask, type PrintoutTask } from '../../../services/printing/print.ts';
import {
  instructionsParameter,
  statementsPrintout,
} from '../../../services/printing/statements.ts';
import { combineParameter, companiesParameter, parameter } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import { once } from '../../../values/memo.ts';
import type { W2Comparison } from '../../feature.ts';
import { prepareBatch, type W2Batch } from '../core/batch.ts';
import { compareW2s, disagreementNotes } from '../core/comparisons.ts';
import { employees } from '../core/employees.ts';
import { chooseStaff, withoutTerritories, type ChosenW2 } from './staff.ts';
import { filerOf, w2Values } from './values.ts';

interface Style {
  readonly stock: string;
  readonly control: string;
  readonly mark?: string;
  readonly full_tin?: boolean;
}

function controlNumber({ w2, sequence }: ChosenW2, control: string): string | undefined {
  if (control === 'N') return undefined;
  return control === 'S' ? String(sequence) : (w2.control_number ?? w2.employee);
}

/** Each copy with its face. A package asks for the same ones for every client. */
const copiesIn = once((year: number) =>
  once(
    (stock: string) =>
      new Map(
        Object.entries(w2Copies).map(([name, copy]) => {
          const face =
            stock === '4' ? w2QuarterFace(year, copy) : w2Face(year, copy, isPreprinted(stock));
          return [name, { copy, face }];
        }),
      ),
  ),
);

function statementMaker(
  year: number,
  style: Style,
  printed: readonly string[],
): (one: ChosenW2) => Statement {
  const { stock, control, mark, full_tin = false } = style;
  const copies = copiesIn(year)(stock);
  const isMailed = printed.some((name) => w2Copies[name]?.to === 'recipient');
  const instructions = isMailed ? w2Instructions(year) : undefined;
  const filerFor = once((company: Company) => filerOf(company, year));
  // A person's copies are asked for in turn, and differ at most in how much of the SSN they show.
  let last: { chosen: ChosenW2; tin: string; forms: FaceValues[] } | undefined;
  function valuesOf(chosen: ChosenW2, tin: string): FaceValues[] {
    if (last?.chosen === chosen && last.tin === tin) return last.forms;
    const filer = filerFor(chosen.company);
    const shared = {
      tin,
      issuer_tin: filer.ein,
      issuer: filer.block,
      control: controlNumber(chosen, control),
      mark: markWords[mark ?? ''],
      void: mark === 'V' ? 'X' : undefined,
    };
    last = { chosen, tin, forms: w2Values(chosen.w2, chosen.company, shared, stock) };
    return last.forms;
  }
  return (chosen) => {
    const { company, w2 } = chosen;
    return {
      group: numberOf(company),
      subject: describeKey(employees, w2),
      owner: {
        fileName: joined(' ', `W-2 ${year}`, w2.company, w2.employee, w2.last_name),
        tin: w2.ssn ?? '',
      },
      copies: printed,
      instructions,
      mailTo: w2,
      records: chosen.recipientForms,
      isForRecipient: isForRecipient(printed, style),
      forms(name) {
        const { copy, face } = copies.get(name) ?? {};
        if (!copy || !face) return [];
        const tin = recipientTin(w2.ssn ?? '', 'ssn', copy, full_tin);
        return valuesOf(chosen, tin).map((values) => ({ face, values }));
      },
    };
  };
}

export const printW2Task = (comparisons: readonly W2Comparison[]): PrintoutTask<W2Batch> =>
  printoutTask({
    name: 'print w2',
    command: 'PRTW2',
    title: 'Print W-2 forms',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters: [
      companiesParameter,
      stockParameter('B', '4', 'L', '1', '2'),
      copyParameter,
      instructionsParameter,
      parameter(
        'control',
        code({ E: 'Employee', S: 'Sequence', N: 'None' }),
        'Control numbers',
        'Box d. Employee gives the control number that was entered, or else the employee number. Sequence counts from 1 in each company.',
        { initial: 'E', rare: true },
      ),
      combineParameter,
      employeeParameter,
      selectParameter,
      owedParameter,
      paperOnlyParameter,
      orderParameter,
      markParameter,
      fullTinParameter,
      eachParameter,
      passwordParameter,
      ...outputParameters,
    ],
    printout(workspace, values, batch?: W2Batch) {
      const { library, year } = workspace;
      const { stock } = values;
      const copies = chooseCopies('W-2', w2Copies, values);
      if (isPreprinted(stock)) requireMeasured('W-2', wageFormsMeasured, year);
      if (copies.includes('A') && values.mark === 'C') {
        throw new Refusal(
          'SSA takes corrections on Form W-2c, not on a marked Copy A. Name the other copies (--copy).',
          { field: 'copy' },
        );
      }
      const notes = new Set([
        ...stockNotes(stock, copies),
        ...disagreementNotes(compareW2s(comparisons, workspace, values.company)),
      ]);
      const printable = withoutTerritories(chooseStaff(workspace, values), notes);
      const staff = onlyOwed(workspace, printable, values, notes);
      noteErrors((batch ?? prepareBatch(library, year, values)).findings, notes);

      return statementsPrintout(
        workspace,
        { title: `W-2 ${year}, ${describeCopies(stock, copies)}`, noun: 'W-2', notes },
        staff.map(statementMaker(year, values, copies)),
        values,
      );
    },
  });
