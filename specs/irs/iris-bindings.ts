// How a form's boxes stand in its IRIS record. A binding gives the writer, the reader and the verifier.
import { Decimal } from 'decimal.js';
import type { Form } from '../../src/engine/forms/form.ts';
import { phone } from '../../src/engine/forms/kinds.ts';
import {
  childAt,
  childrenNamed,
  leaf,
  textAt,
  unlessEmpty,
  type XmlElement,
} from '../../src/engine/xml/element.ts';
import type { Shape } from '../../src/engine/xml/shape.ts';
import { byFieldNames } from '../../src/values/field-names.ts';
import { once } from '../../src/values/memo.ts';
import { plainDollars, readMoney } from '../../src/values/money.ts';
import { textIn, type Naming, type Row, type Value } from '../../src/values/row.ts';
import type { Company } from '../forms/company.ts';
import {
  addressParts,
  addressShape,
  businessNameShape,
  fitted,
  irsCountry,
  personNameShape,
  personParts,
  readAddress,
  readPersonName,
  shapeOf,
  shapes,
  writeAddress,
  writeBusinessName,
  writePersonName,
  type IrisValues,
} from './iris-parts.ts';
import { anyText, type IrisTextFitter, type TextType } from './iris-text.ts';

export interface WritingContext {
  readonly fit: IrisTextFitter;
  readonly company: Company;
}

export interface IrisBinding {
  readonly shape: Shape;
  /** Whether the element has a place for a field. */
  carries(field: string): boolean;
  write(name: string, row: Row, context: WritingContext): XmlElement[];
  /** Takes the elements of this name, of which there is at least one. */
  read(elements: readonly XmlElement[], into: IrisValues): void;
  /** The amounts that the form's totals add up, by element name. An empty name is the binding's own. */
  readonly amounts?: readonly (readonly [string, string])[];
  /** The element came with version 5.0.7. */
  readonly isNew?: boolean;
}

/** A field's name stands for the binding that its kind calls for. */
export type DeclaredBinding<Name extends string = string> =
  Name | (((form: Form) => IrisBinding) & Naming<Name>);

/** A record's elements, in the schema's order. */
export type IrisElements<Name extends string = string> = Readonly<
  Record<string, DeclaredBinding<Name>>
>;

export const cents = (text: string | undefined): number | undefined =>
  shapes.signedAmount.pattern.test(text ?? '') && Math.abs(Number(text)) < 1e13
    ? readMoney(text ?? '')
    : undefined;

function simple(
  field: string,
  shape: Shape,
  write: (value: Value, context: WritingContext) => string | undefined,
  read: (text: string) => Value | undefined = (text) => text,
): IrisBinding {
  return {
    shape,
    carries: (name) => name === field,
    write: (name, row, context) =>
      row[field] === undefined ? [] : leaf(name, write(row[field], context)),
    read: ([first], into) => void (into[field] = read(first?.text ?? '')),
  };
}

/** An indicator that is 1 when a field has one of some values. */
export const is =
  <N extends string>(field: N, value: Value): DeclaredBinding<N> =>
  () => ({
    shape: shapes.indicator,
    carries: (name) => name === field,
    write: (name, row) => leaf(name, Number(row[field] === value)),
    read([first], into) {
      if (first?.text !== '1') return;
      // Two indicators of one choice make a value that the choice does not have, so that neither is lost.
      const earlier = into[field];
      into[field] = earlier === undefined ? value : `${String(earlier)} and ${String(value)}`;
    },
  });

