// Reads anyone's Publication 1220 file back into payers and returns.
import { combinedFilingCodes } from '../../../../data/combined-filing.ts';
import { countries } from '../../../../data/countries.ts';
import { companyForm, type Company } from '../../../../specs/forms/company.ts';
import {
  pub1220Of,
  type ReturnRow,
  type ReturnSpec,
} from '../../../../specs/forms/returns/declaration.ts';
import { submitterForm } from '../../../../specs/forms/submitter.ts';
import {
  amountCodes,
  type IssuerValues,
  type PayeeValues,
  type TransmitterValues,
} from '../../../../specs/irs/pub1220-records.ts';
import { stateSlots } from '../../../../specs/irs/pub1220-slots.ts';
import { pub1220, specOfType } from '../../../../specs/irs/pub1220.ts';
import { isUnwritten } from '../../../../specs/states/declaration.ts';
import { allStates } from '../../../../specs/states/index.ts';
import type { StateReturns } from '../../../../specs/states/returns.ts';
import { positionsOf, type SlotValues } from '../../../engine/fixed/layout.ts';
import { FixedFile, valuesOf, type FileRecord } from '../../../engine/fixed/reader.ts';
import { fileRules, verifyFixed, type FileFinding } from '../../../engine/fixed/verify.ts';
import type { RowError } from '../../../services/importing/core/parsed-import.ts';
import { Refusal } from '../../../values/errors.ts';
import { fullName } from '../../../values/name.ts';
import { picked, textIn, valueIn, type Row, type Value } from '../../../values/row.ts';
import { looksLikeBusiness, splitOneLineName } from '../../../values/split-name.ts';
import { matchKey } from '../../../values/text.ts';
import {
  asFormValues,
  partyReader,
  type FiledGroup,
  type FiledReturns,
  type PartyReader,
} from '../core/filed-returns.ts';
import { nameControlOf } from '../core/payee.ts';
import { payerNameControl } from '../core/payer.ts';

type Values = Record<string, Value | undefined>;

const countriesLongestFirst = Object.entries(countries).sort(([, a], [, b]) => b.length - a.length);

/** A foreign place is one field. Its country is known by name, and its postal code by its digits. */
function placeFrom(values: PayeeValues): Values {
  if (!values.foreign)
    return {
      ...picked(values, ['address', 'city', 'state']),
      zip: textIn(values, 'zip').replace(/^(\d{5})0000$/, '$1') || undefined,
    };
  const words = textIn(values, 'city').split(/ +/);
  for (let from = 1; from < words.length; from++) {
    const country = countriesLongestFirst.find(
      ([, name]) => matchKey(name) === matchKey(words.slice(from).join('')),
    )?.[0];
    if (country !== undefined)
      return { ...splitPostalCode(words.slice(0, from)), address: values.address, country };
  }
  return { ...splitPostalCode(words), address: values.address, country: 'OC' };
}

function splitPostalCode(words: readonly string[]): Values {
  const isCode = (word: string): boolean => /\d/.test(word);
  return {
    city: words.filter((word) => !isCode(word)).join(' '),
    postal_code: words.filter(isCode).join(' '),
  };
}

const phoneFrom = (values: Row, name: string): string =>
  textIn(values, name).replace(/\D/g, '').slice(0, 10);

function payerFrom(values: Row, read: PartyReader): Row {
  const payer: Company = read({
    ...picked(values, [
      'ein',
      'name',
      'name2',
      'transfer_agent',
      'terminated',
      'cfsf',
      'name_control',
    ]),
    ...placeFrom(values),
    phone: phoneFrom(values, 'phone'),
  });
  return payerNameControl({ name: textIn(payer, 'name') }) === payer.name_control
    ? { ...payer, name_control: undefined }
    : payer;
}

function payeeFrom(values: PayeeValues, doubt: (name: string) => void): Values {
  const line = textIn(values, 'name');
  const control = textIn(values, 'name_control');
  const code = values.tin_code;
  const isBusiness = code === '1' || looksLikeBusiness(line) || !line.includes(' ');
  const split = isBusiness ? undefined : splitOneLineName(line, control);
  if (split?.doubtful)
    doubt(
      `"${line}" was read as ${fullName({ ...split.name, last_name: `/ ${split.name.last_name ?? ''}` })}`,
    );
  const name = {
    ...(split?.name ?? { business_name: line }),
    tin_type: code === undefined ? undefined : code === '1' ? 'EIN' : 'SSN',
  };
  return {
    ...name,
    ...picked(values, ['tin', 'name2', 'account', 'office_code']),
    ...placeFrom(values),
    name_control: nameControlOf(name) === control ? undefined : control,
  };
}

const isTest = ({ test_file }: TransmitterValues): boolean => test_file !== undefined;

/** A B record's boxes. Its state tax belongs to the state of the file or of its code, or else to the payee's own. */
export function boxesFrom(spec: ReturnSpec, values: PayeeValues, stateOfFile?: string): Row {
  const { amounts, slots, derived } = pub1220Of(spec);
  const boxes: Values = Object.fromEntries(slots.map(({ name }) => [name, valueIn(values, name)]));
  for (const code of amountCodes)
    boxes[amounts[code] ?? `amount_code_${code}`] = values[`amount_${code}`];
  const { state_tax, local_tax, cfsf_state, ...own }: SlotValues<(typeof stateSlots)[number]> = {
    ...boxes,
    ...derived?.read(boxes),
  };
  const state =
    stateOfFile ??
    Object.keys(combinedFilingCodes).find((postal) => combinedFilingCodes[postal] === cfsf_state) ??
    values.state;
  return {
    ...own,
    ...((state_tax ?? (cfsf_state !== undefined && state !== values.state ? state : undefined)) !==
      undefined && { state1: state, state1_tax: state_tax }),
    ...(local_tax !== undefined && { locality1_state: state, locality1_tax: local_tax }),
  };
}

