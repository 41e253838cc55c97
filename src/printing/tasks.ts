import type { Task } from '../tasks/task.ts';
import { printAlignmentTask } from './alignment.ts';
import { printW2cTask, printW3cTask } from './corrections/print-w2c.ts';
import { printLabelsTask } from './print-labels.ts';
import { printerTask } from './printers.ts';
import { print1096Task } from './returns/print-1096.ts';
import { print1099Task } from './returns/print-1099.ts';
import { spoolTasks } from './spool/tasks.ts';
import { printW2Task } from './w2/print-w2.ts';
import { printW3Task } from './w2/print-w3.ts';

export const printingTasks: readonly Task[] = [
  printW2Task,
  printW3Task,
  printW2cTask,
  printW3cTask,
  print1099Task,
  print1096Task,
  printLabelsTask,
  printAlignmentTask,
  printerTask,
  ...spoolTasks,
];
