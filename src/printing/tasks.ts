import type { Task } from '../tasks/task.ts';
import { printLabelsTask } from './print-labels.ts';
import { printerTask } from './printers.ts';
import { spoolTasks } from './spool/tasks.ts';
import { printW2Task } from './w2/print-w2.ts';
import { printW3Task } from './w2/print-w3.ts';

export const printingTasks: readonly Task[] = [
  printW2Task,
  printW3Task,
  printLabelsTask,
  printerTask,
  ...spoolTasks,
];
