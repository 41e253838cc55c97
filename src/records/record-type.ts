import type { companyField } from '../../specs/forms/parts.ts';
import type { Finding } from '../engine/edits.ts';
import type { Form, ValuesOf } from '../engine/forms/form.ts';
import type { Transaction, View } from '../store/library.ts';
import { heartbeat } from '../values/heartbeat.ts';
import { once } from '../values/memo.ts';
import { textIn, type Row } from '../values/row.ts';
import type { Sequence } from '../values/sequence.ts';
import { counted } from '../values/text.ts';
import { maskDigits, maskTins } from '../values/tin.ts';
import type { Years } from '../values/years.ts';

/** Any record that belongs to a company. */
export type CompanyOwned = ValuesOf<typeof companyField>;

/** The number of the company that a record belongs to, or undefined if it belongs to none. */
export const companyIn = (row: CompanyOwned): string => row.company ?? '';

/** Where the library keeps a record. */
export interface StorageLocation {
  readonly collection: string;
  readonly key: string;
}

/** How records of one type are kept. A `key` is any row that has the type's key fields. */
export interface RecordStorage<R extends Row = Row> {
  /** One place, or several for a record that shares a part with others. */
  places(year: number, key: R): StorageLocation[];
  get(view: View, year: number, key: R): R | undefined;
  put(transaction: Transaction, year: number, row: R): void;
  remove(transaction: Transaction, year: number, key: R): void;
  /** All of a year's records or, for a type that belongs to a company, all of that company's. */
  list(view: View, year: number, company: string): readonly R[];
}

export interface EventFields {
  readonly numberField: string;
  readonly dateField: string;
  /** Those besides the date in which two events differ, and a correction of the amounts does not. */
  readonly others?: readonly string[];
}

/** A kind of record that users key, import, export, delete and carry into a new year. */
export interface RecordType<R extends Row = Row> extends RecordStorage<R> {
  /** As commands name it: `employees`. */
  readonly name: string;
  /** As messages name one: `employee`. */
  readonly noun: string;
  readonly form: Form;
  /**
   * The key's fields. Empty if a year has only one such record. Only a return's account may be left
   * blank.
   */
  readonly keyFields: readonly string[];
  /** For people, who belong to a company. One with no number is found by TIN or given the next. */
  readonly person?: { readonly numberField: string; readonly tinField: string };
  /**
   * For people who may be many: the fields of the key and the TIN, and all that `nameOf`
   * reads. A directory and `find` then parse only the records that they show. A type with a `parent`
   * has the parent's own array.
   */
  readonly briefFields?: readonly string[];
  /** For a record of one event, such as a paycheck, whose number another event may have too. */
  readonly event?: EventFields;
  /** The type that holds the part of the record that it shares with others: a return's payee. */
  readonly parent?: RecordType;
  /** For records that are not people: the type whose deletion takes them with it. */
  readonly belongsTo?: RecordType;
  /** True if the record is part of a company's setup, and so is carried into a new year with it. */
  readonly lasting?: boolean;
  /** Returns the record as it should be stored. Refuses one that refers to something that is not on file. */
  readonly admit?: (view: View, year: number, row: R) => Row;
  /** What an import says if `admit` has filled in something that its row did not give. */
  readonly describeAdmitted?: (given: Row, admitted: Row) => string | undefined;
  /** Called before a deletion. Refuses a record that may be deleted only together with its owner. */
  readonly release?: (view: View, row: R) => void;
  /** What the withdrawal of a filed record changes besides its amounts. */
  readonly withdrawal?: Row;
  /** True of a default row that the first release lacked. It follows all others, so that they keep their places. */
  readonly isExportedLast?: (row: Row) => boolean;
  /** The fields of its company that are filed with it, besides the EIN. */
  readonly companyFields?: readonly string[];
  /** The tax years in which such records exist, if not all. */
  readonly years?: Years;
  /** The name that a list shows. */
  nameOf(row: R): string;
}

/** Runs a line of work's edits on one record, which need not have been saved. */
export type Reviewer = (view: View, year: number, row: Row) => Finding[];

/** A finding, with the record to open to fix it. */
export interface RecordFinding extends Finding {
  readonly type: RecordType;
  readonly row: Row;
}

/** The findings about each of many records, most of which have none. */
export function aboutEach<R extends Row>(
  type: RecordType,
  rows: Sequence<R>,
  review: (row: R) => readonly Finding[],
  progress?: (message: string) => void,
): RecordFinding[] {
  const found: RecordFinding[] = [];
  let done = 0;
  for (const row of rows) {
    heartbeat();
    for (const finding of review(row)) found.push({ ...finding, type, row });
    if (++done % 10_000 === 0)
      progress?.(
        `Checked ${done.toLocaleString('en-US')} of ${counted(rows.length, type.noun)}...`,
      );
  }
  return found;
}

export function about(type: RecordType, row: Row, findings: readonly Finding[]): RecordFinding[] {
  return findings.map((finding) => ({ ...finding, type, row }));
}

/** `7`, `007` and `0007` are one number, since spreadsheets drop zeros; so are `a-1` and `A-1`. */
export const numberKey = (number: string): string =>
  /^0|\D/.test(number) ? number.replace(/^0+(?=\d+$)/, '').toUpperCase() : number;

/** Storage as one row of one collection. */
export function keptIn<R extends Row = Row>(
  collectionOf: (year: number, company: string) => string,
  keyOf: (key: R) => string,
): RecordStorage<R> {
  // Reuses one string for each collection's name, since a map must hash each new string that it is given.
  const named = once((year: number) => once((company: string) => collectionOf(year, company)));
  const collection = (year: number, key: Row): string => named(year)(companyIn(key));
  return {
    places: (year, key) => [{ collection: collection(year, key), key: keyOf(key) }],
    get: (view, year, key) => view.get(collection(year, key), keyOf(key)) as R | undefined,
    put: (transaction, year, row) => transaction.put(collection(year, row), keyOf(row), row),
    remove: (transaction, year, key) => transaction.remove(collection(year, key), keyOf(key)),
    list: (view, year, company) => view.rows(collectionOf(year, company)) as readonly R[],
  };
}

/** Some books number people by their TINs. Where the row has a TIN, nine plain digits that differ from it are only a number. */
function shownNumber({ person }: RecordType, key: Row, name: string): string {
  const number = textIn(key, name);
  if (number.length < 9 || !['employee', 'payee', 'account'].includes(name)) return number;
  const tin = person ? textIn(key, person.tinField) : '';
  if (tin !== '' && number.replace(/\D/g, '').includes(tin)) return maskDigits(number);
  return tin !== '' && /^\d+$/.test(number) ? number : maskTins(number);
}

/** `company 100, employee 7`, or `the submitter`. */
export function describeKey(type: RecordType, key: Row): string {
  const parts = type.keyFields
    .filter((name) => key[name] !== undefined)
    .map((name) => `${name} ${shownNumber(type, key, name)}`);
  return parts.length === 0 ? `the ${type.noun}` : parts.join(', ');
}

/** The stored record or, if there is none, its stored shared part: a payee who has other forms. */
export function recordOrPart(
  view: View,
  type: RecordType,
  year: number,
  key: Row,
): Row | undefined {
  return type.get(view, year, key) ?? type.parent?.get(view, year, key);
}

/** One more than the highest number among the rows. */
export function nextNumber(rows: Iterable<Row>, numberField: string): bigint {
  let highest = 0n;
  for (const row of rows) {
    const number = textIn(row, numberField);
    if (/^\d+$/.test(number) && BigInt(number) > highest) highest = BigInt(number);
  }
  return highest + 1n;
}
