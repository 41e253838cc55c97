// A form file or a manifest, for `verify` and `view`.
import { manifestText } from '../../../../specs/aca/air-reading.ts';
import {
  acaFormat,
  airDocuments,
  manifestName,
  type AirDocument,
} from '../../../../specs/aca/air.ts';
import type { FileFinding } from '../../../engine/fixed/verify.ts';
import { childAt, element, textAt, type XmlElement } from '../../../engine/xml/element.ts';
import { rootNameOf } from '../../../engine/xml/parse.ts';
import type { Verifier } from '../../../services/formats/inspect.ts';
import type { Inspection, ShownRecord } from '../../../services/formats/inspection.ts';
import { schemaFindingsOf } from '../../../services/formats/schema-package.ts';
import { shownElement } from '../../../services/formats/xml-records.ts';
import { Refusal } from '../../../values/errors.ts';
import { once } from '../../../values/memo.ts';
import { acaRules } from '../edits/record-edits.ts';
import { acknowledgementRoot } from './answer.ts';
import { aloneFinding, mismatches, readFormFile, readManifest } from './read.ts';
import { againstPackage } from './schemas.ts';

function describe(record: XmlElement): Pick<ShownRecord, 'title' | 'gist'> {
  const person = childAt(record, 'EmployeeInfoGrp', 'OtherCompletePersonName');
  if (person) return { title: '1095-C', gist: person.children.map(({ text }) => text).join(' ') };
  const employer = textAt(record, 'EmployerInformationGrp', 'BusinessName', 'BusinessNameLine1Txt');
  return { title: '1094-C', gist: employer ?? 'Parts II to IV' };
}

const schemaFindingsFor =
  (document: AirDocument, bytes: Buffer) =>
  async (folder: string): Promise<FileFinding[]> => {
    const { faults, caveat } = await againstPackage(folder, document, bytes);
    const warnings = schemaFindingsOf(caveat === undefined ? [] : [{ line: 1, message: caveat }]);
    return [
      ...warnings.map((one) => ({ ...one, rule: acaRules.schemaYear })),
      ...schemaFindingsOf(faults),
    ];
  };

/** The form file's records are each Form 1094-C, its Parts II to IV if it has them, and each Form 1095-C. */
function inspectFormFile(name: string, bytes: Buffer): Inspection {
  const file = readFormFile(name, [bytes]);
  // Only the viewer wants the records, and as text they take far less room.
  const records = once(() => {
    const texts: string[] = [];
    readFormFile(name, [bytes], (record) => texts.push(JSON.stringify(record)));
    return texts;
  });
  const alone: Inspection = {
    format: acaFormat,
    year: file.year,
    length: file.records,
    findings: file.findings,
    record(number) {
      const record = JSON.parse(records()[number - 1] ?? JSON.stringify(element(''))) as XmlElement;
      return { ...shownElement(record, number), ...describe(record) };
    },
    schemaFindings: schemaFindingsFor(airDocuments.forms, bytes),
  };
  return {
    ...alone,
    withCompanion(beside) {
      const manifest = beside(manifestName(name));
      const found = manifest
        ? mismatches(file, readManifest(manifest).root)
        : [aloneFinding(manifestName(name))];
      return { ...alone, findings: [...found, ...file.findings] };
    },
  };
}

function inspectManifest(bytes: Buffer): Inspection {
  const { root, findings } = readManifest(bytes);
  const named = manifestText(root, 'DocumentSystemFileNm') ?? '';
  const alone: Inspection = {
    format: acaFormat,
    year: Number(manifestText(root, 'PaymentYr')) || undefined,
    length: 1,
    findings,
    record: () => ({ ...shownElement(root, 1), title: 'Manifest', gist: named }),
    schemaFindings: schemaFindingsFor(airDocuments.manifest, bytes),
  };
  return {
    ...alone,
    withCompanion(beside) {
      const file = named.endsWith('.xml') ? beside(named) : undefined;
      const found = file
        ? mismatches(readFormFile(named, [file]), root)
        : [aloneFinding(named || 'Its form file')];
      return { ...alone, findings: [...findings, ...found] };
    },
  };
}

export const inspectAca: Verifier = (name, bytes, state) => {
  const root = state === undefined ? rootNameOf(bytes) : undefined;
  if (root === 'Form109495BTransmittalUpstream')
    throw new Refusal(`${name} has Forms 1094-B and 1095-B, which Greenbar does not read.`);
  if (root === acknowledgementRoot)
    throw new Refusal(`${name} is the IRS's answer to an ACA file. Read it with filings ack.`);
  if (root === airDocuments.manifest.root) return inspectManifest(bytes);
  return root === airDocuments.forms.root ? inspectFormFile(name, bytes) : undefined;
};
