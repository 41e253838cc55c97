// Each recipient's copy: whether it has been printed or furnished, and whether it is still right.
import type { Company } from '../../../specs/forms/company.ts';
import { companyField } from '../../../specs/forms/parts.ts';
import { field } from '../../engine/forms/field.ts';
import { form, section, type RowOf } from '../../engine/forms/form.ts';
import { code, date, text } from '../../engine/forms/kinds.ts';
import { companies, numberOf } from '../../records/companies.ts';
import type { OutsideFact, PersonNumber } from '../../records/facts.ts';
import { numberingOf } from '../../records/people.ts';
import { keptIn, numberKey, type RecordType } from '../../records/record-type.ts';
import type { Transaction, View } from '../../store/library.ts';
import type { IsoDate } from '../../values/date.ts';
import { picked, textIn, type Row } from '../../values/row.ts';
import { matchKey } from '../../values/text.ts';
import { digestOf } from '../obligations/marks.ts';

/** The ways of furnishing a copy, each with the word that a status has for it. */
export const furnishingWays = { M: 'Mailed', E: 'E-mailed' } as const;
export type FurnishingWay = keyof typeof furnishingWays;

export const copyKeyFields = [
  companyField,
  field('form', text(12), 'Form', 'The type of the record that it is a copy of.'),
  field('recipient', text(48), 'Recipient', "The person's number, and a return's account."),
] as const;

const copyForm = form("Recipient's copy", [
  section('', [
    ...copyKeyFields,
    field('printed_on', date, 'Printed on', 'The day on which this version was first printed.'),
    field('furnished_on', date, 'Furnished on', 'The day on which it went to the recipient.'),
    field('furnished_by', code(furnishingWays), 'Furnished by', 'The way in which it went.'),
    field(
      'earlier_by',
      code(furnishingWays),
      'Earlier copy',
      'The way in which an earlier version went.',
    ),
    field('digest', text(16), 'Contents', 'A digest of what the copy says.'),
    field(
      'holder',
      text(40, 200),
      'Holder',
      "The end of the recipient's TIN, and their first name.",
    ),
  ]),
]);

export type CopyRecord = RowOf<typeof copyForm>;

/** Storage with one row for each recipient's form, in a collection of each company. */
export const byRecipient = (
  name: string,
): Omit<RecordType<CopyRecord>, 'name' | 'noun' | 'form'> => ({
  keyFields: ['company', 'form', 'recipient'],
  belongsTo: companies,
  nameOf: () => '',
  ...keptIn(
    (year, company) => `${year}/${company}/${name}`,
    (key) => `${textIn(key, 'form')} ${textIn(key, 'recipient')}`,
  ),
});

export const copyRecords: RecordType<CopyRecord> = {
  name: 'copies',
  noun: 'copy',
  form: copyForm,
  ...byRecipient('copies'),
};

export const recipientNumberOf = ({ form: type, recipient = '' }: CopyRecord): PersonNumber => ({
  [type === 'employees' || type === '1095-C' ? 'employee' : 'payee']: recipient.split(' ')[0],
});

/** It binds no record, since a copy whose record has changed shows as changed. */
export const copiesFact: OutsideFact<CopyRecord> = {
  collection: '{year}/{company}/copies',
  describe: ({ company = '', furnished_on }) =>
    `A recipient's copy of company ${company} is ${furnished_on === undefined ? 'printed' : 'furnished'}`,
  personOf: recipientNumberOf,
};

/** A furnished copy holds up no undo, but whoever takes its record away is told of it. */
export const heldCopiesFact: OutsideFact<CopyRecord> = {
  collection: copiesFact.collection,
  isRepeatable: true,
  describe: ({ company = '' }) =>
    `A recipient of company ${company} already has their copy, and is owed a correction if it is wrong`,
  restsOn({ form: type = '', recipient = '', furnished_by, earlier_by }) {
    if ((furnished_by ?? earlier_by) === undefined) return undefined;
    return ({ collection, row }) =>
      collection.endsWith(`/${type}`) &&
      recipient ===
        [row.employee ?? row.payee ?? '', row.account ?? ''].map(numberKey).join(' ').trim();
  },
};

/** A stored record, of which its person is owed a copy. A combined form is one for each of its records. */
export interface RecipientForm {
  readonly type: RecordType;
  readonly company: Company;
  readonly row: Row;
}

export type CopyStatus = 'not printed' | 'printed' | 'furnished' | 'changed';

export interface CopyState {
  readonly status: CopyStatus;
  readonly record?: CopyRecord;
}

