import { returnSpecs } from '../../specs/forms/returns/index.ts';
import { figures, figuresTask } from '../companies/figures.ts';
import { newYearTask, workingYearTask } from '../companies/new-year.ts';
import { submitter } from '../companies/submitter.ts';
import { loadDemoTask } from '../demo/load-demo.ts';
import { depositsWork } from '../deposits/tasks.ts';
import { filingTasks } from '../filings/list.ts';
import { explainTask } from '../formats/explain.ts';
import { formatsTask, verifyTask, viewTask } from '../formats/tasks.ts';
import { fsetWork } from '../fset/tasks.ts';
import { importingTasks } from '../importing/tasks.ts';
import { withBatch } from '../jobs/submit.ts';
import { jobTasks } from '../jobs/tasks.ts';
import { lockboxWork } from '../lockbox/tasks.ts';
import { operatorTasks } from '../operators/tasks.ts';
import { payrollWork } from '../payroll/tasks.ts';
import { printingTasks } from '../printing/tasks.ts';
import { printTaskFor } from '../printing/report.ts';
import { quarterlyWork } from '../quarterly/tasks.ts';
import { companies } from '../records/companies.ts';
import type { RecordType } from '../records/record-type.ts';
import { returnTasks } from '../returns/tasks.ts';
import { payees, payeesKind, returnType } from '../returns/types.ts';
import { auditTask } from '../safety/audit.ts';
import { backupTask } from '../safety/backup.ts';
import { doctorTask } from '../safety/doctor.ts';
import { restoreTask } from '../safety/restore.ts';
import { withStateOption } from '../states/state-option.ts';
import { statesWork } from '../states/tasks.ts';
import { transmitWork } from '../transmit/tasks.ts';
import { buildEfw2Task } from '../w2/build.ts';
import { buildEfw2cTask } from '../w2/corrections/build.ts';
import { employees } from '../w2/employees.ts';
import { worksheetsWork } from '../worksheets/tasks.ts';
import { withAccess, withAudit } from './access.ts';
import { checkTask } from './check.ts';
import { kindOf, type RecordKind } from './kinds.ts';
import type { LineOfWork } from './line-of-work.ts';
import { deleteTask, historyTask } from './record-tasks.ts';
import { settingsTask } from './settings.ts';
import type { Task } from './task.ts';

const lines: readonly LineOfWork[] = [
  statesWork,
  payrollWork,
  quarterlyWork,
  worksheetsWork,
  depositsWork,
  transmitWork,
  fsetWork,
  lockboxWork,
];

export const recordTypes: readonly RecordType[] = [
  submitter,
  companies,
  employees,
  payees,
  ...returnSpecs.map((spec) => returnType(spec)),
  ...lines.flatMap(({ types = [] }) => types),
];

export const recordKinds: readonly RecordKind[] = [
  kindOf(submitter, 'SUB'),
  kindOf(companies, 'CO'),
  kindOf(employees, 'EMP'),
  payeesKind,
  ...lines.flatMap(({ kinds = [] }) => kinds),
];

const returnKind: RecordKind = { ...payeesKind, noun: 'return', abbreviation: 'RTN' };

const declared: readonly Task[] = [
  ...importingTasks(recordKinds, recordTypes),
  checkTask,
  buildEfw2Task,
  buildEfw2cTask,
  ...returnTasks,
  verifyTask,
  viewTask,
  ...filingTasks,
  printTaskFor(checkTask, {
    name: 'print edit',
    command: 'PRTEDIT',
    title: 'Print the edit report',
  }),
  ...printingTasks,
  ...jobTasks,
  ...lines.flatMap((line) => line.tasks),
  deleteTask(kindOf(companies, 'CO'), 'company', recordTypes),
  deleteTask(kindOf(employees, 'EMP'), 'employee', recordTypes),
  deleteTask(kindOf(payees, 'PAYEE'), 'payee', recordTypes),
  deleteTask(returnKind, 'return', recordTypes),
  historyTask(kindOf(submitter, 'SUB'), 'submitter'),
  historyTask(kindOf(companies, 'CO'), 'company'),
  historyTask(kindOf(employees, 'EMP'), 'employee'),
  historyTask(returnKind, 'return'),
  newYearTask(recordTypes),
  workingYearTask,
  figuresTask,
  settingsTask,
  backupTask,
  restoreTask,
  doctorTask,
  auditTask([...recordTypes, figures]),
  ...operatorTasks,
  formatsTask,
  explainTask,
  loadDemoTask,
].map(withStateOption);

/** The commands whose time grows with the library. Printing is offered in batch, as on the AS/400. */
const longVerbs = /^(import|export|check|build|print|post-w2|new-year|backup)\b/;

/** Everything that Greenbar can be told to do, from the shell or the `===>` line. */
export const tasks: readonly Task[] = declared
  .map(withAudit)
  .map((one) =>
    longVerbs.test(one.name)
      ? withBatch(one, one.name.startsWith('print ') ? 'Y' : undefined)
      : one,
  )
  .map(withAccess);

export function taskNamed(name: string): Task {
  const found = tasks.find((one) => one.name === name);
  if (!found) throw new Error(`there is no task named ${name}`);
  return found;
}
