import type { Company } from '../../specs/forms/company.ts';
import { taskNamed } from '../../src/app/tasks.ts';
import { maskedValue } from '../../src/engine/forms/field.ts';
import { companies } from '../../src/records/companies.ts';
import { describeSubject } from '../../src/records/findings.ts';
import { historyLines, historyOf } from '../../src/records/history.ts';
import { numberingOf, sortKey, sortText } from '../../src/records/people.ts';
import { companyIn, type RecordType } from '../../src/records/record-type.ts';
import { matcher } from '../../src/records/searching.ts';
import { noteHistory, noteView } from '../../src/records/views.ts';
import { hasSent } from '../../src/services/filings/filing-status.ts';
import { requireAccess } from '../../src/tasks/access.ts';
import { changed, picked, type Row, textIn } from '../../src/values/row.ts';
import { firstWhere } from '../../src/values/sorting.ts';
import { counted } from '../../src/values/text.ts';
import { keptUntilChange } from '../kit/kept.ts';
import { List, type ListOption } from '../kit/list.tsx';
import type { ListColumn } from '../kit/list-view.tsx';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';
import { taskCommand } from '../main/task-command.ts';
import { confirmDelete } from './confirmations.ts';
import { type RecordScreens, titleCase } from './declaration.ts';
import { EntryScreen } from './entry.ts';
import { Listing } from './listing.ts';
import { Standings } from './standings.ts';
import { readCopiesLate, recordStatus, withErrors } from './status.ts';

export interface DirectoryOptions {
  /** The company whose people are listed. */
  readonly company?: Company;
  /** The directory was opened to choose from, and closes when one is chosen. */
  readonly select?: (row: Row) => void;
}

const sortNames: Readonly<Record<string, string>> = { '1': 'number', '2': 'name', '3': 'TIN' };

export function openHistory(session: Session, type: RecordType, row: Row): void {
  const { library, year } = session.workspace;
  noteHistory(session.workspace, type, row);
  const lines = historyLines(historyOf(library, type, year, row));
  session.open(
    new Viewer(session, {
      id: 'HISTORY',
      title: 'History',
      context: describeSubject({ type, row }),
      lines: lines.length > 0 ? lines : ['It has not been changed.'],
    }),
  );
}

function printOption(session: Session, { type, print }: RecordScreens): ListOption<Row>[] {
  if (!print) return [];
  const run = (row: Row): void => {
    const key = Object.fromEntries(type.keyFields.map((name) => [name, textIn(row, name)]));
    requireAccess(session.workspace, taskNamed(print.task));
    taskCommand(taskNamed(print.task)).start(session, { ...key, ...print.given }, true);
  };
  return [{ code: '6', label: 'Print', run }];
}

function optionsFor(
  session: Session,
  screens: RecordScreens,
  select: DirectoryOptions['select'],
): ListOption<Row>[] {
  const { type } = screens;
  const copy = (row: Row): void => {
    session.open(
      new EntryScreen(session, screens, {
        row: changed(row, { [numberingOf(type).numberField]: undefined, account: undefined }),
        mode: 'copy',
      }),
    );
    noteView(session.workspace, type, row);
    session.say('Give the copy its own number, and change what differs.');
  };
  return [
    ...(select
      ? [{ code: '1', label: 'Select', run: (row: Row) => session.closeThen(() => select(row)) }]
      : []),
    {
      code: '2',
      label: 'Change',
      run: (row) => session.open(new EntryScreen(session, screens, { row })),
    },
    { code: '3', label: 'Copy', run: copy },
    { code: '4', label: 'Delete', runAll: (rows) => confirmDelete(session, screens, rows) },
    {
      code: '5',
      label: 'Display',
      run: (row) => session.open(new EntryScreen(session, screens, { row, mode: 'display' })),
    },
    ...printOption(session, screens),
    { code: '8', label: 'History', run: (row) => openHistory(session, type, row) },
  ];
}

/** An option that is given lines, from one that takes their whole records. */
const onRecords = (option: ListOption<Row>, listing: Listing): ListOption<Row> =>
  'run' in option
    ? { ...option, run: (line) => option.run(listing.require(line)) }
    : { ...option, runAll: (lines) => option.runAll(lines.map((line) => listing.require(line))) };

