import { kindOf } from '../tasks/kinds.ts';
import type { LineOfWork } from '../tasks/line-of-work.ts';
import { deleteTask, historyTask } from '../tasks/record-tasks.ts';
import { closingTasks } from './closing-tasks.ts';
import { closings } from './closings.ts';
import { buildUiTask } from './files/build.ts';
import { listTask, showTask } from './list-tasks.ts';
import { quarterTotals, uiAccounts, uiEmployees } from './records.ts';
import { reportTasks } from './reports/tasks.ts';

const kinds = [
  [kindOf(uiAccounts, 'UIACCT'), 'ui-account'],
  [kindOf(uiEmployees, 'UIEMP'), 'ui-employee'],
  [kindOf(quarterTotals, 'QTOT'), 'quarter-total'],
] as const;

export const quarterlyWork: LineOfWork = {
  tasks: [
    ...reportTasks,
    listTask,
    showTask,
    ...closingTasks,
    buildUiTask,
    ...kinds.flatMap(([kind, noun]) => [deleteTask(kind, noun, []), historyTask(kind, noun)]),
  ],
  types: [uiAccounts, uiEmployees, quarterTotals, closings],
  kinds: kinds.map(([kind]) => kind),
};
