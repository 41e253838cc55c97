// From a request to payments that are fit to send, or the reasons why not.
import type { BatchFiler, Enrolment } from '../../../specs/treasury/enrolment.ts';
import { partNames, penaltyPercent, taxSpecs } from '../../../specs/treasury/taxes.ts';
import type { Finding } from '../../engine/edits.ts';
import { companies, numberOf } from '../../records/companies.ts';
import { about, type RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import type { View } from '../../store/library.ts';
import { bankingDays, businessDays } from '../../values/business-day.ts';
import { daysBetween, type IsoDate, isoDate, today, usDate } from '../../values/date.ts';
import { Refusal, UsageError } from '../../values/errors.ts';
import { dollars } from '../../values/money.ts';
import type { Deposit } from '../accounts.ts';
import { type DepositBooks, selectDepositBooks } from '../books.ts';
import { periodLabel } from '../describe.ts';
import { batchFilerOf, enrolments, requireBatchFiler } from '../enrolments.ts';
import { totalAmount } from '../liability.ts';
import { paymentsOf } from '../payments.ts';
import { depositTerms, hasParts } from '../records.ts';
import { depositorOf } from '../schedule.ts';
import type { Channel, Transfer } from './channel.ts';
import { hasCheckRange, hasRange, type Order } from './order.ts';
import { ordersOf } from './orders.ts';
import type { Request } from './parameters.ts';
import { amountFindings, found, paymentRules, settlementFlaw } from './rules.ts';

export interface Plan {
  readonly channel: Channel;
  readonly filer: BatchFiler;
  readonly fileDate: IsoDate;
  readonly transfers: readonly Transfer[];
  readonly findings: readonly RecordFinding[];
  readonly waiting: readonly Deposit[];
  /** Whether its companies' payments and enrolments are still as the plan found them. */
  isCurrent(view: View): boolean;
}

function checkRequest(request: Request, companyCount: number, fileDate: IsoDate): void {
  const { amount, settle, due_by } = request;
  const misuses: [boolean, string, string][] = [
    [amount !== undefined && hasRange(request), 'amount', 'Give a range or an amount, not both.'],
    [
      due_by !== undefined && (amount !== undefined || hasRange(request)),
      'due_by',
      'A range or an amount says what to pay. Leave out --due-by.',
    ],
    [
      amount === undefined && partNames.some((name) => request[name] !== undefined),
      'amount',
      'Give the amount too (--amount), so that its parts can be checked.',
    ],
    [
      (amount !== undefined || hasCheckRange(request)) && companyCount !== 1,
      'company',
      'An amount or a range of checks is for one company. Name it (--company).',
    ],
  ];
  const [, field, misuse] = misuses.find(([isSo]) => isSo) ?? [];
  if (misuse !== undefined) throw new UsageError(misuse, { field });
  if (fileDate < today())
    throw new Refusal(`The file date, ${usDate(fileDate)}, is past. Leave it out for today.`, {
      field: 'file_date',
    });
  const flaw = settle === undefined ? undefined : settlementFlaw(settle, fileDate);
  if (flaw !== undefined) throw new Refusal(`${flaw} Choose another date.`, { field: 'settle' });
}

const periodStart = ({ period: { year, quarter = 1 } }: Order): IsoDate =>
  isoDate(year, 3 * quarter - 2, 1);

/** The business day before it is due, which leaves a day to put a failure right. */
function usualSettlement({ deposit }: Order, fileDate: IsoDate): IsoDate {
  const earliest = bankingDays.after(fileDate);
  if (!deposit) return earliest;
  // A shortfall that is still before its due date need never be one.
  const eve = businessDays.before(deposit.due >= earliest ? deposit.due : deposit.payBy);
  return eve > earliest ? eve : earliest;
}

function transferFindings(transfer: Transfer, fileDate: IsoDate): Finding[] {
  const { period, deposit, settle, amount } = transfer;
  const subject = `${periodLabel(period)}, ${dollars(amount)}`;
  const days = deposit && settle >= deposit.payBy ? daysBetween(deposit.due, settle) : undefined;
  const lateness =
    deposit && settle > deposit.payBy
      ? `after it is due on ${usDate(deposit.payBy)}. The penalty is ${penaltyPercent(days ?? 0)}%`
      : 'the last day';
  return [
    ...amountFindings(transfer),
    ...found(
      paymentRules.settlement,
      undefined,
      settlementFlaw(settle, fileDate) ??
        (settle < periodStart(transfer) &&
          `${subject}, would settle on ${usDate(settle)}, before its period starts.`),
    ),
    ...found(
      paymentRules.late,
      undefined,
      days !== undefined && `${subject}, settles on ${usDate(settle)}, ${lateness}.`,
    ),
    ...found(
      paymentRules.unsplit,
      undefined,
      taxSpecs[period.tax].split === true &&
        transfer.covers.to !== undefined &&
        !hasParts(transfer) &&
        `${subject}, goes without its split.`,
    ),
  ].map((finding) => ({ ...finding, field: undefined }));
}

/** Why a company's payments do not go by this channel at all. */
function exclusionOf(
  enrolment: Enrolment | undefined,
  { remittance }: Channel,
): string | undefined {
  if (!enrolment) return 'It has no EFTPS enrolment';
  if (enrolment.action === 'T') return 'Its enrolment is terminated';
  if (enrolment.remittance === remittance) return undefined;
  return remittance === 'D'
    ? 'It pays by ACH credit (build ach)'
    : 'It pays by debit (build eftps)';
}

function scheduleFindings(books: DepositBooks, orders: readonly Order[]): RecordFinding[] {
  const taxes = orders
    .filter((one) => one.deposit?.rule === 'monthly')
    .map((one) => one.period.tax);
  const findings = [...new Set(taxes)].flatMap((tax) =>
    found(
      paymentRules.schedule,
      tax === '945' ? 'nonpayroll_lookback' : 'federal_lookback',
      tax !== '940' &&
        depositorOf(books, tax).assumed &&
        `${taxSpecs[tax].title} is taken to be monthly, but its lookback is not known.`,
    ),
  );
  return about(depositTerms, { company: numberOf(books.company) }, findings);
}

export function planPayments(
  { library, year }: Workspace,
  channel: Channel,
  request: Request,
): Plan {
  const stateOf = (view: View, selected: readonly DepositBooks[]): string =>
    JSON.stringify([
      batchFilerOf(view),
      selected.map(({ company }) => [
        enrolments.get(view, year, company),
        paymentsOf(view, year, numberOf(company)).map(({ row, standing }) => [
          row,
          standing === 'void',
        ]),
      ]),
    ]);
  const { all, enrolled, filer, state } = library.read((view) => {
    const selected = selectDepositBooks(view, year, request.company);
    return {
      all: selected,
      enrolled: selected.map(({ company }) => enrolments.get(view, year, company)),
      filer: channel.remittance === 'D' ? requireBatchFiler(view) : {},
      state: stateOf(view, selected),
    };
  });
  const fileDate = request.file_date ?? today();
  checkRequest(request, all.length, fileDate);

  const plan = {
    transfers: [] as Transfer[],
    findings: [] as RecordFinding[],
    waiting: [] as Deposit[],
  };
  for (const [at, books] of all.entries()) {
    const { company } = books;
    const enrolment: Enrolment | undefined = enrolled[at];
    const { orders, findings, waiting = [] } = ordersOf(books, request, today());
    const exclusion = exclusionOf(enrolment, channel);
    const ofEnrolment = (own: Finding[]): RecordFinding[] =>
      about(enrolments, enrolment ?? { company: company.company }, own);
    if (!enrolment || exclusion !== undefined) {
      const rule = all.length === 1 ? paymentRules.enrolment : paymentRules.leftOut;
      const message = `${exclusion ?? ''}, so its ${dollars(totalAmount(orders))} is not in this file.`;
      plan.findings.push(...ofEnrolment(found(rule, 'remittance', orders.length > 0 && message)));
      if (all.length > 1 || orders.length > 0) continue;
    }
    const transfers = orders.map((order) => ({
      ...order,
      company,
      enrolment: enrolment ?? {},
      settle: request.settle ?? usualSettlement(order, fileDate),
    }));
    plan.waiting.push(...waiting);
    plan.transfers.push(...transfers);
    plan.findings.push(
      ...about(companies, company, [
        ...findings,
        ...(orders.length === 0 ? [] : ['ein', 'name']).flatMap((name) =>
          found(
            paymentRules.enrolment,
            name,
            company[name] === undefined && `The company has no ${companies.form.label(name)}.`,
          ),
        ),
        ...transfers.flatMap((transfer) => transferFindings(transfer, fileDate)),
      ]),
      ...(orders.length === 0 ? [] : ofEnrolment(channel.review(enrolment ?? {}, filer))),
      ...scheduleFindings(books, orders),
    );
  }
  return { ...plan, channel, filer, fileDate, isCurrent: (view) => stateOf(view, all) === state };
}
