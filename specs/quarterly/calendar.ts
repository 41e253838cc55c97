import { bankingDays } from '../../src/values/business-day.ts';
import { endOfMonth, type IsoDate, isoDate } from '../../src/values/date.ts';

export const quarters = [1, 2, 3, 4] as const;

export const quarterStart = (year: number, quarter: number): IsoDate =>
  isoDate(year, 3 * quarter - 2, 1);

export const quarterEnd = (year: number, quarter: number): IsoDate => endOfMonth(year, 3 * quarter);

/** The days on which a state counts heads. */
export const twelfthsOf = (year: number, quarter: number): IsoDate[] =>
  [2, 1, 0].map((back) => isoDate(year, 3 * quarter - back, 12));

/** As recalled. Every other state's return is due on the month's last day. */
const earlierDueDays: Readonly<Record<string, number>> = { MI: 25, NJ: 30 };

/** In the month after the quarter. */
export function uiDueDate(year: number, quarter: number, state: string): IsoDate {
  const [inYear, month] = quarter === 4 ? [year + 1, 1] : [year, 3 * quarter + 1];
  const day = earlierDueDays[state];
  return day ? isoDate(inYear, month, day) : bankingDays.onOrAfter(endOfMonth(inYear, month));
}
