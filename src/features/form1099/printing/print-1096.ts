import {
  isOnTransmittal,
  transmittalFace,
  transmittalMeasured,
} from '../../../../specs/paper/1096.ts';
import { addressParts } from '../../../services/printing/address.ts';
import { amountText, requireMeasured } from '../../../services/printing/core/copies.ts';
import { outputParameters } from '../../../services/printing/core/parameters.ts';
import type { FaceValues } from '../../../services/printing/core/printout.ts';
import { isPreprinted } from '../../../services/printing/core/sheets.ts';
import { printoutTask } from '../../../services/printing/print.ts';
import {
  contactValues,
  transmittalsPrintout,
  transmittalStock,
} from '../../../services/printing/transmittal.ts';
import { combineParameter, companiesParameter } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import { once } from '../../../values/memo.ts';
import type { ReturnBatch } from '../core/batch.ts';
import { limitsParameter, oneFormParameter } from '../core/building.ts';
import type { ReturnGroup } from '../core/review.ts';
import { totals1096 } from '../core/totals.ts';
import { returnType } from '../core/types.ts';
import { batchToPrint } from './payees.ts';
import { formCount, payerNames, payerTin } from './values.ts';

/** The forms for which the 1096's instructions leave box 5 empty. */
const withoutTotal = new Set(['1098-T', '1099-A', '1099-G']);

function transmittalValues(group: ReturnGroup, stock: string): FaceValues {
  const { company, spec, rows } = group;
  const { count, withheld, reported } = totals1096(group);
  return {
    ...addressParts('issuer', company),
    ...contactValues(company),
    issuer_name: payerNames(company).replace('\n', ', '),
    [company.tin_type === 'SSN' ? 'ssn' : 'ein']: payerTin(company),
    // On paper, a return that continues on another form is two forms.
    count: String(isPreprinted(stock) ? rows.reduce((sum, row) => sum + formCount(row), 0) : count),
    withheld: amountText(withheld, stock),
    total: withoutTotal.has(spec.name) ? '' : amountText(reported, stock),
    [`form_${spec.name}`]: 'X',
  };
}

/** A package asks for the same face for every client. */
const faceIn = once(transmittalFace);

export const print1096Task = printoutTask({
  name: 'print 1096',
  command: 'PRT1096',
  title: 'Print 1096 transmittals',
  role: 'clerk',
  audit: 'printed',
  long: true,
  supportsJson: true,
  parameters: [
    companiesParameter,
    oneFormParameter,
    transmittalStock,
    combineParameter,
    limitsParameter,
    ...outputParameters,
  ],
  printout(workspace, values, batch?: ReturnBatch) {
    const { year } = workspace;
    if (isPreprinted(values.stock)) requireMeasured('1096', transmittalMeasured, year);
    const notes = new Set<string>();
    const face = faceIn(year);
    const { groups } = batchToPrint(workspace, values, notes, batch);
    const listed = groups.filter(({ spec }) => !spec.transmittal);
    const elsewhere = 'Form 1042-S is on no Form 1096. Its totals are in the edit report (check).';
    if (listed.length === 0) throw new Refusal(elsewhere);
    if (listed.length < groups.length) notes.add(elsewhere);
    const filled = listed.map((group) => {
      if (!isOnTransmittal(group.spec.name))
        notes.add(`Box 6 has no square for Form ${group.spec.name}.`);
      const { company, spec } = group;
      const totalsOf = [{ type: returnType(spec, year), company }];
      return { company, totalsOf, face, values: transmittalValues(group, values.stock) };
    });
    return transmittalsPrintout(workspace, { form: '1096', notes }, filled, values);
  },
});
