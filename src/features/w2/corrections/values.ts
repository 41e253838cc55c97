// The difference between two W-2s, as EFW2C holds it.
import type { Company } from '../../../../specs/forms/company.ts';
import { w2EntryFields } from '../../../../specs/forms/w2-boxes.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import { rcoRecord, rcwRecord, was } from '../../../../specs/ssa/efw2c-records.ts';
import { encode } from '../../../engine/fixed/encode.ts';
import { layoutInYear, type Slot } from '../../../engine/fixed/layout.ts';
import {
  amountIn,
  changed,
  picked,
  textIn,
  valueIn,
  type Row,
  type Value,
} from '../../../values/row.ts';
import { employerValues, wageValues } from '../core/efw2-values.ts';

type Values = Record<string, Value | undefined>;

export const nameFields = ['first_name', 'middle_name', 'last_name'];
export const tickFields = w2EntryFields.flatMap(({ name, kind }) =>
  kind.type === 'flag' ? name : [],
);
const entryNames = new Set(w2EntryFields.map(({ name }) => name));
const addressFields = [
  'address',
  'address2',
  'city',
  'state',
  'zip',
  'zip_extension',
  'province',
  'postal_code',
  'country',
];

/** The correct halves of the year's RCW and RCO records. */
export const correctSlots = (year: number): Slot[] =>
  [rcwRecord, rcoRecord]
    .flatMap((record) => [...layoutInYear(record, year).byName.values()])
    .filter(({ name }) => !name.startsWith(was('')));

/** Who an employee is, with no amounts: one side of a W-2 that is new or gone. */
export const withoutAmounts = (w2: W2): W2 =>
  picked(w2, ['company', 'employee', 'ssn', 'suffix', ...nameFields, ...addressFields]);

/** Boxes that SSA wants on both sides even though they have not changed. */
function repeatedBoxes(before: W2, after: W2, { employment_code: code }: Company): string[] {
  const change = (name: string): number => amountIn(after, name) - amountIn(before, name);
  const [wages, medicare, tips] = [change('box3'), change('box5'), change('box7')];
  const hasTips = before.box7 !== undefined || after.box7 !== undefined;
  if (code === 'Q' || code === 'X') return [];
  return [
    ...(wages < 0 || tips < 0 ? ['box5'] : []),
    ...(medicare < 0 && wages === 0 && tips === 0 ? ['box3', 'box7'] : []),
    ...(code === 'H' && hasTips && (wages !== 0 || tips !== 0) ? ['box3', 'box7'] : []),
  ];
}

function personPairs(before: W2, after: Row, year: number): Values {
  const { byName } = layoutInYear(rcwRecord, year);
  // Names are compared as SSA gets them: in capitals, and cut to fit.
  const differs = (name: string): boolean => {
    const slot = byName.get(name);
    return (
      slot !== undefined && encode(slot, textIn(before, name)) !== encode(slot, textIn(after, name))
    );
  };
  if (!['ssn', ...nameFields].some(differs)) return {};
  return {
    ...Object.fromEntries(nameFields.map((name) => [was(name), valueIn(before, name)])),
    [was('ssn')]: differs('ssn') ? before.ssn : undefined,
  };
}

export const tickPair = (name: string, before: unknown, after: unknown): Values =>
  Boolean(before) === Boolean(after)
    ? { [name]: undefined }
    : { [was(name)]: before ? '1' : '0', [name]: after ? '1' : '0' };

/** The values of an employee's RCW and RCO records, or undefined if SSA has nothing to correct. */
export function correctionValues(
  filed: W2,
  filedUnder: Company,
  w2: W2,
  company: Company,
  year: number,
): Row | undefined {
  const [before, after] = [wageValues(filed, filedUnder), wageValues(w2, company)];
  const repeated = repeatedBoxes(before, after, company);
  const pairs = personPairs(before, after, year);
  for (const { name, type } of correctSlots(year)) {
    const [old, right] =
      type === 'money'
        ? [amountIn(before, name), amountIn(after, name)]
        : [before[name], after[name]];
    const isPaired = type === 'money' || entryNames.has(name);
    if (tickFields.includes(name)) Object.assign(pairs, tickPair(name, old, right));
    else if (isPaired && (old !== right || repeated.includes(name)))
      Object.assign(pairs, { [was(name)]: old, [name]: right });
  }
  if (Object.values(pairs).every((value) => value === undefined)) return undefined;
  return changed(picked(after, ['ssn', ...nameFields, ...addressFields]), pairs);
}

/** What makes a report one employer's. If any of it was wrong, the W-2s are moved from one report to another. */
export function employerIdentity(company: Company): string {
  const values = employerValues(company, 0);
  return ['ein', 'agent_for_ein', 'establishment', 'employment_code']
    .map((name) => textIn(values, name).toUpperCase())
    .join();
}

/** An RCE record, for an employer whose sick pay indicator was one thing and is now another. */
export const rceValues = (
  company: Company,
  year: number,
  hadSickPay: boolean,
  hasSickPay: boolean,
): Row => ({
  ...employerValues(company, year),
  kind_of_employer: company.kind_of_employer,
  ...tickPair('third_party_sick_pay', hadSickPay, hasSickPay),
});
