import { printTaskFor } from '../printing/report.ts';
import type { LineOfWork } from '../tasks/line-of-work.ts';
import type { Task } from '../tasks/task.ts';
import { couponTask } from './coupon.ts';
import { documentTasks } from './document-tasks.ts';
import { exceptionsReport, logTask, unlogTask } from './exceptions.ts';
import { listTask, showTask } from './showing.ts';
import { changeTask, openTask } from './opening.ts';
import { releasingTasks } from './releasing.ts';
import { dailyReport, listingReport, stationsReport, summaryReport } from './reports.ts';
import { buildSalesTask } from './sales-file.ts';
import { scanLineTask } from './scan-line.ts';
import { setupTask } from './settings.ts';
import { buildDailyTask, buildTask } from './zip/build.ts';

/** A batch's listing goes in its folder, and a job's summary with its deposit. */
const startsPage = (line: string): boolean => /^(Batch \d{12} |200 REPORT)/.test(line);

const printed = (report: Task): Task =>
  printTaskFor(
    report,
    {
      name: report.name.replace('report', 'print'),
      command: report.command.replace('DSP', 'PRT'),
      title: report.title.replace('Lockbox', 'Print the lockbox'),
    },
    startsPage,
  );

const dayReports = [listingReport, summaryReport, dailyReport, exceptionsReport];

export const lockboxWork: LineOfWork = {
  tasks: [
    scanLineTask,
    setupTask,
    openTask,
    changeTask,
    ...documentTasks,
    ...releasingTasks,
    listTask,
    showTask,
    logTask,
    unlogTask,
    ...dayReports,
    stationsReport,
    ...dayReports.map(printed),
    printTaskFor(showTask, {
      name: 'print lockbox-batch',
      command: 'PRTLBXB',
      title: "Print a lockbox batch's listing, for its folder",
    }),
    couponTask,
    buildTask,
    buildDailyTask,
    buildSalesTask,
  ],
};
