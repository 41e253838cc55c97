// The W-2s of some companies, chosen, ordered and checked: what the edit report shows and a build writes.
import type { Figures } from '../../../../data/figures.ts';
import type { Company } from '../../../../specs/forms/company.ts';
import type { Submitter } from '../../../../specs/forms/submitter.ts';
import type { W2 } from '../../../../specs/forms/w2.ts';
import { rule, runEdits, type Finding } from '../../../engine/edits.ts';
import {
  companies,
  companiesUnder,
  numberOf,
  selectCompanies,
} from '../../../records/companies.ts';
import { about, aboutEach, type RecordFinding } from '../../../records/record-type.ts';
import { noSubmitter } from '../../../services/companies/edits.ts';
import { figures, figuresOf } from '../../../services/companies/figures.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import type { Library, View } from '../../../store/library.ts';
import type { W2Comparison } from '../../feature.ts';
import { otherName } from '../edits/employer.ts';
import { countStateTax, stateIdEdit } from '../edits/state-lines.ts';
import { employees, heldStaff, type StaffReader } from './employees.ts';
import { chooseW2s, employerW2s, type EmployerW2s, type W2Choice } from './employer-w2s.ts';
import { reviewEmployer, reviewSubmitter, reviewW2, w2ContextOf } from './review.ts';
import { reviewTotals } from './totals.ts';

export const batchRules = {
  noFigures: rule(
    'YEAR-NO-FIGURES',
    'warning',
    "The edits on the wage base and the other limits need the tax year's figures.",
    "Enter the year's figures.",
  ),
  sameEmployer: rule(
    'EMPLOYER-TWICE',
    'warning',
    'Companies that share an EIN differ in establishment, type of employment or tax jurisdiction.',
    'Check that the same staff are not in both. If they are separate, give each an establishment label.',
  ),
};

export interface BatchChoice extends W2Choice {
  readonly company?: string;
  /** What else to hold the W-2s against: `registry.w2Comparisons`. */
  readonly comparisons?: readonly W2Comparison[];
  readonly progress?: (message: string) => void;
  /** With none, the W-2s are held in memory. */
  readonly read?: StaffReader;
}

export interface W2Selection {
  readonly year: number;
  readonly submitter: Submitter | undefined;
  /** The employers that have at least one W-2 to file. */
  readonly employers: readonly EmployerW2s[];
  readonly w2Count: number;
  /** Employees with nothing to report, in any of the chosen companies. */
  readonly leftOut: number;
  /** Runs the edits. */
  readonly review: () => RecordFinding[];
}

export interface W2Batch extends W2Selection {
  readonly findings: readonly RecordFinding[];
}

function reviewSharedEins(employers: readonly EmployerW2s[]): RecordFinding[] {
  const seen = new Map<string, Company>();
  return employers.flatMap(({ company }) => {
    const identity = [
      company.ein,
      company.agent_ein,
      company.establishment,
      company.employment_code,
      company.tax_jurisdiction,
    ].join();
    const first = seen.get(identity);
    if (!first) seen.set(identity, company);
    if (!first || company.ein === undefined) return [];
    return about(companies, company, [
      {
        rule: batchRules.sameEmployer,
        field: 'ein',
        message: `Company ${numberOf(first)} has the same EIN.`,
      },
    ]);
  });
}

export function reviewYear(
  sender: Submitter | undefined,
  limits: Partial<Figures>,
  year: number,
): RecordFinding[] {
  const noFigures = {
    rule: batchRules.noFigures,
    field: 'wage_base',
    message: `The wage base for ${year} is not known, so it was not checked.`,
  };
  return [
    ...about(submitter, sender ?? {}, sender ? reviewSubmitter(sender, year) : [noSubmitter(year)]),
    ...about(figures, limits, limits.wage_base === undefined ? [noFigures] : []),
  ];
}

/** The name that a company is filed under, against that of the first company of its EIN. */
function reviewName(view: View, year: number, company: Company): Finding[] {
  const [first = company] = companiesUnder(view, year, company);
  return otherName(company.name ?? '', first.name ?? '', `Company ${numberOf(first)}`);
}

/** What the edits find in one company's W-2s. It reads no company but those of its EIN. */
function reviewCompanyW2s(
  library: Library,
  year: number,
  { company, w2s, paid, totals, sharing: findSharing }: EmployerW2s,
  choice: BatchChoice,
): RecordFinding[] {
  if (paid.length === 0) return [];
  const sharing = findSharing();
  const { w2s: twins } = chooseW2s(sharing, choice);
  const { context, ofName } = library.read((view) => ({
    context: w2ContextOf(view, year, company, twins, { sharing, read: choice.read ?? heldStaff }),
    ofName: reviewName(view, year, company),
  }));
  const own =
    w2s.length === 0
      ? []
      : [...reviewEmployer(company, year), ...reviewTotals(totals, company, year), ...ofName];
  const taxed = new Map<string, number>();
  const review = (w2: W2): Finding[] => {
    countStateTax(taxed, w2);
    return reviewW2(w2, context);
  };
  const ofPeople = aboutEach(employees, paid, review, choice.progress);
  return [
    ...about(companies, company, [...own, ...runEdits([stateIdEdit], company, taxed)]),
    ...ofPeople,
  ];
}

export function selectW2s(library: Library, year: number, choice: BatchChoice): W2Selection {
  const { comparisons = [], read = heldStaff } = choice;
  const { sender, limits, selected } = library.read((view) => ({
    sender: submitter.get(view, year, {}),
    limits: figuresOf(view, year),
    selected: selectCompanies(view, year, choice.company),
  }));
  const all = selected.map((company) => {
    const stored = library.read((view) => read(view, year, numberOf(company)));
    return employerW2s(stored, company, year, choice);
  });
  const employers = all.filter(({ w2s }) => w2s.length > 0);
  return {
    year,
    submitter: sender,
    employers,
    w2Count: employers.reduce((sum, { w2s }) => sum + w2s.length, 0),
    leftOut: all.reduce((sum, { leftOut }) => sum + leftOut, 0),
    review: () => [
      ...(employers.length === 0 ? [] : reviewYear(sender, limits, year)),
      ...reviewSharedEins(employers),
      ...all.flatMap((one) => reviewCompanyW2s(library, year, one, choice)),
      ...comparisons.flatMap((compare) => compare({ library, year }, selected)),
    ],
  };
}

export function prepareBatch(library: Library, year: number, choice: BatchChoice): W2Batch {
  const selection = selectW2s(library, year, choice);
  return { ...selection, findings: selection.review() };
}
