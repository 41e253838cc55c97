// What can be done to one record of any type.
import { latestKnownYear } from '../../data/figures.ts';
import { deletionWarnings, type OutsideFact } from '../records/facts.ts';
import type { Role } from '../records/grant.ts';
import { historyLines, historyOf } from '../records/history.ts';
import { describeKey, type RecordType } from '../records/record-type.ts';
import { deleteRecord } from '../records/saving.ts';
import { Workspace } from '../records/workspace.ts';
import type { Transaction } from '../store/library.ts';
import { Refusal } from '../values/errors.ts';
import type { Row } from '../values/row.ts';
import { capitalized } from '../values/text.ts';
import type { RecordKind } from './kinds.ts';
import type { Parameter, Task } from './task.ts';

/** Keys whose own help is about adding a record, which these commands never do. */
const numbered = [
  'company',
  'employee',
  'payee',
  'check',
  'account',
  'payment',
  'recipient',
  'code',
];

/** Every type of a kind has the same keys, so any one will do. */
function keyParameters(kind: RecordKind): Parameter[] {
  const { form, keyFields } = kind.typeOf(
    Object.fromEntries(kind.parameters.map(({ name, suggested }) => [name, suggested])),
    latestKnownYear,
  );
  const keys = form.fields.filter(({ name }) => keyFields.includes(name));
  return [
    ...kind.parameters,
    ...keys.map((field) => ({
      ...field,
      help: numbered.includes(field.name) ? `The ${field.name}'s number.` : field.help,
      required: field.name !== 'account',
    })),
  ];
}

const recordOf = ({ noun }: RecordKind): string => noun.replace(/( record)?$/, ' record');

export function deleteTask(
  kind: RecordKind,
  noun: string,
  allTypes: readonly RecordType[],
  role: Role = 'clerk',
): Task {
  const deletion = (transaction: Transaction, year: number, key: Row): void =>
    deleteRecord(transaction, kind.typeOf(key, year), year, key, allTypes);
  return {
    name: `delete ${noun}`,
    command: `DLT${kind.abbreviation}`,
    title: `Delete one ${recordOf(kind)}`,
    role,
    confirm:
      'The record is deleted from this tax year, with what belongs to it. Its history is kept.',
    parameters: keyParameters(kind),
    deletion,
    run({ library, year }, key) {
      const type = kind.typeOf(key, year);
      library.write(`delete ${type.noun}`, (transaction) => deletion(transaction, year, key));
      return { summary: `${capitalized(describeKey(type, key))} is deleted.` };
    },
  };
}

/** Deleting is how a filed form is withdrawn, so it goes ahead, and says what rests on the records. */
export function withFactWarnings(task: Task, facts: readonly OutsideFact[]): Task {
  if (!task.deletion) return task;
  const warnings = ({ library, year }: Workspace, values: Row): string[] =>
    deletionWarnings(library, facts, (transaction) => task.deletion?.(transaction, year, values));
  return {
    ...task,
    cautions: warnings,
    async run(workspace, values) {
      const notes = warnings(workspace, values);
      const outcome = await task.run(workspace, values);
      return notes.length === 0 ? outcome : { ...outcome, notes };
    },
  };
}

export function historyTask(kind: RecordKind, noun: string, role: Role = 'viewer'): Task {
  return {
    name: `history ${noun}`,
    command: `HST${kind.abbreviation}`,
    title: `Show who changed ${kind.byCompany ? 'one' : 'the'} ${recordOf(kind)}, and how`,
    role,
    audit: 'viewed',
    supportsJson: true,
    parameters: keyParameters(kind),
    run({ library, year }, key) {
      const type = kind.typeOf(key, year);
      const entries = historyOf(library, type, year, key);
      if (entries.length === 0)
        throw new Refusal(`Tax year ${year} has no history for ${describeKey(type, key)}.`);
      return { report: () => historyLines(entries), json: () => entries };
    },
  };
}
