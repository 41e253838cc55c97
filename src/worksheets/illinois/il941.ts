// Forms IL-941 and IL-941-X.
import { returnShare, w2Share } from '../../../specs/states/shares.ts';
import { amountsOf, type WorksheetSpec } from '../../../specs/worksheets/declaration.ts';
import type { Facts } from '../../../specs/worksheets/facts.ts';
import { il941x } from '../../../specs/worksheets/illinois.ts';
import { quarterOf } from '../../payroll/ledger/ledger.ts';
import { employeeKey, grouped } from '../../payroll/paychecks.ts';
import { stateFigures } from '../../states/records.ts';
import { usDate } from '../../values/date.ts';
import { dollars, plainDollars } from '../../values/money.ts';
import { textIn } from '../../values/row.ts';
import { fit } from '../../values/text.ts';
import { maskSsn } from '../../values/tin.ts';
import { type ReturnBooks, stateIn } from '../books.ts';
import { filingOf } from '../filed.ts';
import { inQuarter, inState, type Item, sumOfItems } from '../items.ts';
import {
  changedSinceFiled,
  commonEdits,
  type Edit,
  found,
  inCompany,
  inLiability,
  reviewWith,
} from '../review.ts';
import { sheetRules } from '../rules.ts';
import {
  depositsIn,
  factsIn,
  monthlyAmounts,
  namesOf,
  type Schedule,
  type Sheet,
  totalOfDays,
} from '../sheet.ts';
import { accountAnswers, reviewFiler, returnEdits } from './edits.ts';

function formCounts({ ledger, forms }: ReturnBooks): Facts {
  const returns = forms.flatMap(({ spec, rows }) =>
    rows.filter((row) => returnShare(spec, row, 'IL').tax !== 0),
  );
  return {
    w2_count: BigInt(ledger.staff.filter((w2) => w2Share(w2, 'IL').tax !== 0).length),
    return_count: BigInt(returns.length),
  };
}

/** Each person's tax. One whose tax was keyed as a liability has to be added by hand. */
function scheduleP({ ledger }: ReturnBooks, items: readonly Item[]): Schedule {
  const ssns = new Map(ledger.staff.map((one) => [employeeKey(one), textIn(one, 'ssn')]));
  const people = [...grouped(items, ({ person }) => person)].map(([employee, own]) => ({
    employee,
    name: own[0]?.name ?? '',
    wages: sumOfItems(own, 'state_wages'),
    tax: sumOfItems(own, 'state_tax'),
  }));
  return {
    name: 'schedule_p',
    title: "Schedule P: each employee's Illinois pay and tax",
    table: {
      headings: ['Number', 'Name', 'SSN', 'Wages', 'Tax'],
      rows: people.map(({ employee, name, wages, tax }) => [
        employee,
        fit(name, 22),
        maskSsn(ssns.get(employee) ?? ''),
        dollars(wages),
        dollars(tax),
      ]),
      right: [3, 4],
    },
    json: people.map((one) => ({
      ...one,
      wages: plainDollars(one.wages),
      tax: plainDollars(one.tax),
    })),
  };
}

const keyedTax: Edit = (sheet) =>
  sheet.undated !== 0n &&
  found(
    sheetRules.undated,
    inLiability(sheet),
    `The state figures have ${dollars(totalOfDays(sheet.days) + sheet.undated)} of tax, and line 2 adds up pay dates that have ${dollars(totalOfDays(sheet.days))}.`,
  );

const amends: Edit = (sheet) =>
  !filingOf(sheet) &&
  found(sheetRules.notFiled, inCompany(sheet), "This quarter's IL-941 is not marked as filed.");

export function illinoisSheet(books: ReturnBooks, spec: WorksheetSpec, quarter = 4): Sheet {
  const { deposits, ...dated } = depositsIn(books, 'IL', quarter);
  const figures = stateIn(books, 'IL');
  const column = (name: string): (typeof figures)[string] => figures[`q${quarter}_${name}`];
  const keyed = factsIn(
    { state_wages: column('wages'), credit: column('credit'), refunded: column('refunded') },
    [{ name: 'state_wages' }, { name: 'credit' }, { name: 'refunded' }],
  );
  const items = inState(inQuarter(books.pay(), quarter), 'IL');
  const stopped = quarterOf(figures.stopped_on) === quarter ? figures.stopped_on : undefined;
  const [month1_tax, month2_tax, month3_tax] = monthlyAmounts(dated.period, dated.days).values();
  const facts: Facts = {
    ...((quarter === 4 || stopped !== undefined) && formCounts(books)),
    state_wages: sumOfItems(items, 'state_wages'),
    ...keyed,
    month1_tax,
    month2_tax,
    month3_tax,
    deposits,
  };
  const tax = column('tax');
  const own = spec === il941x ? amends : changedSinceFiled;
  const sheet: Sheet = {
    ...dated,
    spec,
    books,
    facts,
    amounts: amountsOf(spec, facts),
    items,
    keyed: namesOf(keyed),
    keyedIn: { type: stateFigures, row: figures },
    listing: 'daily',
    undated: tax === undefined ? 0n : BigInt(tax) - totalOfDays(dated.days),
    answers: [
      ...accountAnswers(books),
      {
        name: 'stopped_on',
        number: 'B',
        after: 'A2',
        caption: 'Final return: withholding stopped on',
        value: stopped ? usDate(stopped) : false,
      },
    ],
    schedule: () => scheduleP(books, items),
    review: () => [
      ...reviewFiler(books),
      ...reviewWith(sheet, [...returnEdits, keyedTax, ...commonEdits, own]),
    ],
  };
  return sheet;
}
