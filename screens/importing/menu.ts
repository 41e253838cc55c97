import { type MenuDeclaration, signOff } from '../kit/menu.tsx';

export const importMenu: MenuDeclaration = {
  id: 'IMPORT',
  title: 'File Import Menu',
  options: [
    [
      { number: 2, label: 'Import employers', command: 'IMPCO' },
      { number: 4, label: 'Import employees', command: 'IMPEMP' },
      { number: 5, label: 'Import payees', command: 'IMPPAYEE' },
      { number: 6, label: 'Import a Publication 1220 (FIRE) file', command: 'IMP1220' },
      { number: 10, label: 'Import the submitter', command: 'IMPSUB' },
    ],
    [{ number: 20, label: "Display an agency file's record layouts", command: 'DSPFMT' }],
    [
      { number: 30, label: 'Export employers', command: 'EXPCO' },
      { number: 31, label: 'Export employees', command: 'EXPEMP' },
      { number: 32, label: 'Export the submitter', command: 'EXPSUB' },
      { number: 33, label: 'Export payees', command: 'EXPPAYEE' },
    ],
    [signOff],
  ],
};
