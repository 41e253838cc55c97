// The client board: a line for each client's season, with options that work on many lines at once.
import { registry } from '../../src/app/registry.ts';
import { companies, numberOf } from '../../src/records/companies.ts';
import { selectionOf } from '../../src/records/company-selection.ts';
import { matcher } from '../../src/records/searching.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { seasonsUnderWay } from '../../src/services/obligations/background.ts';
import { type ClientSeason, seasonsOf } from '../../src/services/obligations/board.ts';
import { joinedSteps } from '../../src/services/obligations/next-steps.ts';
import type { NextStep } from '../../src/services/obligations/obligation.ts';
import { seasonFilters } from '../../src/services/obligations/status.ts';
import { once } from '../../src/values/memo.ts';
import { counted } from '../../src/values/text.ts';
import { keptUntilChange } from '../kit/kept.ts';
import { List, type ListOption } from '../kit/list.tsx';
import type { FunctionKey } from '../kit/screen.ts';
import type { Session } from '../kit/session.tsx';
import { type BoardCommands, ClientActions } from './actions.ts';
import { boardColumns, boardGap } from './columns.ts';
import { openDetails } from './details.ts';

const filters = [
  { key: 'F14', label: 'Errors', none: 'None has an error.', keeps: seasonFilters.errors },
  { key: 'F15', label: 'Not done', none: 'All are done.', keeps: seasonFilters.unfinished },
  {
    key: 'F16',
    label: 'Due in a week',
    none: 'Nothing is late, or due within seven days.',
    keeps: seasonFilters.due_soon,
  },
] as const;

const help =
  "Each line is one client's tax year, worked out from its records and filings. Ready means that it can be printed or built. Built means that its file is not marked as sent, and Shared that the file also has companies that you may not open. Outdated and Changed mean that its records have changed since it was built, printed or sent. States counts the files that are finished, and Due is the first date that is still open. Options 6 to 11 run once for all the lines that have them, and take only what is still owed. Clients with errors are left out of a run for several.";

const numbersOf = (seasons: readonly ClientSeason[]): string[] =>
  seasons.map(({ company }) => numberOf(company));

function optionsFor(
  session: Session,
  actions: ClientActions,
  seasons: () => readonly ClientSeason[],
): ListOption<ClientSeason>[] {
  const asNow = (chosen: readonly ClientSeason[]): ClientSeason[] => {
    const numbers = new Set(numbersOf(chosen));
    return seasons().filter(({ company }) => numbers.has(numberOf(company)));
  };
  const steps =
    (kind: NextStep['kind'], title: string, nothing: string) =>
    (chosen: readonly ClientSeason[]): void => {
      const work = () => {
        const unsent = actions.unsentFilings().map(({ id }) => id);
        return joinedSteps(asNow(chosen), (step) => step.kind === kind, seasons(), unsent).map(
          (step) => actions.stepWork(step),
        );
      };
      actions.choose(title, work, nothing);
    };
  const prompting =
    (task: string) =>
    (chosen: readonly ClientSeason[]): void =>
      actions.start(task, { company: selectionOf(numbersOf(chosen)) });
  const markSent = (chosen: readonly ClientSeason[]): void =>
    actions.choose(
      'Mark as Sent',
      () => actions.sendingWork(asNow(chosen).flatMap(({ obligations }) => obligations)),
      'No built file is waiting to be marked as sent. Option 8 builds one.',
    );
  return [
    { code: '2', label: 'Open', run: ({ company }) => actions.openPeople(company) },
    {
      code: '5',
      label: 'Details',
      run: ({ company }) => openDetails(session, actions, company, seasons),
    },
    {
      code: '6',
      label: 'Print',
      runAll: steps(
        'print',
        'Print',
        "No copy is waiting to be printed. To print a person's again, open the client.",
      ),
    },
    { code: '7', label: 'Check', runAll: (chosen) => actions.openFindings(numbersOf(chosen)) },
    {
      code: '8',
      label: 'Build',
      runAll: steps(
        'build',
        'Build',
        'Nothing is waiting to be built. Option 5 says why, and F10 lists the files.',
      ),
    },
    { code: '9', label: 'Package', runAll: prompting('package') },
    { code: '10', label: 'Mark mailed', runAll: prompting('copies mark-mailed') },
    { code: '11', label: 'Mark sent', runAll: markSent },
  ];
}

/** While the board of another year is open, the operator works in that year. */
export function showBoard(session: Session, commands: BoardCommands, year: number): void {
  const { workspace } = session;
  const usualYear = workspace.year;
  const actions = new ClientActions(session, commands);
  const inYear = (): Workspace => workspace.through(workspace.library, year);
  const current = keptUntilChange(session, () => {
    const all = seasonsOf(inYear(), registry.obligations);
    return { all, columns: once((room: number) => boardColumns(all, room)) };
  });
  const seasons = (): readonly ClientSeason[] => current().all;
  // Until the seasons are worked out the operator can still stop, and must then be in the usual year.
  let shown = current();
  let isBehind = false;
  /** After a large change the lines stay as they were, and say so, until a thread has checked it. */
  const latest = (): readonly ClientSeason[] => {
    const thread = seasonsUnderWay(inYear(), registry.obligations);
    isBehind = thread !== undefined;
    if (thread) session.refreshAfter(thread);
    else shown = current();
    return shown.all;
  };
  let filter: (typeof filters)[number] | undefined;

  const keys = (list: List<ClientSeason>): FunctionKey[] => [
    { name: 'F4', label: 'Find person', run: () => actions.open('FIND') },
    { name: 'F6', label: 'Add', quiet: true, run: () => actions.open('ENTCO') },
    { name: 'F10', label: 'Filings', run: () => actions.open('WRKFILING') },
    { name: 'F11', label: 'Report', quiet: true, run: () => actions.start('clients', {}) },
    ...filters.map((one) => ({
      name: one.key,
      label: one === filter ? 'Show all' : one.label,
      run() {
        filter = one === filter ? undefined : one;
        list.reload('top');
      },
    })),
  ];

  const board = (): List<ClientSeason> =>
    new List<ClientSeason>(session, {
      id: 'CLIENTS',
      title: 'Work with Clients',
      items: () => latest().filter((one) => filter?.keeps(one) ?? true),
      liveKey: ({ company }) => numberOf(company),
      corner: () => `Tax year ${year}`,
      context() {
        const count = (keeps: (one: ClientSeason) => boolean): number =>
          shown.all.filter(keeps).length;
        return [
          counted(shown.all.length, 'client'),
          `${count(seasonFilters.unfinished)} not done`,
          `${count(seasonFilters.errors)} with errors`,
          ...(filter ? [`Showing: ${filter.label}`] : []),
          ...(isBehind ? ['Checking changes...'] : []),
        ].join('   ');
      },
      opensAt: ({ company }) => numberOf(company) === session.company,
      columns: (room) => shown.columns(room),
      gap: boardGap,
      options: optionsFor(session, actions, seasons),
      beforeOptions() {
        // An option goes by the records as they are now, so it cannot leave them to the thread.
        if (isBehind) session.work('Looking at each client...', () => void seasons());
      },
      repeats: true,
      search(text) {
        const isMatch = matcher(companies, text);
        return ({ company }) => isMatch(company);
      },
      keys,
      closed() {
        if (workspace.year === year) workspace.year = usualYear;
      },
      empty: () => filter?.none ?? `Tax year ${year} has no client yet. Press F6 to add one.`,
      help,
    });

  workspace.year = year;
  session.open(board());
  if (year !== usualYear)
    session.say(`You are in tax year ${year} until you leave this list, and then in ${usualYear}.`);
}
