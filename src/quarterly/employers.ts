// Companies that share a state account are one employer to the state.
import { asFiled } from '../../specs/states/account.ts';
import { grouped } from '../payroll/paychecks.ts';
import { contributionOn, type Figures, figuresOf, type Owed, owedOn } from './figures.ts';
import type { UiReturn } from './review.ts';
import type { Worker } from './worker.ts';

export interface Employer {
  /** Its name, address and settings stand for them all. */
  readonly first: UiReturn;
  readonly returns: readonly UiReturn[];
  /** The accepted ones, by SSN. */
  readonly workers: readonly Worker[];
  readonly figures: Figures;
  readonly owed: Owed;
}

const employerKey = ({ state, quarter, company, account, rate }: UiReturn): string =>
  [
    state,
    quarter,
    company.ein,
    asFiled(account.ui_account ?? `#${company.company ?? ''}`),
    rate,
  ].join();

const bySsn = ({ ssn: a = '' }: Worker, { ssn: b = '' }: Worker): number =>
  a < b ? -1 : Number(a > b);

export function employersOf(all: readonly UiReturn[]): Employer[] {
  return [...grouped(all, employerKey).values()].flatMap((returns) => {
    const [first] = returns;
    if (!first) return [];
    const workers = returns.flatMap(({ accepted }) => accepted).sort(bySsn);
    const figures = figuresOf(workers);
    const contribution = contributionOn(figures.taxable_wages, first.rate ?? '0');
    const owed = owedOn(
      contribution,
      returns.map(({ account }) => account),
      first.quarter,
    );
    return { first, returns, workers, figures, owed };
  });
}

export interface County {
  /** Empty for those who have none. */
  readonly county: string;
  readonly workers: readonly Worker[];
}

/** The largest first. A tie goes to the lowest code, and those with no county come last. */
export const countiesOf = (workers: readonly Worker[]): County[] =>
  [...grouped(workers, ({ county = '' }) => county)]
    .map(([county, own]) => ({ county, workers: own }))
    .sort(
      (a, b) =>
        Number(!a.county) - Number(!b.county) ||
        b.workers.length - a.workers.length ||
        Number(a.county) - Number(b.county),
    );

export function largestCounty(
  workers: readonly Worker[],
): { county: string; outside: number } | undefined {
  const [largest] = countiesOf(workers);
  return largest?.county
    ? { county: largest.county, outside: workers.length - largest.workers.length }
    : undefined;
}
