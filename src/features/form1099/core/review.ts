import { companyForm, type Company } from '../../../../specs/forms/company.ts';
import { payeeForm, type Payee } from '../../../../specs/forms/payee.ts';
import type { ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import type { Submitter } from '../../../../specs/forms/submitter.ts';
import { runEdits, worstFirst, type Finding } from '../../../engine/edits.ts';
import { reviewForm } from '../../../engine/forms/form-edits.ts';
import { listInBrief } from '../../../records/brief.ts';
import { companies } from '../../../records/companies.ts';
import { byTin, withTin } from '../../../records/people.ts';
import { companyIn, numberKey, type Reviewer } from '../../../records/record-type.ts';
import type { View } from '../../../store/library.ts';
import { byFieldNames } from '../../../values/field-names.ts';
import { once } from '../../../values/memo.ts';
import { picked, textIn, type Row } from '../../../values/row.ts';
import type { CorrectionRecord } from './corrections.ts';
import { demanded, payeeEdits, payerEdits, returnEdits, type PayeeContext } from './edits.ts';
import { irisNames } from './iris-channel.ts';
import {
  asWarning,
  excusedForWithdrawal,
  isIrisRule,
  recipientRules,
  reviewByRules,
} from './iris-rules.ts';
import { payees } from './types.ts';

/** The returns of one form from one payer: what a Form 1096, an A record or an IRIS submission covers. */
export interface ReturnGroup {
  readonly company: Company;
  readonly spec: ReturnSpec;
  readonly rows: readonly Row[];
  /** For a combined return, the records that were added up. */
  readonly sources: ReadonlyMap<Row, readonly Row[]>;
  /** In a correction, what each return corrects. */
  readonly steps?: ReadonlyMap<Row, CorrectionRecord>;
  /** In a replacement, the rejected submission that the group stands for. */
  readonly originalSubmission?: string;
}

/** A group that is still being filled. */
export interface OpenGroup extends ReturnGroup {
  readonly rows: Row[];
  readonly sources: Map<Row, readonly Row[]>;
  readonly steps?: Map<Row, CorrectionRecord>;
}

/** What one kind of file asks of the records, beyond what every kind does. */
export interface ReturnChannel {
  /** The file is a test. */
  readonly test?: boolean;
  /** The file does not go to the IRS, so IRIS's own rules only warn. */
  readonly forStates?: boolean;
  /** Given if the format has no place for some boxes. Says whether it carries a field. */
  carries?(spec: ReturnSpec, box: string): boolean;
  /** The submitter, if the format names its sender. */
  submitter?(submitter: Submitter, year: number): Finding[];
  payer(company: Company, year: number): Finding[];
  group?(group: ReturnGroup, year: number): Finding[];
  return(spec: ReturnSpec, row: Row, company: Company, year: number): Finding[];
}

const reportedFields = once(({ form, reportsWithoutAmounts = [] }: ReturnSpec) =>
  byFieldNames((names) =>
    names.filter(
      (name) =>
        form.field(name)?.kind.type === 'money' ||
        name === 'unplaced' ||
        reportsWithoutAmounts.includes(name),
    ),
  ),
);

/** A return kept from last year that has nothing on it. It is not filed, and not checked. */
export const isEmptyReturn = (spec: ReturnSpec, row: Row): boolean =>
  !reportedFields(spec)(row).some((name) => row[name]);

/** IRIS has no say in a state's file, so its rules on the boxes only warn there. */
const forState = (finding: Finding): Finding =>
  isIrisRule(finding.rule) && recipientRules.every((one) => one !== finding.rule)
    ? asWarning(finding)
    : finding;

/** A field that two checks both find missing is reported once. */
export function distinct(findings: readonly Finding[]): Finding[] {
  if (findings.length === 0) return [];
  const isRepeat = (finding: Finding, at: number): boolean =>
    findings
      .slice(0, at)
      .some(
        (earlier) =>
          earlier.message === finding.message ||
          (finding.rule.code === 'FIELD-REQUIRED' &&
            earlier.field === finding.field &&
            earlier.rule.severity === 'error'),
      );
  return worstFirst(findings.filter((finding, at) => !isRepeat(finding, at)));
}

export function reviewReturn(
  spec: ReturnSpec,
  keyed: Row,
  company: Company,
  year: number,
  channel: ReturnChannel,
  twin: PayeeContext['twin'],
): Finding[] {
  const row = spec.asFiled(keyed, company);
  const form = spec.formIn(year);
  const byRules = reviewByRules(spec, row, { year, test: channel.test });
  return distinct([
    ...reviewForm(spec.form, keyed, year),
    ...runEdits(payeeEdits, row, { twin, test: channel.test }),
    ...demanded(form, row, spec.needs?.filter((box) => channel.carries?.(spec, box) ?? true) ?? []),
    ...runEdits(returnEdits, row, { form }),
    ...(channel.forStates ? byRules.map(forState) : byRules),
    ...channel.return(spec, row, company, year),
  ]);
}

export const isWithdrawal = ({ steps }: Pick<ReturnGroup, 'steps'>, row: Row): boolean =>
  steps?.has(row) === true && steps.get(row)?.now === undefined;

/** A withdrawn return gets the edits of an original, as it will be read: with no amounts. */
export function reviewWithdrawal(
  spec: ReturnSpec,
  row: Row,
  company: Company,
  year: number,
  channel: ReturnChannel,
): Finding[] {
  const kept = Object.keys(row).filter((name) => spec.form.field(name)?.kind.type !== 'money');
  return reviewReturn(spec, picked(row, kept), company, year, channel, () => undefined)
    .filter(({ rule }) => !(channel.forStates && isIrisRule(rule)))
    .map(excusedForWithdrawal);
}

export function reviewPayer(company: Company, year: number, channel: ReturnChannel): Finding[] {
  const onForm = reviewForm(companyForm, company, year).filter(({ field }) => field === 'name');
  return distinct([
    ...onForm,
    ...runEdits(payerEdits, company, channel),
    ...channel.payer(company, year),
  ]);
}

/** Finds another payee among the rows with the same TIN. Two accounts of one payee are not twins. */
export function twinAmong(rows: readonly Row[]): PayeeContext['twin'] {
  return (row) => {
    const other: Payee | undefined = byTin(rows, 'tin')
      .get(textIn(row, 'tin'))
      ?.find(
        (one: Payee) =>
          one !== row && numberKey(textIn(one, 'payee')) !== numberKey(textIn(row, 'payee')),
      );
    return other && `payee ${textIn(other, 'payee')}`;
  };
}

const twinOnFile =
  (view: View, year: number): PayeeContext['twin'] =>
  (row) =>
    twinAmong(withTin(listInBrief(view, payees, year, companyIn(row)), 'tin', textIn(row, 'tin')))(
      row,
    );

export const payerReviewer: Reviewer = (_view, year, row) => reviewPayer(row, year, irisNames);

export const payeeReviewer: Reviewer = (view, year, row) =>
  worstFirst([
    ...reviewForm(payeeForm, row, year),
    ...runEdits(recipientRules, row, {}),
    ...runEdits(payeeEdits, row, {
      twin: twinOnFile(view, year),
    }),
  ]);

export const returnReviewer =
  (spec: ReturnSpec): Reviewer =>
  (view, year, row) => {
    const company = companies.get(view, year, row);
    if (!company || isEmptyReturn(spec, row)) return [];
    return reviewReturn(spec, row, company, year, irisNames, twinOnFile(view, year));
  };
