// An IRIS transmission, whoever wrote it, as its transmitter, payers and returns.
import { companyForm, type Company } from '../../../../specs/forms/company.ts';
import type { ReturnRow } from '../../../../specs/forms/returns/declaration.ts';
import { submitterForm } from '../../../../specs/forms/submitter.ts';
import {
  readAddress,
  readAnyName,
  readPersonName,
  type IrisValues,
} from '../../../../specs/irs/iris-parts.ts';
import { specOfFormType } from '../../../../specs/irs/iris.ts';
import { childAt, textAt, type XmlElement } from '../../../engine/xml/element.ts';
import { looksLikeXml, parseXml } from '../../../engine/xml/parse.ts';
import { xmlRules } from '../../../engine/xml/shape.ts';
import type { RowError } from '../../../services/importing/core/parsed-import.ts';
import { decodeXml } from '../../../services/importing/files/decode.ts';
import { Refusal } from '../../../values/errors.ts';
import { textIn, type Row } from '../../../values/row.ts';
import { counted } from '../../../values/text.ts';
import {
  asFormValues,
  partyReader,
  type FiledGroup,
  type FiledReturns,
  type PartyReader,
} from '../core/filed-returns.ts';
import { nameControlOf } from '../core/payee.ts';
import { payerNameControl } from '../core/payer.ts';
import { agentFrom, returnFrom } from '../iris/read.ts';
import { isCorrected, issuerIn, recordsOf } from '../iris/transmission.ts';
import { verifyTransmission } from '../iris/verify.ts';

function withAddress(party: XmlElement | undefined, values: IrisValues): IrisValues {
  readAddress(childAt(party, 'MailingAddressGrp'), '', values);
  return values;
}

function submitterFrom(manifest: XmlElement | undefined, notes: string[]): Row {
  const sender = childAt(manifest, 'TransmitterGrp');
  const company = childAt(sender, 'CompanyGrp');
  const values = {
    ein: textAt(sender, 'TIN'),
    name: readAnyName(company) ?? readAnyName(sender),
    iris_tcc: textAt(sender, 'TransmitterControlCd'),
    iris_software_id: textAt(manifest, 'SoftwareId'),
    contact_name: readAnyName(childAt(sender, 'ContactNameGrp')),
    contact_email: textAt(sender, 'ContactEmailAddressTxt'),
    contact_phone: textAt(sender, 'ContactPhoneNum'),
  };
  const read = partyReader(submitterForm, `Line ${sender?.line ?? 1}`, "submitter's", notes);
  return read(withAddress(company, values));
}

function payerFrom(header: XmlElement | undefined, read: PartyReader): Row {
  const issuer = issuerIn(header);
  const contact = childAt(header, 'ContactPersonInformationGrp');
  const agent =
    readAnyName(childAt(header, 'TransferAgentGrp')) ?? textAt(issuer, 'AdditionalIssuerTxt');
  const name = readAnyName(issuer);
  const control =
    textAt(issuer, 'BusinessNameControlTxt') ?? textAt(issuer, 'PersonNameControlTxt');
  const values: IrisValues = {
    ein: textAt(issuer, 'TIN'),
    tin_type: textAt(issuer, 'TINSubmittedTypeCd') === 'INDIVIDUAL_TIN' ? 'SSN' : undefined,
    name,
    name2: agent ?? textAt(issuer, 'BusinessName', 'BusinessNameLine2Txt'),
    transfer_agent: agent !== undefined || undefined,
    phone: textAt(issuer, 'PhoneNum'),
    contact_name: textAt(contact, 'ContactPersonNm'),
    contact_phone: textAt(contact, 'ContactPhoneNum'),
    contact_email: textAt(contact, 'ContactEmailAddressTxt'),
    cfsf: textAt(header, 'CFSFElectionInd') === '1' || undefined,
    terminated: textAt(header, 'FinalReturnInd') === '1' || undefined,
    ...agentFrom(issuer),
  };
  readPersonName(childAt(issuer, 'PersonName'), 'owner_', values);
  const payer = read(withAddress(issuer, values));
  return control === payerNameControl(payer)
    ? payer
    : { ...payer, ...read({ name_control: control }) };
}

/** Each record repeats the payer's account with its states. */
function stateIds(records: readonly XmlElement[], read: PartyReader): Row {
  const groups = records.flatMap(({ children }) =>
    children.filter(({ name }) => /^(StateLocal|Form1042SState)TaxGrp$/.test(name)),
  );
  const ids = groups.flatMap((one) => {
    const id = textAt(childAt(one, 'StateTaxGrp') ?? one, 'StateIdNum');
    return id === undefined
      ? []
      : [[`state_id_${textAt(one, 'StateAbbreviationCd') ?? ''}`, id] as const];
  });
  return read(Object.fromEntries(ids));
}

