// What can be done to one record of any type.
import { historyLines, historyOf } from '../records/history.ts';
import { describeKey, type RecordType } from '../records/record-type.ts';
import { deleteRecord } from '../records/saving.ts';
import { Refusal } from '../values/errors.ts';
import { capitalized } from '../values/text.ts';
import type { Parameter, Task } from './task.ts';

function keyParameters({ form, keyFields }: RecordType): Parameter[] {
  return form.fields
    .filter(({ name }) => keyFields.includes(name))
    .map((field) => ({ ...field, help: `The ${field.name}'s number.`, required: true }));
}

export function deleteTask(
  type: RecordType,
  command: string,
  allTypes: readonly RecordType[],
): Task {
  return {
    name: `delete ${type.noun}`,
    command,
    title: `Delete one ${type.noun}${type.person ? '' : ', and everyone in it'}`,
    confirm: 'The record is deleted from this tax year. Its history is kept.',
    parameters: keyParameters(type),
    run({ library, year }, key) {
      library.write(`delete ${type.noun}`, (transaction) =>
        deleteRecord(transaction, type, year, key, allTypes),
      );
      return { summary: `${capitalized(describeKey(type, key))} is deleted.` };
    },
  };
}

export function historyTask(type: RecordType, command: string): Task {
  return {
    name: `history ${type.noun}`,
    command,
    title: `Show who changed ${type.keyFields.length === 0 ? 'the' : 'one'} ${type.noun}, and how`,
    reports: true,
    parameters: keyParameters(type),
    run({ library, year }, key) {
      const entries = historyOf(library, type, year, key);
      if (entries.length === 0)
        throw new Refusal(`Tax year ${year} has no history for ${describeKey(type, key)}.`);
      return { report: () => historyLines(entries), json: () => entries };
    },
  };
}
