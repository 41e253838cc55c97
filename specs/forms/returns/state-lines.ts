import { field } from '../../../src/engine/forms/field.ts';
import { numbered } from '../../../src/engine/forms/group.ts';
import { money, state, text } from '../../../src/engine/forms/kinds.ts';
import { once } from '../../../src/values/memo.ts';
import { amountIn, forLastRow, textIn } from '../../../src/values/row.ts';
import { localityCodeField, localityTypeField } from '../locality.ts';
import type { ReturnRow } from './declaration.ts';

export const stateGroup = numbered([
  field(
    'state#',
    state,
    'State',
    "The payer's account number with the state is on the company's own record.",
  ),
  field(
    'state#_income',
    money,
    'State income',
    'The part of the payment that belongs to this state.',
  ),
  field('state#_tax', money, 'State tax', 'Income tax withheld for this state.'),
]);

export const localGroup = numbered([
  field(
    'locality#',
    text(16),
    'Locality',
    'The name or code of the city, county or school district.',
  ),
  field(
    'locality#_state',
    state,
    'In state',
    "The state that the locality is in. Empty means the first state above, or else the payee's own.",
  ),
  field(
    'locality#_income',
    money,
    'Local income',
    'The part of the payment that belongs to this locality.',
  ),
  field('locality#_tax', money, 'Local tax', 'Income tax withheld for this locality.'),
  localityTypeField,
  localityCodeField,
]);

export type TaxLineName = `${'state' | 'locality'}${number}`;

export const isLocality = (name: TaxLineName): name is `locality${number}` =>
  name.startsWith('locality');

export interface TaxLine {
  readonly name: TaxLineName;
  /** Empty if it is not known. */
  readonly state: string;
  readonly income: number;
  readonly tax: number;
}

const namesOn = once(
  (name: TaxLineName) =>
    ({
      name,
      income: `${name}_income`,
      tax: `${name}_tax`,
    }) as const,
);

function lineOf(row: ReturnRow, line: TaxLineName, inState?: string): TaxLine {
  const { name, income, tax } = namesOn(line);
  return {
    name,
    state: inState ?? textIn(row, name),
    income: amountIn(row, income),
    tax: amountIn(row, tax),
  };
}

export const stateLinesOf = forLastRow((row): readonly TaxLine[] =>
  stateGroup.indexesOf(row).map((index) => lineOf(row, `state${index}`)),
);

export const localLinesOf = forLastRow((row: ReturnRow): readonly TaxLine[] =>
  localGroup.indexesOf(row).map((index) => {
    const name = `locality${index}` as const;
    return lineOf(
      row,
      name,
      textIn(row, `${name}_state`) || (stateLinesOf(row)[0]?.state ?? textIn(row, 'state')),
    );
  }),
);
