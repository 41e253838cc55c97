// A year of returns from an agency file, whoever wrote it, and how it joins the library.
import type { Company } from '../../../../specs/forms/company.ts';
import type { Payee } from '../../../../specs/forms/payee.ts';
import type { ReturnRow, ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import type { PayeeValues } from '../../../../specs/irs/pub1220-records.ts';
import { readValue } from '../../../engine/forms/field.ts';
import type { Form } from '../../../engine/forms/form.ts';
import { companies, numberOf } from '../../../records/companies.ts';
import { nextNumber, numberKey } from '../../../records/record-type.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import type {
  ImportBatch,
  IncomingRow,
  ParsedImport,
  RowError,
} from '../../../services/importing/core/parsed-import.ts';
import type { View } from '../../../store/library.ts';
import { Refusal } from '../../../values/errors.ts';
import { plainDollars } from '../../../values/money.ts';
import { fullName } from '../../../values/name.ts';
import { changed, differingFields, type Row, textIn, type Value } from '../../../values/row.ts';
import { matchKey, spaced } from '../../../values/text.ts';
import { maskTins } from '../../../values/tin.ts';
import { isPerson } from './payee.ts';
import { payees, returnType } from './types.ts';

export interface FiledGroup {
  readonly company: Company;
  readonly spec: ReturnSpec;
  /** With no company or payee number. A row's `line` is its place in the file. */
  readonly rows: IncomingRow[];
}

export interface FiledReturns {
  readonly year: number;
  readonly test: boolean;
  readonly submitter: Row;
  readonly groups: readonly FiledGroup[];
  readonly errors: readonly RowError[];
  readonly notes: readonly string[];
}

