import { printTaskFor } from '../printing/report.ts';
import { kindOf } from '../tasks/kinds.ts';
import type { LineOfWork } from '../tasks/line-of-work.ts';
import { deleteTask, historyTask } from '../tasks/record-tasks.ts';
import type { Task } from '../tasks/task.ts';
import { enrolmentSheetTask } from './enrolment-sheet.ts';
import { enrolments } from './enrolments.ts';
import { liabilityReportTask } from './liability-report.ts';
import { buildAchTask, buildEftpsTask } from './paying/build.ts';
import { listFilesTask, removeTask, showFileTask } from './paying/file-tasks.ts';
import {
  cancelPaymentTask,
  listPaymentsTask,
  paymentJournalTask,
  recordPaymentTask,
} from './payment-tasks.ts';
import { depositTerms, keyedLiabilities, payments } from './records.ts';
import { depositsReportTask } from './reports.ts';
import { setupTask } from './setup.ts';

const types = [depositTerms, keyedLiabilities, payments, enrolments];

const termsKind = kindOf(depositTerms, 'DEPTRM');
const liabilityKind = kindOf(keyedLiabilities, 'LIAB');
const paymentKind = kindOf(payments, 'DEP');
const enrolmentKind = kindOf(enrolments, 'ENROL');

/** A client's pages can be handed over without another's. */
const printed = (source: Task, name: string, title: string): Task =>
  printTaskFor(
    source,
    {
      name: `print ${name}`,
      command: source.command.replace('DSP', 'PRT'),
      title,
    },
    (line) => line.startsWith('Company '),
  );

export const depositsWork: LineOfWork = {
  tasks: [
    depositsReportTask,
    liabilityReportTask,
    buildEftpsTask,
    buildAchTask,
    listPaymentsTask,
    recordPaymentTask,
    cancelPaymentTask,
    paymentJournalTask,
    setupTask,
    enrolmentSheetTask,
    listFilesTask,
    showFileTask,
    removeTask,
    printed(depositsReportTask, 'deposits', 'Print the deposits due, paid and late'),
    printed(liabilityReportTask, 'liability', 'Print the tax liability by pay date'),
    printed(paymentJournalTask, 'deposit-journal', 'Print the journal entries for tax payments'),
    printed(enrolmentSheetTask, 'enrolments', 'Print the EFTPS enrolment sheet'),
    deleteTask(paymentKind, 'deposit', types),
    deleteTask(liabilityKind, 'liability', types),
    deleteTask(enrolmentKind, 'enrolment', types),
    historyTask(paymentKind, 'deposit'),
    historyTask(termsKind, 'deposit-terms'),
    historyTask(enrolmentKind, 'enrolment'),
  ],
  types,
  kinds: [termsKind, liabilityKind, paymentKind, enrolmentKind],
};
