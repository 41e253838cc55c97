// What a company is to pay: what is unpaid, the tax on a range of dates or checks, or a keyed amount.
import {
  isEmploymentReturn,
  partNames,
  type Tax,
  taxSpecs,
} from '../../../specs/treasury/taxes.ts';
import type { Finding } from '../../engine/edits.ts';
import { isPaidIn } from '../../payroll/parameters.ts';
import { numberKey } from '../../records/record-type.ts';
import { addDays, daysBetween, type IsoDate, usDate } from '../../values/date.ts';
import { Refusal, UsageError } from '../../values/errors.ts';
import { dollars } from '../../values/money.ts';
import { counted, naturalOrder } from '../../values/text.ts';
import { accountsOf, type Deposit, type TaxAccount } from '../accounts.ts';
import type { DepositBooks } from '../books.ts';
import { payDates, periodLabel } from '../describe.ts';
import {
  added,
  ledgerLiabilities,
  noAmounts,
  type Split,
  splitOf,
  sumOfParts,
  totalAmount,
  totalSplit,
} from '../liability.ts';
import type { Payment } from '../payments.ts';
import { type Period, returnOf } from '../periods.ts';
import { hasParts } from '../records.ts';
import { touchesQuarter } from '../reports.ts';
import type { Request } from './parameters.ts';
import { found, paymentRules } from './rules.ts';

export interface Order extends Split {
  readonly period: Period;
  /** None for an amount that answers to no deposit. */
  readonly deposit?: Deposit;
  readonly covers: Pick<Request, 'from' | 'to' | 'first_check' | 'last_check'>;
}

export interface Orders {
  readonly orders: Order[];
  readonly findings: Finding[];
  /** Unpaid deposits that are not yet taken, unless they are asked for. */
  readonly waiting?: Deposit[];
}

/** Checks are often dated a few days ahead. */
const daysAhead = 7;
/** Two payments of one amount this close together are taken for the same one. */
const daysApart = 5;

export const hasCheckRange = ({ first_check, last_check }: Order['covers']): boolean =>
  (first_check ?? last_check) !== undefined;

export const hasRange = (request: Request): boolean =>
  hasCheckRange(request) || (request.from ?? request.to) !== undefined;

/** The first of the splits that is sound and comes to the amount, or else the amount alone. */
function soundSplit(amount: bigint, ...candidates: Split[]): Split {
  const isSound = (one: Split): boolean =>
    one.amount === amount &&
    sumOfParts(one) === amount &&
    partNames.every((name) => one[name] >= 0n);
  return candidates.find(isSound) ?? { ...noAmounts, amount };
}

function unpaidOrders(accounts: readonly TaxAccount[], request: Request, today: IsoDate): Orders {
  const { tax, quarter, due_by, late, again } = request;
  const result = { orders: [] as Order[], findings: [] as Finding[], waiting: [] as Deposit[] };
  const isWanted = ({ rule, closes, from, payBy }: Deposit): boolean => {
    if (due_by !== undefined) return payBy <= due_by;
    if (quarter !== undefined) return true;
    // These are paid once, when their quarter or year is over.
    const isLump = rule === 'quarterly' || rule === 'with return';
    return isLump ? closes < today : from <= addDays(today, daysAhead);
  };
  const pastDue: Deposit[] = [];

  for (const account of accounts.filter((one) => (tax ?? one.tax) === one.tax)) {
    let balance = added(noAmounts, totalSplit(account.payments), -1n);
    for (const deposit of account.deposits) {
      balance = added(balance, deposit);
      if (deposit.unpaid === 0n || !touchesQuarter(deposit, quarter)) continue;
      if (!isWanted(deposit)) result.waiting.push(deposit);
      else if (deposit.state === 'late' && !late) pastDue.push(deposit);
      else {
        const paid = totalSplit(deposit.applied.flatMap(({ payment }) => payment ?? []));
        const split = soundSplit(deposit.unpaid, added(deposit, paid, -1n), balance);
        const { from, to, period } = deposit;
        result.orders.push({ ...split, period, deposit, covers: { from, to } });
        balance = added(balance, split, -1n);
        const opening = account.liabilities.find(
          ({ source, date }) =>
            account.tax === '940' && source === 'opening' && date >= from && date <= to,
        );
        if (opening && account.payments.length === 0 && !again)
          result.findings.push(
            ...found(
              paymentRules.opening,
              undefined,
              `The FUTA tax of ${dollars(deposit.unpaid)} has ${dollars(opening.amount)} from an opening balance, and no FUTA payment is on file.`,
            ),
          );
      }
    }
  }
  const owed = totalAmount(pastDue.map(({ unpaid }) => ({ amount: unpaid })));
  result.findings.push(
    ...found(
      paymentRules.leftOut,
      undefined,
      pastDue.length > 0 &&
        `${counted(pastDue.length, 'past-due deposit')} of ${dollars(owed)} ${pastDue.length === 1 ? 'is' : 'are'} left out.`,
    ),
  );
  return result;
}

const checkOrder = (a: string, b: string): number => naturalOrder(numberKey(a), numberKey(b));

const isInOrder = (low: string | undefined, high: string | undefined): boolean =>
  low === undefined || high === undefined || checkOrder(low, high) <= 0;

