// Which of one company's W-2s are filed, in what order, and what they come to.
import type { Company } from '../../../../specs/forms/company.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import { combineByTin, numberValue, sharingTins, sortPeople } from '../../../records/people.ts';
import type { RecordType } from '../../../records/record-type.ts';
import { heartbeat } from '../../../values/heartbeat.ts';
import { filtered, lazySequence, type Sequence } from '../../../values/sequence.ts';
import { FieldSums } from '../../../values/sums.ts';
import { employees } from './employees.ts';
import { hasFederalAmounts, isAllZero } from './review.ts';
import type { W3Totals } from './totals.ts';

export interface W2Choice {
  readonly combine?: boolean;
  readonly sort?: string;
  /** A filter on the records. */
  readonly keeps?: (type: RecordType, row: W2) => boolean;
}

export interface EmployerW2s {
  readonly company: Company;
  /** The W-2s that go into SSA's file, in order. */
  readonly w2s: Sequence<W2>;
  /** The same, with those that have only state or local amounts. */
  readonly paid: Sequence<W2>;
  /** For a combined W-2, the records that were added up. */
  readonly sources: ReadonlyMap<W2, readonly W2[]>;
  readonly leftOut: number;
  readonly totals: W3Totals;
  /** Whether one of `w2s` is marked as third-party sick pay. */
  readonly hasSickPay: boolean;
  /** Those of the stored W-2s, chosen or not, whose SSN is on another. */
  readonly sharing: () => readonly W2[];
}

const isPaid = (w2: W2, { keeps }: W2Choice): boolean =>
  !isAllZero(w2) && (keeps?.(employees, w2) ?? true);

export function chooseW2s(
  rows: readonly W2[],
  choice: W2Choice,
): { w2s: readonly W2[]; sources: EmployerW2s['sources'] } {
  const { combine, sort = '1' } = choice;
  const paid = sortPeople(
    employees,
    rows.filter((w2) => isPaid(w2, choice)),
    '1',
  );
  const sources = combine ? combineByTin(employees, paid) : new Map<W2, readonly W2[]>();
  const w2s = combine ? [...sources.keys()] : paid;
  return { w2s: sort === '1' ? w2s : sortPeople(employees, w2s, sort), sources };
}

/** What some W-2s come to, a W-2 at a time. */
class W2Tally {
  paid = 0;
  filed = 0;
  hasSickPay = false;
  isInOrder = true;
  readonly sums = new FieldSums();
  private lastNumber = 0;

  constructor(private readonly isFiled: (w2: W2) => boolean) {}

  add(w2: W2): void {
    const number = numberValue(w2.employee ?? '');
    this.isInOrder &&= number >= this.lastNumber;
    this.lastNumber = number;
    this.paid += 1;
    if (!this.isFiled(w2)) return;
    this.filed += 1;
    this.hasSickPay ||= w2.third_party_sick_pay === true;
    this.sums.add(w2);
  }
}

/**
 * It goes through the stored W-2s once and, unless they are combined, holds none. So those that are
 * being scanned stay out of memory, except while they are being put in order.
 */
export function employerW2s(
  stored: Sequence<W2>,
  company: Company,
  year: number,
  choice: W2Choice,
): EmployerW2s {
  const isFiled = (w2: W2): boolean => hasFederalAmounts(w2, company, year);
  const tally = new W2Tally(isFiled);
  const ssns = new Uint32Array(stored.length);
  let [at, unpaid] = [0, 0];
  for (const w2 of stored) {
    heartbeat();
    ssns[at++] = Number(w2.ssn);
    if (isAllZero(w2)) unpaid += 1;
    else if (!choice.combine && isPaid(w2, choice)) tally.add(w2);
  }
  const choose = (): ReturnType<typeof chooseW2s> => chooseW2s([...stored], choice);
  const isAsStored = tally.isInOrder && !choice.combine && (choice.sort ?? '1') === '1';
  // Ordering is done once for W-2s that are in memory anyway, and each time for those being scanned.
  const chosen = choice.combine || (!isAsStored && Array.isArray(stored)) ? choose() : undefined;
  if (choice.combine) for (const w2 of chosen?.w2s ?? []) tally.add(w2);
  const paid =
    chosen?.w2s ??
    (isAsStored
      ? those(stored, tally.paid, (w2) => isPaid(w2, choice))
      : lazySequence(tally.paid, () => choose().w2s));
  return {
    company,
    paid,
    w2s: those(paid, tally.filed, isFiled),
    sources: chosen?.sources ?? new Map(),
    leftOut: unpaid + tally.paid - tally.filed,
    totals: tally.sums.values(),
    hasSickPay: tally.hasSickPay,
    sharing: () => sharingTins(stored, 'ssn', ssns),
  };
}

/** The W-2s that pass a test, when it is known how many do. */
const those = (w2s: Sequence<W2>, count: number, passes: (w2: W2) => boolean): Sequence<W2> =>
  count === w2s.length ? w2s : lazySequence(count, () => filtered(w2s, passes));
