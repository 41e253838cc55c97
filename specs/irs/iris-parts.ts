// The groups that IRIS uses for every party: names and addresses. Each is written, read and shaped here.
import {
  childAt,
  element,
  leaf,
  textAt,
  unlessEmpty,
  type XmlElement,
} from '../../src/engine/xml/element.ts';
import { needed, type Shape } from '../../src/engine/xml/shape.ts';
import type { Row, Value } from '../../src/values/row.ts';
import { matchKey } from '../../src/values/text.ts';
import {
  anyText,
  businessName,
  city,
  type IrisTextFitter,
  namePart,
  secondBusinessLine,
  street,
  type TextType,
} from './iris-text.ts';

export type IrisValues = Record<string, Value | undefined>;

export const shapes = {
  indicator: { required: true, pattern: /^[01]$/ },
  amount: { pattern: /^\+?\d{1,15}(\.\d{0,2})?$/ },
  signedAmount: { pattern: /^[-+]?\d{1,15}(\.\d{0,2})?$/ },
  date: { pattern: /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/ },
  year: { pattern: /^[1-9]\d{3}$/ },
  count: { pattern: /^\d{1,13}$/ },
  tin: { pattern: /^\d{9}$/ },
  tinType: { pattern: /^(INDIVIDUAL_TIN|BUSINESS_TIN|UNKNOWN)$/ },
  phone: { pattern: /^[\d,]{10,30}$/ },
  state: { pattern: /^[A-Z]{2}$/ },
  id: { required: true, pattern: /^[1-9]\d{0,7}$/ },
} satisfies Record<string, Shape>;

export const shapeOf = ({ pattern }: TextType): Shape => ({ pattern });

/** A field of the row, fitted to a type of text. */
export const fitted = (
  row: Row,
  name: string,
  type: TextType,
  fit: IrisTextFitter,
): string | undefined => fit(name, row[name]?.toString(), type);

/** These are on SSA's list of countries and not on the IRS's, where they are "other". */
const notOnIrsList = new Set('BS EU FG GO GP GZ JU MB MF NM RE TE WE'.split(' '));
export const irsCountry = (code: string): string => (notOnIrsList.has(code) ? 'OC' : code);

/** Canada's provinces whose names are over IRIS's 17 characters, with their postal abbreviations. */
const longProvinces: Readonly<Record<string, string>> = {
  NEWFOUNDLANDANDLABRADOR: 'NL',
  NORTHWESTTERRITORIES: 'NT',
  PRINCEEDWARDISLAND: 'PE',
};

export const shortProvince = (name: string | undefined): string | undefined =>
  name && (longProvinces[matchKey(name.replace('&', 'and'))] ?? name);

const lines = { AddressLine1Txt: needed(shapeOf(street)), AddressLine2Txt: shapeOf(street) };

export const addressShape: Shape = {
  oneOf: ['USAddress', 'ForeignAddress'],
  children: {
    USAddress: {
      children: {
        ...lines,
        CityNm: needed(shapeOf(city)),
        StateAbbreviationCd: needed(shapes.state),
        ZIPCd: { required: true, pattern: /^\d{5}(\d{4}|\d{7})?$/ },
      },
    },
    ForeignAddress: {
      children: {
        ...lines,
        CityNm: { pattern: /^(?=.{1,50}$)[A-Za-z]+( [A-Za-z]+)*$/ },
        ProvinceOrStateNm: shapeOf(anyText(17)),
        CountryCd: needed(shapes.state),
        ForeignPostalCd: shapeOf(anyText(16)),
      },
    },
  },
};

export const addressParts = [
  'address',
  'address2',
  'city',
  'state',
  'zip',
  'country',
  'province',
  'postal_code',
];

/** Nothing for an address that lacks a part which the schema requires. */
export function writeAddress(
  name: string,
  row: Row,
  prefix: string,
  fit: IrisTextFitter,
): XmlElement[] {
  const part = (field: string, type: TextType): string | undefined =>
    fitted(row, prefix + field, type, fit);
  const asKept = (field: string): string | undefined => row[prefix + field]?.toString();
  const line1 = part('address', street);
  const line2 = part('address2', street);
  const [first, second] = line1 === undefined ? [line2] : [line1, line2];
  const town = part('city', city);
  const state = asKept('state');
  const zip = asKept('zip');
  const country = asKept('country');
  const isWhole = country !== undefined || (town && state && zip) !== undefined;
  if (first === undefined || !isWhole) return [];
  const common = [
    leaf('AddressLine1Txt', first),
    leaf('AddressLine2Txt', second),
    leaf('CityNm', town),
  ];
  return [
    element(
      name,
      country === undefined
        ? element(
            'USAddress',
            common,
            leaf('StateAbbreviationCd', state),
            leaf('ZIPCd', zip?.replace('-', '')),
          )
        : element(
            'ForeignAddress',
            common,
            leaf(
              'ProvinceOrStateNm',
              fit(
                `${prefix}province`,
                shortProvince(row[prefix + 'province']?.toString()),
                anyText(17),
              ),
            ),
            leaf('CountryCd', irsCountry(country)),
            leaf('ForeignPostalCd', part('postal_code', anyText(16))),
          ),
    ),
  ];
}

