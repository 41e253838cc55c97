// One person's W-2s under one employer, whose wage base and Medicare floor they share.
import type { Company } from '../../../../specs/forms/company.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import { companies, numberOf } from '../../../records/companies.ts';
import { byTin, sharingTins } from '../../../records/people.ts';
import { numberKey } from '../../../records/record-type.ts';
import { wholeOf, type View } from '../../../store/library.ts';
import { grouped } from '../../../values/groups.ts';
import type { Row } from '../../../values/row.ts';
import { concatenated, type Sequence } from '../../../values/sequence.ts';
import { isUnlikelySsn } from '../../../values/tin.ts';
import { box12, type PersonTotals, type W2Context } from '../edits/context.ts';
import { heldStaff, staffWithSsn, type StaffReader } from './employees.ts';

/** The EIN whose limits apply. A common paymaster's corporations count as one employer (26 U.S.C. 3121(s)). */
export const limitsEin = ({ agent_indicator, agent_ein, ein }: Company): string =>
  (agent_indicator === '2' ? agent_ein : undefined) ?? ein ?? '';

function totalsOf(w2s: readonly W2[]): PersonTotals {
  const sum = (amount: (w2: W2) => number): number => w2s.reduce((all, w2) => all + amount(w2), 0);
  return {
    ssWages: sum(({ box3 = 0, box7 = 0 }) => box3 + box7),
    medicareWages: sum(({ box5 = 0 }) => box5),
    medicareTax: sum((w2) => (w2.box6 ?? 0) + box12(w2, 'B', 'N')),
  };
}

/** By SSN, the totals of those who have several of one employer's W-2s. A dummy SSN is nobody's. */
export const totalsBySsn = (w2s: Sequence<W2>): ReadonlyMap<string, PersonTotals> =>
  new Map(
    [...byTin(sharingTins(w2s, 'ssn'), 'ssn')].flatMap(([ssn, own]) =>
      own.length < 2 || isUnlikelySsn(ssn) ? [] : [[ssn, totalsOf(own)]],
    ),
  );

const companiesByEin = new WeakMap<readonly Row[], ReadonlyMap<string, readonly Company[]>>();

function companiesOfEmployer(view: View, year: number, company: Company): readonly Company[] {
  const all = companies.list(view, year, '');
  if (!companiesByEin.has(all)) companiesByEin.set(all, grouped(all, limitsEin));
  const ein = limitsEin(company);
  return (ein === '' ? undefined : companiesByEin.get(all)?.get(ein)) ?? [company];
}

/** Each of an employer's companies asks for the same totals, so they are kept until its W-2s change. */
const knownTotals = new WeakMap<
  readonly Company[],
  { staffs: readonly Sequence<W2>[]; totals: ReadonlyMap<string, PersonTotals> }
>();

type AcrossEin = Pick<W2Context, 'acrossEin' | 'seesWholeEin'>;

const seesAll = (view: View, year: number, related: readonly Company[]): boolean =>
  view.limit === undefined || related.every((one) => companies.get(view, year, one));

function totalsAmong(
  related: readonly Company[],
  staffs: readonly Sequence<W2>[],
): ReadonlyMap<string, PersonTotals> {
  const known = knownTotals.get(related);
  const isCurrent = known?.staffs.every((staff, at) => staff === staffs[at]);
  const totals = known && isCurrent ? known.totals : totalsBySsn(concatenated(staffs));
  knownTotals.set(related, { staffs, totals });
  return totals;
}

/** What a caller that has been through a company's W-2s can hand on, to save reading them again. */
export interface StaffSoFar {
  readonly read: StaffReader;
  /** Those of the stored W-2s whose SSN is on another. */
  readonly sharing: readonly W2[];
}

/** For all of a company's W-2s as they are stored. */
export function acrossEinOf(
  view: View,
  year: number,
  company: Company,
  soFar?: StaffSoFar,
): AcrossEin {
  const whole = wholeOf(view);
  const related = companiesOfEmployer(whole, year, company);
  const read = soFar?.read ?? heldStaff;
  const totals =
    soFar && related.length === 1
      ? totalsBySsn(soFar.sharing)
      : totalsAmong(
          related,
          related.map((one) => read(whole, year, numberOf(one))),
        );
  return {
    acrossEin: ({ ssn = '' }) => totals.get(ssn),
    seesWholeEin: seesAll(view, year, related),
  };
}

/** For one W-2 that is being entered, and takes the place of the one that is stored. */
export function acrossEinWith(view: View, year: number, company: Company, w2: W2): AcrossEin {
  const whole = wholeOf(view);
  const related = companiesOfEmployer(whole, year, company);
  const { ssn = '', employee = '' } = w2;
  const isSelf = (other: W2): boolean =>
    other.company === numberOf(company) && numberKey(other.employee ?? '') === numberKey(employee);
  const others = related
    .flatMap((one) => staffWithSsn(whole, year, numberOf(one), ssn))
    .filter((other) => !isSelf(other));
  const totals = totalsBySsn([w2, ...others]).get(ssn);
  return { acrossEin: () => totals, seesWholeEin: seesAll(view, year, related) };
}