/** A file's values as a form's, and a description of each that the form cannot hold. */
function fitted(form: Form, values: Row): { row: Row; unplaced: string[] } {
  const row: Record<string, Value | undefined> = {};
  const unplaced: string[] = [];
  for (const [name, value] of Object.entries(values)) {
    const field = form.field(name);
    if (field) row[name] = undefined;
    if (value === undefined) continue;
    const text =
      typeof value === 'number' && (field?.kind.type ?? 'money') === 'money'
        ? plainDollars(value)
        : value === true
          ? 'Y'
          : String(value);
    try {
      if (!field) throw new Refusal('no such box');
      row[name] = readValue(field, text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unplaced.push(`${name.replaceAll('_', ' ')} ${maskTins(text.replace(/[^ -~]/g, '?'))}`);
    }
  }
  return { row, unplaced };
}

/** A return's values. What its form cannot hold is described in `unplaced`, so that nothing is lost. */
export function asFormValues(form: Form, values: Row): Row {
  const { row, unplaced } = fitted(form, values);
  return { ...row, unplaced: unplaced.join('; ').slice(0, 200) || undefined };
}

/** Reads a payer's or the submitter's values. They have no `unplaced`, so what is left out goes into the notes. */
export const partyReader =
  (form: Form, place: string, whose: string, notes: string[]) =>
  (values: Row): Row => {
    const { row, unplaced } = fitted(form, values);
    if (unplaced.length > 0)
      notes.push(
        `${place}: the ${whose} ${unplaced.join('; ')} could not be read, and was left out. Enter it by hand.`,
      );
    return row;
  };

export type PartyReader = ReturnType<typeof partyReader>;

/** The TIN and the letters of the first name line, which a file may hold in another order or as a business's. */
function identitiesOf(payee: Payee): string[] {
  const { first_name, last_name, business_name } = payee;
  const lines = isPerson(payee)
    ? [fullName(payee), spaced(first_name, last_name)]
    : [business_name];
  return lines.map(
    (line = '') => `${textIn(payee, 'tin')} ${matchKey(line).split('').sort().join('')}`,
  );
}

/** Gives each return a payee: one on file with its TIN and name, or a new one, numbered by its account if that is free. */
class PayeeFinder {
  private readonly byIdentity = new Map<string, Payee>();
  private readonly numbers = new Set<string>();
  private readonly taken = new Set<string>();
  private next: bigint;

  constructor(known: readonly Row[]) {
    for (const payee of known) this.remember(payee);
    this.next = nextNumber(known, 'payee');
  }

  keyed(spec: ReturnSpec, values: ReturnRow & PayeeValues): Row {
    const known = identitiesOf(values)
      .map((one) => this.byIdentity.get(one))
      .find(Boolean);
    const stated = textIn(values, 'account');
    const payee = known ? textIn(known, 'payee') : this.newNumber(stated, textIn(values, 'tin'));
    // A file may have two returns with one account, but the library needs distinct keys. A correction is
    // meant to replace its original.
    const first = numberKey(stated) === numberKey(payee) ? '' : stated;
    let account = first;
    for (
      let copy = 2;
      !values.correction && this.taken.has(`${spec.name} ${payee} ${account}`);
      copy++
    )
      account = `${first} ${copy}`.trim();
    this.taken.add(`${spec.name} ${payee} ${account}`);

    const keys = { payee, account: account || undefined };
    if (!known) this.remember({ ...values, payee });
    // The library's own spelling of a payee is better than a file's capitals.
    const own = Object.entries(values).filter(
      ([name]) => name !== 'correction' && !(known && payees.form.field(name)),
    );
    return { ...Object.fromEntries(own), ...keys };
  }

  private newNumber(account: string, tin: string): string {
    if (
      account !== '' &&
      account.length <= 20 &&
      !account.replaceAll('-', '').includes(tin || '?') &&
      !this.numbers.has(numberKey(account))
    )
      return account;
    while (this.numbers.has(String(this.next))) this.next += 1n;
    return String(this.next);
  }

  private remember(payee: Payee): void {
    for (const one of identitiesOf(payee)) this.byIdentity.set(one, payee);
    this.numbers.add(numberKey(textIn(payee, 'payee')));
  }
}

/** The company with the payer's TIN, and with its name where several have that. */
function companyFor(all: readonly Row[], payer: Company): Row | undefined {
  const sameTin = all.filter((company: Company) => company.ein === payer.ein);
  const name = matchKey(textIn(payer, 'name'));
  return (
    sameTin.find((company: Company) => matchKey(textIn(company, 'name')) === name) ?? sameTin[0]
  );
}

/** A company on file is left as it is, and the submitter only has its gaps filled. */
function batchesOf(view: View, filed: FiledReturns): ImportBatch[] {
  const { year } = filed;
  const all = [...companies.list(view, year, '')];
  const added = new Map<string, Row>();
  const finders = new Map<string, PayeeFinder>();
  const returns = new Map<ReturnSpec, IncomingRow[]>();
  for (const { company: payer, spec, rows } of filed.groups) {
    const known = companyFor(all, payer);
    const company = known
      ? numberOf(known)
      : String(Math.max(100, Number(nextNumber(all, 'company'))));
    if (!known) all.push({ ...payer, company });
    if (!known || added.has(company))
      added.set(company, changed({ ...payer, company }, added.get(company) ?? {}));
    const finder = finders.get(company) ?? new PayeeFinder(payees.list(view, year, company));
    finders.set(company, finder);
    const keyed = returns.get(spec) ?? [];
    returns.set(spec, keyed);
    for (const { values, ...place } of rows)
      keyed.push({ ...place, values: { ...finder.keyed(spec, values), company } });
  }
  const sender = submitter.get(view, year, {}) ?? {};
  const filled = changed(filed.submitter, sender);
  return [
    {
      type: submitter,
      rows: differingFields(sender, filled).length === 0 ? [] : [{ line: 1, values: filled }],
    },
    { type: companies, rows: [...added.values()].map((values) => ({ line: 1, values })) },
    ...[...returns].map(([spec, rows]) => ({ type: returnType(spec), rows })),
  ].filter(({ rows }) => rows.length > 0);
}

export function loadOfFiledReturns(
  file: string,
  filed: FiledReturns,
  units?: ParsedImport['units'],
): ParsedImport {
  const { year, test, errors, notes } = filed;
  return { file, year, test, units, errors, notes, batches: (view) => batchesOf(view, filed) };
}
