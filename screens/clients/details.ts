// One client's obligations, each of which opens what is in its way.
import type { Company } from '../../specs/forms/company.ts';
import { companies, numberOf } from '../../src/records/companies.ts';
import { describeTally } from '../../src/records/findings.ts';
import type { ClientSeason } from '../../src/services/obligations/board.ts';
import { joinedSteps } from '../../src/services/obligations/next-steps.ts';
import { isFinished } from '../../src/services/obligations/obligation.ts';
import type { CountedObligation } from '../../src/services/obligations/season.ts';
import { isLate, statusOf, titleOf } from '../../src/services/obligations/status.ts';
import { today, usDate } from '../../src/values/date.ts';
import { wrap } from '../../src/values/text.ts';
import { List } from '../kit/list.tsx';
import type { Session } from '../kit/session.tsx';
import type { ClientActions } from './actions.ts';

const dueOf = (one: CountedObligation): string =>
  one.due === undefined ? '' : `${usDate(one.due)}${isLate(one, today()) ? ' LATE' : ''}`;

/** Unfinished work first, by its date. */
const inOrder = (a: CountedObligation, b: CountedObligation): number =>
  Number(isFinished(a)) - Number(isFinished(b)) || (a.due ?? '').localeCompare(b.due ?? '');

/** `seasons` gives every client's, as they now stand. */
export function openDetails(
  session: Session,
  actions: ClientActions,
  company: Company,
  seasons: () => readonly ClientSeason[],
): void {
  const number = numberOf(company);
  const season = (): ClientSeason | undefined =>
    seasons().find((one) => numberOf(one.company) === number);
  const isSame = (one: CountedObligation) => (other: { what: string; to: string }) =>
    one.what === other.what && one.to === other.to;
  const named = ({ what, to }: CountedObligation) => ({ company: number, what, to });

  const check = (one: CountedObligation): void => actions.openFindings([number], isSame(one));

  const show = ({ group, what, filings = [] }: CountedObligation): void => {
    const last = filings.at(-1);
    if (group === 'copies') actions.start('copies list', { company: number, form: what }, false);
    else if (last === undefined) session.say('No file of it has been built.');
    else actions.start('filings show', { filing: String(last) }, false);
  };

  const markDone = (one: CountedObligation): void => {
    if (isFinished(one)) session.alert(`${titleOf(one)} is finished already.`);
    else if (one.mayBeMarked) actions.start('obligations mark-done', named(one));
    else if (one.group === 'copies')
      actions.start('copies mark-mailed', {
        company: number,
        form: one.what,
        printed_elsewhere: 'Y',
      });
    else session.alert(`${titleOf(one)} cannot be marked here. Option 2 moves it on.`);
  };

  const takeBack = (one: CountedObligation): void => {
    if (one.group === 'copies')
      actions.start('copies unmark-mailed', { company: number, form: one.what });
    else actions.start('obligations unmark-done', named(one));
  };

  const takeStep = (one: CountedObligation): void => {
    const work = () => {
      const obligations = season()?.obligations.filter(isSame(one)) ?? [];
      const unsent = actions.unsentFilings().map(({ id }) => id);
      return joinedSteps([{ company, obligations }], () => true, seasons(), unsent).map((step) =>
        actions.stepWork(step),
      );
    };
    actions.choose(titleOf(one), work, one.detail);
  };

  const goOn = (one: CountedObligation): void => {
    if (one.stage === 'errors') check(one);
    else if (one.stage === 'no amounts') actions.openPeople(company);
    else if (one.next) takeStep(one);
    else if (one.group === 'deposits') actions.open('WRKDEP');
    else if (one.stage === 'built')
      actions.choose('Mark as Sent', () => actions.sendingWork([one]), one.detail);
    else if (one.stage === 'unconfirmed') actions.open('WRKFILING');
    else if (one.stage === 'by hand') markDone(one);
    else if (one.group === 'copies' || one.filings) show(one);
    else session.say(one.detail);
  };

  let shown: ClientSeason | undefined;
  session.company = number;
  session.open(
    new List<CountedObligation>(session, {
      id: 'OWED',
      title: 'Client Details',
      items: () => [...((shown = season())?.obligations ?? [])].sort(inOrder),
      corner: () => `Tax year ${session.workspace.year}`,
      context() {
        const found = describeTally(shown ?? { errors: 0, warnings: 0 });
        return `Company ${number}  ${companies.nameOf(company)}: ${found}`;
      },
      columns: [
        { heading: 'What', width: 24, grows: true, text: ({ what }) => what },
        { heading: 'To', width: 9, text: ({ to }) => to },
        { heading: 'Forms', width: 6, align: 'right', text: ({ count }) => String(count ?? '') },
        { heading: 'Status', width: 11, text: statusOf },
        { heading: 'Due', width: 15, text: dueOf },
      ],
      options: [
        { code: '2', label: 'Next step', run: goOn },
        { code: '1', label: 'Done elsewhere', run: markDone },
        { code: '4', label: 'Take back mark', run: takeBack },
        { code: '5', label: 'Display', run: show },
        { code: '7', label: 'Check', run: check },
      ],
      detail: ({ detail }) => wrap(detail, 78),
      keys: () => [{ name: 'F6', label: 'People', run: () => actions.openPeople(company) }],
      empty: () => 'Nothing is on file that it owes. F6 opens its people.',
      help: 'Each line is something that the client owes. The lines under the list say where it stands. Option 2 opens what is in its way: its errors, or else the printing, build or mark that comes next. Option 1 is for forms that went on paper, through a web site or from another program. Option 5 shows its last filing, or where each copy stands.',
    }),
  );
}
