// Utah's TC-941 family. A quarter's figures are keyed or come from the paychecks, and the year's from the forms.
import type { Company } from '../../../specs/forms/company.ts';
import { sumOf } from '../../../specs/forms/returns/rules.ts';
import { stateFiguresForm } from '../../../specs/forms/state-figures.ts';
import {
  returnsInBatch,
  tc941,
  tc941m,
  tc941r,
  type UtahReturn,
} from '../../../specs/states/utah-returns.ts';
import { utah } from '../../../specs/states/utah.ts';
import type { Finding } from '../../engine/edits.ts';
import { fitRules } from '../../engine/fixed/encode.ts';
import { reviewForm } from '../../engine/forms/form-edits.ts';
import { companies } from '../../records/companies.ts';
import { about, type RecordFinding } from '../../records/record-type.ts';
import { bankingDays } from '../../values/business-day.ts';
import { type IsoDate, isoDate, today, usDate } from '../../values/date.ts';
import { dollars } from '../../values/money.ts';
import { amountIn, type Row, textIn } from '../../values/row.ts';
import { accountIn, reviewAccount } from '../accounts.ts';
import { type Books, countIn, type Part } from '../books.ts';
import type { Plan } from '../building.ts';
import { ofCompany, sumOfPart, sumOfQuarters, totalOf } from '../reconciliation.ts';
import { stateFigures } from '../records.ts';
import { stateRules } from '../rules.ts';
import { sentReturns } from './sent.ts';
import { mineralAccountOf, reviewMineralAccount } from './tc675r.ts';

export interface Period {
  /** With none, the whole year. */
  readonly quarter?: number;
  readonly amended?: boolean;
}

/** The keyed column behind each amount of the detail record. */
const columnsOf = (
  format: UtahReturn,
): Readonly<Record<'wages' | 'federal_tax' | 'tax', string>> =>
  format === tc941m
    ? { wages: 'mineral_paid', federal_tax: '', tax: 'mineral_tax' }
    : { wages: 'wages', federal_tax: 'federal_tax', tax: 'tax' };

const lastDay = (year: number, month: number): IsoDate =>
  isoDate(year, month, new Date(year, month, 0).getDate());

const monthFirst = (date: IsoDate): string => usDate(date).replaceAll('/', '');

/** The year's figures, from the forms that Utah is sent. */
function annualValues(parts: readonly Part[]): Row {
  const { count, income, tax } = totalOf(parts.map((part) => sumOfPart(part, 'UT')));
  const w2Count = countIn(parts.filter(({ spec }) => !spec));
  const federal = parts.flatMap(({ spec, rows }) =>
    rows.map((row) => sumOf(row, [spec ? (spec.withheld ?? '') : 'box2'])),
  );
  return {
    wages: Number(income),
    federal_tax: federal.reduce((a, b) => a + b, 0),
    tax: Number(tax),
    annual_tax: Number(tax),
    form_count: count,
    w2_count: w2Count,
    return_count: count - w2Count,
  };
}

const periodKey = (values: Row): string =>
  `${textIn(values, 'state_id')} ${textIn(values, 'period_end')}`;

/** The filing in which each account's return for each period went to Utah. */
function sentPeriods({ library, year }: Books, format: UtahReturn): Map<string, number> {
  return new Map(
    sentReturns(library, year, format).map(({ filing, values }) => [periodKey(values), filing]),
  );
}

class UtahFiling {
  private readonly sent: ReadonlyMap<string, number>;
  private readonly forms: readonly Part[];
  private readonly columns: ReturnType<typeof columnsOf>;

  constructor(
    private readonly books: Books,
    private readonly format: UtahReturn,
    private readonly period: Period,
  ) {
    this.columns = columnsOf(format);
    this.sent = sentPeriods(books, format);
    this.forms =
      format === tc941m ? books.recipients() : [...books.w2sFor(utah), ...books.returnsFor(utah)];
  }

  /** Whether the company has figures for the period. */
  files(company: Company): boolean {
    const { quarter } = this.period;
    const figures = this.books.quartersOf(company, 'UT');
    if (quarter === undefined)
      return this.hasForms(company) || sumOfQuarters(figures, this.columns.tax) !== undefined;
    return Object.values(this.columns).some((name) => figures[`q${quarter}_${name}`] !== undefined);
  }

  hasForms(company: Company): boolean {
    return ofCompany(this.forms, company).length > 0;
  }