interface FieldElement {
  readonly field: string;
  readonly name: string;
}

const fieldElements = (names: Readonly<Record<string, string>>): FieldElement[] =>
  Object.entries(names).map(([field, name]) => ({ field, name }));

const addressElements = fieldElements({
  address: 'AddressLine1Txt',
  address2: 'AddressLine2Txt',
  city: 'CityNm',
  state: 'StateAbbreviationCd',
  province: 'ProvinceOrStateNm',
  country: 'CountryCd',
  postal_code: 'ForeignPostalCd',
});

/** Reads the children that are there into their fields. */
function readTexts(
  parent: XmlElement | undefined,
  elements: readonly FieldElement[],
  prefix: string,
  into: IrisValues,
): void {
  for (const { field, name } of elements) {
    const text = textAt(parent, name);
    if (text !== undefined) into[prefix + field] = text;
  }
}

export function readAddress(group: XmlElement | undefined, prefix: string, into: IrisValues): void {
  const address = group?.children[0];
  readTexts(address, addressElements, prefix, into);
  into[`${prefix}zip`] = textAt(address, 'ZIPCd')
    ?.slice(0, 9)
    .replace(/^(\d{5})(\d{4})$/, '$1-$2');
}

const nameElements = fieldElements({
  first_name: 'PersonFirstNm',
  middle_name: 'PersonMiddleNm',
  last_name: 'PersonLastNm',
  suffix: 'SuffixNm',
});

export const personParts = nameElements.map(({ field }) => field);

export const personNameShape: Shape = {
  children: {
    PersonFirstNm: needed(shapeOf(namePart)),
    PersonMiddleNm: shapeOf(namePart),
    PersonLastNm: needed(shapeOf(namePart)),
    SuffixNm: shapeOf(namePart),
  },
};

export function writePersonName(row: Row, prefix: string, fit: IrisTextFitter): XmlElement[] {
  return unlessEmpty(
    'PersonName',
    nameElements.map(({ field, name }) => leaf(name, fitted(row, prefix + field, namePart, fit))),
  );
}

export function readPersonName(
  name: XmlElement | undefined,
  prefix: string,
  into: IrisValues,
): void {
  readTexts(name, nameElements, prefix, into);
}

export const businessNameShape: Shape = {
  children: {
    BusinessNameLine1Txt: needed(shapeOf(businessName())),
    BusinessNameLine2Txt: shapeOf(secondBusinessLine()),
  },
};

/** A party is named as a person or as a business. */
export const nameShapes = {
  PersonNameControlTxt: { pattern: /^[A-Z][A-Z -]{0,3}$/ },
  PersonName: personNameShape,
  BusinessNameControlTxt: { pattern: /^[A-Z0-9&-]{1,4}$/ },
  BusinessName: businessNameShape,
};

export function writeBusinessName(
  name: string,
  row: Row,
  fields: readonly [string, string?],
  fit: IrisTextFitter,
): XmlElement[] {
  const [first, second = ''] = fields;
  const line1 = fitted(row, first, businessName(), fit);
  return line1 === undefined
    ? []
    : [
        element(
          name,
          leaf('BusinessNameLine1Txt', line1),
          leaf('BusinessNameLine2Txt', fitted(row, second, secondBusinessLine(), fit)),
        ),
      ];
}

/** The name of an issuer, transmitter or contact on one line, whichever way the file gives it. */
export function readAnyName(party: XmlElement | undefined): string | undefined {
  const parts = nameElements.map(({ name }) => textAt(childAt(party, 'PersonName') ?? party, name));
  return (
    textAt(party, 'BusinessName', 'BusinessNameLine1Txt') ??
    textAt(party, 'PersonNm') ??
    (parts.filter(Boolean).join(' ') || undefined)
  );
}
