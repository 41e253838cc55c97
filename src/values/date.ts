import { BadValue } from './errors.ts';

/** A calendar date as `YYYY-MM-DD`. */
export type IsoDate = string;

const two = (value: number): string => String(value).padStart(2, '0');

export function isoDate(year: number, month: number, day: number): IsoDate {
  return `${year}-${two(month)}-${two(day)}`;
}

export function today(now = new Date()): IsoDate {
  return isoDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** A moment as local `YYYY-MM-DD HH:MM`. */
export function localTime(timestamp: string): string {
  const at = new Date(timestamp);
  return `${today(at)} ${two(at.getHours())}:${two(at.getMinutes())}`;
}

/** `02/01/2027`. */
export const usDate = (date: IsoDate): string => date.replace(/^(\d+)-(\d+)-(\d+)$/, '$2/$3/$1');

const atMidnight = (date: IsoDate): Date => new Date(`${date}T00:00:00Z`);

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(atMidnight(date).getTime() + days * 86_400_000).toISOString().slice(0, 10);
}

export const daysBetween = (from: IsoDate, to: IsoDate): number =>
  (atMidnight(to).getTime() - atMidnight(from).getTime()) / 86_400_000;

export const weekdays = { sun: 0, mon: 1, tue: 2, wed: 3, thu: 4, fri: 5, sat: 6 } as const;

export const weekdayOf = (date: IsoDate): number => atMidnight(date).getUTCDay();
export const yearOf = (date: IsoDate): number => Number(date.slice(0, 4));
export const monthOf = (date: IsoDate): number => Number(date.slice(5, 7));

/** The first such day of the week on or after a date. */
export const nextWeekday = (date: IsoDate, weekday: number): IsoDate =>
  addDays(date, (weekday - weekdayOf(date) + 7) % 7);

/** Month 13 is the next year's January. */
export const endOfMonth = (year: number, month: number): IsoDate =>
  new Date(Date.UTC(year, month, 0)).toISOString().slice(0, 10);

/** Whether `YYYY-MM-DD` or `YYYYMMDD` is a day of the calendar. */
export function isDate(text: string): boolean {
  const date = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const parsed = atMidnight(date);
  return !Number.isNaN(parsed.getTime()) && parsed.toISOString().slice(0, 10) === date;
}

/** The tax year whose returns agencies are taking. Their season opens late in the year itself. */
export const currentFilingYear = (now = new Date()): number =>
  now.getFullYear() - (now.getMonth() < 10 ? 1 : 0);

/** Reads `2026-03-31`, `20260331`, and month first `3/31/2026`, `03/31/26` or `03312026`. */
export function readDate(text: string): IsoDate {
  const yearFirst =
    /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T]00:00(?::00)?)?$/.exec(text) ??
    /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  const monthFirst =
    /^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(text);
  const [year = '', month, day] = yearFirst?.slice(1) ?? [
    monthFirst?.[3],
    monthFirst?.[1],
    monthFirst?.[2],
  ];
  const century = year.length === 2 ? (Number(year) < 50 ? 2000 : 1900) : 0;
  const date = isoDate(century + Number(year), Number(month), Number(day));
  if (!isDate(date)) {
    throw new BadValue('is not a date. Write it like 2026-03-31 or 03/31/2026.');
  }
  return date;
}