const holds = (parent: XmlElement, wanted: ReadonlyMap<XmlElement, string>): string | undefined =>
  wanted.get(parent) ?? parent.children.map((one) => holds(one, wanted)).find(Boolean);

/** Amounts that cannot be read, and elements that Greenbar does not know, either of which would be lost. */
function unreadable(root: XmlElement, namespace: string): Map<XmlElement, string> {
  const faults = verifyTransmission(root, namespace).filter(({ rule, at, message }) =>
    rule === xmlRules.value
      ? /(Amt|Ind|Pct)$/.test(at.name)
      : rule === xmlRules.structure && /not a known|(\w+) cannot follow \1\./.test(message),
  );
  return new Map(faults.map(({ at, message }) => [at, `${message} Fix the file.`]));
}

export function readIris(given: Buffer): FiledReturns {
  const { text, note } = decodeXml(given);
  const bytes = Buffer.from(text);
  const { root, namespace } = looksLikeXml(bytes) ? parseXml(bytes) : {};
  const manifest = childAt(root, 'IRTransmissionManifest');
  const year = Number(/^20\d\d$/.exec(textAt(manifest, 'TaxYr') ?? '')?.[0]);
  if (root?.name !== 'IRTransmission' || !year) {
    throw new Refusal(
      "This is not an IRIS transmission with a tax year. For the portal's CSV files, use import payees.",
    );
  }
  const faults = unreadable(root, namespace ?? '');
  const groups: FiledGroup[] = [];
  const submissions = root.children.filter((one) => one !== manifest);
  const isExtension = ({ children }: XmlElement): boolean =>
    textAt(children[0], 'FormTypeCd') === '8809';
  if (submissions.length > 0 && submissions.every(isExtension))
    throw new Refusal(
      'The file is Form 8809, a request for more time. It has no returns, so nothing was stored.',
    );
  const errors: RowError[] = [];
  const test = textAt(manifest, 'TestCd') === 'T';
  const notes = test ? ['The file is marked as a test, so its payees may be invented.'] : [];
  if (note !== undefined) notes.push(note);
  for (const submission of submissions) {
    const [header] = submission.children;
    const records = recordsOf(submission);
    const spec = specOfFormType(textAt(header, 'FormTypeCd'));
    const readPayer = partyReader(companyForm, `Line ${submission.line ?? 1}`, "payer's", notes);
    const company: Company = { ...payerFrom(header, readPayer), ...stateIds(records, readPayer) };
    const stated = Number(textAt(header, 'TotalReportedRcpntFormCnt'));
    const message =
      !spec || company.ein === undefined
        ? "The submission is not of a form that Greenbar keeps, or lacks its payer's TIN. Skip it (--skip-errors)."
        : stated === records.length
          ? undefined
          : `The submission has ${counted(records.length, 'record')}, which is not what its header says. Get the whole file.`;
    if (message !== undefined) errors.push({ line: submission.line ?? 0, message });
    if (!spec || message !== undefined) continue;

    // A company on file is left as it is, so each Form 1042-S keeps the codes that it was filed under.
    const agentCodes = spec.transmittal && {
      agent_chapter3_status: company.chapter3_status,
      agent_chapter4_status: company.chapter4_status,
    };
    const rows = records.flatMap((record) => {
      const { line = 0 } = record;
      const fault = faults.size === 0 ? undefined : holds(record, faults);
      if (fault !== undefined) errors.push({ line, message: fault });
      else if (textAt(record, 'VoidInd') === '1')
        notes.push(`Line ${line}: a void record was passed over.`);
      else {
        const { name_control, ...read }: ReturnRow = returnFrom(spec, record);
        const own = nameControlOf(read) === name_control ? undefined : name_control;
        const values: ReturnRow = asFormValues(spec.form, {
          ...read,
          ...agentCodes,
          name_control: own,
        });
        if (values.unplaced !== undefined)
          notes.push(
            `Line ${line}: the form has no box for ${textIn(values, 'unplaced')}. It is kept for you to place.`,
          );
        return {
          line,
          ids: {
            submission: Number(textAt(header, 'SubmissionId')),
            recordId: Number(textAt(record, 'RecordId')),
            amendment: Number(textAt(record, 'AmendmentNum')) || undefined,
          },
          values: { ...values, correction: isCorrected(record) || undefined },
        };
      }
      return [];
    });
    groups.push({ company, spec, rows });
  }
  return { year, test, submitter: submitterFrom(manifest, notes), groups, errors, notes };
}
