// The library's records as Publication 1220 holds them.
import { combinedFilingCodes } from '../../../../data/combined-filing.ts';
import type { Company } from '../../../../specs/forms/company.ts';
import type { AddressRow } from '../../../../specs/forms/parts.ts';
import type { Payee } from '../../../../specs/forms/payee.ts';
import {
  pub1220Of,
  type ReturnRow,
  type ReturnSpec,
} from '../../../../specs/forms/returns/declaration.ts';
import {
  localLinesOf,
  stateLinesOf,
  type TaxLine,
} from '../../../../specs/forms/returns/state-lines.ts';
import type { Submitter } from '../../../../specs/forms/submitter.ts';
import { nameCharacters, type PayeeValues } from '../../../../specs/irs/pub1220-records.ts';
import { oneLineAddress } from '../../../../specs/irs/pub1220-slots.ts';
import { abroad } from '../../../../specs/irs/pub1220.ts';
import type { RecordLayout } from '../../../engine/fixed/layout.ts';
import { foldTo, splitAtWord } from '../../../values/characters.ts';
import { currentFilingYear } from '../../../values/date.ts';
import { once } from '../../../values/memo.ts';
import { picked, valueIn, type Row, type Value } from '../../../values/row.ts';
import { spaced } from '../../../values/text.ts';
import {
  accountOf,
  combinedStatesOf,
  isPerson,
  nameControlOf,
  secondLineOf,
} from '../core/payee.ts';
import { payerLines, payerNameControl } from '../core/payer.ts';

type Values = Record<string, Value | undefined>;

/** The layout for these values' kind of address. */
export const forAddress = (layout: RecordLayout, values: PayeeValues): RecordLayout =>
  values.foreign ? abroad(layout) : layout;

const placeValues = (row: AddressRow): Values => ({
  ...oneLineAddress(row, ''),
  state: row.state,
  foreign: row.country === undefined ? undefined : true,
});

/** The first name line ends on a whole word, and the rest continues on the second. */
function nameLines(name: string | undefined, second?: string): Pick<PayeeValues, 'name' | 'name2'> {
  const [first, over] = splitAtWord(foldTo(nameCharacters, name ?? ''), 40);
  return {
    name: first || undefined,
    name2: (over && second ? `${over} ${second}` : over || second) || undefined,
  };
}

export function transmitterValues(
  submitter: Submitter,
  year: number,
  payeeTotal: number,
  test = false,
): Row {
  const { name, name2 } = nameLines(submitter.name);
  const { contact_phone: phone, contact_extension: extension = '' } = submitter;
  return {
    ...picked(submitter, ['ein', 'fire_tcc', 'contact_name', 'contact_email']),
    name,
    name2,
    company_name: name,
    company_name2: name2,
    ...placeValues(submitter),
    tax_year: String(year),
    prior_year: year < currentFilingYear() || undefined,
    test_file: test || undefined,
    payee_total: payeeTotal,
    contact_phone: phone && (phone + extension).slice(0, 15),
    vendor_indicator: 'I',
  };
}

export function issuerValues(company: Company, year: number): Row {
  const [first, second] = payerLines(company);
  const lines = company.transfer_agent
    ? { name: first, name2: company.name2 }
    : nameLines(first, second);
  return {
    ...picked(company, ['ein', 'terminated', 'transfer_agent']),
    ...lines,
    ...placeValues(company),
    tax_year: String(year),
    name_control: payerNameControl(company) || undefined,
    phone: company.phone ?? company.contact_phone,
  };
}

/** Surname first, as the publication prefers. */
function payeeName(payee: Payee): string | undefined {
  return isPerson(payee)
    ? spaced(payee.last_name, payee.first_name, payee.middle_name, payee.suffix)
    : payee.business_name;
}

/** A B record has room for one state: the one that it is passed on to, or else the first. */
export function reportedState(
  spec: ReturnSpec,
  row: Row,
  company: Company,
  year: number,
): { state: string | undefined; code: string | undefined } {
  const passedOn = combinedStatesOf(spec, row, company, year).find(
    (state) => state in combinedFilingCodes,
  );
  return {
    state: passedOn ?? stateLinesOf(row)[0]?.state ?? localLinesOf(row)[0]?.state,
    code: combinedFilingCodes[passedOn ?? ''],
  };
}

const amountFieldsOf = once((spec: ReturnSpec) =>
  Object.entries(pub1220Of(spec).amounts).map(([code, name]) => ({
    field: `amount_${code}`,
    name,
  })),
);

/** The tax on the lines of one state. */
function taxFor(state: string | undefined, lines: readonly TaxLine[]): number | undefined {
  let sum = 0;
  for (const line of lines) if (line.state === state) sum += line.tax;
  return sum || undefined;
}

export function payeeValues(
  spec: ReturnSpec,
  row: ReturnRow,
  company: Company,
  year: number,
): PayeeValues {
  const { slots, derived } = pub1220Of(spec);
  const worked = derived?.write(row);
  const { state, code } = reportedState(spec, row, company, year);
  const box = (name: string): Value | undefined => {
    if (name === 'state_tax') return taxFor(state, stateLinesOf(row));
    if (name === 'local_tax') return taxFor(state, localLinesOf(row));
    if (name === 'cfsf_state') return code;
    return valueIn(worked && name in worked ? worked : row, name);
  };

  // One literal and no spreads: this runs twice for every return.
  const { name, name2 } = nameLines(payeeName(row), secondLineOf(row));
  const { address, city, zip }: AddressRow = oneLineAddress(row, '');
  const values: Values = {
    name,
    name2,
    address,
    city,
    zip,
    state: row.state,
    foreign: row.country === undefined ? undefined : true,
    tax_year: String(year),
    name_control: nameControlOf(row) || undefined,
    tin_code: row.tin && row.tin_type && (row.tin_type === 'EIN' ? '1' : '2'),
    tin: row.tin,
    account: accountOf(row),
    office_code: row.office_code,
  };
  for (const { field, name } of amountFieldsOf(spec)) {
    const amount = box(name);
    if (amount) values[field] = amount;
  }
  for (const { name, type } of slots) {
    const value = box(name);
    if (value === undefined) continue;
    // A country is written by its name, and anything else as it is kept.
    values[name] = type === 'text' ? (spec.form.field(name)?.kind.write(value) ?? value) : value;
  }
  return values;
}
