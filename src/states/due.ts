import { type IsoDate, onWeekday } from '../values/date.ts';

/** A day of the next year, moved past a weekend and Presidents' Day. */
export function dueDate(year: number, due = '01-31'): IsoDate {
  const date = onWeekday(`${year + 1}-${due}`);
  const isHoliday = /-02-(1[5-9]|2[01])$/.test(date) && new Date(date).getUTCDay() === 1;
  return isHoliday ? `${date.slice(0, 8)}${Number(date.slice(8)) + 1}` : date;
}
