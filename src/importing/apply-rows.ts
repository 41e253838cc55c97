import { companies, noSuchCompany } from '../records/companies.ts';
import { byTin } from '../records/people.ts';
import { describeKey, nextNumber, type RecordType } from '../records/record-type.ts';
import type { Transaction } from '../store/library.ts';
import { Refusal } from '../values/errors.ts';
import { changed, differingFields, picked, type Row, textIn } from '../values/row.ts';
import { listed } from '../values/text.ts';
import type { IncomingRow, RowError } from './read-rows.ts';

export interface Applied {
  added: number;
  changed: number;
  unchanged: number;
  readonly errors: RowError[];
  readonly notes: string[];
}

/** Gives a number to each person who comes without one: that of the same TIN, or the next. */
class Numbering {
  private readonly companies = new Map<
    string,
    { known: Map<string, readonly Row[]>; next: bigint }
  >();

  constructor(
    private readonly person: NonNullable<RecordType['person']>,
    private readonly peopleOf: (company: string) => readonly Row[],
  ) {}

  numbered(values: Row): Row {
    const { numberField, tinField } = this.person;
    if (values[numberField] !== undefined) return values;
    const company = this.company(textIn(values, 'company'));
    const tin = textIn(values, tinField);
    if (Number(tin) === 0) {
      throw new Refusal(
        `The row has neither a number nor a TIN to know the person by. Give it one of the two.`,
        { field: numberField },
      );
    }
    const numbers = [...new Set(company.known.get(tin)?.map((row) => textIn(row, numberField)))];
    if (numbers.length > 1) {
      throw new Refusal(
        `Numbers ${listed(numbers, 'and')} have this TIN. Give the row the number of the one that it is for.`,
        { field: numberField },
      );
    }
    const row = { ...values, [numberField]: numbers[0] ?? String(company.next++) };
    company.known.set(tin, [row]);
    return row;
  }

  private company(number: string): { known: Map<string, readonly Row[]>; next: bigint } {
    let found = this.companies.get(number);
    if (!found) {
      const people = this.peopleOf(number);
      found = {
        known: new Map(byTin(people, this.person.tinField)),
        next: nextNumber(people, this.person.numberField),
      };
      this.companies.set(number, found);
    }
    return found;
  }
}

function withCompany(values: Row, given: string | undefined): Row {
  const own = values['company'];
  if (own === undefined && given === undefined) {
    throw new Refusal(
      'The row has no company number. Add the column, or name the company (--company).',
      { field: 'company' },
    );
  }
  if (given !== undefined && own !== undefined && own !== given) {
    throw new Refusal(
      `The row is for company ${String(own)}, but company ${given} was named. Leave that option out.`,
      { field: 'company' },
    );
  }
  return own === undefined ? { ...values, company: given } : values;
}

/** Adds or updates a record for each row. A field that the row does not have keeps its value. */
export function applyRows(
  transaction: Transaction,
  type: RecordType,
  year: number,
  rows: readonly IncomingRow[],
  company?: string,
): Applied {
  const applied: Applied = { added: 0, changed: 0, unchanged: 0, errors: [], notes: [] };
  const earlier = new Map<string, IncomingRow>();
  const { person } = type;
  const numbering =
    person &&
    new Numbering(person, (number) => [
      ...(type.parent ?? type).list(transaction, year, number),
      ...rows
        .map(({ values }) => values)
        .filter(
          (values) =>
            values[person.numberField] !== undefined && (values['company'] ?? company) === number,
        ),
    ]);

  const keyed = (incoming: Row): Row => {
    const values = type.keyFields.includes('company') ? withCompany(incoming, company) : incoming;
    if (!numbering) return values;
    if (!companies.get(transaction, year, values))
      throw noSuchCompany(year, textIn(values, 'company'));
    return numbering.numbered(values);
  };

  for (const { line, values: incoming } of rows) {
    try {
      const values = keyed(incoming);
      const identity = type
        .places(year, values)
        .map(({ collection, key }) => `${collection}/${key}`)
        .join();
      const first = earlier.get(identity);
      if (first) {
        const clash = differingFields(first.values, values).find(
          (name) => !type.keyFields.includes(name),
        );
        if (clash !== undefined) {
          throw new Refusal(
            `Line ${first.line} is also for ${describeKey(type, values)}, with another value here. Give each its own number, or remove one.`,
            { field: clash },
          );
        }
        applied.notes.push(`Line ${line} repeats line ${first.line}, and was taken once.`);
        continue;
      }
      earlier.set(identity, { line, values });

      const stored = type.get(transaction, year, values);
      const known = stored ?? type.parent?.get(transaction, year, values) ?? {};
      const row = changed(known, { ...values, ...picked(known, type.keyFields) });
      // Files for two forms may be numbered apart, and one must not rename the other's payee.
      if (
        !stored &&
        person &&
        known[person.tinField] !== undefined &&
        known[person.tinField] !== row[person.tinField]
      ) {
        throw new Refusal(
          `This number belongs to ${type.nameOf(known)}, who has another TIN. Give the row a number of its own.`,
          { field: person.numberField },
        );
      }
      const differing = stored && differingFields(stored, row);
      if (
        person &&
        stored?.[person.tinField] !== undefined &&
        differing?.includes(person.tinField)
      ) {
        applied.notes.push(
          `Line ${line} changes the TIN of ${describeKey(type, row)} (${type.nameOf(stored)}).`,
        );
      }
      applied[differing ? (differing.length > 0 ? 'changed' : 'unchanged') : 'added'] += 1;
      type.put(transaction, year, row);
    } catch (error) {
      if (!(error instanceof Refusal) || error.field === undefined) throw error;
      applied.errors.push({ line, column: error.field, message: error.message });
    }
  }
  return applied;
}
