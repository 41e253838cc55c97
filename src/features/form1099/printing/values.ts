// What goes into the boxes of an information return, and of the forms that it continues on.
import { localityOn } from '../../../../specs/forms/locality.ts';
import type { Company } from '../../../../specs/forms/company.ts';
import type { Payee } from '../../../../specs/forms/payee.ts';
import { insuredTinOf } from '../../../../specs/forms/returns/1099-ltc.ts';
import type { ReturnRow } from '../../../../specs/forms/returns/declaration.ts';
import { localLinesOf, stateLinesOf } from '../../../../specs/forms/returns/state-lines.ts';
import type { Copy } from '../../../../specs/paper/copies.ts';
import type { Face } from '../../../../specs/paper/face.ts';
import { paperOf } from '../../../../specs/paper/returns/index.ts';
import { type Field, shownValue } from '../../../engine/forms/field.ts';
import { moneyOrZero } from '../../../engine/forms/kinds.ts';
import {
  addressLines,
  addressParts,
  cityLines,
  joined,
  streetLines,
  withoutPrefix,
} from '../../../services/printing/address.ts';
import { amountText, markWords, recipientTin } from '../../../services/printing/core/copies.ts';
import type { FaceValues, OpenValues } from '../../../services/printing/core/printout.ts';
import { formatPhone } from '../../../values/contact.ts';
import { fullName } from '../../../values/name.ts';
import { type Row, textIn } from '../../../values/row.ts';
import { formatEin, formatSsn } from '../../../values/tin.ts';
import { accountOf, isPerson, secondLineOf } from '../core/payee.ts';
import { payerLines } from '../core/payer.ts';
import type { ChosenReturn } from './payees.ts';
import { withholdingValues } from './withholding-values.ts';

export interface ReturnStyle {
  readonly stock: string;
  readonly mark?: string;
  readonly full_tin?: boolean;
}

/** The same two lines as are filed. */
export const payeeNames = (payee: Payee): string =>
  joined('\n', isPerson(payee) ? fullName(payee) : payee.business_name, secondLineOf(payee));

export function payerTin({ ein, tin_type }: Company): string {
  if (ein === undefined) return '';
  return tin_type === 'SSN' ? formatSsn(ein) : formatEin(ein);
}

export const payerPhone = ({ phone, contact_phone }: Company): string | undefined =>
  phone ?? contact_phone;

export const payerNames = (company: Company): string => joined('\n', ...payerLines(company));

function boxText(field: Field, row: Row, stock: string): string {
  const { name, kind } = field;
  if (name.endsWith('_address'))
    return addressLines(withoutPrefix(row, name.replace(/address$/, ''))).replaceAll('\n', ', ');
  const value = row[name];
  if (value === undefined) return '';
  // A basis of zero says something that an empty box does not.
  if (kind === moneyOrZero && value === 0) return '0.00';
  if (kind.type === 'money') return amountText(Number(value), stock);
  if (kind.type === 'flag') return 'X';
  if (name === 'foreign_country') return kind.write(value);
  return shownValue(field, value, row);
}

/** The substitute layout has room for a code's meaning, and most numbered choices mean nothing on paper. */
function withMeaning({ name, kind }: Field, text: string): string {
  const meaning = name.startsWith('tip_') ? undefined : kind.choices?.[text];
  if (meaning === undefined) return text;
  return name.endsWith('_code') || !/^\d$/.test(text) ? `${text} (${meaning})` : meaning;
}

function parties(company: Company, payee: Payee, tin: string): OpenValues {
  const phone = formatPhone(payerPhone(company) ?? '');
  const blocks = {
    issuer: joined('\n', payerNames(company), addressLines(company), phone),
    issuer_name: payerNames(company),
    issuer_phone: phone,
    issuer_tin: payerTin(company),
    tin,
    recipient: joined('\n', payeeNames(payee), addressLines(payee)),
    recipient_name: payeeNames(payee),
    recipient_streets: streetLines(payee),
    recipient_place: cityLines(payee),
  };
  return Object.assign(blocks, addressParts('issuer', company), addressParts('recipient', payee));
}

