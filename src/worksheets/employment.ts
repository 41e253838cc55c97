// Forms 941, 943 and 944.
import { quarters } from '../../specs/quarterly/calendar.ts';
import { depositLimits, type EmploymentReturn } from '../../specs/treasury/taxes.ts';
import { amountsOf, type WorksheetSpec } from '../../specs/worksheets/declaration.ts';
import { ficaOnTotals } from '../../specs/worksheets/employment.ts';
import type { Fact, Facts } from '../../specs/worksheets/facts.ts';
import { adjustmentFields, wageFields } from '../../specs/worksheets/keyed.ts';
import { deadlinesOf, priorQuarterTax } from '../deposits/schedule.ts';
import { checksOf } from '../payroll/ledger/ledger.ts';
import { employeeKey, grouped } from '../payroll/paychecks.ts';
import { onTheTwelfths, periodOf } from '../quarterly/presence.ts';
import { today, usDate } from '../values/date.ts';
import { textIn } from '../values/row.ts';
import { noTin } from '../values/tin.ts';
import { federalIn, type ReturnBooks } from './books.ts';
import { employmentEdits } from './employment-edits.ts';
import { inQuarter, type Item, sumOfItems } from './items.ts';
import { federalFigures } from './records.ts';
import { reviewWith } from './review.ts';
import {
  type Answer,
  depositsIn,
  factsIn,
  listingOf,
  namesOf,
  type Sheet,
  taxOf,
  totalOfDays,
} from './sheet.ts';

/** Those paid for the period that includes the 12th of the quarter's last month, whenever it was paid. */
function headCount({ ledger, year, nextYearsChecks }: ReturnBooks, quarter: number): number {
  const later = grouped(quarter === 4 ? nextYearsChecks : [], employeeKey);
  const present = ledger.staff.filter((employee) => {
    const periods = [...checksOf(ledger, employee), ...(later.get(employeeKey(employee)) ?? [])]
      .map((check) => periodOf(check, employee))
      .filter((period) => period !== undefined);
    return onTheTwelfths(periods, year, quarter).at(-1);
  });
  return new Set(present.map((one) => textIn(one, 'ssn').replace(noTin, '') || one)).size;
}

const wagesOn = (items: readonly Item[]): Facts =>
  Object.fromEntries(wageFields.map(({ name }) => [name, sumOfItems(items, name)]));

function added(all: readonly Facts[]): Facts {
  const sums: Partial<Record<Fact, bigint>> = {};
  for (const facts of all)
    for (const name of namesOf(facts)) sums[name] = (sums[name] ?? 0n) + (facts[name] ?? 0n);
  return sums;
}

const keyedFields = [...wageFields, ...adjustmentFields, { name: 'fractions' }] as const;

function factsOf(
  books: ReturnBooks,
  spec: WorksheetSpec,
  covered: readonly number[],
): [all: Facts, keyed: Fact[]] {
  const parts = covered.map((quarter) => ({
    items: inQuarter(books.pay(), quarter),
    keyed: factsIn(federalIn(books, quarter), keyedFields),
  }));
  const rounded = parts.flatMap(({ items, keyed }) => (keyed.fractions === undefined ? items : []));
  const [first = 1] = covered;
  const { employees } = federalIn(books, first);
  return [
    added([
      ...parts.map(({ items, keyed }) => ({ ...wagesOn(items), ...keyed })),
      {
        fractions: sumOfItems(rounded, 'rounded_fica') - ficaOnTotals(spec, wagesOn(rounded)),
        employees: BigInt(employees ?? headCount(books, first)),
      },
    ]),
    [
      ...parts.flatMap(({ keyed }) => namesOf(keyed)),
      ...(employees === undefined ? [] : ['employees' as const]),
    ],
  ];
}

/** Line 16's first box. A small quarter before this one excuses it too, short of 100,000. */
function isSmall(
  books: ReturnBooks,
  { period, days }: Pick<Sheet, 'period' | 'days'>,
  tax: bigint,
): boolean {
  if (tax < depositLimits.deMinimis) return true;
  const prior = period.quarter === undefined ? undefined : priorQuarterTax(books, period.quarter);
  if (prior === undefined || prior >= depositLimits.deMinimis || tax >= depositLimits.nextDay)
    return false;
  const deadlines = deadlinesOf(books, period.tax, today());
  return [...days.keys()].every((date) => deadlines.get(date)?.rule !== 'next day');
}

function answersOf(books: ReturnBooks, quarter: number): Answer[] {
  const { final_pay_date: last, seasonal = false } = federalIn(books, quarter);
  return [
    {
      name: 'final_pay_date',
      number: '17',
      after: '15a',
      caption: 'Closed, with the last wages paid on',
      value: last ? usDate(last) : false,
    },
    { name: 'seasonal', number: '18', after: '15a', caption: 'Seasonal employer', value: seasonal },
  ];
}

export function employmentSheet(books: ReturnBooks, spec: WorksheetSpec, quarter?: number): Sheet {
  const form = spec.form as EmploymentReturn;
  const { deposits, ...dated } = depositsIn(books, form, quarter);
  const [own, keyed] = factsOf(books, spec, quarter === undefined ? quarters : [quarter]);
  const facts = { ...own, deposits };
  const amounts = amountsOf(spec, facts);
  const tax = taxOf(spec, { amounts });
  const listing = isSmall(books, dated, tax) ? undefined : listingOf(books, form, quarter);
  const sheet: Sheet = {
    ...dated,
    spec,
    books,
    facts,
    amounts,
    items: inQuarter(books.pay(), quarter),
    keyed,
    keyedIn: {
      type: federalFigures,
      row:
        quarter === undefined
          ? (books.federal.at(-1) ?? federalIn(books, 4))
          : federalIn(books, quarter),
    },
    listing,
    // A return that lists no liability needs no pay dates, if it has none at all.
    undated: listing === undefined && dated.days.size === 0 ? 0n : tax - totalOfDays(dated.days),
    answers: quarter === undefined ? [] : answersOf(books, quarter),
    review: () => reviewWith(sheet, employmentEdits),
  };
  return sheet;
}
