// A year of returns from an agency file, whoever wrote it, and how it joins the library.
import type { ReturnSpec } from '../../specs/forms/returns/declaration.ts';
import { submitter } from '../companies/submitter.ts';
import { readValue } from '../engine/forms/field.ts';
import type { Form } from '../engine/forms/form.ts';
import { type Applied, applyRows } from '../importing/apply-rows.ts';
import type { IncomingRow, RowError } from '../importing/read-rows.ts';
import { companies, numberOf } from '../records/companies.ts';
import { nextNumber, numberKey } from '../records/record-type.ts';
import type { Transaction } from '../store/library.ts';
import { Refusal } from '../values/errors.ts';
import { plainDollars } from '../values/money.ts';
import { changed, type Row, textIn, type Value } from '../values/row.ts';
import { matchKey } from '../values/text.ts';
import { maskTins } from '../values/tin.ts';
import { payees, returnType } from './types.ts';

export interface FiledGroup {
  readonly company: Row;
  readonly spec: ReturnSpec;
  /** With no company or payee number. A row's `line` is its place in the file. */
  readonly rows: IncomingRow[];
}

export interface FiledReturns {
  readonly year: number;
  readonly submitter: Row;
  readonly groups: readonly FiledGroup[];
  readonly errors: readonly RowError[];
  readonly notes: readonly string[];
}

/** A file's values as a form's. What the form cannot hold is described in `unplaced`, so that nothing is lost. */
export function asFormValues(form: Form, values: Row): Row {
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
  return form.field('unplaced')
    ? { ...row, unplaced: unplaced.join('; ').slice(0, 200) || undefined }
    : row;
}

const nameKey = (row: Row): string =>
  ['business_name', 'last_name', 'first_name']
    .map((name) => matchKey(textIn(row, name)))
    .filter(Boolean)
    .sort()
    .join();

/** Gives each return a payee: one on file with its TIN and name, or a new one, numbered by its account if that is free. */
class PayeeFinder {
  private readonly byIdentity = new Map<string, Row>();
  private readonly numbers = new Set<string>();
  private readonly taken = new Set<string>();
  private next: bigint;

  constructor(known: readonly Row[]) {
    for (const payee of known) this.remember(payee);
    this.next = nextNumber(known, 'payee');
  }

  keyed(spec: ReturnSpec, values: Row): Row {
    const known = this.byIdentity.get(`${textIn(values, 'tin')} ${nameKey(values)}`);
    const stated = textIn(values, 'account');
    const payee = known ? textIn(known, 'payee') : this.newNumber(stated, textIn(values, 'tin'));
    // A file cannot tell two returns with one account apart, and the library must. A correction is meant to replace.
    const first = numberKey(stated) === numberKey(payee) ? '' : stated;
    let account = first;
    for (
      let copy = 2;
      !values['correction'] && this.taken.has(`${spec.name} ${payee} ${account}`);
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

  private remember(payee: Row): void {
    this.byIdentity.set(`${textIn(payee, 'tin')} ${nameKey(payee)}`, payee);
    this.numbers.add(numberKey(textIn(payee, 'payee')));
  }
}

/** The company with the payer's TIN, which is added if there is none. One on file is left as it is. */
function companyFor(transaction: Transaction, year: number, payer: Row, notes: string[]): string {
  const all = companies.list(transaction, year, '');
  const sameTin = all.filter((company) => company['ein'] === payer['ein']);
  const known =
    sameTin.find(
      (company) => matchKey(textIn(company, 'name')) === matchKey(textIn(payer, 'name')),
    ) ?? sameTin[0];
  if (known) return numberOf(known);
  const company = String(Math.max(100, Number(nextNumber(all, 'company'))));
  companies.put(transaction, year, changed(payer, { company }));
  notes.push(`${textIn(payer, 'name')} is added as company ${company}.`);
  return company;
}

export function applyFiledReturns(transaction: Transaction, filed: FiledReturns): Applied {
  const { year } = filed;
  const applied: Applied = { added: 0, changed: 0, unchanged: 0, errors: [], notes: [] };
  const finders = new Map<string, PayeeFinder>();
  submitter.put(transaction, year, {
    ...changed(filed.submitter, {}),
    ...submitter.get(transaction, year, {}),
  });

  for (const { company: payer, spec, rows } of filed.groups) {
    const company = companyFor(transaction, year, payer, applied.notes);
    const finder = finders.get(company) ?? new PayeeFinder(payees.list(transaction, year, company));
    finders.set(company, finder);
    const keyed = rows.map(({ line, values }) => ({
      line,
      values: { ...finder.keyed(spec, values), company },
    }));
    const result = applyRows(transaction, returnType(spec), year, keyed);
    applied.added += result.added;
    applied.changed += result.changed;
    applied.unchanged += result.unchanged;
    applied.errors.push(...result.errors);
  }
  return applied;
}
