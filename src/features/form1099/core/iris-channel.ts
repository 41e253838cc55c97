// What IRIS asks of the records. Each check writes the element, and looks at what had to change.
import { companyForm, type Company } from '../../../../specs/forms/company.ts';
import {
  partyAndOfficeFields,
  type ReturnRow,
  type ReturnSpec,
} from '../../../../specs/forms/returns/declaration.ts';
import { submitterForm } from '../../../../specs/forms/submitter.ts';
import { fitQuietly, type IrisTextFitter } from '../../../../specs/irs/iris-text.ts';
import {
  irisForm,
  issuerShape,
  manifestShape,
  type SchemaVersion,
} from '../../../../specs/irs/iris.ts';
import { isError, rule, runEdits, type Finding } from '../../../engine/edits.ts';
import { fitRules } from '../../../engine/fixed/encode.ts';
import type { XmlElement } from '../../../engine/xml/element.ts';
import { checkShape, type Shape } from '../../../engine/xml/shape.ts';
import { fittingFor } from '../../../services/formats/fitting.ts';
import { byFieldNames } from '../../../values/field-names.ts';
import type { Row } from '../../../values/row.ts';
import { demanded, missingAddressParts, ownerEdit } from './edits.ts';
import { issuerElement, manifestElement, recipientElement } from './iris-elements.ts';
import { issuerRules, reviewSubmission, senderRules, type IrisRuleContext } from './iris-rules.ts';
import { distinct, isWithdrawal, type ReturnChannel, type ReturnGroup } from './review.ts';
import { submissionKindOf } from './submission-kinds.ts';
import { agentElement, byHeader, firstForm } from './withholding-elements.ts';
import { agentRules, splitReplacementRule } from './withholding-rules.ts';

export const channelRules = {
  changed: rule(
    'TEXT-CHANGED',
    'warning',
    'IRIS allows few characters in names and addresses. Punctuation is dropped quietly, and anything more is reported.',
    'Spell it with letters only.',
  ),
  noForm: rule(
    'IRIS-NO-FORM',
    'error',
    'A form goes into an IRIS XML file only if Greenbar has its elements.',
    "Build the other forms by name (--form). For this one, use the portal's template (build iris-csv --template).",
  ),
  noElement: rule(
    'IRIS-NO-ELEMENT',
    'error',
    'Every box that has a value goes into the file. None is dropped.',
    'Use the portal with your own template (iris-csv --template), or another schema version, or empty the box.',
  ),
  specialData: rule(
    'IRIS-SPECIAL-DATA',
    'warning',
    "IRIS carries special data only on a state's line, and the portal only on one that has an amount.",
    'Enter a line for the state that asks for it, or empty the field.',
  ),
  unfit: rule(
    'IRIS-INCOMPLETE',
    'error',
    'A record has all that the IRIS schema requires.',
    'Enter what is missing, in letters that IRIS takes.',
  ),
};

export const fitting = fittingFor('IRIS', channelRules);

/** The names and addresses that are respelled for IRIS: a return's or, if none is given, the payer's. */
export function foldedForIris(company: Company, row?: Row): [string, string][] {
  const changes: [string, string][] = [];
  const fit: IrisTextFitter = (field, text, type) => {
    const result = fitQuietly(field, text, type);
    if (text !== undefined && result !== text) changes.push([text, result ?? '']);
    return result;
  };
  if (row) recipientElement(row, fit);
  else issuerElement(company, fit);
  return changes;
}

const reviewIssuer = (company: Company, context: IrisRuleContext): Finding[] => [
  ...runEdits([ownerEdit], company, {}),
  ...fitting(companyForm, (fit) => issuerElement(company, fit)).findings,
  ...runEdits(issuerRules, company, context),
];

/** The company as the withholding agent of each submission that its Forms 1042-S need. */
function reviewAgent(group: ReturnGroup, test?: boolean): Finding[] {
  const { company, originalSubmission } = group;
  const parts = byHeader(group);
  const message = 'The forms of one rejected submission now need several.';
  return [
    ...parts.map(firstForm).flatMap((form) => {
      const agent = {
        ...company,
        chapter3_status: form.agent_chapter3_status,
        chapter4_status: form.agent_chapter4_status,
      };
      return [
        ...runEdits(agentRules, agent, { test, isRevising: form.revising === true }),
        ...fitting(companyForm, (fit) => agentElement(company, form, fit)).findings.filter(
          ({ field }) => field === 'foreign_tin',
        ),
      ];
    }),
    ...(originalSubmission !== undefined && parts.length > 1
      ? [{ rule: splitReplacementRule, field: undefined, message }]
      : []),
  ];
}

