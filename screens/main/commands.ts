import { basename } from 'node:path';
import { inspectPath } from '../../src/formats/tasks.ts';
import { companies } from '../../src/records/companies.ts';
import { taskNamed, tasks } from '../../src/tasks/list.ts';
import { Refusal } from '../../src/values/errors.ts';
import { picked, textIn } from '../../src/values/row.ts';
import { openFileViewer } from '../filings/file-viewer.ts';
import { openFilings } from '../filings/filings.ts';
import { importMenu } from '../importing/menu.ts';
import type { Command } from '../kit/command-line.ts';
import { type CommandLine, Menu, type MenuDeclaration } from '../kit/menu.tsx';
import type { Session } from '../kit/session.tsx';
import type { RecordScreens } from '../records/declaration.ts';
import { openDirectory, openPeopleDirectory } from '../records/directory.ts';
import { Entry } from '../records/entry.ts';
import { w2Menu } from '../w2/menu.ts';
import {
  employeeScreens,
  employerScreens,
  figuresScreens,
  submitterScreens,
} from '../w2/records.ts';
import { libraryMenu } from './menus.ts';
import { type Presentation, taskCommand } from './task-command.ts';

export const recordScreens: readonly RecordScreens[] = [
  submitterScreens,
  figuresScreens,
  employerScreens,
  employeeScreens,
];

const asFileViewer: Presentation = {
  instead(session, values) {
    const file = textIn(values, 'file');
    const inspection = inspectPath(file);
    return () => openFileViewer(session, basename(file), inspection);
  },
};

const presentations: Readonly<Record<string, Presentation>> = {
  verify: asFileViewer,
  view: asFileViewer,
};

function openEntry(session: Session, screens: RecordScreens): void {
  const { library, year } = session.workspace;
  const all = screens.owner ? library.read((view) => companies.list(view, year, '')) : [];
  if (screens.owner && all.length === 0) {
    throw new Refusal(
      `Tax year ${year} has no ${screens.owner.noun} yet. Key one first, with option 1.`,
    );
  }
  const hasKey = screens.type.keyFields.length > 0;
  session.open(
    new Entry(session, screens, {
      row: all.length === 1 ? picked(all[0] ?? {}, ['company']) : {},
      repeat: hasKey,
    }),
  );
  if (hasKey) session.say('Key a number to add or change a record. F4 opens the directory.');
}

const entry = (name: string, screens: RecordScreens): Command => ({
  name,
  title: `Enter/Update ${screens.noun} data`,
  start: (session) => openEntry(session, screens),
});

/** Every command of the ===> line: the tasks, and the screens that only the workstation has. */
export function commandLine(): CommandLine {
  const menu = (name: string, declaration: MenuDeclaration): Command => ({
    name,
    title: `Go to the menu: ${declaration.title}`,
    start: (session) => session.open(new Menu(session, declaration, line)),
  });
  const transfer = taskCommand(taskNamed('transfer'));
  const line: CommandLine = {
    history: [],
    commands: [
      menu('STRW2', w2Menu),
      menu('GO IMPORT', importMenu),
      menu('GO LIBRARY', libraryMenu),
      { name: 'GO MAIN', title: 'Go back to the main menu', start: (session) => session.leave(1) },
      { name: 'SIGNOFF', title: 'Sign off', start: (session) => session.leave(0) },
      entry('ENTCO', employerScreens),
      entry('ENTEMP', employeeScreens),
      entry('ENTSUB', submitterScreens),
      entry('ENTFIG', figuresScreens),
      {
        name: 'WRKCO',
        title: 'Work with employers',
        start: (session) => openDirectory(session, employerScreens),
      },
      {
        name: 'WRKEMP',
        title: 'Work with employees',
        start: (session) => openPeopleDirectory(session, employeeScreens),
      },
      {
        name: 'WRKFILING',
        title: 'Work with filings',
        start: (session) => openFilings(session, transfer),
      },
      ...tasks.map((task) =>
        taskCommand(task, presentations[task.name] ?? { records: recordScreens }),
      ),
    ],
  };
  return line;
}