export function resolve(declared: DeclaredBinding, form: Form): IrisBinding {
  if (typeof declared !== 'string') return declared(form);
  const field = form.field(declared);
  if (!field) throw new Error(`${form.title} has no field ${declared}`);
  const { type, choices } = field.kind;
  if (type === 'flag') return resolve(is(declared, true), form);
  if (type === 'money') {
    const shape = field.signed ? shapes.signedAmount : shapes.amount;
    const keepsZero = field.kind.read('0', {}) === 0;
    return {
      ...simple(
        declared,
        shape,
        (value) => plainDollars(Number(value)),
        (text) => cents(text) || (keepsZero ? cents(text) : undefined),
      ),
      amounts: [['', declared]],
    };
  }
  if (field.kind === phone) return simple(declared, shapes.phone, String);
  if (type === 'number') return simple(declared, shapes.count, String, Number);
  if (type === 'code' && choices)
    return simple(
      declared,
      { pattern: new RegExp(`^(${Object.keys(choices).join('|')})$`) },
      String,
    );
  return simple(
    declared,
    type === 'date' ? shapes.date : type === 'tin' ? shapes.tin : shapeOf(anyText(30)),
    String,
  );
}

export const words =
  <N extends string>(field: N, type: TextType | number): DeclaredBinding<N> =>
  () => {
    const textType = typeof type === 'number' ? anyText(type) : type;
    return {
      ...simple(field, shapeOf(textType), String),
      write: (name, row, { fit }) => leaf(name, fitted(row, field, textType, fit)),
    };
  };

/** A code whose every value the form's own edits judge. */
export const coded =
  <N extends string>(
    field: N,
    pattern: RegExp,
    write: (code: string) => string = String,
  ): DeclaredBinding<N> =>
  () =>
    simple(field, { pattern }, (value) => write(String(value)));

export const country = <N extends string>(field: N): DeclaredBinding<N> =>
  coded(field, /^[A-Z]{2}$/, irsCountry);

/** A percentage, which the schema holds as a fraction of one. */
export const ratio =
  <N extends string>(field: N): DeclaredBinding<N> =>
  () =>
    simple(
      field,
      { pattern: /^(0?\.\d{1,5}|0|1(\.0{1,5})?)$/ },
      (value) => new Decimal(String(value)).dividedBy(100).toDecimalPlaces(5).toFixed(),
      (text) => (/^\d*\.?\d+$/.test(text) ? new Decimal(text).times(100).toFixed() : undefined),
    );

/** One element for each of some fields that has a value. */
export const eachOf =
  <const N extends string>(fields: readonly N[], pattern: RegExp): DeclaredBinding<N> =>
  () => ({
    shape: { pattern, repeats: true },
    carries: (name) => fields.some((field) => field === name),
    write: (name, row) => fields.flatMap((field) => leaf(name, textIn<Row, string>(row, field))),
    read: (elements, into) => fields.forEach((field, at) => (into[field] = elements[at]?.text)),
  });

/** One element for each letter of a field. */
export const eachLetterOf =
  <N extends string>(field: N, pattern: RegExp): DeclaredBinding<N> =>
  () => ({
    ...simple(field, { pattern, repeats: true }, String),
    write: (name, row) =>
      textIn<Row, string>(row, field)
        .split('')
        .flatMap((letter) => leaf(name, letter)),
    read: (elements, into) => void (into[field] = elements.map(({ text }) => text).join('')),
  });

const ofParts =
  (prefix: string, parts: readonly string[]) =>
  (name: string): boolean =>
    parts.some((part) => prefix + part === name);

export const address =
  <P extends string>(prefix: P): DeclaredBinding<`${P}address`> =>
  () => ({
    shape: addressShape,
    carries: ofParts(prefix, addressParts),
    write: (name, row, { fit }) => writeAddress(name, row, prefix, fit),
    read: ([first], into) => readAddress(first, prefix, into),
  });

export const personName =
  <P extends string>(prefix: P): DeclaredBinding<`${P}last_name`> =>
  () => ({
    shape: personNameShape,
    carries: ofParts(prefix, personParts),
    write: (_name, row, { fit }) => writePersonName(row, prefix, fit),
    read: ([first], into) => readPersonName(first, prefix, into),
  });

