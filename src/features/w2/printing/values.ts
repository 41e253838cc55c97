// What goes into the boxes of a W-2, and of the forms that it continues on.
import { localityOn } from '../../../../specs/forms/locality.ts';
import { agentAddress, type Company } from '../../../../specs/forms/company.ts';
import { w2AmountBoxes, w2BoxAmount, w2EntryFields } from '../../../../specs/forms/w2-boxes.ts';
import { type W2, w2Groups } from '../../../../specs/forms/w2.ts';
import { shownValue, type Field } from '../../../engine/forms/field.ts';
import { addressLines, joined } from '../../../services/printing/address.ts';
import { amountText } from '../../../services/printing/core/copies.ts';
import type { FaceValues, OpenValues } from '../../../services/printing/core/printout.ts';
import { once } from '../../../values/memo.ts';
import { fullName } from '../../../values/name.ts';
import { amountIn, textIn, type Row } from '../../../values/row.ts';
import { charactersOf } from '../../../values/text.ts';
import { formatEin } from '../../../values/tin.ts';
import { employerValues } from '../core/efw2-values.ts';

/** How many lines of each kind one form has. */
const room = { codes: 4, states: 2, localities: 2, others: 3 };

/** The names on a state's or a locality's line, which are the same in a record and on paper. */
const namesOn = (line: string): Record<'name' | 'id' | 'wages' | 'tax', string> => ({
  name: line,
  id: `${line}_id`,
  wages: `${line}_wages`,
  tax: `${line}_tax`,
});
const stateLine = once((line: number) => namesOn(`state${line}`));
const localLine = once((line: number) => namesOn(`locality${line}`));

/** Whose wages they are on paper, which is the agent's if there is one. */
export interface WageFiler {
  readonly name: string;
  readonly ein: string;
  readonly address: string;
  /** Box c of the W-2: the name, any `Agent for` line, and the address. */
  readonly block: string;
  /** The EIN of the employer for whom an agent files. A common paymaster is itself the employer. */
  readonly clientEin?: string;
}

export function filerOf(company: Company, year: number): WageFiler {
  const { name = '', ein, agent_for_ein } = employerValues(company, year);
  const client = company.agent_indicator === '2' ? undefined : agent_for_ein;
  const address = addressLines((company.agent_indicator && agentAddress(company)) || company);
  return {
    name,
    address,
    ein: ein === undefined ? '' : formatEin(ein),
    block: joined('\n', name, client && `Agent for ${company.name ?? ''}`, address),
    clientEin: client && formatEin(client),
  };
}

/** The employee's name and address: in one block, and in the parts that stock has. */
export function employeeBoxes(w2: W2): OpenValues {
  const { first_name, middle_name, last_name, suffix } = w2;
  const initial = middle_name && charactersOf(middle_name)[0];
  const address = addressLines(w2);
  return {
    recipient: joined(
      '\n',
      fullName({ first_name, middle_name: initial, last_name, suffix }),
      address,
    ),
    first_name: joined(' ', first_name, initial),
    last_name,
    suffix,
    recipient_address: address,
  };
}

/** A box that is not an amount, as it is printed. */
export function entryText(field: Field, w2: Row): string | undefined {
  const value = w2[field.name];
  if (value === undefined) return undefined;
  return field.kind.type === 'flag' ? 'X' : shownValue(field, value, w2);
}

function fillFirstForm(values: OpenValues, w2: W2, stock: string): void {
  for (const box of w2AmountBoxes) {
    const amount = w2BoxAmount(w2, box);
    if (amount !== 0) values[box.name] = amountText(amount, stock);
  }
  for (const field of w2EntryFields) {
    const text = entryText(field, w2);
    if (text !== undefined) values[field.name] = text;
  }
}

/**
 * The forms of one W-2. A further form repeats boxes a to f and no amount already reported
 * (General Instructions for Forms W-2 and W-3, "Multiple forms").
 */
export function w2Values(
  w2: W2,
  company: Company,
  shared: FaceValues,
  stock: string,
): FaceValues[] {
  const amount = (name: string): string => amountText(amountIn(w2, name), stock);
  const codes = w2Groups.box12.indexesIn([w2]);
  const states = w2Groups.stateLines.indexesIn([w2]);
  const localities = w2Groups.localLines.indexesIn([w2]);
  const others = w2Groups.box14a.indexesIn([w2]);
  const count = Math.max(
    1,
    Math.ceil(codes.length / room.codes),
    Math.ceil(states.length / room.states),
    Math.ceil(localities.length / room.localities),
    Math.ceil(others.length / room.others),
  );

  return Array.from({ length: count }, (_, form) => {
    const values = Object.assign(employeeBoxes(w2), shared);
    if (form === 0) fillFirstForm(values, w2, stock);
    const share = <T>(all: readonly T[], lines: number): T[] =>
      all.slice(form * lines, (form + 1) * lines);
    for (const [at, code] of share(codes, room.codes).entries()) {
      values[`code${at + 1}`] = code;
      values[`coded${at + 1}`] = amount(`box12_${code}`);
    }
    // Box 14b explains code TP, so it goes on the form that has that code.
    const hasTips = form === Math.floor(Math.max(0, codes.indexOf('TP')) / room.codes);
    values['tip_occupation1'] = hasTips ? w2.tip_occupation1 : undefined;
    values['tip_occupation2'] = hasTips ? w2.tip_occupation2 : undefined;
    for (const [at, line] of share(states, room.states).entries()) {
      const [field, slot] = [stateLine(Number(line)), stateLine(at + 1)];
      const state = textIn(w2, field.name);
      values[slot.name] = state;
      values[slot.id] = textIn(company, `state_id_${state}`);
      values[slot.wages] = amount(field.wages);
      values[slot.tax] = amount(field.tax);
    }
    for (const [at, line] of share(localities, room.localities).entries()) {
      const [field, slot] = [localLine(Number(line)), localLine(at + 1)];
      values[slot.name] = localityOn(w2, field.name);
      values[slot.wages] = amount(field.wages);
      values[slot.tax] = amount(field.tax);
    }
    values['other'] = share(others, room.others)
      .map((line) => joined(' ', textIn(w2, `box14a_${line}`), amount(`box14a_${line}_amount`)))
      .join('\n');
    return values;
  });
}
