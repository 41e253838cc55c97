// Whose corrected copies are printed.
import type { Company } from '../../../specs/forms/company.ts';
import { allCompanies, isOfCompanies } from '../../records/companies.ts';
import type { PersonRow } from '../../records/people.ts';
import type { RecordType } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { wholeOf } from '../../store/library.ts';
import { parameter, ofCompanies } from '../../tasks/parameters.ts';
import { Refusal } from '../../values/errors.ts';
import type { Row } from '../../values/row.ts';
import type { FiledFormChange } from '../filings/changes.ts';
import { type FiledAndCurrent, zeroed } from '../filings/differences.ts';
import { type Filing, filingsOf, findFiling } from '../filings/filing.ts';
import { formKey, formsIn, isStanding } from '../filings/ledger.ts';
import type { ChangeFinder } from '../filings/pending.ts';
import { filingParameter } from '../filings/tasks.ts';
import type { RecipientForm } from '../furnishing/recipient-copies.ts';

export const correctionParameter = parameter(
  'filing',
  filingParameter.kind,
  'Correction filing',
  'The number of a correction that was built. Leave it out for what has changed, or else the last correction that was sent.',
);

/** A form as it was reported, and as it should be. */
export interface CorrectedCopy {
  readonly type: string;
  readonly company: Company;
  readonly before: PersonRow;
  readonly after: PersonRow;
  /** The records behind `after`. A form that goes to zero has none. */
  readonly sources: readonly Row[];
  /** The number that it was filed under, if its corrections are numbered. */
  readonly amendment?: number;
}

export const recipientFormsOf = (
  { company, sources }: Pick<CorrectedCopy, 'company' | 'sources'>,
  type: RecordType,
): RecipientForm[] => sources.map((row) => ({ type, company, row }));

export interface CorrectedChoice {
  readonly company?: string;
  readonly form?: string;
  readonly filing?: string;
}

/** A new address calls for a reissued copy, not a corrected one. */
export const showsOnPaper = ({ steps, fields }: FiledFormChange): boolean =>
  steps > 0 || fields.some(({ field }) => /^(box|state\d|locality\d)/.test(field));

function inFiling({ library }: Workspace, filing: Filing): CorrectedCopy[] {
  return formsIn(library, filing).map(
    ({ company, entry: { type, was = {}, row, combinedFrom = [row], voided, amendment } }) => ({
      amendment,
      type,
      company,
      before: was,
      after: row,
      sources: voided ? [] : combinedFrom,
    }),
  );
}

/** The corrections that an agency holds for any of the companies, oldest first. */
export function sentCorrections(
  { library, year }: Workspace,
  selection: string | undefined,
  isWanted: (filing: Filing) => boolean,
): Filing[] {
  const isSelected = isOfCompanies(selection);
  return library
    .read((view) => filingsOf(view, year))
    .filter((one) => one.kind === 'correction' && isWanted(one) && isStanding(one) && !one.test)
    .filter(({ companies }) => companies.split(' ').some((company) => isSelected({ company })));
}

export function chooseCorrected(
  workspace: Workspace,
  { company, filing: id }: CorrectedChoice,
  isWanted: (filing: Filing) => boolean,
  changes: readonly FiledFormChange[],
  forms: (change: FiledFormChange) => CorrectedCopy[],
  notes: Set<string>,
): CorrectedCopy[] {
  const { library, year } = workspace;
  const isCorrection = (one: Filing): boolean =>
    one.kind === 'correction' && one.year === year && isWanted(one);
  const named = id === undefined ? undefined : library.read((view) => findFiling(view, year, id));
  if (named && !isCorrection(named))
    throw new Refusal(
      `Filing ${named.id} is not a correction of these forms for ${year}. List the filings to find one.`,
      { field: 'filing' },
    );
  const sent = changes.some(({ steps }) => steps > 0)
    ? []
    : sentCorrections(workspace, company, isWanted);
  // A state's file has only that state's people.
  const last = sent.findLast(({ agency }) => agency === 'SSA' || agency === 'IRS') ?? sent.at(-1);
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
      `No form${ofCompanies(company)} has been changed since it was sent for ${year}, so there is no corrected copy. For a new address, reprint the form (--mark reissued).`,
    );
  return selected;
}

export const asChanged = ({ type, was, now }: FiledFormChange): CorrectedCopy[] => [
  {
    type: type.name,
    company: now?.company ?? was.company,
    before: was.entry.row,
    after: now?.row ?? zeroed(type, was.entry.row),
    sources: now?.sources ?? [],
  },
];

const keyOf = ({ type, was }: FiledAndCurrent): string => formKey(type.name, was.entry.row);

/** What has changed on the forms that only a state was sent, once for each form. */
export function changesForStates(
  finders: readonly ChangeFinder[],
  workspace: Workspace,
  { company = allCompanies }: CorrectedChoice,
  federal: readonly FiledAndCurrent[],
): FiledFormChange[] {
  const held = new Set(federal.map(keyOf));
  const filings = workspace.library.read((view) => filingsOf(wholeOf(view), workspace.year));
  const changes = finders
    // Most of the states were sent nothing, and a package would ask each of them for every client.
    .filter(
      ({ isState, key }) => isState && filings.some((one) => one.agency === key || one.imported),
    )
    .flatMap(({ find }) => find(workspace, company))
    .filter((one) => !held.has(keyOf(one)))
    .sort((a, b) => a.steps - b.steps);
  return [...new Map(changes.map((one) => [keyOf(one), one])).values()];
}
