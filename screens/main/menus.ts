import { isEmptyYear } from '../../src/demo/load-demo.ts';
import { filingsOf } from '../../src/filings/filing.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { counted } from '../../src/values/text.ts';
import type { MenuDeclaration } from '../kit/menu.tsx';
import { w2Status } from '../w2/menu.ts';

export const isEmpty = ({ library, year }: Workspace): boolean =>
  library.read((view) => isEmptyYear(view, year));

function filingsStatus({ library, year }: Workspace): string {
  const count = library.read((view) => filingsOf(view, year).length);
  return count === 0 ? '' : counted(count, 'file').padStart(17);
}

const signOff = { number: 90, label: 'Sign off', command: 'SIGNOFF' };

export const mainMenu: MenuDeclaration = {
  id: 'MAIN',
  title: 'Greenbar Payroll Tax Workstation',
  options: [
    [
      { number: 1, label: 'W-2 Print & File', command: 'STRW2', status: w2Status },
      { number: 3, label: 'Filings', command: 'WRKFILING', status: filingsStatus },
    ],
    [
      { number: 50, label: 'File import menu', command: 'GO IMPORT' },
      { number: 70, label: 'Library and settings', command: 'GO LIBRARY' },
      { number: 80, label: 'Load the demo companies', command: 'LODDEMO', when: isEmpty },
      signOff,
    ],
  ],
};

export const importMenu: MenuDeclaration = {
  id: 'IMPORT',
  title: 'File Import Menu',
  options: [
    [
      { number: 2, label: 'Import employers', command: 'IMPCO' },
      { number: 4, label: 'Import employees', command: 'IMPEMP' },
      { number: 10, label: 'Import the submitter', command: 'IMPSUB' },
    ],
    [{ number: 20, label: "Display an agency file's record layouts", command: 'DSPFMT' }],
    [
      { number: 30, label: 'Export employers', command: 'EXPCO' },
      { number: 31, label: 'Export employees', command: 'EXPEMP' },
      { number: 32, label: 'Export the submitter', command: 'EXPSUB' },
    ],
    [signOff],
  ],
};

export const libraryMenu: MenuDeclaration = {
  id: 'LIBRARY',
  title: 'Library and Settings',
  options: [
    [
      { number: 1, label: 'Change the tax year to work in', command: 'CHGYEAR' },
      { number: 2, label: "Enter/Update the year's wage base and limits", command: 'ENTFIG' },
      { number: 3, label: 'Change how you key amounts', command: 'CHGSET' },
      { number: 4, label: 'Explain an error code', command: 'EXPLAIN' },
    ],
    [signOff],
  ],
};
