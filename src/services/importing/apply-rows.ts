import type { ReturnRow } from '../../../specs/forms/returns/declaration.ts';
import { type Field, readValue } from '../../engine/forms/field.ts';
import { companies, namedCompanies, noSuchCompany } from '../../records/companies.ts';
import {
  companyIn,
  describeKey,
  type CompanyOwned,
  type RecordType,
} from '../../records/record-type.ts';
import type { Transaction } from '../../store/library.ts';
import { Refusal } from '../../values/errors.ts';
import { once } from '../../values/memo.ts';
import { changed, differingFields, valueIn, withoutEmpties, type Row } from '../../values/row.ts';
import { counted, matchKey } from '../../values/text.ts';
import {
  type ImportBatch,
  type IncomingRow,
  type RowError,
  rowError,
} from './core/parsed-import.ts';
import { Question } from './core/question.ts';
import { noteShape } from './core/row-shapes.ts';
import { EventKeys } from './event-keys.ts';
import { FirstRows } from './first-rows.ts';
import { hasName, withNameOnFile, without } from './name-index.ts';
import { Numbering } from './numbering.ts';
import { CompanyFinder } from './owners.ts';
import { checkSameRecord, updated, withoutFoldings } from './stored-record.ts';

/** A record as an import finds it and leaves it. */
export interface ImportEffect {
  readonly type: RecordType;
  readonly before: Row | undefined;
  readonly after: Row;
}

export interface AppliedRows {
  added: number;
  changed: number;
  unchanged: number;
  /** The additions and changes, with those to companies that the rows describe. */
  readonly effects: ImportEffect[];
  /** The values of the rows that were taken, for control totals. */
  readonly taken: Row[];
  /** The row of the file behind each of those. */
  readonly sources: IncomingRow[];
  readonly errors: RowError[];
  readonly notes: string[];
}

class Applier {
  readonly applied: AppliedRows = {
    added: 0,
    changed: 0,
    unchanged: 0,
    effects: [],
    taken: [],
    sources: [],
    errors: [],
    notes: [],
  };
  private readonly firstRowsIn = once<string, FirstRows>(() => new FirstRows());
  private readonly pointedOut = new Set<string>();
  private readonly namelessLines: number[] = [];
  private readonly defaulted = new Map<Field, string[]>();
  private readonly events: EventKeys | undefined;
  private readonly finder: CompanyFinder;
  private readonly numbering: Numbering | undefined;

  constructor(
    private readonly transaction: Transaction,
    private readonly year: number,
    private readonly batch: ImportBatch,
  ) {
    const { type, rows, company } = batch;
    const { person } = type;
    const incoming = rows.map(({ values }) => values);
    this.finder = new CompanyFinder(transaction, year, incoming);
    const numbered = once(() =>
      incoming.filter((values) => values[person?.numberField ?? ''] !== undefined),
    );
    this.events =
      type.event && batch.reused !== undefined
        ? new EventKeys(transaction, year, type, type.event, batch.reused)
        : undefined;
    this.numbering =
      person &&
      new Numbering(type, person, (number) => [
        ...(type.parent ?? type).list(transaction, year, number),
        ...numbered().filter(
          (values: CompanyOwned) => (values.company ?? company ?? number) === number,
        ),
      ]);
  }

  apply(incoming: IncomingRow): void {
    const { transaction, year, applied } = this;
    const { type, filed } = this.batch;
    const keyed = type.keyFields.includes('company') ? this.withCompany(incoming) : incoming.values;
    const owner = this.numbering && this.ownerAfter(companyIn(keyed), incoming);
    const numbered =
      (filed ? this.numbering?.numberedInTurn(keyed) : this.numbering?.numbered(keyed, incoming)) ??
      keyed;
    const values = this.events?.placed(incoming.line, numbered) ?? this.withoutStandIn(numbered);
    if (this.isRepeat(incoming, values)) return;

    const before = type.get(transaction, year, values);
    const known = before ?? type.parent?.get(transaction, year, values);
    const note = known && checkSameRecord(type, incoming, values, known, !before);
    if (note !== undefined) applied.notes.push(note);
    if (!known && type.person && !filed) this.checkName(incoming.line, values);
    const given = !known
      ? values
      : filed
        ? withoutFoldings(this.batch.fitted?.(values, known) ?? values, known, type)
        : incoming.isNameWhole
          ? withNameOnFile(values, known)
          : values;
    const merged = known
      ? updated(known, given, type)
      : withoutEmpties(type === companies ? this.withDefaults(given) : given);
    if (merged !== given && merged !== known) noteShape(merged);
    const after = type.admit?.(transaction, year, merged) ?? merged;
    const filledIn = type.describeAdmitted?.(merged, after);
    if (filledIn !== undefined) applied.notes.push(`Line ${incoming.line}: ${filledIn}`);
    const isSame = before && (after === before || differingFields(before, after).length === 0);
    if (!before) applied.added += 1;
    else if (isSame) applied.unchanged += 1;
    else applied.changed += 1;
    applied.taken.push(values);
    applied.sources.push(incoming);
    if (owner) this.store(owner);
    if (!isSame) this.store({ type, before, after });
  }

  private store(effect: ImportEffect): void {
    this.applied.effects.push(effect);
    effect.type.put(this.transaction, this.year, effect.after);
  }

  /** Says once what was done to many rows. */
  finish(): AppliedRows {
    const { applied, namelessLines, defaulted } = this;
    if (namelessLines.length > 0)
      applied.notes.push(
        `${counted(namelessLines.length, 'row adds', 'rows add')} a person who has no name, first on line ${namelessLines[0] ?? 0}. No form can be filed without one.`,
      );
    for (const [{ caption, kind, initial = '' }, numbers] of defaulted)
      applied.notes.push(
        `${caption} was not given for ${numbers.length > 5 ? counted(numbers.length, 'company', 'companies') : namedCompanies(numbers)}, and is ${initial}, ${kind.choices?.[initial] ?? ''}, as on the entry screen. Check it.`,
      );
    applied.notes.push(...(this.events?.notes ?? []));
    return applied;
  }