/** The state whose own fields are in every B record of the first payer, or in its C record. */
function stateFileOf(file: FixedFile): StateReturns | undefined {
  const all = allStates.flatMap(({ returns }) => (isUnwritten(returns) ? [] : returns));
  let ofPayees = all;
  for (const { text } of file) {
    const isMarked = ({ mark }: StateReturns): boolean => mark?.test(text) ?? false;
    if (text.startsWith('B')) ofPayees = ofPayees.filter(isMarked);
    if (text.startsWith('C')) return all.find(isMarked) ?? ofPayees.find(({ mark }) => mark);
  }
  return undefined;
}

/** A state puts its own fields where the special data would be, and may leave it some room. */
function specialDataIn(own: StateReturns, spec: ReturnSpec, text: string): string | undefined {
  const slot = own.layoutOf('B', spec).slots.find(({ name }) => name === 'special_data');
  return (slot && text.slice(slot.start - 1, slot.end).trim()) || undefined;
}

/** The faults that could make a record be misread. The others, such as lower case, do no harm here. */
function isUnreadable({ rule, recordId }: FileFinding): boolean {
  if (rule === fileRules.order || rule === fileRules.total) return recordId !== 'K';
  return (rule === fileRules.length || rule === fileRules.number) && /^[AB]$/.test(recordId);
}

/**
 * The last two positions of a record are for its line end, so a character or two too many leave it
 * with a good length. They show in the sequence number, which belongs in 500-507.
 */
function movedRecords(file: FixedFile): RowError[] {
  const message =
    'The sequence number starts after position 500, so other fields have moved too. Look for a character too many before it.';
  const errors: RowError[] = [];
  for (const { number: line, text } of file)
    if (/^[TAB]/.test(text) && /^ {1,2}\d{8}/.test(text.slice(499, 509)))
      errors.push({ line, column: '500-507', message });
  return errors;
}

const isInPlace = ({ text }: FileRecord): boolean =>
  text.length === pub1220.recordLength || /^ \d{8}( |$)/.test(text.slice(498));

/** `decoded` is for a file that is not all ASCII. */
export function readPub1220(bytes: Buffer, decoded = (values: Row): Row => values): FiledReturns {
  const file = new FixedFile(pub1220, bytes);
  if (file.statedYear === undefined)
    throw new Refusal(
      'This is not a Publication 1220 file: it has no T record with a tax year. Check that it is the right file.',
    );
  const faults = verifyFixed(file).filter(
    (one) =>
      one.field !== 'sequence_number' &&
      (isUnreadable(one) ||
        (one.rule === fileRules.recordId && /\w/.test(file.record(one.record).text))),
  );
  const errors: RowError[] = faults.map((one) => ({
    line: one.record,
    column: positionsOf(one),
    message: one.message,
  }));
  const faulty = new Set(faults.map(({ record }) => record));
  for (const error of movedRecords(file)) {
    if (!faulty.has(error.line)) errors.push(error);
    faulty.add(error.line);
  }
  const groups: FiledGroup[] = [];
  const own = stateFileOf(file);
  const state = own?.format.agency;
  const notes: string[] = own
    ? [`This is ${own.format.agency}'s file. Its own fields, such as the account, were not read.`]
    : [];
  let transmitter: Row = {};
  let group: FiledGroup | undefined;

  for (const record of file) {
    const values: IssuerValues & PayeeValues = decoded(valuesOf(record));
    const { number: line, layout } = record;
    if (layout?.id === 'T' && !isInPlace(record))
      notes.push(
        `Record ${line} has ${record.text.length} bytes instead of ${pub1220.recordLength}, and its fields may have moved. The submitter was not read from it.`,
      );
    else if (layout?.id === 'T' && !faulty.has(line))
      transmitter = {
        ...picked(values, ['ein', 'name', 'fire_tcc', 'contact_name', 'contact_email']),
        ...placeFrom(values),
        contact_phone: phoneFrom(values, 'contact_phone'),
      };
    if (layout?.id === 'A') {
      const spec = specOfType(textIn(values, 'type_of_return'));
      const read = partyReader(companyForm, `Record ${line}`, "payer's", notes);
      group =
        spec && !faulty.has(line)
          ? { company: payerFrom(values, read), spec, rows: [] }
          : undefined;
      if (group) groups.push(group);
      if (!spec)
        errors.push({
          line,
          column: '26-27',
          message: 'The type of return is not one that Greenbar has.',
        });
    }
    if (layout?.id !== 'B' || faulty.has(line)) continue;
    if (!group) errors.push({ line, message: 'The payee has no A record that can be read.' });
    const payee = payeeFrom(values, (reading) =>
      notes.push(`Record ${line}: check the name. ${reading} (first names / last name).`),
    );
    const row: ReturnRow | undefined =
      group &&
      asFormValues(group.spec.form, {
        ...payee,
        ...boxesFrom(group.spec, values, state),
        ...(own && { special_data: specialDataIn(own, group.spec, record.text) }),
      });
    if (row?.unplaced !== undefined)
      notes.push(
        `Record ${line}: the form has no box for ${row.unplaced}. It is kept for you to place.`,
      );
    if (row) group?.rows.push({ line, values: { ...row, correction: values.correction } });
  }
  return {
    year: file.statedYear,
    test: isTest(valuesOf(file.record(1))),
    submitter: partyReader(submitterForm, 'The T record', "submitter's", notes)(transmitter),
    groups,
    errors,
    notes,
  };
}
