import type { CharacterSet } from '../../values/characters.ts';
import { byFieldNames } from '../../values/field-names.ts';
import type { Row, RowWith } from '../../values/row.ts';
import type { Years } from '../../values/years.ts';
import { inWords, type Form } from '../forms/form.ts';

/** Which records a count or total is taken over. */
export interface Scope {
  /** The record that is counted or summed, or `*` for every record. */
  readonly of: string;
  /** The record at which it starts again from zero, or `file`. */
  readonly within: string;
  /** Counts only the records that have the same value as this one in the named field. */
  readonly by?: string;
}

export interface SlotOptions extends Years {
  /** True for always, or the first tax year in which the field is required. */
  readonly required?: true | number;
  readonly codes?: readonly string[];
  /** Text is written in capitals unless this is set. */
  readonly keepCase?: boolean;
  /** Text that is too long is an error instead of being cut. */
  readonly whole?: boolean;
  /** True if the viewer and messages mask the value. */
  readonly private?: boolean;
  /** True for a PIN or a bank number. The viewer and messages show no part of it. */
  readonly secret?: boolean;
  /** How the viewer and messages name it, where its form does not say. */
  readonly caption?: string;
  readonly align?: 'right';
  /** The characters that text is folded to, where they are fewer than ASCII's. */
  readonly characters?: CharacterSet;
  /** An amount that may be negative, with its sign in the first position. */
  readonly signed?: boolean;
  /** A number that is written as zeros when it is unused, though spaces are taken. */
  readonly orSpaces?: boolean;
  /** An amount that is spaces when it is not given, so that zeros say zero. */
  readonly sparse?: boolean;
  readonly note?: string;
}

type SlotType =
  | 'constant'
  | 'blank'
  | 'zeros'
  | 'text'
  | 'digits'
  | 'number'
  | 'date'
  | 'flag'
  | 'mark'
  | 'money'
  | 'count'
  | 'total';

/** One field of a fixed-width record. Positions start at 1 and include both ends. */
export interface Slot<
  N extends string = string,
  T extends SlotType = SlotType,
> extends SlotOptions {
  readonly type: T;
  readonly start: number;
  readonly end: number;
  readonly name: N;
  /** A constant's text, or the character that a mark holds for yes. */
  readonly literal?: string;
  readonly scope?: Scope;
  /** Filler that a later year's layout fills with zeros, so that a reader takes either. */
  readonly orZeros?: boolean;
}

type Filler = Slot<'blank', 'blank' | 'zeros'>;

export const widthOfSlot = ({ start, end }: Slot): number => end - start + 1;
export const positionsOf = ({ start, end }: Pick<Slot, 'start' | 'end'>): string =>
  start === end ? String(start) : `${start}-${end}`;
export const isFiller = ({ type }: Slot): boolean => type === 'blank' || type === 'zeros';
export const isAmount = ({ type }: Slot): boolean => type === 'money' || type === 'total';

const slot =
  <T extends SlotType>(type: T) =>
  <const N extends string>(
    start: number,
    end: number,
    name: N,
    options: SlotOptions = {},
  ): Slot<N, T> => ({
    type,
    start,
    end,
    name,
    ...options,
  });

/** Left-aligned and padded with spaces. */
export const text = slot('text');
/** Digits that fill the field, or all spaces when it is unused. */
export const digits = slot('digits');
/** Cents, right-aligned and padded with zeros. */
export const money = slot('money');
/** 1 for yes and 0 for no. */
export const flag = slot('flag');

/** A whole number, right-aligned and padded with zeros, or all spaces when it is unused. */
export const number = slot('number');
/** YYYYMMDD, or all spaces. */
export const date = slot('date');

/** One character for yes, and a space for no. */
export function mark<const N extends string>(at: number, name: N, literal = '1'): Slot<N, 'mark'> {
  return { type: 'mark', start: at, end: at, name, literal };
}

export function zeros(start: number, end: number): Filler {
  return { type: 'zeros', start, end, name: 'blank' };
}

export function tin<const N extends string>(
  start: number,
  end: number,
  name: N,
  options: SlotOptions = {},
): Slot<N, 'digits'> {
  return digits(start, end, name, { private: true, ...options });
}

export function constant(
  start: number,
  end: number,
  literal: string,
): Slot<'record_id', 'constant'> {
  return { type: 'constant', start, end, name: 'record_id', literal };
}

export function blank(start: number, end: number): Filler {
  return { type: 'blank', start, end, name: 'blank' };
}

/** The number of records in the scope. The writer fills it and the verifier checks it. */
export function count<const N extends string>(
  start: number,
  end: number,
  name: N,
  scope: Scope,
): Slot<N, 'count'> {
  return { type: 'count', start, end, name, scope };
}

/** The sum of the field of the same name, over the records in the scope. */
export function total<const N extends string>(
  start: number,
  end: number,
  name: N,
  scope: Scope,
  options: SlotOptions = {},
): Slot<N, 'total'> {
  return { type: 'total', start, end, name, scope, ...options };
}

export interface RecordOptions {
  /** Captions come from this form's fields, where the names match. */
  readonly form?: Form;
  /** The writer leaves the record out when all its amounts are zero. */
  readonly onlyWithAmounts?: boolean;
  /** The most that one file may hold. */
  readonly most?: number;
  /** Its own length, where that is less than the format's. */
  readonly length?: number;
}

