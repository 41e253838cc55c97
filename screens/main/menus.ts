import { may } from '../../src/access/grant.ts';
import { isEmptyYear } from '../../src/demo/load-demo.ts';
import { filingsOf } from '../../src/filings/filing.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { counted } from '../../src/values/text.ts';
import { type MenuDeclaration, signOff } from '../kit/menu.tsx';
import { payrollStatus } from '../payroll/menu.ts';
import { outputStatus } from '../printing/menu.ts';
import { returnsStatus } from '../returns/menu.ts';
import { w2Status } from '../w2/menu.ts';

export const mayLoadDemo = (workspace: Workspace): boolean => {
  const { library, year } = workspace;
  return may(workspace, 'supervisor') && library.read((view) => isEmptyYear(view, year));
};

function filingsStatus({ library, year }: Workspace): string {
  const count = library.read((view) => filingsOf(view, year).length);
  return count === 0 ? '' : counted(count, 'file').padStart(17);
}

export const mainMenu: MenuDeclaration = {
  id: 'MAIN',
  title: 'Greenbar Payroll Tax Workstation',
  options: [
    [
      { number: 1, label: 'W-2 Print & File', command: 'STRW2', status: w2Status },
      { number: 2, label: '1099 Print & File', command: 'STR1099', status: returnsStatus },
      { number: 3, label: 'Filings and corrections', command: 'WRKFILING', status: filingsStatus },
      { number: 4, label: 'Payroll and time', command: 'GO PAYROLL', status: payrollStatus },
      { number: 7, label: 'State and territory filings', command: 'GO STATES' },
    ],
    [
      { number: 50, label: 'File import menu', command: 'GO IMPORT' },
      {
        number: 60,
        label: 'Printed output and jobs',
        command: 'GO OUTPUT',
        status: outputStatus,
        live: true,
      },
      { number: 70, label: 'Library, operators and backup', command: 'GO LIBRARY' },
      { number: 80, label: 'Load the demo companies', command: 'LODDEMO', when: mayLoadDemo },
      signOff,
    ],
  ],
};

export const libraryMenu: MenuDeclaration = {
  id: 'LIBRARY',
  title: 'Library, Operators and Backup',
  options: [
    [
      { number: 1, label: 'Change the tax year to work in', command: 'CHGYEAR' },
      { number: 2, label: "Enter/Update the year's wage base and limits", command: 'ENTFIG' },
      { number: 3, label: 'Change how you key amounts', command: 'CHGSET' },
      { number: 4, label: 'Explain an error code', command: 'EXPLAIN' },
      { number: 5, label: 'Test your keyboard', command: 'TSTKEY' },
    ],
    [
      { number: 10, label: 'Operators and the audit trail', command: 'GO OPERATORS' },
      { number: 11, label: 'Back up the library', command: 'SAVLIB' },
      { number: 12, label: 'Restore the library', command: 'RSTLIB' },
      { number: 13, label: 'Check the library for damage', command: 'CHKLIB' },
    ],
    [signOff],
  ],
};