export const business =
  <N extends string>(field: N): DeclaredBinding<N> =>
  () => ({
    shape: businessNameShape,
    carries: (name) => name === field,
    write: (name, row, { fit }) => writeBusinessName(name, row, [field], fit),
    read: ([first], into) => void (into[field] = textAt(first, 'BusinessNameLine1Txt')),
  });

/** Several bindings in order, as the children of one element. */
export function sequence(bindings: readonly (readonly [string, IrisBinding])[]): IrisBinding {
  const children = bindings.map(([name, binding]) => ({ name, binding }));
  return {
    shape: { children: Object.fromEntries(bindings.map(([name, { shape }]) => [name, shape])) },
    carries: once((field: string) => bindings.some(([, one]) => one.carries(field))),
    amounts: bindings.flatMap(([name, { amounts = [] }]) =>
      amounts.map(([own, field]) => [own || name, field] as const),
    ),
    write: (name, row, context) =>
      unlessEmpty(
        name,
        children.map((child) => child.binding.write(child.name, row, context)),
      ),
    read([parent], into) {
      for (const { name, binding } of children)
        if (childAt(parent, name)) binding.read(childrenNamed(parent, name), into);
    },
  };
}

export const resolveAll = (elements: IrisElements, form: Form): [string, IrisBinding][] =>
  Object.entries(elements).map(([name, declared]) => [name, resolve(declared, form)]);

/** An element of elements, left out when none of its fields has a value. */
export const group =
  <N extends string>(elements: IrisElements<N>): DeclaredBinding<N> =>
  (form) => {
    const binding = sequence(resolveAll(elements, form));
    const carried = byFieldNames((names) => names.filter((field) => binding.carries(field)));
    return {
      ...binding,
      write: (name, row, context) =>
        carried(row).length > 0 ? binding.write(name, row, context) : [],
    };
  };

/** The schema requires the element. An amount is then written even when it is zero; anything else is for an edit to demand. */
export const required =
  <N extends string>(declared: DeclaredBinding<N>): DeclaredBinding<N> =>
  (form) => {
    const binding = resolve(declared, form);
    const amount = typeof declared === 'string' && binding.amounts ? declared : undefined;
    return {
      ...binding,
      shape: { ...binding.shape, required: true },
      write: (name, row, context) =>
        binding.write(name, amount === undefined ? row : { [amount]: row[amount] ?? 0 }, context),
    };
  };

export const since507 =
  <N extends string>(declared: DeclaredBinding<N>): DeclaredBinding<N> =>
  (form) => ({ ...resolve(declared, form), isNew: true });

export const tipOccupationCodes = since507(
  eachOf(['tip_occupation1', 'tip_occupation2'], /^\d{3}$/),
);

/** An address that other programs may give in parts, where the form has one box of text. It is only read. */
export const addressAsText =
  <N extends string>(field: N): DeclaredBinding<N> =>
  () => ({
    shape: addressShape,
    carries: () => false,
    write: () => [],
    read: ([first], into) =>
      void (into[field] = first?.children[0]?.children.map(({ text }) => text).join(' ')),
  });

/** A box that holds words, an amount or both, where the schema has only text. */
export const wordsAndAmount =
  <N extends string>(field: N, amountField: N, longest: number): DeclaredBinding<N> =>
  (form) => {
    const binding = resolve(words(field, longest), form);
    const withAmount = (row: Row): string =>
      `${textIn<Row, string>(row, field)} ${row[amountField] ? plainDollars(Number(row[amountField])) : ''}`.trim();
    return {
      ...binding,
      carries: (name) => name === field || name === amountField,
      write: (name, row, context) =>
        binding.write(name, { [field]: withAmount(row) || undefined }, context),
      read([first], into) {
        const [, text, amount] = /^(.*?)(?:(?:^| )(\d+\.\d\d))?$/s.exec(first?.text ?? '') ?? [];
        Object.assign(into, {
          [field]: text === '' ? undefined : text,
          [amountField]: cents(amount),
        });
      },
    };
  };
