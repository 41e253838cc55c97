// A year's unfinished work in a sentence, for when it is about to go out of view.
import type { Workspace } from '../../records/workspace.ts';
import { companies } from '../../records/companies.ts';
import { usDate } from '../../values/date.ts';
import { counted, listed } from '../../values/text.ts';
import type { ObligationStage } from './obligation.ts';
import { nextDue, type Season, unfinishedIn } from './season.ts';
import { isSeasonFinished } from './status.ts';

/** A return can be corrected, and a refund claimed, for three years. */
const yearsWatched = 3;

/** The earlier tax years that have companies, the latest first. */
export const earlierYears = ({ library, year }: Workspace): number[] =>
  Array.from({ length: yearsWatched }, (_, back) => year - 1 - back).filter((earlier) =>
    library.read((view) => companies.list(view, earlier, '').length > 0),
  );

const stageWords: Partial<Record<ObligationStage, string>> = {
  built: 'built but not sent',
  shared: 'built but not sent',
  outdated: 'built but not sent',
  changed: 'changed since sent or printed',
  printed: 'printed but not mailed',
};

/** Undefined if every client is finished. */
export function describeUnfinished(year: number, seasons: readonly Season[]): string | undefined {
  const left = seasons.flatMap(unfinishedIn);
  if (left.length === 0) return undefined;
  const counts = new Map<string, number>();
  for (const { stage, group } of left) {
    const words =
      stageWords[stage] ??
      (group === 'copies' ? 'not printed' : group === 'deposits' ? 'not paid' : 'not sent');
    counts.set(words, (counts.get(words) ?? 0) + 1);
  }
  const clients = seasons.filter((one) => !isSeasonFinished(one)).length;
  const due = nextDue(left);
  const parts = [...counts].map(([words, count]) => `${count} ${words}`);
  return `Tax year ${year} is not finished: ${counted(clients, 'client has', 'clients have')} ${counted(left.length, 'obligation')} left (${listed(parts, 'and')}).${due === undefined ? '' : ` The first is due ${usDate(due)}.`}`;
}
