// Whose corrected copies are printed.
import { irisXml } from '../../../specs/irs/iris.ts';
import { pub1220 } from '../../../specs/irs/pub1220.ts';
import type { Change } from '../../filings/changes.ts';
import { zeroed } from '../../filings/differences.ts';
import { type Filing, filingsOf, findFiling } from '../../filings/filing.ts';
import { formKey, formsIn, isStanding } from '../../filings/ledger.ts';
import { filingParameter } from '../../filings/tasks.ts';
import { isOfCompanies } from '../../records/companies.ts';
import type { Workspace } from '../../records/workspace.ts';
import { planCorrections } from '../../returns/corrections.ts';
import { federalCorrecting } from '../../returns/iris/correcting.ts';
import { pub1220Correcting } from '../../returns/pub1220/correcting.ts';
import { parameter } from '../../tasks/parameters.ts';
import { Refusal } from '../../values/errors.ts';
import type { Row } from '../../values/row.ts';
import { w2Changes } from '../../w2/corrections/build.ts';
import { compareWithSsa, w2csFor } from '../../w2/corrections/plan.ts';

export const correctionParameter = parameter(
  'filing',
  filingParameter.kind,
  'Correction filing',
  'The number of a correction that was built. Leave it out for what has changed, or else the last correction that was sent.',
);

/** A form as it was reported, and as it should be. */
export interface Corrected {
  readonly type: string;
  readonly company: Row;
  readonly before: Row;
  readonly after: Row;
}

interface Choice {
  readonly company?: string;
  readonly filing?: string;
}

const isW2c = ({ format }: Filing): boolean => format === 'efw2c';

/** A new address calls for a reissued copy, not a corrected one. */
const showsOnPaper = ({ steps, fields }: Change): boolean =>
  steps > 0 || fields.some(({ field }) => /^(box|state\d|locality\d)/.test(field));

function inFiling({ library }: Workspace, filing: Filing): Corrected[] {
  return formsIn(library, filing).map(({ company, entry: { type, was = {}, row } }) => ({
    type,
    company,
    before: was,
    after: row,
  }));
}

function chosen(
  workspace: Workspace,
  { company, filing: id }: Choice,
  isWanted: (filing: Filing) => boolean,
  changes: readonly Change[],
  forms: (change: Change) => Corrected[],
  notes: Set<string>,
): Corrected[] {
  const { library, year } = workspace;
  const isCorrection = (one: Filing): boolean =>
    one.kind === 'correction' && one.year === year && isWanted(one);
  const named = id === undefined ? undefined : library.read((view) => findFiling(view, year, id));
  if (named && !isCorrection(named))
    throw new Refusal(
      `Filing ${named.id} is not a correction of these forms for ${year}. List the filings to find one.`,
      { field: 'filing' },
    );
  const last = changes.some(({ steps }) => steps > 0)
    ? undefined
    : library
        .read((view) => filingsOf(view, year))
        .findLast((one) => isCorrection(one) && isStanding(one) && !one.test);
  if (last && !named)
    notes.add(`No correction is waiting to be filed, so those of filing ${last.id} were printed.`);
  const filing = named ?? last;
  const all = [
    ...(filing ? inFiling(workspace, filing) : []),
    ...(named ? [] : changes.filter(showsOnPaper).flatMap(forms)),
  ];
  const isSelected = isOfCompanies(company);
  const selected = all.filter(({ after }) => isSelected(after));
  if (selected.length === 0)
    throw new Refusal(
      `No form of company ${company ?? ''} has been changed since it went to SSA or the IRS for ${year}, so there is no corrected copy. For a new address, reprint the form (--mark reissued).`,
    );
  return selected;
}

const asChanged = ({ type, was, now }: Change): Corrected[] => [
  {
    type: type.name,
    company: now?.company ?? was.company,
    before: was.entry.row,
    after: now?.row ?? zeroed(type, was.entry.row),
  },
];

export function correctedW2s(
  workspace: Workspace,
  choice: Choice,
  notes: Set<string>,
): Corrected[] {
  const { year } = workspace;
  const changes = w2Changes(compareWithSsa(workspace, choice.company).pairs, year);
  const forms = (change: Change): Corrected[] =>
    change.steps === 0
      ? asChanged(change)
      : w2csFor(change, year).map((one) => ({ type: 'employees', ...one }));
  return chosen(workspace, choice, isW2c, changes, forms, notes);
}

/** Of two steps for one return, the recipient gets only the second. */
export function correctedReturns(
  workspace: Workspace,
  choice: Choice,
  notes: Set<string>,
): Corrected[] {
  const federal = planCorrections(workspace, irisXml, federalCorrecting, choice);
  const { changes } =
    federal.pairs.length > 0
      ? federal
      : planCorrections(workspace, pub1220, pub1220Correcting, choice);
  const all = chosen(workspace, choice, (filing) => !isW2c(filing), changes, asChanged, notes);
  return [...new Map(all.map((one) => [formKey(one.type, one.after), one])).values()];
}
