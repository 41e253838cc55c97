// Where each person stands with SSA and the IRS.
import { irisXml } from '../../specs/irs/iris.ts';
import { pub1220 } from '../../specs/irs/pub1220.ts';
import { efw2 } from '../../specs/ssa/efw2.ts';
import { allStates } from '../../specs/states/index.ts';
import { code } from '../engine/forms/kinds.ts';
import { numberOf } from '../records/companies.ts';
import type { RecordType } from '../records/record-type.ts';
import type { Workspace } from '../records/workspace.ts';
import { planCorrections } from '../returns/corrections.ts';
import { federalCorrecting } from '../returns/iris/correcting.ts';
import { pub1220Correcting } from '../returns/pub1220/correcting.ts';
import { returnTracks } from '../returns/track.ts';
import { stateChanges } from '../states/changes.ts';
import { companiesParameter, parameter } from '../tasks/parameters.ts';
import { type Outcome, task } from '../tasks/task.ts';
import type { Row } from '../values/row.ts';
import { counted } from '../values/text.ts';
import { w2Changes } from '../w2/corrections/build.ts';
import { compareWithSsa } from '../w2/corrections/plan.ts';
import { employees } from '../w2/employees.ts';
import { w2Track } from '../w2/track.ts';
import { type Change, changedFields, changeJson, changeLines } from './changes.ts';
import { compareWithLedger } from './differences.ts';
import type { Filing } from './filing.ts';
import { formKey, ledgerOf, sentTo } from './ledger.ts';

export type Standing = 'Not filed' | 'Filed' | 'Changed';

const sentWith = ({ library, year }: Workspace, type: RecordType): Filing[] =>
  type.parent
    ? sentTo(library, year, irisXml)
    : type === employees
      ? sentTo(library, year, efw2)
      : [];

/** Whether the agency that takes this type of record has been sent anything for the year. */
export const hasSent = (workspace: Workspace, type: RecordType): boolean =>
  sentWith(workspace, type).length > 0;

/** Tells where each of a company's records stands with the federal agency. */
export function standingsIn(
  workspace: Workspace,
  type: RecordType,
  company: Row,
): (row: Row) => Standing {
  const { library, year } = workspace;
  const filings = sentWith(workspace, type);
  const tracks = type.parent ? returnTracks(year, type.name) : [w2Track(year)];
  const { pairs } = compareWithLedger(
    workspace,
    ledgerOf(library, filings),
    tracks,
    numberOf(company),
  );
  const byKey = new Map(
    pairs.flatMap((pair) =>
      (pair.now?.sources ?? [pair.was.entry.row]).map((row) => [formKey('', row), pair]),
    ),
  );
  return (row) => {
    const pair = byKey.get(formKey('', row));
    if (!pair) return 'Not filed';
    return pair.now && changedFields(pair).length === 0 ? 'Filed' : 'Changed';
  };
}

interface Finder {
  readonly key: string;
  readonly title: string;
  readonly find: (workspace: Workspace, company: string) => readonly Change[];
}

const finders: readonly Finder[] = [
  {
    key: 'SSA',
    title: 'W-2s sent to SSA',
    find: (workspace, company) =>
      w2Changes(compareWithSsa(workspace, company).pairs, workspace.year),
  },
  {
    key: 'IRS',
    title: 'Returns sent to the IRS',
    find: (workspace, company) =>
      planCorrections(workspace, irisXml, federalCorrecting, { company }).changes,
  },
  {
    key: '1220',
    title: 'Returns sent in a plain Publication 1220 file',
    find: (workspace, company) =>
      planCorrections(workspace, pub1220, pub1220Correcting, { company }).changes,
  },
  ...allStates.map((state): Finder => ({
    key: state.code,
    title: `Forms sent to ${state.name}`,
    find: (workspace, company) => stateChanges(workspace, state, company),
  })),
];

export function changesOutcome(
  workspace: Workspace,
  company: string,
  sentTo?: string,
  isShown: (type: RecordType) => boolean = () => true,
): Outcome {
  const found = finders
    .filter(({ key }) => (sentTo ?? key) === key)
    .map(({ key, title, find }) => ({
      key,
      title,
      changes: find(workspace, company).filter(({ type }) => isShown(type)),
    }))
    .filter(({ changes }) => changes.length > 0);
  const all = found.flatMap(({ changes }) => changes);
  return {
    summary:
      all.length === 0
        ? 'Nothing has changed since it was sent.'
        : `${counted(all.length, 'form')} changed, with ${all.filter(({ steps }) => steps > 0).length} to correct.`,
    report:
      all.length === 0
        ? undefined
        : () => found.flatMap(({ title, changes }) => [title, '', ...changeLines(changes)]),
    json: () =>
      found.flatMap(({ key, changes }) =>
        changes.map((change) => ({ sent_to: key, ...changeJson(change) })),
      ),
  };
}

export const changesTask = task({
  name: 'filings changes',
  command: 'DSPCHANGES',
  title: 'Show what has changed since it was sent',
  reports: true,
  parameters: [
    companiesParameter,
    parameter(
      'sent_to',
      code(Object.fromEntries(finders.map(({ key, title }) => [key, title]))),
      'Sent to',
      "SSA, IRS, 1220 or a state's code. Leave it out for them all.",
    ),
  ],
  run: (workspace, { company, sent_to }) => changesOutcome(workspace, company, sent_to),
});
