// The rules of a Publication 1220 file that its layout cannot state.
import { pub1220Of, type ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { distributionCodeEdit } from '../../../../specs/forms/returns/distribution-codes.ts';
import {
  amountCodes,
  type IssuerValues,
  type PayeeValues,
  type TransmitterValues,
} from '../../../../specs/irs/pub1220-records.ts';
import { hasEarlierLayout, pub1220, specOfType } from '../../../../specs/irs/pub1220.ts';
import { fault, rule, runEdits, type Fault } from '../../../engine/edits.ts';
import { blanked, type FixedFile } from '../../../engine/fixed/reader.ts';
import {
  placed,
  type ContentRules,
  type FileFinding,
  type ReadRecord,
} from '../../../engine/fixed/verify.ts';
import { fixedReadBack } from '../../../services/filings/read-back.ts';
import type { VerifiedFormat } from '../../../services/formats/inspect.ts';
import { byFieldNames } from '../../../values/field-names.ts';
import { textIn } from '../../../values/row.ts';

export const pub1220Conflict = rule(
  'PUB1220-CONFLICT',
  'error',
  'Fields and records of a Publication 1220 file that depend on one another must agree.',
  'Have the program that wrote the file fix it, and build it again.',
);

type Faults = (Fault | false)[];

const amountFields = amountCodes.map((code) => ({ code, field: `amount_${code}` as const }));

const amountsIn = byFieldNames((names) =>
  amountFields.filter(({ field }) => names.includes(field)),
);

const isOneDigit = (tin: string): boolean => /^(\d)\1+$/.test(tin);

export class Pub1220Rules implements ContentRules {
  private transmitter: ReadRecord<TransmitterValues> | undefined;
  private issuer: IssuerValues = {};
  private spec: ReturnSpec | undefined;
  private firstPayee: PayeeValues | undefined;
  /** The states that this payer's B records are coded for, and that have no K record yet. */
  private untotalled = new Set<string>();
  /** The amounts that this payer's A record does not list. */
  private unlisted = amountFields;
  private payees = 0;

  constructor(private readonly file: FixedFile) {}

  see(record: ReadRecord<PayeeValues>): FileFinding[] {
    const { id } = record.layout;
    const { values } = record;
    const faults: Faults = [
      values.tax_year !== undefined &&
        Number(values.tax_year) !== this.file.statedYear &&
        fault('tax_year', "The tax year is not the T record's."),
      ...(id === 'A' || id === 'F' ? this.missingStates() : []),
    ];
    if (id === 'T') this.transmitter = record;
    if (id === 'A') faults.push(...this.startIssuer(values));
    if (id === 'B') faults.push(...this.payeeFaults(record));
    if (id === 'K') this.untotalled.delete(textIn(values, 'cfsf_state'));
    const ofForm =
      id === 'B' && this.spec?.name === '1099-R'
        ? runEdits([distributionCodeEdit], values, { form: this.spec.form, year: this.file.year })
        : [];
    const conflicts = faults
      .filter((one) => one !== false)
      .map((one) => ({ ...one, rule: pub1220Conflict }));
    return [...ofForm, ...conflicts].map((finding) => placed(finding, record));
  }

  finish(): FileFinding[] {
    const stated = this.transmitter?.values.payee_total;
    if (!this.transmitter || stated === undefined || stated === this.payees) return [];
    return [
      placed(
        {
          rule: pub1220Conflict,
          field: 'payee_total',
          message: `The payee total is ${String(stated)}, but the B records number ${this.payees}.`,
        },
        this.transmitter,
      ),
    ];
  }

  private missingStates(): Faults {
    const states = [...this.untotalled];
    this.untotalled = new Set();
    return states.map((state) =>
      fault(undefined, `A K record for state ${state} is missing before this record.`),
    );
  }

  private startIssuer(values: IssuerValues): Faults {
    const listed = textIn(values, 'amount_codes');
    const spec = specOfType(textIn(values, 'type_of_return'));
    const unknown = listed.split('').filter((code) => spec && !(code in pub1220Of(spec).amounts));
    this.issuer = values;
    this.spec = spec;
    this.unlisted = amountFields.filter(({ code }) => !listed.includes(code));
    this.firstPayee = undefined;
    return [
      isOneDigit(textIn(values, 'ein')) && fault('ein', "The payer's TIN is one digit repeated."),
      amountCodes.filter((code) => listed.includes(code)).join('') !== listed &&
        fault('amount_codes', 'The amount codes are not digits and then letters, in rising order.'),
      unknown.length > 0 &&
        fault('amount_codes', `Form ${spec?.name ?? ''} has no amount code ${unknown.join(', ')}.`),
      values.cfsf !== undefined &&
        spec !== undefined &&
        !spec.combinedFiling &&
        fault('cfsf', `Form ${spec.name} is not in the Combined Federal/State Filing program.`),
    ];
  }

  private payeeFaults({ values, text, isSound }: ReadRecord<PayeeValues>): Faults {
    const state = textIn(values, 'cfsf_state');
    this.payees += 1;
    this.firstPayee ??= values;
    if (state !== '' && this.issuer.cfsf) this.untotalled.add(state);
    return [
      (this.file.statedYear ?? 0) >= 2021 &&
        hasEarlierLayout(isSound ? text : blanked(text)) &&
        fault(
          'name',
          'The record has the layout of 2020 and earlier, with its name at position 248 instead of 288.',
        ),
      values.correction !== this.firstPayee.correction &&
        fault(
          'correction',
          'Originals, G records and C records each need an A record of their own.',
        ),
      state !== '' &&
        !this.issuer.cfsf &&
        fault('cfsf_state', 'There is a CF/SF state, but the A record does not elect the program.'),
      ...amountsIn(values)
        .filter((amount) => this.unlisted.includes(amount))
        .map(({ code, field }) =>
          fault(field, `There is an amount under code ${code}, which the A record does not list.`),
        ),
    ];
  }
}

export const verifiedPub1220: VerifiedFormat = {
  format: pub1220,
  contentRules: (file) => new Pub1220Rules(file),
};

export const pub1220ReadBack = fixedReadBack(verifiedPub1220);
