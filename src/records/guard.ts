// The library as a captive operator has it. Screens, tasks and jobs all work through this, so they
// agree: other companies are not there to be read, and a change beyond the grant is refused.
import type { Library, Transaction, View } from '../store/library.ts';
import { differingFields, type Row } from '../values/row.ts';
import { companyOfCollection, reaches, requireChange } from './access-rules.ts';
import { allCompanies } from './companies.ts';
import { selects } from './company-selection.ts';
import { type Grant, grantIn, requireRole } from './grant.ts';

const none: readonly Row[] = [];

/** Callers cache their work by an array's identity, so the same rows must give the same filtered array. */
const filtered = new WeakMap<readonly Row[], { access: string; rows: readonly Row[] }>();

function guardedView(view: View, grant: Grant): View {
  if (grant.access === allCompanies) return view;
  return {
    revision: view.revision,
    outline: () => view.outline(),
    limit: { companies: grant.access, whole: view },
    get(collection, key) {
      const row = view.get(collection, key);
      return row && reaches(grant, collection, row) ? row : undefined;
    },
    rows(collection) {
      const company = companyOfCollection(collection);
      if (company !== undefined)
        return selects(grant.access, company) ? view.rows(collection) : none;
      const all = view.rows(collection);
      const access = `${grant.name} ${grant.access}`;
      let known = filtered.get(all);
      if (known?.access !== access) {
        known = { access, rows: all.filter((row) => reaches(grant, collection, row)) };
        filtered.set(all, known);
      }
      return known.rows;
    },
    skim(collection) {
      const company = companyOfCollection(collection);
      return company !== undefined && selects(grant.access, company)
        ? view.skim?.(collection)
        : undefined;
    },
  };
}

function guardedTransaction(transaction: Transaction, grant: Grant): Transaction {
  const view = guardedView(transaction, grant);
  return {
    revision: view.revision,
    outline: () => view.outline(),
    limit: view.limit,
    get: (collection, key) => view.get(collection, key),
    rows: (collection) => view.rows(collection),
    put(collection, key, row) {
      const before = transaction.get(collection, key);
      const isSame =
        before && view.get(collection, key) && differingFields(before, row).length === 0;
      if (!isSame) requireChange(grant, collection, key, before, row);
      transaction.put(collection, key, row);
    },
    remove(collection, key) {
      requireChange(grant, collection, key, transaction.get(collection, key), undefined);
      transaction.remove(collection, key);
    },
    abandon: () => transaction.abandon(),
    changes: () => transaction.changes(),
    // No check is needed: a save's number can be learned only from a record that the operator may read.
    changesOf: (save) => transaction.changesOf(save),
    changesSince: (save) => transaction.changesSince(save),
  };
}

export function guarded(library: Library, operator: string): Library {
  const grant = (): Grant => library.read((view) => grantIn(view, operator));
  const forSupervisor = <T>(read: () => T): T => {
    requireRole(grant(), 'supervisor', 'The audit trail');
    return read();
  };
  return {
    location: library.location,
    read: (look) => library.read((view) => look(guardedView(view, grantIn(view, operator)))),
    write: (action, change) =>
      library.write(action, (transaction) =>
        change(guardedTransaction(transaction, grantIn(transaction, operator))),
      ),
    readAhead: () => library.readAhead(),
    history(collection, key) {
      const changes = library.history(collection, key);
      return reaches(grant(), collection, changes[0]?.after ?? {}) ? changes : [];
    },
    saves: () => forSupervisor(() => library.saves()),
    deeds: () => forSupervisor(() => library.deeds()),
    note: (deed) => library.note(deed),
    // No check is needed: an attachment's name can be learned only from a record that the operator may read.
    attach: (chunks) => library.attach(chunks),
    startAttachment: () => library.startAttachment(),
    attachment: (sha256) => library.attachment(sha256),
    keepDraft: (draft) => library.keepDraft(draft),
    draft: () => library.draft(),
    keepCached: (name, value) => library.keepCached(name, value),
    cached: (name) => library.cached(name),
    close: () => library.close(),
  };
}
