import { readAnyName } from '../../../../specs/irs/iris-parts.ts';
import { irisEntrySchema, irisXml } from '../../../../specs/irs/iris.ts';
import { childAt, elementsIn, textAt, type XmlElement } from '../../../engine/xml/element.ts';
import { parseXml } from '../../../engine/xml/parse.ts';
import { readBackJob } from '../../../services/filings/read-back.ts';
import type { Inspection, ShownRecord } from '../../../services/formats/inspection.ts';
import { schemaFindingsOf, validateAgainst } from '../../../services/formats/schema-package.ts';
import { inspectElements } from '../../../services/formats/xml-records.ts';
import { Refusal } from '../../../values/errors.ts';
import { once } from '../../../values/memo.ts';
import { parseAbridged } from './abridged.ts';
import { recordsOf } from './transmission.ts';
import { verifyTransmission } from './verify.ts';

function describe(record: XmlElement): Pick<ShownRecord, 'title' | 'gist'> {
  const all = elementsIn(record);
  const form = /^Form(\w+)Detail$/.exec(record.name)?.[1];
  const party = all.find(({ name }) =>
    /^(Form1042[ST])?(RecipientDetail|IssuerDetail|TransmitterGrp)$/.test(name),
  );
  return {
    title:
      form ??
      (record.name.endsWith('Manifest')
        ? 'Manifest'
        : `Submission ${textAt(record, 'SubmissionId') ?? ''}`),
    gist: [readAnyName(party), all.find(({ name }) => name.endsWith('Amt'))?.text]
      .filter(Boolean)
      .join(' '),
  };
}

const recordsIn = (root: XmlElement): XmlElement[] =>
  root.children.flatMap((one) =>
    one.name.endsWith('Grp') ? [...one.children.slice(0, 1), ...recordsOf(one)] : [one],
  );

/** An IRIS transmission. Its records are the manifest, each submission's header, and each form. */
export function inspectIrisXml(name: string, bytes: Buffer): Inspection {
  const { root, namespace } = parseAbridged(bytes);
  if (root.name !== 'IRTransmission')
    throw new Refusal(
      `${name} is XML, but not an IRIS transmission or an FSET return. Check that it is the right file.`,
    );
  const whole = once(() => inspectElements(recordsIn(parseXml(bytes).root), [], describe));
  return {
    format: irisXml,
    year: Number(textAt(childAt(root, 'IRTransmissionManifest'), 'TaxYr')) || undefined,
    ...inspectElements(recordsIn(root), verifyTransmission(root, namespace), describe),
    record: (number) => whole().record(number),
    schemaFindings: async (folder) =>
      schemaFindingsOf(await validateAgainst(folder, irisEntrySchema, bytes)),
  };
}

export const irisReadBack = readBackJob('read back iris-xml', (bytes) => {
  const { root, namespace } = parseAbridged(bytes);
  return inspectElements(recordsIn(root), verifyTransmission(root, namespace), describe).findings;
});
