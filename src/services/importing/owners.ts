// Which company a row is for, when the file gives a name or an EIN instead of a number.
import type { Company } from '../../../specs/forms/company.ts';
import { companies, numberOf } from '../../records/companies.ts';
import { nextNumber } from '../../records/record-type.ts';
import type { View } from '../../store/library.ts';
import { Refusal } from '../../values/errors.ts';
import { textIn, valueIn, type Row } from '../../values/row.ts';
import { listed, matchKey } from '../../values/text.ts';
import { Question } from './core/question.ts';

const firstNumber = 100n;

const nameKeyOf = (company: Company): string => matchKey(textIn(company, 'name'));

export class CompanyFinder {
  private readonly known: Row[] = [];
  private readonly byEin = new Map<string | undefined, Row[]>();
  private readonly byName = new Map<string, Row[]>();
  private readonly claimed = new Set<Row>();
  private next: bigint | undefined;

  /** `incoming` are rows that will take numbers of their own. */
  constructor(
    view: View,
    year: number,
    private readonly incoming: readonly Row[] = [],
  ) {
    for (const company of companies.list(view, year, '')) this.learn(company);
  }

  /** The company with that EIN or, where the row has none, that name. A new EIN gets the next number. */
  numberFor(values: Company): string {
    const name = nameKeyOf(values);
    const isNamed = (company: Company): boolean => nameKeyOf(company) === name;
    const { ein } = values;
    let found = (ein === undefined ? this.byName.get(name) : this.byEin.get(ein)) ?? [];
    if (found.length > 1 && found.some(isNamed)) found = found.filter(isNamed);
    if (found.length > 1) {
      const numbers = listed(found.map(numberOf), 'and');
      throw this.ask(
        `Companies ${numbers} both match the row. Name the company (--company).`,
        found,
      );
    }
    if (found[0]) return numberOf(found[0]);
    if (ein !== undefined) return this.add(values);
    throw this.ask(
      'The row has no company number. Add the column, or name the company (--company).',
      this.known,
    );
  }

  /** As `numberFor`, for a file in which one EIN may be several companies that differ in some fields. */
  numberInTurn(values: Company, distinguishing: readonly string[]): string {
    const same = (this.byEin.get(values.ein) ?? []).filter((one) => !this.claimed.has(one));
    const found =
      same.find((one) => distinguishing.every((name) => one[name] === valueIn(values, name))) ??
      same.find((one) =>
        distinguishing.every(
          (name) => (one[name] ?? valueIn(values, name)) === valueIn(values, name),
        ),
      );
    const number = found ? numberOf(found) : this.add(values);
    this.claimed.add(found ?? this.known.at(-1) ?? {});
    return number;
  }

  private add(values: Row): string {
    this.next ??= nextNumber([...this.known, ...this.incoming], 'company');
    if (this.next < firstNumber) this.next = firstNumber;
    const company = String(this.next++);
    this.learn({ ...values, company });
    return company;
  }

  private learn(company: Company): void {
    const name = nameKeyOf(company);
    this.known.push(company);
    if (!this.byEin.get(company.ein)?.push(company)) this.byEin.set(company.ein, [company]);
    if (name !== '' && !this.byName.get(name)?.push(company)) this.byName.set(name, [company]);
  }

  private ask(message: string, among: readonly Row[]): Refusal {
    if (among.length === 0) return new Refusal(message, { field: 'company' });
    const answers = among.map((one: Company): [string, string] => [
      numberOf(one),
      textIn(one, 'name'),
    ]);
    return new Question(message, 'company', Object.fromEntries(answers));
  }
}
