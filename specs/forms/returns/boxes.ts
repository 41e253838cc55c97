// The kinds of box that information returns are declared with, and the boxes that many of them share.
import { countries } from '../../../data/countries.ts';
import { box, type Field, field, type FieldOptions } from '../../../src/engine/forms/field.ts';
import {
  code,
  type CodeTable,
  country,
  date,
  flag,
  type Kind,
  money,
  text,
} from '../../../src/engine/forms/kinds.ts';
import { matchKey } from '../../../src/values/text.ts';
import { addressFields, occupationCode } from '../parts.ts';

export const amount = (
  number: string,
  caption: string,
  help: string,
  options?: FieldOptions,
): Field => box(number, money, caption, help, options);

/** A box that is not an amount. It has a name of its own, and an empty number if the paper gives it none. */
export function entry(
  number: string,
  name: string,
  kind: Kind,
  caption: string,
  help: string,
  options?: FieldOptions,
): Field {
  return field(name, kind, caption, help, { box: number || undefined, yearly: true, ...options });
}

export const tick = (
  number: string,
  name: string,
  caption: string,
  help: string,
  options?: FieldOptions,
): Field => entry(number, name, flag, caption, `Y if ${help}`, options);

export const day = (number: string, name: string, caption: string, help: string): Field =>
  entry(number, name, date, caption, help);

export const wording = (
  number: string,
  name: string,
  caption: string,
  help: string,
  width = 40,
): Field => entry(number, name, text(width), caption, help);

export const choice = (
  number: string,
  name: string,
  caption: string,
  help: string,
  codes: CodeTable,
  options?: FieldOptions,
): Field => entry(number, name, code(codes), caption, help, options);

/** A second address on a form, with captions that say whose it is. */
export const addressOf = (prefix: string, whose: string): Field[] =>
  addressFields(prefix).map((one) => ({ ...one, yearly: true, help: `${whose} ${one.help}` }));

export const months = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** `box5a` to `box5l`. */
export const monthBoxes = months.map((_, at) => `box5${'abcdefghijkl'.charAt(at)}`);

export const monthAmounts = (what: string): Field[] =>
  months.map((month, at) => amount(monthBoxes[at]?.slice(3) ?? '', month, `${what} ${month}.`));

/** Amount codes for twelve months' boxes, in order. */
export const monthCodes = (
  codes: string,
  boxes: readonly string[] = monthBoxes,
): Record<string, string> => Object.fromEntries(boxes.map((name, at) => [codes.charAt(at), name]));

export const monthElements = Object.fromEntries(
  months.map((month, at) => [`${month}Amt`, monthBoxes[at] ?? '']),
);

export const federalTax = amount(
  '4',
  'Federal tax',
  'Federal income tax withheld, backup withholding included.',
);

export const secondTinNotice = tick(
  '',
  'second_tin_notice',
  '2nd TIN notice',
  "the IRS has told you twice in three years that this payee's TIN is wrong.",
);

export const fatca = (number = '', options?: FieldOptions): Field =>
  tick(number, 'fatca', 'FATCA filing', 'this return meets a FATCA filing requirement.', {
    yearly: false,
    ...options,
  });

export const directSales = (number: string): Field =>
  tick(
    number,
    'direct_sales',
    'Direct sales',
    'you made direct sales of 5,000 or more of consumer products to the payee for resale.',
  );

export const cashTips = (number: string, within: string): Field =>
  amount(
    number,
    'Cash tips',
    `Cash and charged tips. They are already inside box ${within}, and are never added to it.`,
    { since: 2026 },
  );

export const overtime = (number: string, within: string): Field =>
  amount(
    number,
    'Overtime',
    `Qualified overtime compensation: only the premium that the FLSA requires. It is already inside box ${within}.`,
    { since: 2026 },
  );

export const tipOccupationFields = (number: string): Field[] => [
  entry(
    number,
    'tip_occupation1',
    occupationCode,
    'Tip occupation',
    'The Treasury tipped occupation code (TTOC) of the job. If any tips came from an unlisted job, one code must be 000.',
    { since: 2026, yearly: false },
  ),
  entry(
    number,
    'tip_occupation2',
    occupationCode,
    'Second occupation',
    'A second Treasury tipped occupation code (TTOC), only if tips came from a second job.',
    { since: 2026, yearly: false },
  ),
];

const territories: CodeTable = {
  AQ: 'American Samoa',
  GQ: 'Guam',
  CQ: 'Northern Mariana Islands',
  RQ: 'Puerto Rico',
  VQ: 'Virgin Islands',
};
const taxingPlaces = { ...countries, ...territories };

/** A foreign country or a US territory, by the IRS's code. */
const taxingPlace: Kind<string> = {
  ...country,
  choices: taxingPlaces,
  schema: code(taxingPlaces).schema,
  read: (value, reading) =>
    Object.entries(territories).find((names) =>
      names.some((name) => matchKey(name) === matchKey(value)),
    )?.[0] ?? country.read(value, reading),
  write: (value) => taxingPlaces[value] ?? value,
};

export const foreignTaxCountry = (number: string): Field =>
  entry(
    number,
    'foreign_country',
    taxingPlace,
    'Country taxed in',
    'The foreign country or US territory or possession that the foreign tax was paid to.',
  );
