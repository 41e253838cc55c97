// A payee is kept once, apart from their returns, so several forms and accounts never need them keyed again.
import { payeeForm, type Payee } from '../../../../specs/forms/payee.ts';
import type { ReturnRow, ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { returnSpecs } from '../../../../specs/forms/returns/index.ts';
import type { ValuesOf } from '../../../engine/forms/form.ts';
import { code } from '../../../engine/forms/kinds.ts';
import { joiner } from '../../../records/joining.ts';
import { keptIn, numberKey, type RecordType } from '../../../records/record-type.ts';
import type { RecordKind } from '../../../tasks/kinds.ts';
import { parameter } from '../../../tasks/parameters.ts';
import { Refusal } from '../../../values/errors.ts';
import { byPlace, once } from '../../../values/memo.ts';
import { lastNameFirst, nameFields } from '../../../values/name.ts';
import { changed, picked, textIn, type Row } from '../../../values/row.ts';
import { describeYears, inYear } from '../../../values/years.ts';
import { isPerson } from './payee.ts';

const person = { numberField: 'payee', tinField: 'tin' };
const nameOf = (row: Payee): string =>
  isPerson(row) ? lastNameFirst(row) : textIn(row, 'business_name');
const briefFields = [
  'company',
  'payee',
  'account',
  'tin',
  'tin_type',
  'classification',
  'business_name',
  ...nameFields,
];
const payeeKey = (row: Payee): string => numberKey(textIn(row, 'payee'));
const payeeStorage = keptIn<Payee>((year, company) => `${year}/${company}/payees`, payeeKey);
const payeeFields = new Set(payeeForm.fields.map(({ name }): string => name));
const isPayeeField = byPlace((name) => payeeFields.has(name));
const matchedFields = ['tin', 'business_name', 'first_name', 'last_name'] as const;

export const payees: RecordType<Payee> = {
  name: 'payees',
  noun: 'payee',
  form: payeeForm,
  keyFields: ['company', 'payee'],
  person,
  briefFields,
  nameOf,
  ...payeeStorage,
  put(transaction, year, row) {
    const before = payeeStorage.get(transaction, year, row);
    const isStale =
      before &&
      before.tin_match === row.tin_match &&
      (matchedFields.some((name) => before[name] !== row[name]) ||
        isPerson(before) !== isPerson(row));
    payeeStorage.put(transaction, year, isStale ? changed(row, { tin_match: undefined }) : row);
  },
};

/** Splits a return into its payee and its boxes. Both parts have the company and the payee's number. */
function parted(row: Row): [payee: Row, boxes: Row] {
  const key: Payee = row;
  const payee: Record<string, Row[string]> = {};
  const boxes: Record<string, Row[string]> = { company: key.company, payee: key.payee };
  let place = 0;
  for (const name in row) (isPayeeField(name, place++) ? payee : boxes)[name] = row[name];
  return [payee, boxes];
}

function makeType(spec: ReturnSpec, year: number | undefined): RecordType<ReturnRow> {
  const own = keptIn<ReturnRow>(
    (inYear, company) => `${inYear}/${company}/${spec.name}`,
    (key) =>
      key.account === undefined
        ? payeeKey(key)
        : `${payeeKey(key)} ${textIn(key, 'account').toUpperCase()}`.trim(),
  );
  const join = joiner('payee');
  const { identifier } = spec;
  // Payee `1 A` has the same key as account `A` of payee `1`, and stored keys cannot change.
  const isAnothers = (boxes: ReturnRow | undefined, key: ReturnRow): boolean =>
    boxes !== undefined && boxes.payee !== key.payee && payeeKey(boxes) !== payeeKey(key);
  const mayCollide = ({ payee = '', account }: ReturnRow): boolean =>
    account !== undefined || payee.includes(' ');
  return {
    name: spec.name,
    noun: spec.name,
    form: year === undefined ? spec.form : spec.formIn(year),
    keyFields: ['company', 'payee', 'account'],
    person,
    briefFields,
    parent: payees,
    years: spec.years,
    withdrawal: spec.withdrawal,
    companyFields: spec.companyFields,
    admit:
      identifier === undefined
        ? undefined
        : (_view, _year, row) => ({ ...row, ...picked(spec.asFiled(row), [identifier]) }),
    nameOf,
    places: (inYear, key) => [...payees.places(inYear, key), ...own.places(inYear, key)],
    remove(transaction, inYear, key) {
      if (!isAnothers(own.get(transaction, inYear, key), key)) own.remove(transaction, inYear, key);
    },
    get(view, inYear, key) {
      const boxes = own.get(view, inYear, key);
      if (!boxes || isAnothers(boxes, key)) return undefined;
      return Object.assign({}, payees.get(view, inYear, key), boxes);
    },
    put(transaction, inYear, row) {
      if (mayCollide(row) && isAnothers(own.get(transaction, inYear, row), row))
        throw new Refusal(
          `Another payee's ${spec.name} has the same payee number and account, once the two are joined by a space. Give this one another number or account.`,
          { field: 'payee' },
        );
      const [payee, boxes] = parted(row);
      payees.put(transaction, inYear, payee);
      own.put(transaction, inYear, boxes);
    },
    list(view, inYear, company) {
      const boxes = own.list(view, inYear, company);
      if (boxes.length === 0) return boxes;
      const people = payees.list(view, inYear, company);
      return join({ boxes, people }, (row) => payees.get(view, inYear, row));
    },
  };
}

const typesOf = once((spec: ReturnSpec) =>
  once((year: number | undefined) => makeType(spec, year)),
);

/** The returns of one form. With a year, its boxes have that year's numbers and column names. */
export const returnType = (spec: ReturnSpec, year?: number): RecordType<ReturnRow> =>
  typesOf(spec)(year);

export const specsIn = (year: number): ReturnSpec[] =>
  returnSpecs.filter(({ years = {} }) => inYear(years, year));

export function specNamed(name: string, year: number): ReturnSpec {
  const spec = returnSpecs.find((one) => one.name === name);
  if (spec && inYear(spec.years ?? {}, year)) return spec;
  const cause = spec
    ? `Form ${name} is for tax years up ${describeYears(spec.years ?? {})}, not ${year}.`
    : `There is no Form ${name} here.`;
  throw new Refusal(`${cause} Choose another form or year.`, { field: 'form' });
}

export const formTitles = Object.fromEntries(returnSpecs.map(({ name, title }) => [name, title]));

export const formParameter = parameter(
  'form',
  code(formTitles),
  'Form',
  'The information return, such as 1099-NEC.',
  { required: true, suggested: '1099-NEC' },
);

export const payeesKind: RecordKind = {
  name: 'payees',
  noun: 'payee',
  abbreviation: 'PAYEE',
  byCompany: true,
  parameters: [formParameter],
  typeOf: (values: ValuesOf<typeof formParameter>, year) =>
    returnType(specNamed(textIn(values, 'form'), year), year),
};