export const reviewAsSubmission = (group: ReturnGroup, test?: boolean): Finding[] =>
  group.spec.transmittal
    ? distinct(reviewAgent(group, test))
    : reviewSubmission(
        { form: group.spec.name, rows: group.rows },
        group.rows.every((row) => isWithdrawal(group, row)),
      );

/** IRIS has special data only on a state or local line. */
export function strandedSpecialData(row: ReturnRow, hasLine: boolean): Finding[] {
  const message = 'Special data is left out, because the return has no state line to carry it.';
  return row.special_data === undefined || hasLine
    ? []
    : [{ rule: channelRules.specialData, field: 'special_data', message }];
}

/** The checks that apply to both XML and the portal. The edit report and the entry screens use these. */
export const irisNames: ReturnChannel = {
  payer: (company, year) => reviewIssuer(company, { year }),
  // A form that IRIS does not take may still go on paper or to a state.
  group: (group) => (group.spec.iris ? reviewAsSubmission(group) : []),
  return: (spec, row, _company, year) =>
    fitting(spec.formIn(year), (fit) => recipientElement(row, fit)).findings,
};

/** A last guard: whatever the edits let through, the element must have the schema's shape. */
const misshapen = (written: XmlElement, shape: Shape): Finding[] =>
  checkShape(written, shape).map(({ message }) => ({
    rule: channelRules.unfit,
    field: undefined,
    message,
  }));

/** A form that has no elements is Greenbar's own gap, unless the IRS has a rule against it. */
function reviewSubmitted(group: ReturnGroup, test?: boolean): Finding[] {
  const findings = reviewAsSubmission(group, test);
  const message = `Greenbar has no IRIS elements for Form ${group.spec.name}.`;
  return group.spec.iris || findings.some(isError)
    ? findings
    : [{ rule: channelRules.noForm, field: undefined, message }];
}

const boxNames = byFieldNames((names) => names.filter((name) => !partyAndOfficeFields.has(name)));

/** The fields of a return that hold something and are not about who it is for. */
export const filledBoxes = (row: Row): string[] =>
  boxNames(row).filter((name) => row[name] !== undefined);

/** The withholding agent's status codes are in the header of a form's submission. */
const isInHeader = ({ transmittal }: ReturnSpec, name: string): boolean =>
  transmittal !== undefined && name.startsWith('agent_');

function unplacedBoxes(
  spec: ReturnSpec,
  row: Row,
  year: number,
  version: SchemaVersion,
): Finding[] {
  const { boxes } = irisForm(spec, version);
  return filledBoxes(row)
    .filter((name) => !boxes.carries(name) && !isInHeader(spec, name))
    .map((name) => ({
      rule: channelRules.noElement,
      field: name,
      message: `${spec.formIn(year).label(name)} has no known element in IRIS schema ${version}.`,
    }));
}

export function xmlChannel(version: SchemaVersion, test?: boolean): ReturnChannel {
  return {
    test,
    submitter(submitter, year) {
      const { written, findings } = fitting(submitterForm, (fit) =>
        manifestElement({ year, version, test, submitter, fit }, 1, 1),
      );
      const missing = [
        ...demanded(submitterForm, submitter, [
          'ein',
          'name',
          'iris_tcc',
          'iris_software_id',
          'contact_name',
          'contact_phone',
          ...(year >= 2026 ? ['contact_email'] : []),
        ]),
        ...missingAddressParts(submitter).map((one) => ({ ...one, rule: fitRules.required })),
      ];
      return [
        ...(missing.length > 0 ? missing : misshapen(written, manifestShape)),
        ...findings,
        ...runEdits(senderRules, submitter, { year }),
      ];
    },
    payer: (company, year) => [
      ...reviewIssuer(company, { year, test }),
      ...misshapen(issuerElement(company, fitQuietly), issuerShape),
    ],
    group: (group) => reviewSubmitted(group, test),
    return(spec, row, company, year) {
      if (!spec.iris) return [];
      const { written, findings } = fitting(spec.formIn(year), (fit) =>
        submissionKindOf(spec).record(spec, row, company, 1, { year, version, fit }),
      );
      return [
        ...unplacedBoxes(spec, row, year, version),
        ...strandedSpecialData(
          row,
          written.children.some(({ name }) => name === 'StateLocalTaxGrp'),
        ),
        ...findings,
        ...misshapen(written, irisForm(spec, version).shape),
      ];
    },
  };
}
