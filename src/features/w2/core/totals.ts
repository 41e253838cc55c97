import type { Company } from '../../../../specs/forms/company.ts';
import { w2AmountBoxes, w3LineBoxes } from '../../../../specs/forms/w2-boxes.ts';
import { w2Form, w2Groups, type W2 } from '../../../../specs/forms/w2.ts';
import { wageCaptions } from '../../../../specs/paper/w2.ts';
import { deferredCompensation } from '../../../../specs/ssa/efw2.ts';
import { optionalTotalRecord, totalRecord } from '../../../../specs/ssa/efw2-records.ts';
import type { Finding } from '../../../engine/edits.ts';
import { encode, misfit } from '../../../engine/fixed/encode.ts';
import { layoutInYear } from '../../../engine/fixed/layout.ts';
import type { Field } from '../../../engine/forms/field.ts';
import { sumByState, sumFields } from '../../../records/totals.ts';
import { inYear } from '../../../values/years.ts';

/** The sum of each amount, by its column's name. */
export type W3Totals = ReadonlyMap<string, bigint>;

export const w3Totals = (w2s: readonly W2[]): W3Totals => sumFields(w2s);

/** The totals that would not fit SSA's total records. */
export function reviewTotals(totals: W3Totals, company: Company, year: number): Finding[] {
  const all = new Map(totals).set(
    'third_party_sick_pay_tax',
    BigInt(company.third_party_sick_pay_tax ?? 0),
  );
  return [totalRecord, optionalTotalRecord].flatMap((record) => {
    const layout = layoutInYear(record, year);
    return [...all].flatMap(([name, sum]) => {
      const slot = layout.byName.get(name);
      return slot && sum > 0n && encode(slot, sum) === undefined ? misfit(layout, slot, sum) : [];
    });
  });
}

export interface TotalLine {
  /** The line's name in JSON. */
  readonly name: string;
  readonly caption: string;
  readonly amount: bigint;
}

const sumOf = (totals: W3Totals, names: readonly string[]): bigint =>
  names.reduce((all, name) => all + (totals.get(name) ?? 0n), 0n);

/** A line for each amount box that the year's form has, or that has a total anyway. */
function boxLines(totals: W3Totals, year: number): TotalLine[] {
  const paperCaptions: Partial<Record<string, string>> = wageCaptions;
  return w2AmountBoxes
    .filter(({ fields }) => fields.some((one) => inYear(one, year) || totals.has(one.name)))
    .map(({ name, number, fields }) => {
      // A box that combines several fields takes the paper form's caption.
      const caption = (fields.length > 1 ? paperCaptions[number] : undefined) ?? fields[0]?.caption;
      const names = fields.map((one) => one.name);
      return { name, caption: `${number} ${caption ?? ''}`, amount: sumOf(totals, names) };
    });
}

/** Boxes 16 to 19, each over all of the state or local lines. */
const stateAndLocalLines = (totals: W3Totals): TotalLine[] =>
  w2Form.groups.flatMap((group) =>
    group.columns.flatMap((column) => {
      const number = w3LineBoxes[column.name];
      if (number === undefined) return [];
      const cells = [...totals.keys()].filter((name) => group.locate(name)?.column === column);
      const caption = `${number} ${column.caption}`;
      return { name: `box${number}`, caption, amount: sumOf(totals, cells) };
    }),
  );

/** The totals that have no box on the W-3: amounts with no box number, and each code of box 12. */
function unboxedLines(totals: W3Totals, year: number): TotalLine[] {
  const inTable = (name: string): boolean => w2Form.groups.some((group) => group.locate(name));
  const isUnboxed = ({ name, box }: Field): boolean =>
    inTable(name) ? w2Groups.box12.locate(name) !== undefined : box === undefined;
  return w2Form
    .columns(year, [Object.fromEntries([...totals.keys()].map((name) => [name, 1]))])
    .filter((one) => one.kind.type === 'money' && totals.get(one.name) && isUnboxed(one))
    .map(({ name, box = '', caption }) => ({
      name,
      caption: `${box} ${caption}`.trim(),
      amount: sumOf(totals, [name]),
    }));
}

/** The lines of Form W-3, then each box 12 code, Puerto Rico amount and state that has a total. */
export function w3Lines(
  company: Company,
  w2s: Iterable<W2>,
  totals: W3Totals,
  year: number,
): TotalLine[] {
  return [
    ...boxLines(totals, year),
    {
      name: 'box12a',
      caption: '12a Deferred compensation',
      amount: sumOf(totals, deferredCompensation),
    },
    {
      name: 'box14',
      caption: '14 Tax on sick pay',
      amount: BigInt(company.third_party_sick_pay_tax ?? 0),
    },
    ...stateAndLocalLines(totals),
    ...unboxedLines(totals, year),
    ...[...sumByState(w2s, 'wages')].flatMap(([state, { income, tax }]) => [
      { name: `state_wages_${state}`, caption: `${state} wages`, amount: income },
      { name: `state_tax_${state}`, caption: `${state} tax`, amount: tax },
    ]),
  ];
}
