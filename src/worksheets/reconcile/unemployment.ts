// State unemployment wages: the quarterly reports against the paychecks.
import { quarterOf } from '../../payroll/ledger/ledger.ts';
import { employeeKey, grouped } from '../../payroll/paychecks.ts';
import { thaw } from '../../quarterly/closings.ts';
import { type Extract, extractsOf, type Worker } from '../../quarterly/extract.ts';
import { quarterTotals, stateName } from '../../quarterly/records.ts';
import { numberOf } from '../../records/companies.ts';
import { numberKey } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { lastNameFirst } from '../../values/name.ts';
import { picked } from '../../values/row.ts';
import { listed } from '../../values/text.ts';
import { employees } from '../../w2/employees.ts';
import type { ReturnBooks } from '../books.ts';
import { voidsIn } from './changes.ts';
import { type Comparison, personHead, quarterHead, type Tie, totalHead, totalled } from './tie.ts';

const measures = { ui_wages: 'Total wages', taxable_wages: 'Taxable wages' } as const;
type Measure = keyof typeof measures;

/** Keyed totals that took the place of paychecks are set against those paychecks. */
const ownAmount = (worker: Worker | undefined, measure: Measure): bigint =>
  BigInt((measure === 'ui_wages' ? worker?.replaced_wages : undefined) ?? worker?.[measure] ?? 0);

function quarterTies(books: ReturnBooks, { live, closings }: Extract): (measure: Measure) => Tie {
  const closing = closings.at(-1);
  const { state, quarter } = live;
  const index = (workers: readonly Worker[]): Map<string, Worker> =>
    new Map(workers.map((one) => [employeeKey(one), one]));
  const [now, reported] = [
    index(live.workers),
    index(closing ? thaw(books.library, closing).workers : live.workers),
  ];
  const voids = voidsIn(books);

  function causeOf(worker: Worker): Pick<Tie, 'note' | 'source'> {
    const keyed = now.get(employeeKey(worker))?.keyed;
    if (keyed !== undefined) {
      const row = { company: worker.company, employee: keyed, state, quarter: String(quarter) };
      return {
        note: 'The quarter totals are keyed.',
        source: { type: quarterTotals, row, field: 'ui_wages' },
      };
    }
    const numbers = [employeeKey(worker), ...(worker.combined?.split(' ').map(numberKey) ?? [])];
    const suspect = voids(
      (check) => numbers.includes(employeeKey(check)) && quarterOf(check.pay_date) <= quarter,
    );
    return {
      note: `The pay has changed since the quarter was closed. ${suspect.note ?? ''}`.trim(),
      source: suspect.source ?? { type: employees, row: picked(worker, employees.keyFields) },
    };
  }

  return (measure) =>
    totalled(
      quarterHead(quarter),
      [...new Map([...now, ...reported])].map(([person, worker]) => {
        const [left, right] = [
          BigInt(reported.get(person)?.[measure] ?? 0),
          ownAmount(now.get(person), measure),
        ];
        return {
          ...personHead(person, lastNameFirst(worker)),
          left,
          right,
          ...(left !== right && causeOf(worker)),
        };
      }),
    );
}

export function unemploymentComparisons(workspace: Workspace, books: ReturnBooks): Comparison[] {
  const extracts = extractsOf(workspace, { company: numberOf(books.company) }).filter(
    ({ live, closings }) => live.workers.length + closings.length > 0,
  );
  const right = books.ledger.checks.length > 0 ? 'Paychecks' : 'Keyed now';
  return [...grouped(extracts, ({ live }) => live.state)].map(([state, own]) => {
    const ties = own.map((extract) => quarterTies(books, extract));
    const open = own.flatMap(({ live, closings }) =>
      closings.length === 0 ? String(live.quarter) : [],
    );
    return {
      name: 'unemployment',
      state,
      title: `${stateName(state)} unemployment reports against the ${right === 'Paychecks' ? 'paychecks' : 'totals that are now keyed'}`,
      left: 'Reports',
      right,
      totals: Object.entries(measures).map(([measure, caption]) =>
        totalled(
          totalHead(measure, caption),
          ties.map((tie) => tie(measure as Measure)),
        ),
      ),
      notes:
        open.length === 0
          ? []
          : [
              `Not closed, and so taken as it stands: quarter${open.length > 1 ? 's' : ''} ${listed(open, 'and')}.`,
            ],
    };
  });
}
