// Form 940 and its Schedule A.
import { creditReductions } from '../../data/credit-reductions.ts';
import type { PayCode } from '../../specs/payroll/pay-code.ts';
import { futa } from '../../specs/payroll/taxes.ts';
import { amountAt, amountsOf, atRate } from '../../specs/worksheets/declaration.ts';
import type { Facts } from '../../specs/worksheets/facts.ts';
import { type ExemptKind, exemptKinds, form940 } from '../../specs/worksheets/form-940.ts';
import { futaStates, futaWageFields, stateTaxFields } from '../../specs/worksheets/keyed.ts';
import { quarterTotals } from '../deposits/due-dates.ts';
import { totalAmount } from '../deposits/liability.ts';
import { itemsOf } from '../payroll/ledger/items.ts';
import { grouped } from '../payroll/paychecks.ts';
import { dollars, plainDollars } from '../values/money.ts';
import { textIn } from '../values/row.ts';
import { listed } from '../values/text.ts';
import { futaIn, type ReturnBooks } from './books.ts';
import { noFigures } from './employment-edits.ts';
import { isPayment, sumOfItems } from './items.ts';
import { futaFigures } from './records.ts';
import {
  changedSinceFiled,
  commonEdits,
  type Edit,
  found,
  hasEin,
  inCompany,
  inFigures,
  reviewWith,
  undated,
} from './review.ts';
import { sheetRules } from './rules.ts';
import {
  type Answer,
  depositsIn,
  factsIn,
  namesOf,
  type Schedule,
  type Sheet,
  taxOf,
  totalOfDays,
} from './sheet.ts';

/** A line of Schedule A. */
interface StateLine {
  readonly state: string;
  readonly wages: bigint;
  /** In percent. None if the year's rates are not known. */
  readonly rate: string | undefined;
  readonly rateFrom: 'keyed' | 'second-hand' | 'not known';
  readonly amount: bigint;
}

/** Wages that bore no state unemployment tax have no credit to reduce. */
function stateLines(books: ReturnBooks): StateLine[] {
  const keyed = futaIn(books);
  const covered = books
    .pay()
    .filter(({ amounts }) => amounts['ui_wages'] !== 0 && amounts['futa_subject_wages'] !== 0);
  const paid = grouped(covered, ({ source }) => textIn(source?.row ?? {}, 'work_state'));
  const table = creditReductions[books.year];
  return [...new Set([...paid.keys(), ...futaStates.indexesIn([keyed])])]
    .filter(Boolean)
    .sort()
    .map((state) => {
      const wages = BigInt(
        keyed[`wages_${state}`] ?? sumOfItems(paid.get(state) ?? [], 'futa_wages'),
      );
      const own = textIn(keyed, `reduction_${state}`) || undefined;
      const rate = own ?? (table && (table[state] ?? '0'));
      const rateFrom = own ? 'keyed' : table ? 'second-hand' : 'not known';
      return { state, wages, rate, rateFrom, amount: atRate(wages, rate ?? '0') };
    });
}

function exemptKindOf(code: PayCode): ExemptKind | undefined {
  const isExempt = code.type === 'D' ? code.futa : isPayment(code) && !code.futa;
  if (!isExempt) return undefined;
  if (code.feeds === 'box12_C') return '4b';
  if (code.feeds === 'box10') return '4d';
  if (/^box12_[DEFGS]$/.test(code.feeds ?? '')) return '4c';
  return code.type === 'D' || code.type === 'F' ? '4a' : '4e';
}

/** All the pay of an employee who is outside FUTA is of the kind Other. */
function exemptKindsIn(books: ReturnBooks): Set<ExemptKind | undefined> {
  const kinds = new Set<ExemptKind | undefined>();
  for (const { amounts, source } of books.pay()) {
    if (!source || amounts['exempt_payments'] === 0) continue;
    const own = itemsOf(source.row, books.ledger.codes).flatMap(
      ({ code }) => exemptKindOf(code) ?? [],
    );
    for (const kind of own.length > 0 ? own : ['4e' as const]) kinds.add(kind);
  }
  return kinds;
}

function answersOf(books: ReturnBooks, states: readonly StateLine[], facts: Facts): Answer[] {
  const kinds = exemptKindsIn(books);
  const answer = (
    name: string,
    number: string,
    caption: string,
    value: Answer['value'] = false,
  ): Answer => ({ name, number, caption, value });
  return [
    answer('successor', 'b', 'Successor employer', books.futa?.successor),
    answer('no_payments', 'c', 'No payments to employees', facts.payments === 0n),
    answer('final', 'd', 'Final: the business has closed', books.company.terminated),
    answer('state', '1a', 'The one state', states.length === 1 && states[0]?.state),
    answer('multi_state', '1b', 'Multi-state employer', states.length > 1),
    answer('credit_reduction', '2', 'Wages in a credit reduction state', totalAmount(states) > 0n),
    ...Object.entries(exemptKinds).map(([number, caption]) => ({
      ...answer(`exempt_${number}`, number, `  ${caption}`, kinds.has(number as ExemptKind)),
      after: '4',
    })),
  ];
}

