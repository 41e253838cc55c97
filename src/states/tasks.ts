import type { RecordType } from '../records/record-type.ts';
import { kindOf, type RecordKind } from '../tasks/kinds.ts';
import { deleteTask, historyTask } from '../tasks/record-tasks.ts';
import type { Task } from '../tasks/task.ts';
import { buildStatesTask } from './build-all.ts';
import { recipients, stateFigures } from './records.ts';
import { exportStateTask, owedTask, reconciliationTask } from './reports.ts';
import { utahTasks } from './utah/tasks.ts';

export const stateRecordTypes: readonly RecordType[] = [stateFigures, recipients];

export const stateKinds: readonly RecordKind[] = [
  kindOf(stateFigures, 'STFIG'),
  kindOf(recipients, '675R'),
];

export const stateTasks: readonly Task[] = [
  owedTask,
  buildStatesTask,
  reconciliationTask,
  exportStateTask,
  ...utahTasks,
  ...stateKinds.flatMap((kind) => [deleteTask(kind, kind.name, []), historyTask(kind, kind.name)]),
];