function columnsFor(
  { type, columns = [] }: RecordScreens,
  listing: Listing,
  status: (row: Row) => string,
  standing: ((row: Row) => string) | undefined,
): ListColumn<Row>[] {
  const { numberField, tinField } = numberingOf(type);
  const tin = type.form.field(tinField);
  // There is no room for both, so once a file has gone its standing takes the place of the last column.
  const others = standing
    ? [...columns.slice(0, -1), { heading: 'Federal', width: 9, text: standing }]
    : columns;
  const nameWidth = 39 - others.reduce((sum, { width }) => sum + width + 2, 0);
  return [
    { heading: 'Number', width: 7, align: 'right', text: (row) => textIn(row, numberField) },
    { heading: 'Name', width: nameWidth, grows: true, text: (row) => type.nameOf(row) },
    {
      heading: tin?.caption ?? '',
      width: 11,
      text: (row) => (tin ? maskedValue(tin, row[tinField], row) : ''),
    },
    ...others.map((column) => ({
      ...column,
      text(line: Row) {
        const row = listing.recordOf(line);
        return row ? column.text(row) : '';
      },
    })),
    { heading: 'Status', width: 10, text: status },
  ];
}

/** Work with a year's companies, or one company's people. */
export function openDirectory(
  session: Session,
  screens: RecordScreens,
  { company = {}, select }: DirectoryOptions = {},
): void {
  const { type, noun, filedWith } = screens;
  const { library, year } = session.workspace;
  session.company = company.company ?? session.company;
  let order = type.person ? '2' : '1';
  const listing = new Listing({ library, year }, type, company);
  let statuses = new Map<Row, string>();

  const standings =
    filedWith && hasSent(session.workspace, filedWith)
      ? new Standings(session, type, filedWith, company)
      : undefined;

  const all = (): readonly Row[] => {
    statuses = new Map();
    if (filedWith) readCopiesLate(session.workspace, company);
    const lines = listing.read(order);
    standings?.refresh(lines.length);
    return lines;
  };

  const failing = keptUntilChange(session, () => withErrors(session.workspace, screens, all()));
  const onlyFailing = (): readonly Row[] => {
    const rows = new Set(failing());
    return all().filter((row) => rows.has(row));
  };

  const status = (line: Row): string => {
    const row = listing.recordOf(line);
    if (!row) return 'Deleted';
    const known = statuses.get(line) ?? recordStatus(session, screens, company, row);
    if (known !== undefined) statuses.set(line, known);
    return known ?? 'Checking';
  };

  session.open(
    new List<Row>(session, {
      id: `${screens.id}DIR`,
      showsPay: type.person && { company: companyIn(company) },
      title: `Work with ${titleCase(noun)}s`,
      items: (errorsOnly) => (errorsOnly ? onlyFailing() : all()),
      corner: (count) => counted(count, noun),
      context: () =>
        [
          screens.owner && `Company ${companyIn(company)}  ${companies.nameOf(company)}`,
          `By ${sortNames[order] ?? ''}`,
        ]
          .filter(Boolean)
          .join('   '),
      subset: 'Errors only',
      prepareSubset: failing,
      opensAt: type === companies ? (row) => companyIn(row) === session.company : undefined,
      columns: columnsFor(screens, listing, status, standings && ((row) => standings.of(row))),
      options: optionsFor(session, screens, select).map((option) => onRecords(option, listing)),
      positionTo(rows, text) {
        const wanted = sortKey(order, text);
        const place = firstWhere(
          rows,
          (row) => sortKey(order, sortText(type, row, order)) >= wanted,
        );
        return place < rows.length ? place : -1;
      },
      search: (text) => matcher(type, text),
      empty: (errorsOnly) =>
        errorsOnly ? 'None has an error.' : `There are no ${noun}s yet. Press F6 to add one.`,
      keys: (list) => [
        {
          name: 'F6',
          label: 'Add',
          run: () =>
            session.open(
              new EntryScreen(session, screens, {
                row: screens.owner && picked(company, ['company']),
                repeat: true,
              }),
            ),
        },
        {
          name: 'F11',
          label: 'Sort',
          run() {
            order = String((Number(order) % 3) + 1);
            list.reload('top');
          },
        },
      ],
      help: 'Find takes any part of a name, a number, or the last four digits of a TIN. Position to follows the order of the list, which F11 changes.',
    }),
  );
}

/** Opens a directory of people, asking which company's if there is a choice. */
export function openPeopleDirectory(session: Session, screens: RecordScreens): void {
  const { library, year } = session.workspace;
  const all = library.read((view) => companies.list(view, year, ''));
  if (all.length === 1 || !screens.owner) {
    openDirectory(session, screens, { company: all[0] });
    return;
  }
  openDirectory(session, screens.owner, {
    select: (company) => openDirectory(session, screens, { company }),
  });
  session.say(`Select the company whose ${screens.noun}s you want.`);
}