export interface RecordLayout<S extends Slot = Slot> extends RecordOptions {
  readonly id: string;
  readonly title: string;
  readonly slots: readonly S[];
}

/** What `decode` gives for each type of field. */
type SlotValue<T extends SlotType> = T extends 'flag' | 'mark'
  ? true
  : T extends 'money' | 'total' | 'count' | 'number'
    ? number
    : string;

/** The values of some fields of a record. */
export type SlotValues<S extends Slot> = RowWith<
  S extends Slot<infer N, infer T> ? [N, SlotValue<T>] : never
>;

/** A record's values, as the reader gives them and the writer takes them. */
export type RecordValues<Layout extends RecordLayout> = SlotValues<Layout['slots'][number]>;

export function record<const Slots extends readonly Slot[]>(
  id: string,
  title: string,
  options: RecordOptions,
  slots: Slots,
): RecordLayout<Slots[number]> {
  return { id, title, slots, ...options };
}

function overlaid<Base extends Slot, S extends Slot>(
  base: readonly Base[],
  changes: readonly S[],
): (Base | S | Filler)[] {
  const overlaps = (one: Slot): boolean =>
    changes.some(({ start, end }) => start <= one.end && end >= one.start);
  const kept = base.filter((one) => one.type !== 'blank' && !overlaps(one));
  const slots: (Base | S | Filler)[] = [];
  const blankUpTo = (start: number): void => {
    const next = (slots.at(-1)?.end ?? 0) + 1;
    if (next < start) slots.push(blank(next, start - 1));
  };
  for (const one of [...kept, ...changes].sort((a, b) => a.start - b.start)) {
    blankUpTo(one.start);
    slots.push(one);
  }
  blankUpTo((base.at(-1)?.end ?? 0) + 1);
  return slots;
}

/**
 * The record with some fields in place of those that they overlap. Any gap is left blank. The states
 * declare hundreds of these and a command uses a few, so the fields are laid out when first read.
 */
export function overlay<Base extends Slot, const S extends Slot>(
  base: RecordLayout<Base>,
  changes: readonly S[],
  more: RecordOptions & { title?: string } = {},
): RecordLayout<Base | S | Filler> {
  let slots: (Base | S | Filler)[] | undefined;
  return {
    ...base,
    ...more,
    get slots() {
      return (slots ??= overlaid(base.slots, changes));
    },
  };
}

/** How a message or the viewer names a field. */
export function slotLabel(
  layout: RecordLayout,
  { name, caption }: Pick<Slot, 'name' | 'caption'>,
): string {
  return caption ?? layout.form?.label(name) ?? inWords(name);
}

/** V8 reads objects several times faster if all have the same properties in the same order. */
const everyOption: {
  readonly [Name in keyof Required<Omit<Slot, 'type' | 'start' | 'end' | 'name'>>]: undefined;
} = {
  since: undefined,
  until: undefined,
  required: undefined,
  codes: undefined,
  keepCase: undefined,
  whole: undefined,
  private: undefined,
  secret: undefined,
  caption: undefined,
  align: undefined,
  characters: undefined,
  signed: undefined,
  orSpaces: undefined,
  sparse: undefined,
  note: undefined,
  literal: undefined,
  scope: undefined,
  orZeros: undefined,
};

/** The field as one year has it: spaces before its first year, and an amount's zeros after its last. */
function slotInYear(one: Slot, year: number): Slot {
  const { start, end, name } = one;
  const hasZeros = isAmount(one) && !one.sparse;
  const filler: Slot = { type: 'blank', start, end, name, ...everyOption };
  if (year < (one.since ?? year)) return Object.assign(filler, { orZeros: hasZeros });
  if (year > (one.until ?? year)) return Object.assign(filler, hasZeros && { type: 'zeros' });
  const required = one.required === true || year >= (one.required ?? Infinity);
  return Object.assign(filler, one, { required: required || undefined });
}

/** A record as one tax year has it. */
export interface YearLayout extends RecordLayout {
  /** The fields that can carry a value. */
  readonly byName: ReadonlyMap<string, Slot>;
  /** For looping over a finished row's values: the slot of each, in the row's order. It is empty if there are none. */
  readonly slotsOf: (values: Row) => readonly (Slot | undefined)[];
  readonly required: readonly Slot[];
}

const resolved = new WeakMap<RecordLayout, Map<number, YearLayout>>();

export function layoutInYear(layout: RecordLayout, year: number): YearLayout {
  const years = resolved.get(layout) ?? new Map<number, YearLayout>();
  let found = years.get(year);
  if (!found) {
    const slots = layout.slots.map((one) => slotInYear(one, year));
    const live = slots.filter((one) => !isFiller(one) && one.type !== 'constant');
    const byName = new Map(live.map((one) => [one.name, one]));
    found = {
      ...layout,
      slots,
      byName,
      slotsOf: byFieldNames((names) =>
        names.some((name) => byName.has(name)) ? names.map((name) => byName.get(name)) : [],
      ),
      required: live.filter((one) => one.required),
    };
    resolved.set(layout, years.set(year, found));
  }
  return found;
}
