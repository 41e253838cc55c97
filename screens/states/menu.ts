import type { Workspace } from '../../src/records/workspace.ts';
import { type MenuDeclaration, signOff } from '../kit/menu.tsx';

const before2018 = ({ year }: Workspace): boolean => year < 2018;
const from2018 = (workspace: Workspace): boolean => !before2018(workspace);

export const statesMenu: MenuDeclaration = {
  id: 'STATES',
  title: 'State and Territory Filings',
  options: [
    [
      { number: 1, label: 'Work with states: who is owed what, and by when', command: 'WRKSTATE' },
      { number: 2, label: 'Build every state file into a folder', command: 'BLDSTATES' },
      { number: 3, label: 'Annual reconciliation of every state', command: 'RPTSTATE' },
      { number: 4, label: "Enter/Update a company's state figures", command: 'ENTSTFIG' },
      { number: 5, label: "Read a state's acknowledgement or results", command: 'RCVACK' },
    ],
    [
      { number: 10, label: 'Utah: Enter/Update TC-675R recipients', command: 'ENT675R' },
      { number: 11, label: 'Utah: Work with TC-675R recipients', command: 'WRK675R' },
      { number: 12, label: 'Utah: Build TC-675R file', command: 'BLDTC675R' },
      {
        number: 13,
        label: 'Utah: Build TC-941E, withholding return',
        command: 'BLDTC941E',
        when: from2018,
      },
      {
        number: 14,
        label: 'Utah: Build TC-941M, mineral return',
        command: 'BLDTC941M',
        when: from2018,
      },
      {
        number: 15,
        label: 'Utah: Build TC-941, withholding return',
        command: 'BLDTC941',
        when: before2018,
      },
      {
        number: 16,
        label: 'Utah: Build TC-941R, reconciliation',
        command: 'BLDTC941R',
        when: before2018,
      },
    ],
    [signOff],
  ],
};
