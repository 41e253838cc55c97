import { kindOf, type RecordKind } from '../tasks/kinds.ts';
import type { LineOfWork } from '../tasks/line-of-work.ts';
import { deleteTask, historyTask } from '../tasks/record-tasks.ts';
import type { Task } from '../tasks/task.ts';
import { buildStatesTask } from './build-all.ts';
import { recipients, stateFigures } from './records.ts';
import { exportStateTask, owedTask, reconciliationTask } from './reports.ts';
import { utahTasks } from './utah/tasks.ts';

const kinds: readonly RecordKind[] = [kindOf(stateFigures, 'STFIG'), kindOf(recipients, '675R')];

const tasks: readonly Task[] = [
  owedTask,
  buildStatesTask,
  reconciliationTask,
  exportStateTask,
  ...utahTasks,
  ...kinds.flatMap((kind) => [deleteTask(kind, kind.name, []), historyTask(kind, kind.name)]),
];

export const statesWork: LineOfWork = { tasks, types: [stateFigures, recipients], kinds };