  /** An agency's file has the payee's number in place of a missing account. It is the same return. */
  private withoutStandIn(values: Row): Row {
    const { transaction, year } = this;
    const { type } = this.batch;
    const { account, payee }: ReturnRow = values;
    if (account === undefined || account !== payee || type.get(transaction, year, values))
      return values;
    const plain = without(values, ['account']);
    return type.get(transaction, year, plain) ? plain : values;
  }

  private checkName(line: number, values: Row): void {
    if (hasName(values)) return;
    if (this.batch.nameless) throw this.batch.nameless;
    this.namelessLines.push(line);
  }

  /** A new company starts as the entry screen starts one, in the fields that its file does not have. */
  private withDefaults(values: Row): Row {
    const missing = companies.form.fields.filter(
      ({ name, initial }) => initial !== undefined && !(name in values),
    );
    for (const field of missing)
      if (!this.defaulted.get(field)?.push(companyIn(values)))
        this.defaulted.set(field, [companyIn(values)]);
    const defaults = missing.map((one) => [one.name, readValue(one, one.initial ?? '')] as const);
    return { ...values, ...Object.fromEntries(defaults) };
  }

  private withCompany({ values, owner }: IncomingRow<CompanyOwned>): Row {
    const { company: given, type } = this.batch;
    const own = values.company;
    if (given !== undefined && own !== undefined && own !== given) {
      throw new Refusal(
        `The row is for company ${own}, but company ${given} was named. Leave that option out.`,
        { field: 'company' },
      );
    }
    if (own !== undefined) return values;
    return {
      ...values,
      company: given ?? this.finder.numberFor(type === companies ? values : (owner ?? {})),
    };
  }

  /** A person's row may add its company or fill the company's empty fields, but never overwrites them. */
  private ownerAfter(company: string, { line, owner }: IncomingRow): ImportEffect | undefined {
    const before = companies.get(this.transaction, this.year, { company });
    if (!before && owner?.ein === undefined)
      throw noSuchCompany(this.transaction, this.year, company);
    if (!owner) return undefined;
    const said = Object.keys(owner).filter((name) => valueIn(owner, name) !== undefined);
    for (const name of said) {
      const kept = String(valueIn(before ?? {}, name) ?? valueIn(owner, name));
      if (
        kept === String(valueIn(owner, name)) ||
        matchKey(kept) === matchKey(String(valueIn(owner, name)))
      )
        continue;
      if (name === 'ein') {
        throw new Refusal(
          `The row's employer or payer has another EIN than company ${company}. Leave the company number out, and the row goes to the company with its EIN.`,
          { field: 'company' },
        );
      }
      if (this.pointedOut.has(company + name)) continue;
      this.pointedOut.add(company + name);
      this.applied.notes.push(
        `Line ${line} has another ${name} for company ${company}. The one on file was kept.`,
      );
    }
    // A company's number is an EIN unless it is said not to be.
    const isKnown = (name: string): boolean =>
      valueIn(before ?? {}, name) !== undefined ||
      (name === 'tin_type' && owner.tin_type === 'EIN');
    if (before && said.every(isKnown)) return undefined;
    const described = withoutEmpties({ company, ...owner });
    const after = before ? changed(described, before) : this.withDefaults(described);
    return { type: companies, before, after };
  }

  private isRepeat(incoming: IncomingRow, values: Row): boolean {
    const { type } = this.batch;
    const { line } = incoming;
    // The last place is the record's own. Any before it are shared with other records.
    const { collection = '', key = '' } = type.places(this.year, values).at(-1) ?? {};
    const own = values === incoming.values ? incoming : { line, values };
    const first = this.firstRowsIn(collection).claim(key, own);
    if (!first) return false;
    const clash = differingFields(first.values, values).find(
      (name) => !type.keyFields.includes(name),
    );
    if (clash !== undefined) {
      throw new Refusal(
        `Line ${first.line} is also for ${describeKey(type, values)}, with another value here. Give each its own number${type.person ? ', add them up (--sum)' : ''}, or remove one.`,
        { field: clash },
      );
    }
    this.applied.notes.push(`Line ${line} repeats line ${first.line}, and was taken once.`);
    return true;
  }
}

export function applyBatch(
  transaction: Transaction,
  year: number,
  batch: ImportBatch,
  progress?: (message: string) => void,
): AppliedRows {
  const applier = new Applier(transaction, year, batch);
  for (const [at, row] of batch.rows.entries()) {
    if (at > 0 && at % 10_000 === 0)
      progress?.(
        `Matched ${at.toLocaleString('en-US')} of ${counted(batch.rows.length, 'row')}...`,
      );
    try {
      applier.apply(row);
    } catch (error) {
      if (!(error instanceof Refusal) || error.field === undefined) throw error;
      // Only the question of the company is about a column.
      const column =
        error instanceof Question && error.field !== 'company' ? undefined : error.field;
      for (const line of [row.line, ...(row.summed ?? [])])
        applier.applied.errors.push(rowError(line, column, error));
    }
  }
  return applier.finish();
}

/** Adds or updates a record for each row. A field that the row does not have keeps its value. */
export function applyRows(
  transaction: Transaction,
  type: RecordType,
  year: number,
  rows: readonly IncomingRow[],
  company?: string,
): AppliedRows {
  return applyBatch(transaction, year, { type, rows, company });
}
