// What the quarterly tasks are run on.
import { stateCode } from '../../specs/forms/state-figures.ts';
import { wholeNumber } from '../engine/forms/kinds.ts';
import { companiesParameter, parameter, yesNo } from '../tasks/parameters.ts';
import type { Workspace } from '../records/workspace.ts';
import { Refusal } from '../values/errors.ts';
import { keyAccounts } from './edits.ts';
import { type Extract, extractsOf, type Selection } from './extract.ts';
import { stateName } from './records.ts';

export const quarterParameter = parameter(
  'quarter',
  wholeNumber(1, 4),
  'Quarter',
  'The quarter in which the wages were paid, from 1 to 4.',
  { required: true },
);

export const stateParameter = parameter(
  'state',
  stateCode,
  'State',
  'Leave it out for every state.',
);

export const selectionParameters = [quarterParameter, stateParameter, companiesParameter] as const;

export const skipParameter = parameter(
  'skip_errors',
  yesNo,
  'Leave out rejected',
  'Go on without the employees and returns that are rejected. Their wages stay unreported until an amendment.',
);

export function nothingToReport(year: number, { state, quarter }: Selection): string {
  const where = state === undefined ? 'any state' : stateName(state);
  return `These companies have no wages and no open UI account in ${where}${quarter === undefined ? '' : ` for quarter ${quarter}`} of ${year}.`;
}

export const howToStart = [
  `Key each account ${keyAccounts} (columns company, state, ui_account, ui_rate).`,
  'Wages come from paychecks (ENTPAY, or import pay), or from quarter totals (ENTQTOT, or import quarter-totals).',
];

export function requireExtracts(workspace: Workspace, selection: Selection): Extract[] {
  const extracts = extractsOf(workspace, selection);
  if (extracts.length > 0) return extracts;
  throw new Refusal(nothingToReport(workspace.year, selection), {
    details: howToStart,
    field: 'quarter',
  });
}
