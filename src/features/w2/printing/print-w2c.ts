import { employmentCodes, kindsOfEmployer } from '../../../../specs/forms/company.ts';
import { w2AmountBoxes, w2BoxAmount } from '../../../../specs/forms/w2-boxes.ts';
import { w2Copies } from '../../../../specs/paper/w2.ts';
import { w2cFace, w2cInstructions } from '../../../../specs/paper/w2c.ts';
import { w3cFace } from '../../../../specs/paper/w3c.ts';
import { deferredCompensation } from '../../../../specs/ssa/efw2.ts';
import { numberOf } from '../../../records/companies.ts';
import { describeKey } from '../../../records/record-type.ts';
import { addressLines, joined } from '../../../services/printing/address.ts';
import {
  chooseCopies,
  describeCopies,
  recipientTin,
  stockNotes,
} from '../../../services/printing/core/copies.ts';
import {
  copyParameter,
  eachParameter,
  employeeParameter,
  fullTinParameter,
  outputParameters,
  passwordParameter,
  stockParameter,
} from '../../../services/printing/core/parameters.ts';
import type { FaceValues } from '../../../services/printing/core/printout.ts';
import { isPreprinted, type Statement } from '../../../services/printing/core/sheets.ts';
import {
  correctionParameter,
  recipientFormsOf,
  type CorrectedCopy,
} from '../../../services/printing/corrected-copies.ts';
import {
  isForRecipient,
  onlyOnPaper,
  paperOnlyParameter,
} from '../../../services/printing/owed-copies.ts';
import { print, printoutTask, type PrintoutTask } from '../../../services/printing/print.ts';
import { hasNumber } from '../../../services/printing/selection.ts';
import {
  instructionsParameter,
  statementsPrintout,
} from '../../../services/printing/statements.ts';
import { contactValues, transmittalsPrintout } from '../../../services/printing/transmittal.ts';
import { companiesParameter } from '../../../tasks/parameters.ts';
import { task, type Task } from '../../../tasks/task.ts';
import { Refusal } from '../../../values/errors.ts';
import { dollars } from '../../../values/money.ts';
import { fullName } from '../../../values/name.ts';
import { amountIn, textIn, type Row } from '../../../values/row.ts';
import { matchKey } from '../../../values/text.ts';
import { employees } from '../core/employees.ts';
import { employerIdentity } from '../corrections/values.ts';
import { correctedW2s, type CorrectionSources } from './choose-w2c.ts';
import { employeeBoxes, filerOf } from './values.ts';
import { localChanges, stateChanges, w2cValues } from './w2c-values.ts';

function employerBoxes(company: Row, year: number): FaceValues {
  const filer = filerOf(company, year);
  return {
    issuer: filer.block,
    issuer_tin: filer.ein,
    corrected: `${year} / W-2`,
    year: String(year),
  };
}

/** General Instructions for Forms W-2 and W-3: SSA takes no W-2c that changes only state or local data. */
const isFederal = (values: FaceValues): boolean =>
  Object.entries(values).some(([name, value]) => value && !/^(was_)?(state|locality)\d/.test(name));

function statementMaker(
  year: number,
  printed: readonly string[],
  { stock, full_tin: inFull = false }: { readonly stock: string; readonly full_tin?: boolean },
  notes: Set<string>,
): (one: CorrectedCopy) => Statement {
  const onStock = isPreprinted(stock);
  const copies = new Map(
    Object.entries(w2Copies).map(([name, copy]) => [
      name,
      { copy, face: w2cFace(year, copy, onStock) },
    ]),
  );
  const mailed = printed.some((name) => w2Copies[name]?.to === 'recipient');
  return (one) => {
    const { company, before, after } = one;
    const [ssn, oldSsn] = [textIn(after, 'ssn'), textIn(before, 'ssn')];
    const isRenamed = matchKey(fullName(before)) !== matchKey(fullName(after));
    const subject = describeKey(employees, after);
    const boxes = w2cValues(one, onStock);
    const isForSsa =
      isRenamed ||
      ssn !== oldSsn ||
      boxes.some(isFederal) ||
      stateChanges(before, after).length + localChanges(before, after).length === 0;
    if (!isForSsa && printed.includes('A'))
      notes.add(`${subject} changed only in state or local data, so no Copy A goes to SSA.`);
    return {
      group: numberOf(company),
      subject,
      owner: {
        fileName: joined(
          ' ',
          `W-2c ${year}`,
          ...['company', 'employee', 'last_name'].map((name) => textIn(after, name)),
        ),
        tin: ssn,
      },
      copies: isForSsa || stock !== 'L' ? printed : printed.filter((name) => name !== 'A'),
      instructions: mailed ? w2cInstructions : undefined,
      mailTo: after,
      records: recipientFormsOf(one, employees),
      isForRecipient: isForRecipient(printed, { stock }),
      forms(name) {
        const { copy, face } = copies.get(name) ?? {};
        if (!copy || !face) return [];
        const shared = {
          ...employerBoxes(company, year),
          ...employeeBoxes(after),
          // A corrected SSN is shown whole, or the employee could not check it.
          tin: recipientTin(ssn, 'ssn', copy, inFull || ssn !== oldSsn),
          was_tin: ssn === oldSsn ? undefined : recipientTin(oldSsn, 'ssn', copy, true),
          was_name: isRenamed ? fullName(before) : undefined,
          renamed: isRenamed || ssn !== oldSsn ? 'X' : undefined,
          recipient: joined('\n', fullName(after), addressLines(after)),
        };
        return boxes.map((values) => ({ face, values: { ...shared, ...values } }));
      },
    };
  };
}

