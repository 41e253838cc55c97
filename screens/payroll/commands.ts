import type { Command } from '../kit/command-line.ts';
import { openDirectory } from '../records/directory.ts';
import { entryCommand } from '../records/entry-command.ts';
import { openBatches } from './batches.ts';
import { openPaychecks } from './paychecks.ts';
import { openRecordList, withCompany } from './record-list.ts';
import { codeList, mappingList, paycheckScreens, staffScreens } from './records.ts';

export const payrollCommands: readonly Command[] = [
  entryCommand('ENTPAY', paycheckScreens),
  {
    name: 'WRKPAY',
    title: 'Work with paychecks',
    start: (session) => withCompany(session, (company) => openPaychecks(session, company)),
  },
  { name: 'WRKTIME', title: 'Work with time batches', start: openBatches },
  {
    name: 'WRKRATE',
    title: "Work with employees' rates and departments",
    start: (session) =>
      withCompany(session, (company) => openDirectory(session, staffScreens, { company })),
  },
  {
    name: 'WRKCODE',
    title: 'Work with pay codes',
    start: (session) =>
      withCompany(session, (company) => openRecordList(session, company, codeList)),
  },
  {
    name: 'WRKMAP',
    title: 'Work with mapping tables',
    start: (session) =>
      withCompany(session, (company) => openRecordList(session, company, mappingList)),
  },
];
