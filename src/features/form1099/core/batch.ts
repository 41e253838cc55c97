// The returns of some companies, chosen, ordered and checked: what the edit report shows and a build writes.
import type { Company } from '../../../../specs/forms/company.ts';
import { fatca } from '../../../../specs/forms/returns/boxes.ts';
import type {
  ReturnRow,
  ReturnSpec,
  ReturnWith,
} from '../../../../specs/forms/returns/declaration.ts';
import { returnSpecs } from '../../../../specs/forms/returns/index.ts';
import { sumOf } from '../../../../specs/forms/returns/rules.ts';
import { localLinesOf, stateLinesOf } from '../../../../specs/forms/returns/state-lines.ts';
import type { Submitter } from '../../../../specs/forms/submitter.ts';
import { combineRows } from '../../../engine/forms/combine.ts';
import { companies, numberOf, selectCompanies } from '../../../records/companies.ts';
import { byTin, combineByTin, sharingTins, sortPeople } from '../../../records/people.ts';
import {
  about,
  aboutEach,
  type RecordFinding,
  type RecordType,
} from '../../../records/record-type.ts';
import { noSubmitter } from '../../../services/companies/edits.ts';
import { figuresOf } from '../../../services/companies/figures.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import type { Library } from '../../../store/library.ts';
import { Refusal } from '../../../values/errors.ts';
import { textIn, valueIn, type Row } from '../../../values/row.ts';
import { reviewAmendment } from './amendments.ts';
import { irisNames } from './iris-channel.ts';
import { indistinctReturns } from './iris-rules.ts';
import {
  distinct,
  isEmptyReturn,
  isWithdrawal,
  reviewPayer,
  reviewReturn,
  reviewWithdrawal,
  twinAmong,
  type ReturnChannel,
  type ReturnGroup,
} from './review.ts';
import { returnType, specNamed } from './types.ts';
import { repeatedIdentifiers } from './withholding-rules.ts';

export interface ReturnChoice {
  readonly company?: string;
  /** One form's name. With none, every form. */
  readonly form?: string;
  readonly combine?: boolean;
  readonly use_limits?: boolean;
  /** Every payer takes part in Combined Federal/State Filing, whatever its record says. */
  readonly cfsf?: boolean;
  readonly sort?: string;
  /** A filter on the records. */
  readonly keeps?: (type: RecordType, row: Row) => boolean;
  readonly progress?: (message: string) => void;
}

export interface ReturnSelection {
  readonly year: number;
  readonly submitter: Submitter | undefined;
  /** In order of company, then form. Each has at least one return. */
  readonly groups: readonly ReturnGroup[];
  readonly count: number;
  /** Returns with nothing on them. */
  readonly empty: number;
  readonly underLimit: number;
}

export interface ReturnBatch extends ReturnSelection {
  readonly findings: readonly RecordFinding[];
}

/** Two returns add up only if they agree in every box that is not an amount, such as a distribution code. */
export function isAlike({ boxes }: ReturnSpec, a: Row, b: Row): boolean {
  const differs = boxes.filter(
    ({ name, kind, summed }) => kind.type !== 'money' && !summed && a[name] !== b[name],
  );
  return differs.every(({ name }) =>
    /^(tip_occupation\d|direct_sales|second_tin_notice)$/.test(name),
  );
}

const hasWithholding = ({ withheld = '' }: ReturnSpec, row: Row): boolean =>
  sumOf(row, [withheld]) !== 0 ||
  [...stateLinesOf(row), ...localLinesOf(row)].some(({ tax }) => tax !== 0);

/** An account that is reported for FATCA is reported at any amount (Publication 1099, Guide to Information Returns). */
const isForFatca = (row: ReturnWith<[ReturnType<typeof fatca>]>): boolean => row.fatca === true;

/** A limit is on all that a payee was paid, so their accounts are judged together. */
export function meetingLimit(
  spec: ReturnSpec,
  rows: readonly Row[],
  year: number,
  general: number,
): Row[] {
  const sameTin = byTin(rows, 'tin');
  const verdicts = new Map<readonly Row[], boolean>();
  return rows.filter((row: ReturnRow) => {
    if (
      !spec.limit ||
      hasWithholding(spec, row) ||
      isForFatca(row) ||
      spec.reportsWithoutAmounts?.some((name) => valueIn(row, name))
    )
      return true;
    const accounts =
      sameTin.get(textIn(row, 'tin')) ??
      rows.filter((other: ReturnRow) => other.payee === row.payee);
    const verdict =
      verdicts.get(accounts) ??
      spec.limit(accounts.length === 1 ? row : combineRows(spec.form, accounts), year, general);
    verdicts.set(accounts, verdict);
    return verdict || spec.limit(row, year, general);
  });
}

