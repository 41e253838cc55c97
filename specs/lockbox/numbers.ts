// The numbers by which the Department knows days, batches, documents and files.
import { addDays, daysBetween, endOfMonth, isDate, type IsoDate } from '../../src/values/date.ts';

export const padded = (number: number | bigint, width: number): string =>
  String(number).padStart(width, '0');

/** Years are printed and keyed as two digits. */
export const fullYear = (two: string): number => Number(two) + (Number(two) < 70 ? 2000 : 1900);

/** The last day of a period that is given as MMYY. */
export const periodEnd = (period: string): IsoDate =>
  endOfMonth(fullYear(period.slice(2)), Number(period.slice(0, 2)));

/** The Department takes no date that is in the future, or a year or more before the file. */
export const isRecent = (date: IsoDate, today: IsoDate): boolean =>
  date <= today && date > `${Number(today.slice(0, 4)) - 1}${today.slice(4)}`;

/** CCYYJJJ: the year, and the day within it. */
export function julianOf(date: IsoDate): string {
  const year = date.slice(0, 4);
  return year + padded(daysBetween(`${year}-01-01`, date) + 1, 3);
}

/** Reads CCYYJJJ or YYJJJ. Nothing if the year has no such day. */
export function dateOfJulian(julian: string): IsoDate | undefined {
  if (!/^(\d{5}|\d{7})$/.test(julian)) return undefined;
  const year = julian.length === 5 ? String(fullYear(julian.slice(0, 2))) : julian.slice(0, 4);
  const date = addDays(`${year}-01-01`, Number(julian.slice(-3)) - 1);
  return date.startsWith(year) ? date : undefined;
}

function cut<N extends string>(text: string, widths: Record<N, number>): Record<N, string> {
  let at = 0;
  const parts = Object.entries<number>(widths).map(([name, width]) => [
    name,
    text.slice(at, (at += width)),
  ]);
  return Object.fromEntries(parts) as Record<N, string>;
}

/** Takes the 10-digit control number, the 12-digit batch number, or that with a document's three more. */
export const batchParts = (
  number: string,
): Record<'year' | 'day' | 'station' | 'sequence' | 'document', string> =>
  cut(number, { year: number.length < 12 ? 2 : 4, day: 3, station: 3, sequence: 2, document: 3 });

/** The parts of a document locator number (DLN). */
export const locatorParts = (
  locator: string,
): Record<'year' | 'day' | 'job' | 'scanner' | 'batch' | 'transaction', string> =>
  cut(locator, { year: 2, day: 3, job: 2, scanner: 2, batch: 7, transaction: 3 });

/** The Department's listings call the end of the scanner's batch number a ticket. */
export const ticketOf = (locator: string): string => locatorParts(locator).batch.slice(-6);

export const isTransactionId = (id: string): boolean =>
  /^\d{4}-\d\d-\d\d-([01]\d|2[0-3])\.[0-5]\d\.[0-5]\d\.\d{6}$/.test(id) && isDate(id.slice(0, 10));

/** CCYY-MM-DD-HH.MM.SS.NNNNNN, from microseconds on the wall clock since 1970. */
export function transactionId(microseconds: number): string {
  const second = new Date(Math.floor(microseconds / 1000)).toISOString().slice(0, 19);
  return `${second.replace('T', '-').replaceAll(':', '.')}.${padded(microseconds % 1_000_000, 6)}`;
}

/** What the file name in a receipt says. The pattern is inferred from the Department's samples. */
export function receiptParts(name: string): { etin: string; time: string } | undefined {
  const [, etin, stamp = '', day] = /^T(\w{5})(\d{17})\.(\d{3})$/.exec(name) ?? [];
  const time = stamp.replace(/(.{4})(..)(..)(..)(..)(..)/, '$1-$2-$3 $4:$5:$6.');
  const isSound = dateOfJulian(`${stamp.slice(0, 4)}${day ?? ''}`) === time.slice(0, 10);
  return etin !== undefined && isSound ? { etin, time } : undefined;
}

export interface TransmissionName {
  /** The lockbox's abbreviation, with `-TEST` after it for a test. */
  readonly bank: string;
  readonly day: string;
  readonly id: string;
  readonly revision: number;
}

/** The name that a ZIP and its data file share, without its ending. */
export const transmissionName = ({ bank, day, id, revision }: TransmissionName): string =>
  `${bank}_${day}_${id}_R${padded(revision, 3)}U000`;

export function nameParts(name: string): TransmissionName | undefined {
  const [, bank, day = '', id = '', revision] =
    /^([A-Z0-9-]+)_(\d{7})_([^\sa-z]+)_R(\d{3})U000$/.exec(name) ?? [];
  return bank === undefined ? undefined : { bank, day, id, revision: Number(revision) };
}
