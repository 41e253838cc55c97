// Boxes 15 to 20. SSA's file does not carry them, so nothing here stops a federal build.
import type { Company } from '../../../../specs/forms/company.ts';
import { localityOn } from '../../../../specs/forms/locality.ts';
import type { TaxLineName } from '../../../../specs/forms/returns/state-lines.ts';
import { w2Groups, type W2 } from '../../../../specs/forms/w2.ts';
import { stateWageRules } from '../../../../specs/payroll/wage-rules.ts';
import { localityEdits } from '../../../../specs/states/localities.ts';
import { w2LinesOf } from '../../../../specs/states/shares.ts';
import { edit, fault } from '../../../engine/edits.ts';
import type { LineNumber } from '../../../engine/forms/group.ts';
import { once } from '../../../values/memo.ts';
import { dollars } from '../../../values/money.ts';
import { amountIn, forLastRow, textIn, valueIn } from '../../../values/row.ts';
import { counted } from '../../../values/text.ts';
import { box12, isOutOfScale, type W2Edit } from './context.ts';

interface Line {
  readonly name: TaxLineName;
  readonly where: string;
  readonly wages: number;
  readonly tax: number;
}

/** The lines of one kind, each with the names of its fields. */
function linesOf(stem: 'state' | 'locality'): (w2: W2) => Line[] {
  const group = w2Groups[stem === 'state' ? 'stateLines' : 'localLines'];
  const namesOn = once((index: LineNumber) => {
    const name = `${stem}${index}` as const;
    return { name, wages: `${name}_wages`, tax: `${name}_tax` } as const;
  });
  return forLastRow((w2: W2) =>
    group.indexesOf(w2).map((index) => {
      const { name, wages, tax } = namesOn(index);
      const where = stem === 'state' ? textIn(w2, name) : localityOn(w2, name);
      return { name, where, wages: amountIn(w2, wages), tax: amountIn(w2, tax) };
    }),
  );
}

const accountField = once((state: string) => `state_id_${state}`);

const stateLinesOf = linesOf('state');
const localLinesOf = linesOf('locality');

function allLinesOf(w2: W2): Line[] {
  const local = localLinesOf(w2);
  return local.length === 0 ? stateLinesOf(w2) : [...stateLinesOf(w2), ...local];
}

export const box1Code = 'W2-STATE-BOX-1';

export const stateLineEdits: W2Edit[] = [
  edit(
    'W2-STATE-LINE',
    'warning',
    {
      rule: 'Each state or local line says where it is for, and its tax is not more than its wages.',
      remedy: 'Complete or correct the line.',
    },
    (w2) =>
      allLinesOf(w2).map(({ name, where, wages, tax }) => {
        if (where === '')
          return (
            (wages !== 0 || tax !== 0) &&
            fault(name, `A line has amounts but no ${name.replace(/\d+$/, '')}.`)
          );
        return (
          tax > wages &&
          tax > 0 &&
          fault(
            `${name}_tax`,
            `${where} tax (${dollars(tax)}) is more than its wages (${dollars(wages)}).`,
          )
        );
      }),
  ),

  ...localityEdits('W2', (w2) => (localLinesOf(w2).length === 0 ? [] : w2LinesOf(w2).localities)),

  edit(
    'W2-STATE-WAGES-HIGH',
    'warning',
    {
      rule: "A state's or locality's wages are seldom five times the federal wages.",
      remedy: 'Check both for a slipped digit.',
    },
    (w2) => {
      const federal = Math.max((w2.box1 ?? 0) + box12(w2, 'D', 'E', 'F', 'G', 'S'), w2.box5 ?? 0);
      return (
        federal > 0 &&
        allLinesOf(w2).map(
          ({ name, where, wages }) =>
            isOutOfScale(wages, federal) &&
            fault(
              `${name}_wages`,
              `${where || "The line's"} wages are ${dollars(wages)}, but box 1 is ${dollars(w2.box1 ?? 0)}.`,
            ),
        )
      );
    },
  ),

  edit(
    box1Code,
    'warning',
    {
      rule: 'New York wants all of box 1 in box 16, for anyone who worked or lived there in the year (TSB-M-02(3)I, known second-hand).',
      remedy: 'Make box 16 the same as box 1. The employee divides it on their own return.',
    },
    (w2) => {
      const lines = stateLinesOf(w2).filter(
        ({ where, wages, tax }) =>
          stateWageRules[where]?.basis === 'box1' && (wages !== 0 || tax !== 0),
      );
      const [first] = lines;
      const { box1 = 0 } = w2;
      const wages = lines.reduce((sum, line) => sum + line.wages, 0);
      return (
        first &&
        wages !== box1 &&
        lines.some((line) => line.wages !== box1) &&
        fault(
          `${first.name}_wages`,
          `${first.where} wages are ${dollars(wages)}, and box 1 is ${dollars(box1)}.`,
        )
      );
    },
  ),
];

/** Adds a W-2 to the count of those that have tax for each state. */
export function countStateTax(counts: Map<string, number>, w2: W2): void {
  const lines = stateLinesOf(w2);
  for (const line of lines) {
    const isFirst = lines.find(({ where, tax }) => where === line.where && tax > 0) === line;
    if (isFirst && line.where !== '') counts.set(line.where, (counts.get(line.where) ?? 0) + 1);
  }
}

/** The number is fixed once, under the company, however many W-2s lack it. It is given `countStateTax`'s counts. */
export const stateIdEdit = edit<Company, ReadonlyMap<string, number>>(
  'W2-STATE-ID',
  'warning',
  {
    rule: "Box 15 gives the employer's account number with each state that it withheld tax for.",
    remedy: "Enter the number under the company's state accounts.",
  },
  (company, taxed) =>
    [...taxed].map(
      ([state, count]) =>
        valueIn(company, accountField(state)) === undefined &&
        fault(
          accountField(state),
          `The company has no ${state} withholding ID, and withheld ${state} tax from ${counted(count, 'employee')}.`,
        ),
    ),
);
