// Obligations in a word or two, for the board, the shell and the menus.
import { addDays, type IsoDate, today, usDate } from '../../values/date.ts';
import { capitalized, counted } from '../../values/text.ts';
import {
  isFinished,
  type Obligation,
  type ObligationGroup,
  type ObligationStage,
  stages,
} from './obligation.ts';
import { type CountedObligation, nextDue, type Season, unfinishedIn } from './season.ts';

const shortNames: Partial<Record<ObligationStage, string>> = {
  'to do': 'Ready',
  unconfirmed: 'Unknown',
  'no amounts': 'No amts',
  'accepted with errors': 'Acc, errs',
  'marked done': 'Done',
  'not required': 'Not owed',
};

export const statusOf = ({ stage, status }: Obligation): string =>
  status ?? shortNames[stage] ?? capitalized(stage);

/** `W-2 to SSA`. */
export const titleOf = ({ what, to }: Obligation): string =>
  to === '' ? what : `${what} to ${to}`;

/** The most pressing first, and among equals the one that is due first. */
export const byUrgency = (a: Obligation, b: Obligation): number =>
  stages.indexOf(a.stage) - stages.indexOf(b.stage) ||
  Number((a.due ?? '9') > (b.due ?? '9')) - Number((a.due ?? '9') < (b.due ?? '9'));

export const inGroup = <T extends Obligation>(all: readonly T[], group: ObligationGroup): T[] =>
  all.filter((one) => one.group === group);

export const formsOf = (obligations: readonly Obligation[]): number =>
  obligations.reduce((sum, { count = 0 }) => sum + count, 0);

/** A client has many of these, each with its own agency or period, so their column is a count. */
const countedGroups: readonly ObligationGroup[] = ['states', 'returns'];

/** What a column of the board says. It is empty if the client has no such obligation. */
export function groupStatus({ obligations, errors }: Season, group: ObligationGroup): string {
  const own = inGroup(obligations, group).sort(byUrgency);
  const [worst] = own;
  if (!worst) return '';
  if (errors === 0 && !countedGroups.includes(group)) return statusOf(worst);
  const owed = own.filter(({ stage }) => stage !== 'not required');
  // One fault is often in the way of several forms, and of the states' files too.
  const count = Math.min(
    errors,
    own.reduce((sum, one) => sum + (one.stage === 'errors' ? one.errors : 0), 0),
  );
  const isShownElsewhere = obligations.some(
    (one) => one.stage === 'errors' && !countedGroups.includes(one.group),
  );
  const isTrouble =
    ['not known', 'rejected'].includes(worst.stage) || (count > 0 && !isShownElsewhere);
  if (countedGroups.includes(group) && owed.length > 0 && !isTrouble)
    return `${owed.filter(isFinished).length} of ${owed.length}`;
  return count > 0 ? counted(count, 'error') : statusOf(worst);
}

export const isSeasonFinished = ({ obligations }: Season): boolean => obligations.every(isFinished);

export const isLate = (one: Obligation, day: IsoDate): boolean =>
  !isFinished(one) && one.due !== undefined && one.due < day;

/** Something is due in the next seven days, or is late. */
const isDueSoon = ({ obligations }: Season, day: IsoDate): boolean =>
  (nextDue(obligations) ?? '9') <= addDays(day, 7);

/** `02/01`. A date so far off that it would be taken for the coming one is its year alone. */
export const shortDue = (due: IsoDate, day: IsoDate): string =>
  due > addDays(day, 364) ? due.slice(0, 4) : usDate(due).slice(0, 5);

/** `02/01`, `LATE`, or nothing when no date is left. */
export function dueStatus(obligations: readonly Obligation[], day: IsoDate): string {
  const due = nextDue(obligations);
  return due === undefined ? '' : due < day ? 'LATE' : shortDue(due, day);
}

/** What to see to first: whatever has gone wrong, and otherwise what is due first. */
export function firstInLine(season: Season): CountedObligation | undefined {
  const left = unfinishedIn(season).sort(byUrgency);
  const isRoutine = ({ stage }: Obligation): boolean =>
    stages.indexOf(stage) >= stages.indexOf('to do');
  return left.find((one) => !isRoutine(one)) ?? left.find(({ due }) => due === nextDue(left));
}

/** The ways to shorten the list of clients, on the board and in the shell. */
export const seasonFilters = {
  errors: ({ errors }: Season): boolean => errors > 0,
  unfinished: (season: Season): boolean => !isSeasonFinished(season),
  due_soon: (season: Season): boolean => isDueSoon(season, today()),
};