export function reviewGroups(
  groups: readonly ReturnGroup[],
  year: number,
  channel: ReturnChannel,
  progress?: ReturnChoice['progress'],
): RecordFinding[] {
  return groups.flatMap((group, at) => {
    const { company, spec, rows } = group;
    const sharing = sharingTins(rows, 'tin');
    const twin = twinAmong(sharing);
    const indistinct = spec.transmittal
      ? repeatedIdentifiers(rows)
      : indistinctReturns(channel.forStates ? [] : sharing);
    const type = returnType(spec, year);
    const ofPayer = company === groups[at - 1]?.company ? [] : reviewPayer(company, year, channel);
    return [
      ...about(companies, company, [...ofPayer, ...(channel.group?.(group, year) ?? [])]),
      ...aboutEach(
        type,
        rows,
        (row) =>
          isWithdrawal(group, row)
            ? reviewWithdrawal(spec, row, company, year, channel)
            : reviewReturn(spec, row, company, year, channel, twin),
        progress,
      ),
      ...[...(group.steps ?? [])].flatMap(([row, { was }]) =>
        about(type, row, reviewAmendment(spec, was, row)),
      ),
      ...[...indistinct].flatMap(([row, finding]) => about(type, row, [finding])),
    ];
  });
}

export function reviewSender(
  sender: Submitter | undefined,
  year: number,
  channel: ReturnChannel,
): RecordFinding[] {
  if (!channel.submitter) return [];
  return about(
    submitter,
    sender ?? {},
    sender ? distinct(channel.submitter(sender, year)) : [noSubmitter(year)],
  );
}

export function selectReturns(
  library: Library,
  year: number,
  choice: ReturnChoice,
): ReturnSelection {
  const specs = choice.form === undefined ? returnSpecs : [specNamed(choice.form, year)];
  const { sender, general, stored } = library.read((view) => ({
    sender: submitter.get(view, year, {}),
    general: figuresOf(view, year).reporting_limit,
    stored: selectCompanies(view, year, choice.company).flatMap((record) => {
      const company: Company = choice.cfsf ? { ...record, cfsf: true } : record;
      return specs.map((spec) => ({
        company,
        spec,
        rows: returnType(spec, year).list(view, year, numberOf(company)),
      }));
    }),
  }));
  if (choice.use_limits && general === undefined) {
    throw new Refusal(
      `The reporting limit for ${year} is not known. Enter it under the year's figures, or do not use limits.`,
      { field: 'use_limits' },
    );
  }

  let [empty, underLimit] = [0, 0];
  const groups = stored.flatMap(({ company, spec, rows: all }): ReturnGroup[] => {
    if (all.length === 0) return [];
    const type = returnType(spec, year);
    const paid = sortPeople(
      type,
      all.filter((row) => !isEmptyReturn(spec, row)),
      '1',
    );
    const large = choice.use_limits ? meetingLimit(spec, paid, year, general ?? 0) : paid;
    const due = large.filter((row) => choice.keeps?.(type, row) ?? true);
    const sources =
      choice.combine && spec.combines
        ? combineByTin(type, due, (a, b) => isAlike(spec, a, b))
        : new Map<Row, readonly Row[]>();
    const rows = sources.size > 0 ? [...sources.keys()] : due;
    empty += all.length - paid.length;
    underLimit += paid.length - large.length;
    return rows.length === 0
      ? []
      : [
          {
            company,
            spec,
            sources,
            rows: (choice.sort ?? '1') === '1' ? rows : sortPeople(type, rows, choice.sort ?? '1'),
          },
        ];
  });

  return { ...selectionOf(groups, sender, year), empty, underLimit };
}

export const selectionOf = (
  groups: readonly ReturnGroup[],
  sender: Submitter | undefined,
  year: number,
): ReturnSelection => ({
  year,
  submitter: sender,
  groups,
  count: groups.reduce((sum, { rows }) => sum + rows.length, 0),
  empty: 0,
  underLimit: 0,
});

export const reviewReturns = (
  { groups, submitter: sender, year }: ReturnSelection,
  channel: ReturnChannel,
  progress?: ReturnChoice['progress'],
): RecordFinding[] =>
  groups.length === 0
    ? []
    : [...reviewSender(sender, year, channel), ...reviewGroups(groups, year, channel, progress)];

export function prepareReturns(
  library: Library,
  year: number,
  choice: ReturnChoice,
  channel: ReturnChannel = irisNames,
): ReturnBatch {
  const selection = selectReturns(library, year, choice);
  return { ...selection, findings: reviewReturns(selection, channel, choice.progress) };
}