export const printW2cTask = (registry: CorrectionSources): PrintoutTask =>
  printoutTask({
    name: 'print w2c',
    command: 'PRTW2C',
    title: 'Print W-2c forms',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters: [
      companiesParameter,
      correctionParameter,
      stockParameter('B', 'L', '1', '2'),
      copyParameter,
      instructionsParameter,
      employeeParameter,
      paperOnlyParameter,
      fullTinParameter,
      eachParameter,
      passwordParameter,
      ...outputParameters,
    ],
    printout(workspace, values) {
      const { year } = workspace;
      const { stock } = values;
      const copies = chooseCopies('W-2c', w2Copies, values);
      const notes = new Set(stockNotes(stock, copies));
      if (copies.includes('A'))
        notes.add(
          'Copy A goes to SSA with a red Form W-3c, which Greenbar does not print: copy its totals from print w3c. A paper filing is not recorded among the filings.',
        );
      const forms = correctedW2s(registry, workspace, values, notes).filter(({ after }) =>
        hasNumber(employees, [after], values.employee),
      );
      if (forms.length === 0)
        throw new Refusal(`Employee ${values.employee ?? ''} has no W-2c. Check the number.`, {
          field: 'employee',
        });
      const statements = onlyOnPaper(
        workspace,
        forms,
        (one) => recipientFormsOf(one, employees),
        values,
      )
        .map(statementMaker(year, copies, values, notes))
        .filter((one) => one.copies.length > 0);
      if (statements.length === 0)
        throw new Refusal(
          'Only state or local data changed, so no Copy A goes to SSA. Name the other copies (--copy).',
          { field: 'copy' },
        );
      return statementsPrintout(
        workspace,
        { title: `W-2c ${year}, ${describeCopies(stock, copies)}`, noun: 'W-2c', notes },
        statements,
        { ...values, wholePage: true },
      );
    },
  });

/** Each line adds up the pairs that its W-2cs show, and so leaves out amounts that did not change. */
function w3cTotals(forms: readonly CorrectedCopy[]): FaceValues {
  const totals = new Map<string, bigint>();
  const add = (name: string, [before, after]: readonly [number, number]): void => {
    if (before === after) return;
    totals.set(`was_${name}`, (totals.get(`was_${name}`) ?? 0n) + BigInt(before));
    totals.set(name, (totals.get(name) ?? 0n) + BigInt(after));
  };
  for (const { before, after } of forms) {
    for (const box of w2AmountBoxes)
      add(box.name, [w2BoxAmount(before, box), w2BoxAmount(after, box)]);
    for (const name of deferredCompensation)
      add('box12a', [amountIn(before, name), amountIn(after, name)]);
    for (const [first, lines] of [
      [16, stateChanges(before, after)],
      [18, localChanges(before, after)],
    ] as const)
      for (const { amounts } of lines) amounts.forEach((pair, at) => add(`box${first + at}`, pair));
  }
  return Object.fromEntries([...totals].map(([name, cents]) => [name, dollars(cents)]));
}

export const printW3cTask = (registry: CorrectionSources): Task =>
  task({
    name: 'print w3c',
    command: 'PRTW3C',
    title: 'Print W-3c totals',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters: [companiesParameter, correctionParameter, ...outputParameters],
    run(workspace, values) {
      const { year } = workspace;
      const notes = new Set([
        "This is a file copy of the totals. Its layout was not checked against the IRS's Form W-3c.",
      ]);
      const reports = new Map<string, CorrectedCopy[]>();
      for (const one of correctedW2s(registry, workspace, values, notes)) {
        const key = numberOf(one.company) + employerIdentity(one.company);
        if (!reports.get(key)?.push(one)) reports.set(key, [one]);
      }
      const face = w3cFace(year);
      const meaning = (
        codes: Readonly<Record<string, string>>,
        company: Row,
        name: string,
      ): string | undefined => codes[textIn(company, name)];
      const filled = [...reports.values()].map((forms) => {
        const company = forms[0]?.company ?? {};
        const { name, address } = filerOf(company, year);
        return {
          company,
          face,
          values: {
            ...employerBoxes(company, year),
            issuer: joined('\n', name, address),
            ...contactValues(company),
            ...w3cTotals(forms),
            count: String(forms.length),
            establishment: textIn(company, 'establishment'),
            kind_of_payer: meaning(employmentCodes, company, 'employment_code'),
            kind_of_employer: meaning(kindsOfEmployer, company, 'kind_of_employer'),
          },
        };
      });
      return print(
        workspace,
        transmittalsPrintout(workspace, { form: 'W-3c', notes }, filled, {
          ...values,
          stock: 'B',
        }),
        values,
      );
    },
  });