/** How many forms a return takes, as each has room for two states and two localities. */
export const formCount = (row: Row): number =>
  Math.ceil(Math.max(1, stateLinesOf(row).length, localLinesOf(row).length) / 2);

function fillTaxLines(
  values: OpenValues,
  row: ReturnRow,
  company: Company,
  form: number,
  stock: string,
): void {
  const share = <T>(all: readonly T[]): T[] => all.slice(form * 2, form * 2 + 2);
  for (const [at, { state, income, tax }] of share(stateLinesOf(row)).entries()) {
    const id = textIn(company, `state_id_${state}`);
    values[`state${at + 1}`] = state;
    values[`state${at + 1}_id`] = id;
    values[`state${at + 1}_and_id`] = joined('/', state, id);
    values[`state${at + 1}_income`] = amountText(income, stock);
    values[`state${at + 1}_tax`] = amountText(tax, stock);
  }
  const incomes = share(stateLinesOf(row)).flatMap(({ state, income }) =>
    income === 0 ? [] : `State ${state}: income ${amountText(income, stock)}`,
  );
  const localities = share(localLinesOf(row)).map(({ name, income, tax }, at) => {
    const [place, paid, withheld] = [
      localityOn(row, name),
      amountText(income, stock),
      amountText(tax, stock),
    ];
    values[`locality${at + 1}`] = place;
    values[`locality${at + 1}_income`] = paid;
    values[`locality${at + 1}_tax`] = withheld;
    return joined(
      ' ',
      `Locality ${place}:`,
      paid && `income ${paid}`,
      withheld && `tax withheld ${withheld}`,
    );
  });
  values['state_incomes'] = incomes.join('; ');
  values['localities'] = localities.join('; ');
}

/** A slot named `term=S` is checked for that choice, and one named `a+b` takes both values. */
function fillCompounds(values: OpenValues, { slots }: Face): void {
  for (const { name } of slots) {
    if (name.includes('=')) {
      const [field = '', code] = name.split('=');
      values[name] = values[field] === code ? 'X' : '';
    } else if (name.includes('+')) {
      values[name] = joined('  ', ...name.split('+').map((one) => values[one]));
    }
  }
}

interface PrintedCopy {
  readonly name: string;
  readonly copy: Copy;
  readonly face: Face;
  readonly year: number;
}

/** A further form repeats who it is from and to, and no amount already reported. */
export function returnValues(
  chosen: ChosenReturn,
  { name, copy, face, year }: PrintedCopy,
  { stock, mark, full_tin = false }: ReturnStyle,
): FaceValues[] {
  const { spec, company } = chosen;
  const row: ReturnRow = spec.asFiled(chosen.row, company);
  const paper = paperOf(spec.name);
  const isBusiness = row.tin_type === undefined ? !isPerson(row) : row.tin_type === 'EIN';
  const tin = (number: string, kind: 'ssn' | 'ein'): string =>
    recipientTin(number, kind, copy, full_tin || paper.fullTin === true);
  const ticksVoid = mark === 'V' && copy.to === 'agency';
  const shown = tin(row.tin ?? '', isBusiness ? 'ein' : 'ssn');
  const shared = {
    account: accountOf(row),
    year: String(year),
    short_year: String(year).slice(2),
    corrected: mark === 'C' ? 'X' : '',
    void: ticksVoid ? 'X' : '',
    mark: mark === 'C' || ticksVoid ? '' : markWords[mark ?? ''],
  };
  return Array.from({ length: formCount(row) }, (_, form) => {
    const values: OpenValues = Object.assign(parties(company, row, shown), shared);
    if (form === 0) {
      // A box may have the name of one of the payer's slots, as the issuer on Form 1099-LS has.
      for (const field of spec.boxes) {
        const text = boxText(field, row, stock);
        values[field.name] = face.isSubstitute ? withMeaning(field, text) : text;
      }
      values['insured_tin'] = tin(insuredTinOf(row), 'ssn');
      if (name !== 'A') values['second_tin_notice'] = values['tin_certified'] = '';
    }
    fillTaxLines(values, row, company, form, stock);
    fillCompounds(values, face);
    return spec.transmittal ? withholdingValues(chosen, values, mark) : values;
  });
}
