// How an FSET item is remembered, and which returns and debits IDES may already hold.
import { fsetReturn } from '../../specs/fset/formats.ts';
import { entriesOf, type FiledEntry, type Filing } from '../filings/filing.ts';
import { sentTo } from '../filings/ledger.ts';
import { uiAccounts } from '../quarterly/records.ts';
import { companies } from '../records/companies.ts';
import type { Library } from '../store/library.ts';
import { monthOf } from '../values/date.ts';
import { type Row, textIn } from '../values/row.ts';
import { centsAt, type Item, valueAt } from './item.ts';
import { debitAccounts } from './records.ts';

export type Part = 'return' | 'debit';

const typeOf: Readonly<Record<Part, string>> = {
  return: uiAccounts.name,
  debit: debitAccounts.name,
};

export const partsOf = ({ ui, debit }: Item): Part[] => [
  ...(ui ? (['return'] as const) : []),
  ...(debit ? (['debit'] as const) : []),
];

/** Whose quarter an item is for. */
export const periodOf = ({ header }: Item, company: Row | undefined): Row => ({
  company: company?.['company'],
  state: 'IL',
  ui_account: valueAt(header, 'StateEIN/StateEINValue'),
  quarter: Math.ceil(monthOf(valueAt(header, 'TaxPeriodEndDate') ?? '') / 3),
});

/** The company, then an entry for the return and one for the debit. No bank number is among them. */
export const entriesFor = (item: Item, company: Row | undefined): Omit<FiledEntry, 'record'>[] => [
  ...(company ? [{ type: companies.name, row: company }] : []),
  ...partsOf(item).map((part) => ({ type: typeOf[part], row: periodOf(item, company) })),
];

export const numbered = (entries: readonly Omit<FiledEntry, 'record'>[]): FiledEntry[] =>
  entries.map((entry, at) => ({ record: at + 1, ...entry }));

const sumAt = (parents: readonly Item['ui'][], path: string): bigint =>
  parents.reduce((sum, parent) => sum + (centsAt(parent, path) ?? 0n), 0n);

/** What a filing says of its items. */
export function summaryOf(items: readonly Item[]): {
  income: bigint;
  withheld: bigint;
  facts: Pick<Filing, 'debit' | 'debit_date'>;
} {
  const debits = items.flatMap(({ debit }) => debit ?? []);
  const dates = debits.map((debit) => valueAt(debit, 'RequestedSettlementDate')).sort();
  return {
    income: sumAt(
      items.map(({ ui }) => ui),
      'UITotalWages',
    ),
    withheld: 0n,
    facts:
      debits.length === 0
        ? {}
        : { debit: String(sumAt(debits, 'PaymentAmount/DebitAmount')), debit_date: dates[0] },
  };
}

/** Finds the filing in which a quarter's return or debit went, unless it was rejected. */
export function sentItems(
  library: Library,
  year: number,
): (part: Part, period: Row) => Filing | undefined {
  const sent = sentTo(library, year, fsetReturn).flatMap((filing) =>
    entriesOf(library, filing).map((entry) => ({ filing, ...entry })),
  );
  const isSame = (a: Row, b: Row): boolean =>
    a['quarter'] === b['quarter'] &&
    (Number(textIn(a, 'ui_account')) === Number(textIn(b, 'ui_account')) ||
      (a['company'] !== undefined && a['company'] === b['company']));
  // In a transmission of several items, a debit that was rejected cannot be told from the others.
  const isUnpaid = ({ debit_state, forms }: Filing): boolean =>
    debit_state === 'rejected' && forms === 1;
  return (part, period) =>
    sent.findLast(
      ({ filing, type, row }) =>
        type === typeOf[part] && isSame(row, period) && !(part === 'debit' && isUnpaid(filing)),
    )?.filing;
}