function scheduleA(states: readonly StateLine[]): Schedule {
  return {
    name: 'schedule_a',
    title:
      states.length > 1 || totalAmount(states) > 0n
        ? 'Schedule A'
        : 'Schedule A, which need not be attached',
    table: {
      headings: ['State', 'FUTA wages', 'Rate %', 'Reduction', 'The rate is'],
      rows: states.map(({ state, wages, rate = '', rateFrom, amount }) => [
        state,
        dollars(wages),
        rate,
        dollars(amount),
        rateFrom,
      ]),
      right: [1, 2, 3],
    },
    json: states.map(({ state, wages, rate = null, rateFrom, amount }) => ({
      state,
      wages: plainDollars(wages),
      rate,
      rate_from: rateFrom,
      reduction: plainDollars(amount),
    })),
  };
}

/** A state that was reduced in the latest known year is likely to be again. */
const unknownRates =
  (states: readonly StateLine[]): Edit =>
  (sheet) => {
    const latest = Math.max(...Object.keys(creditReductions).map(Number));
    const likely = states.flatMap(({ state, rate }) =>
      rate === undefined && creditReductions[latest]?.[state] ? state : [],
    );
    const message = `The rates for ${sheet.period.year} are not known, so line 11 has nothing for ${listed(likely, 'and')}, which had a reduction in ${latest}.`;
    return (
      likely.length > 0 &&
      found(sheetRules.reduction, inFigures(sheet, `reduction_${likely[0] ?? ''}`), message)
    );
  };

const statesAddUp =
  (states: readonly StateLine[]): Edit =>
  (sheet) => {
    const [line7, wages] = [
      amountAt(sheet.amounts, '7'),
      states.reduce((sum, one) => sum + one.wages, 0n),
    ];
    const isOff = wages > line7 || (wages === 0n && line7 > 0n && !sheet.facts.state_excluded);
    return (
      isOff &&
      found(
        sheetRules.futaStates,
        inFigures(sheet),
        `The states have ${dollars(wages)} of wages, and line 7 has ${dollars(line7)}.`,
      )
    );
  };

const uncovered: Edit = (sheet) => {
  const { state_excluded, state_tax_on_time, state_tax_late } = sheet.facts;
  const outside = sheet.items.filter(
    ({ amounts: { futa_wages = 0, ui_wages = 0 } }) => futa_wages > 0 && futa_wages > ui_wages,
  );
  const wages = sumOfItems(outside, 'futa_wages') - sumOfItems(outside, 'ui_wages');
  return (
    wages > 0n &&
    (state_excluded ?? state_tax_on_time ?? state_tax_late) === undefined &&
    found(
      sheetRules.uncovered,
      inFigures(sheet, 'state_tax_on_time'),
      `${dollars(wages)} of FUTA wages is outside state unemployment tax.`,
    )
  );
};

const exempt: Edit = (sheet) =>
  sheet.books.company.kind_of_employer === 'T' &&
  taxOf(form940, sheet) > 0n &&
  found(
    sheetRules.exempt,
    inCompany(sheet, 'kind_of_employer'),
    'The company is a 501(c) organization, and its pay counts toward FUTA.',
  );

const hint = ({ amounts }: Sheet): string =>
  amountAt(amounts, '11') > 0n ? 'Credit reduction is a liability of the fourth quarter.' : '';

export function futaSheet(books: ReturnBooks): Sheet {
  const { deposits, ...dated } = depositsIn(books, '940');
  const items = books.pay();
  const states = stateLines(books);
  const keyed = factsIn(futaIn(books), [...futaWageFields, ...stateTaxFields]);
  // The liability is rounded check by check and the form once. The last quarter with tax takes the difference.
  const rounding =
    atRate(sumOfItems(items, 'futa_wages'), futa.percent) - sumOfItems(items, 'futa_tax');
  const owed = quarterTotals(dated.days);
  const last = owed.findLastIndex((amount) => amount !== 0n);
  const [q1_liability, q2_liability, q3_liability] = owed.map((amount, at) =>
    at === last ? amount + rounding : amount,
  );
  const facts: Facts = {
    ...Object.fromEntries(futaWageFields.map(({ name }) => [name, sumOfItems(items, name)])),
    ...keyed,
    ...(books.futa?.state_excluded && { state_excluded: 1n }),
    credit_reduction: totalAmount(states),
    q1_liability,
    q2_liability,
    q3_liability,
    deposits,
  };
  const amounts = amountsOf(form940, facts);

  const isUnlisted = amountAt(amounts, '17') === 0n && dated.days.size === 0;
  const edits = [
    hasEin,
    noFigures,
    exempt,
    unknownRates(states),
    statesAddUp(states),
    uncovered,
    undated(hint),
  ];
  const sheet: Sheet = {
    ...dated,
    spec: form940,
    books,
    facts,
    amounts,
    items,
    keyed: namesOf(keyed),
    keyedIn: { type: futaFigures, row: futaIn(books) },
    undated: isUnlisted ? 0n : taxOf(form940, { amounts }) - rounding - totalOfDays(dated.days),
    answers: answersOf(books, states, facts),
    schedule: states.length === 0 ? undefined : () => scheduleA(states),
    review: () => reviewWith(sheet, [...edits, ...commonEdits, changedSinceFiled]),
  };
  return sheet;
}