/** Whether an earlier payment named any of the same checks. */
function overlaps({ row }: Payment, { from = '', to = '', ...checks }: Order['covers']): boolean {
  return (
    row.to !== undefined &&
    (row.from ?? row.to) <= to &&
    row.to >= from &&
    isInOrder(row.first_check, checks.last_check) &&
    isInOrder(checks.first_check, row.last_check)
  );
}

const describePayment = ({ row, amount, date }: Payment): string =>
  `payment ${row.payment ?? ''} (${dollars(amount)} on ${usDate(date)})`;

function rangeOrders(
  books: DepositBooks,
  accounts: readonly TaxAccount[],
  tax: Tax,
  request: Request,
): Orders {
  const { first_check, last_check, again } = request;
  if (!isInOrder(first_check, last_check))
    throw new Refusal('The checks run backwards. Swap them.', { field: 'first_check' });
  const isInDates = isPaidIn(request);
  const liabilities = (
    hasCheckRange(request)
      ? ledgerLiabilities(
          books.ledger,
          ({ check }) => isInOrder(first_check, check) && isInOrder(check, last_check),
        )
      : books.liabilities()
  ).filter(
    (one) => one.tax === tax && one.source !== 'opening' && isInDates({ pay_date: one.date }),
  );

  const result: Orders = { orders: [], findings: [] };
  for (const account of accounts.filter((one) => one.tax === tax)) {
    for (const deposit of account.deposits) {
      const own = liabilities.filter(({ date }) => date >= deposit.from && date <= deposit.to);
      const total = totalSplit(own);
      if (total.amount <= 0n) continue;
      const covers = { from: own[0]?.date, to: own.at(-1)?.date, first_check, last_check };
      result.orders.push({
        ...soundSplit(total.amount, total),
        period: deposit.period,
        deposit,
        covers,
      });
      const earlier = account.payments.find((one) => overlaps(one, covers));
      const subject = `The ${periodLabel(account)} tax of ${payDates(covers)} is ${dollars(total.amount)}`;
      const message = earlier
        ? `${subject}, and ${describePayment(earlier)} is for some or all of it.`
        : total.amount > deposit.unpaid &&
          `${subject}, but only ${dollars(deposit.unpaid)} of its deposit is unpaid.`;
      if (!again) result.findings.push(...found(paymentRules.twice, undefined, message));
    }
  }
  return result;
}

function keyedOrder(
  { year }: DepositBooks,
  accounts: readonly TaxAccount[],
  tax: Tax,
  request: Request,
): Orders {
  const { quarter, settle, again } = request;
  const { title, quarterly, split: isSplit } = taxSpecs[tax];
  const split = splitOf(request);
  if (quarterly && quarter === undefined)
    throw new UsageError(`A payment of ${title} needs its quarter (--quarter).`, {
      field: 'quarter',
    });
  if (hasParts(split) && !isSplit)
    throw new Refusal(`A payment of ${title} is not split. Give only the amount.`, {
      field: 'amount',
    });
  if (partNames.some((name) => split[name] < 0n) || split.amount <= 0n)
    throw new Refusal('A payment is more than zero, and none of its parts is negative.', {
      field: 'amount',
    });

  const period = { tax, year, quarter: quarterly && quarter };
  const account = accounts.find((one) => one.tax === tax && one.quarter === period.quarter);
  const deposit = account?.deposits.find(({ unpaid }) => unpaid > 0n);
  const twin = account?.payments.find(
    ({ amount, date }) =>
      amount === split.amount &&
      (settle === undefined || Math.abs(daysBetween(date, settle)) <= daysApart),
  );
  const message = twin
    ? `${periodLabel(period)} has ${describePayment(twin)} already.`
    : account !== undefined &&
      account.liabilities.length > 0 &&
      split.amount > account.unpaid &&
      `The payment is ${dollars(split.amount)}, but only ${dollars(account.unpaid)} of ${periodLabel(period)} is unpaid.`;
  if (!deposit && settle === undefined && (again ?? !message))
    throw new UsageError('No deposit is unpaid to take a date from. Give one (--settle).', {
      field: 'settle',
    });
  return {
    orders: [{ ...split, period, deposit, covers: {} }],
    findings: again ? [] : found(paymentRules.twice, undefined, message),
  };
}

export function ordersOf(books: DepositBooks, request: Request, today: IsoDate): Orders {
  const accounts = accountsOf(books, today).filter(({ tax }) => taxSpecs[tax].typeCode);
  if (request.amount === undefined && !hasRange(request))
    return unpaidOrders(accounts, request, today);
  const own = returnOf(books.company);
  const tax = (request.tax as Tax | undefined) ?? own;
  if (tax !== undefined && request.amount === undefined)
    return rangeOrders(books, accounts, tax, request);
  if (tax !== undefined && (tax === own || !isEmploymentReturn(tax)))
    return keyedOrder(books, accounts, tax, request);
  if (request.amount === undefined) return { orders: [], findings: [] };
  throw new Refusal(
    `Company ${books.company.company ?? ''} files ${own ? `Form ${own}` : 'Schedule H'}. Check the tax.`,
    { field: 'tax' },
  );
}