export function copyKeyOf({ type, company, row }: RecipientForm): CopyRecord {
  const [, ...numbers] = type.keyFields.map((name) => numberKey(textIn(row, name)));
  return { company: numberOf(company), form: type.name, recipient: numbers.join(' ').trim() };
}

/** The filer's name and numbers count. Its own move to a new address outdates nobody's copy. */
export function copyDigestOf({ type, company, row }: RecipientForm): string {
  const accounts = Object.keys(row)
    .filter((name) => /^state\d+$/.test(name))
    .map((name) => `state_id_${textIn(row, name)}`);
  return digestOf([
    row,
    picked(company, ['ein', 'name', 'agent_ein', ...accounts, ...(type.companyFields ?? [])]),
  ]);
}

function holderOf({ type, row }: RecipientForm): string {
  const { first_name, business_name = '' }: Row & { first_name?: string; business_name?: string } =
    row;
  return `${textIn(row, numberingOf(type).tinField).slice(-4)} ${matchKey(first_name ?? business_name)}`;
}

/** A number may be given again after a deletion or a restore. One person's correction seldom changes both parts. */
function isAnothers({ holder }: CopyRecord, form: RecipientForm): boolean {
  const now = holderOf(form).split(' ');
  return holder?.split(' ').every((part, at) => part !== now[at]) ?? false;
}

export function copyStateOf(view: View, year: number, form: RecipientForm): CopyState {
  const record = copyRecords.get(view, year, copyKeyOf(form));
  if (!record) return { status: 'not printed' };
  if (record.digest !== copyDigestOf(form))
    return isAnothers(record, form) ? { status: 'not printed' } : { status: 'changed', record };
  if (record.furnished_on !== undefined) return { status: 'furnished', record };
  return { status: record.printed_on === undefined ? 'not printed' : 'printed', record };
}

/** The recipient has no right copy, and none is waiting to be mailed. */
export const isCopyOwed = ({ status }: CopyState): boolean =>
  status === 'not printed' || status === 'changed';

/** The way in which the recipient got a version before this one, which its correction follows. */
export const earlierWay = ({ status, record }: CopyState): string | undefined =>
  (status === 'changed' ? record?.furnished_by : undefined) ?? record?.earlier_by;

/** The form is an old version, as in an earlier correction, and the present one has been printed. */
function isSuperseded(view: View, year: number, form: RecipientForm): boolean {
  const { type, company, row } = form;
  const record = copyRecords.get(view, year, copyKeyOf(form));
  if (!record) return false;
  const now = {
    company: companies.get(view, year, company) ?? {},
    row: type.get(view, year, row) ?? {},
  };
  return record.digest === copyDigestOf({ type, ...now });
}

/** A reprint of the same contents changes nothing, so a copy that was mailed stays so. */
export function recordPrinted(
  transaction: Transaction,
  year: number,
  forms: readonly RecipientForm[],
  day: IsoDate,
): void {
  for (const form of forms) {
    const state = copyStateOf(transaction, year, form);
    if (isCopyOwed(state) && !isSuperseded(transaction, year, form))
      copyRecords.put(
        transaction,
        year,
        Object.assign(copyKeyOf(form), {
          printed_on: day,
          earlier_by: earlierWay(state),
          digest: copyDigestOf(form),
          holder: holderOf(form),
        }),
      );
  }
}

/** Records that the forms, as they are given here, went to their recipients. They need not have been printed. A `digest` is that of an earlier version that went. */
export function recordFurnished(
  transaction: Transaction,
  year: number,
  forms: readonly (RecipientForm & { readonly digest?: string })[],
  way: FurnishingWay,
  day: IsoDate,
): void {
  for (const form of forms) {
    const state = copyStateOf(transaction, year, form);
    copyRecords.put(transaction, year, {
      ...copyKeyOf(form),
      printed_on: isCopyOwed(state) ? undefined : state.record?.printed_on,
      furnished_on: day,
      furnished_by: way,
      earlier_by: earlierWay(state),
      digest: form.digest ?? copyDigestOf(form),
      holder: holderOf(form),
    });
  }
}

/** Each goes back to being printed or, if Greenbar never printed it, to not printed. */
export function recordUnfurnished(
  transaction: Transaction,
  year: number,
  records: readonly CopyRecord[],
): void {
  for (const record of records)
    if ((record.printed_on ?? record.earlier_by) === undefined)
      copyRecords.remove(transaction, year, record);
    else
      copyRecords.put(transaction, year, {
        ...record,
        furnished_on: undefined,
        furnished_by: undefined,
      });
}
