// The totals that should agree, and the way down from a difference to the record that causes it.
import { taxReturns } from '../../src/app/features.ts';
import {
  reconcile,
  type Reconciliation,
} from '../../src/features/tax-returns/reconcile/reconcile.ts';
import {
  differenceWords,
  reconciliationLines,
  verdictOn,
} from '../../src/features/tax-returns/reconcile/report.ts';
import {
  type TotalsComparison,
  differenceOf,
  isOut,
  partsOf,
  type ComparedTotal,
} from '../../src/features/tax-returns/reconcile/tie.ts';
import { companies, numberOf } from '../../src/records/companies.ts';
import { today } from '../../src/values/date.ts';
import { dollars } from '../../src/values/money.ts';
import { counted, matchKey, wrap } from '../../src/values/text.ts';
import { List } from '../kit/list.tsx';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';
import { EntryScreen } from '../records/entry.ts';
import type { ScreensFor } from '../records/findings.ts';
import { keptUntilChange } from '../kit/kept.ts';

interface Listed {
  readonly company: Reconciliation['company'];
  readonly comparison: TotalsComparison;
  readonly total: ComparedTotal;
}

const listedIn = (all: readonly Reconciliation[]): Listed[] =>
  all
    .flatMap(({ company, comparisons }) =>
      comparisons.flatMap((comparison) =>
        comparison.totals.map((total) => ({ company, comparison, total })),
      ),
    )
    .sort((a, b) => Number(isOut(b.total)) - Number(isOut(a.total)));

const keyOf = ({ company, comparison, total }: Listed): string =>
  [numberOf(company), comparison.title, total.name].join('\n');

const sides = ({ left, right }: TotalsComparison, tie: ComparedTotal): string =>
  `${left} ${dollars(tie.left)}, less ${right} ${dollars(tie.right)}, is ${dollars(differenceOf(tie))}.`;

const titles: Readonly<Record<ComparedTotal['kind'], string>> = {
  total: 'Totals',
  quarter: 'Quarters',
  person: 'People',
  record: 'Records',
  deposit: 'Deposits',
  group: 'Parts',
};

/**
 * `find` looks the comparison up again, since fixing its record may have changed or removed the
 * difference.
 */
function openTie(
  session: Session,
  screensFor: ScreensFor,
  at: Listed,
  path: readonly string[],
  find: () => ComparedTotal | undefined,
): void {
  const tie = find();
  if (!tie) return;
  const { comparison, company } = at;
  const [first] = partsOf(tie);
  if (!first) {
    const { source, note } = tie;
    const screens =
      source && screensFor({ type: source.type, field: source.field }, session.workspace.year);
    if (!isOut(tie)) session.say('It ties out, and so does everything behind it.');
    else if (!screens) session.say(note ?? 'No record stands behind it.');
    else
      session.open(
        new EntryScreen(session, screens, {
          row: source.row,
          fault: { field: source.field, message: sides(comparison, tie) },
        }),
      );
    return;
  }
  const parts = (): readonly ComparedTotal[] => {
    const latest = find();
    return latest ? partsOf(latest) : [];
  };
  const open = ({ name }: ComparedTotal): void =>
    openTie(session, screensFor, at, [...path, name], () =>
      parts().find((part) => part.name === name),
    );
  session.open(
    new List<ComparedTotal>(session, {
      id: 'RECONPART',
      showsPay: {},
      title: `${titles[first.kind]} Behind the Difference`,
      corner: () => `Company ${numberOf(company)}`,
      context: () => path.join(' > ').slice(-76),
      items: parts,
      columns: [
        { heading: '', width: 29, text: ({ name }) => name },
        { heading: comparison.left, width: 13, align: 'right', text: ({ left }) => dollars(left) },
        {
          heading: comparison.right,
          width: 13,
          align: 'right',
          text: ({ right }) => dollars(right),
        },
        { heading: 'Difference', width: 13, align: 'right', text: differenceWords },
      ],
      options: [{ code: '5', label: 'Open', run: open }],
      search: (text) => (part) => matchKey(part.name).includes(matchKey(text)),
      detail: (part) =>
        wrap(
          `${part.name}. ${part.note ?? (partsOf(part).length > 0 ? 'Press Enter for what is behind it.' : '')}`,
          78,
        ),
      empty: () => 'It ties out now. Press F12 to go back.',
      help: 'These are the parts that differ, and their differences add up to the one above. Enter opens a part, and at the last level its record. The lists are worked out again after a change.',
    }),
  );
}

export function openReconciliation(
  session: Session,
  selection: string,
  screensFor: ScreensFor,
): void {
  const { workspace } = session;
  const all = keptUntilChange(session, () => reconcile(workspace, taxReturns, selection, today()));
  const listed = keptUntilChange(session, () => listedIn(all()));
  const open = (one: Listed): void =>
    openTie(
      session,
      screensFor,
      one,
      [one.total.name],
      () => listed().find((other) => keyOf(other) === keyOf(one))?.total,
    );
  const showReport = (): void =>
    session.open(
      new Viewer(session, {
        id: 'DSPRECON',
        title: 'Reconciliation',
        lines: reconciliationLines(all()),
      }),
    );

  session.open(
    new List<Listed>(session, {
      id: 'WRKRECON',
      showsPay: {},
      title: 'Reconcile the Year',
      items: (outOnly) => listed().filter(({ total }) => !outOnly || isOut(total)),
      subset: 'Differences only',
      corner: (count) => counted(count, 'total'),
      context: () => `Tax year ${workspace.year}. ${verdictOn(all.last())}`,
      columns: [
        { heading: 'Co.', width: 4, text: ({ company }) => numberOf(company) },
        {
          heading: 'Compared',
          width: 27,
          text: ({ comparison: { state, left, right } }) =>
            `${state && !left.includes(state) ? `${state} ` : ''}${left} : ${right}`,
        },
        { heading: 'Figure', width: 23, text: ({ total }) => total.name },
        {
          heading: 'Difference',
          width: 14,
          align: 'right',
          text: ({ total }) => differenceWords(total),
        },
      ],
      options: [{ code: '5', label: 'Open', run: open }],
      search: (text) => (one) => matchKey(keyOf(one)).includes(matchKey(text)),
      detail: ({ company, comparison, total }) => [
        ...wrap(`${companies.nameOf(company)}: ${comparison.title}.`, 78),
        ...wrap(sides(comparison, total), 78),
      ],
      empty: () =>
        listed.last().length > 0
          ? 'Nothing differs.'
          : 'There are no paychecks, entered returns or deposits to compare.',
      keys: () => [{ name: 'F10', label: 'Report', run: showReport }],
      help: 'Each line is a total that two places should agree on, with the differences first. Enter opens the quarters behind one, then the people, and then the record. F10 has the whole report, with what could not be compared.',
    }),
  );
}