  values(company: Company): Row {
    const { books, format, period } = this;
    const { quarter } = period;
    const figures = books.quartersOf(company, 'UT');
    const annual = annualValues(ofCompany(this.forms, company));
    const endsYear = (quarter ?? 4) === 4;
    const keyed = Object.entries(this.columns).map(
      ([name, column]) => [name, figures[`q${quarter ?? ''}_${column}`]] as const,
    );
    return {
      ...figures,
      ...(endsYear ? annual : {}),
      ...(quarter === undefined ? {} : Object.fromEntries(keyed)),
      ein: company.ein,
      state_id: format === tc941m ? mineralAccountOf(books, company) : accountIn(company, 'UT'),
      period_start: monthFirst(isoDate(books.year, 3 * (quarter ?? 1) - 2, 1)),
      period_end: monthFirst(lastDay(books.year, 3 * (quarter ?? 4))),
      amended: period.amended ? true : undefined,
      close_account: endsYear ? company.terminated : undefined,
    };
  }

  review(company: Company): RecordFinding[] {
    const { books, format } = this;
    const figures = books.quartersOf(company, 'UT');
    if (!this.files(company)) {
      const field = `q${this.period.quarter ?? ''}_${this.columns.tax}`;
      const message =
        'The company has Utah forms but no figures for the quarter, so it is left out.';
      const leftOut = [{ rule: stateRules.leftOut, field, message }];
      return this.hasForms(company) ? about(stateFigures, figures, leftOut) : [];
    }
    const noEin = [{ rule: fitRules.required, field: 'ein', message: 'EIN is missing.' }];
    return [
      ...about(companies, company, company.ein === undefined ? noEin : []),
      ...(format === tc941m
        ? reviewMineralAccount(books, company)
        : reviewAccount(format, company)),
      ...about(stateFigures, figures, [
        ...reviewForm(stateFiguresForm, figures, books.year),
        ...this.reviewRepeat(this.values(company)),
        ...this.reviewAmounts(figures, this.values(company)),
      ]),
    ];
  }

  private reviewRepeat(values: Row): Finding[] {
    const id = this.period.amended ? undefined : this.sent.get(periodKey(values));
    const message = `Filing ${id ?? ''} was this period's return.`;
    return id === undefined ? [] : [{ rule: stateRules.sentAlready, field: undefined, message }];
  }

  private reviewAmounts(figures: Row, values: Row): Finding[] {
    const { quarter } = this.period;
    const field = `q${quarter ?? 4}_${this.columns.tax}`;
    const [wages, tax] = [amountIn(values, 'wages'), amountIn(values, 'tax')];
    const quarters = sumOfQuarters(figures, this.columns.tax);
    const annual = this.format === tc941 ? undefined : values['annual_tax'];
    const findings: Finding[] = [];
    if (quarter !== undefined && figures[field] === undefined) {
      const message = `The tax of quarter ${quarter} is missing. Key 0 if there was none.`;
      findings.push({ rule: stateRules.figures, field, message });
    }
    if (this.format === tc941r && quarters === undefined) {
      const message = 'Form TC-941R needs the tax of each quarter.';
      findings.push({ rule: stateRules.figures, field: 'q1_tax', message });
    }
    if (tax > 0 && tax >= wages) {
      const message = `Utah tax (${dollars(tax)}) is not less than the amount paid (${dollars(wages)}).`;
      findings.push({ rule: stateRules.taxOverIncome, field, message });
    }
    if (typeof annual === 'number' && quarters !== undefined && quarters !== annual) {
      const message = `The quarters add up to ${dollars(quarters)} of tax, and the forms on file to ${dollars(annual)}.`;
      findings.push({ rule: stateRules.unreconciled, field, message });
    }
    return findings;
  }
}

export function planUtahReturn(books: Books, format: UtahReturn, period: Period): Plan {
  const { year } = books;
  const { quarter } = period;
  const filing = new UtahFiling(books, format, period);
  const parts = books.companies
    .filter((company) => filing.files(company))
    .map((company): Part => {
      const rows = [books.figuresOf(company, 'UT')];
      return { company, type: stateFigures, rows, sources: new Map() };
    });
  const isTooOld = year < new Date().getFullYear() - 3;
  return {
    format,
    year,
    noun: `${format.form} return`,
    parts,
    nobody:
      quarter === undefined
        ? 'These companies have no Utah forms on file.'
        : `Key the figures of quarter ${quarter} first (ENTSTFIG)${format === tc941m ? '' : ', or its Utah paychecks'}.`,
    due: bankingDays.onOrAfter(
      (quarter ?? 4) === 4 ? isoDate(year + 1, 1, 31) : lastDay(year, 3 * (quarter ?? 4) + 1),
    ),
    notes: isTooOld ? ["Utah's layout takes periods of this year and the three before it."] : [],
    review: () => books.companies.flatMap((company) => filing.review(company)),
    write(recorder, some) {
      for (const [at, { company }] of some.entries()) {
        const values = filing.values(company);
        if (at % returnsInBatch === 0) {
          const batch_size = Math.min(some.length - at, returnsInBatch);
          recorder.add(format.header, { created: monthFirst(today()), batch_size });
        }
        recorder.begin(companies, company);
        recorder.add(format.detail, values);
        recorder.count({ income: amountIn(values, 'wages'), tax: amountIn(values, 'tax') });
      }
    },
  };
}
