// The payments that count toward a tax.
import type { PaymentRow } from '../../specs/treasury/deposit-forms.ts';
import type { Tax } from '../../specs/treasury/taxes.ts';
import type { View } from '../store/library.ts';
import type { IsoDate } from '../values/date.ts';
import { byDate, type Split, splitOf } from './liability.ts';
import { payments, type Standing, standingOf } from './records.ts';

export interface Payment extends Split {
  readonly row: PaymentRow;
  readonly tax: Tax;
  readonly quarter?: number;
  /** The settlement date. */
  readonly date: IsoDate;
  readonly standing: Standing;
}

/** All of a company's payments toward a tax year, void ones too, by settlement date. */
export const paymentsOf = (view: View, year: number, company: string): Payment[] =>
  payments
    .list(view, year, company)
    .map((row: PaymentRow) => ({
      row,
      tax: row.tax as Tax,
      quarter: row.quarter,
      date: row.date ?? '',
      standing: standingOf(view, row),
      ...splitOf(row),
    }))
    .sort(byDate);

/** Those that count toward a tax, for the year or for a quarter. Unsent ones are among them. */
export const paymentsFor = (all: readonly Payment[], tax: Tax, quarter?: number): Payment[] =>
  all.filter(
    (one) =>
      one.tax === tax &&
      one.standing !== 'void' &&
      (quarter === undefined || one.quarter === quarter),
  );
