import type { Workspace } from '../../src/records/workspace.ts';
import { allJobs, isActive } from '../../src/services/jobs/job.ts';
import { spooledFiles } from '../../src/services/printing/spool/spool.ts';
import { counted } from '../../src/values/text.ts';
import { type MenuDeclaration, signOff } from '../kit/menu.tsx';

export function outputStatus(workspace: Workspace): string {
  const waiting = spooledFiles(workspace).filter(
    ({ status }) => status === 'Ready' || status === 'Held',
  );
  const jobs = allJobs(workspace.library).filter(isActive).length;
  const files = waiting.length === 0 ? '' : `${waiting.length} to print`;
  return `${files.padStart(17)}  ${jobs === 0 ? '' : `${counted(jobs, 'job')} running`}`.trimEnd();
}

export const outputMenu: MenuDeclaration = {
  id: 'OUTPUT',
  title: 'Printed Output and Jobs',
  options: [
    [
      { number: 1, label: 'Work with spooled files', command: 'WRKSPLF' },
      { number: 2, label: 'Work with batch jobs', command: 'WRKJOB' },
      { number: 3, label: 'Delete the printed and saved files', command: 'CLROUTQ' },
    ],
    [
      { number: 4, label: 'Print the edit report', command: 'PRTEDIT' },
      { number: 5, label: 'Print W-3 transmittals', command: 'PRTW3' },
      { number: 6, label: 'Print 1096 transmittals', command: 'PRT1096' },
    ],
    [
      { number: 7, label: 'Print an alignment page', command: 'PRTALIGN' },
      { number: 8, label: "Change a printer's offsets", command: 'CHGPRT' },
    ],
    [
      { number: 9, label: 'Make a package for each client', command: 'PACKAGE' },
      { number: 10, label: "E-mail recipients' copies", command: 'GO MAIL' },
      { number: 20, label: "List the IRS's blank forms", command: 'DSPBLANK' },
      { number: 21, label: 'Add blank forms that you have downloaded', command: 'ADDBLANK' },
    ],
    [signOff],
  ],
};
