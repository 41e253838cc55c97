import { readAnyName } from '../../specs/irs/iris-parts.ts';
import { irisXml } from '../../specs/irs/iris.ts';
import type { FileFinding } from '../engine/fixed/verify.ts';
import { childAt, textAt, type XmlElement } from '../engine/xml/element.ts';
import { parseXml } from '../engine/xml/parse.ts';
import { recordsOf, verifyTransmission } from '../returns/iris/verify.ts';
import { Refusal } from '../values/errors.ts';
import { maskDigits, maskTins } from '../values/tin.ts';
import { faultLines } from './describe.ts';
import type { Inspection, ShownRecord } from './inspection.ts';

const descendants = (parent: XmlElement, depth = 0): [XmlElement, number][] => [
  [parent, depth],
  ...parent.children.flatMap((one) => descendants(one, depth + 1)),
];

function shownText({ name, text }: XmlElement): string {
  if (/(TIN|EIN|PIN|IdNum)$/.test(name)) return maskDigits(text);
  return /(Amt|ZIPCd)$/.test(name) ? text : maskTins(text);
}

function shown(record: XmlElement, number: number): ShownRecord {
  const all = descendants(record);
  const form = /^Form(\w+)Detail$/.exec(record.name)?.[1];
  const party = all.find(([{ name }]) =>
    /^(RecipientDetail|IssuerDetail|TransmitterGrp)$/.test(name),
  )?.[0];
  return {
    id: 'XML',
    title:
      form ??
      (record.name.endsWith('Manifest')
        ? 'Manifest'
        : `Submission ${textAt(record, 'SubmissionId') ?? ''}`),
    gist: [readAnyName(party), all.find(([{ name }]) => name.endsWith('Amt'))?.[0].text]
      .filter(Boolean)
      .join(' '),
    text: all
      .map(([one]) => shownText(one))
      .filter(Boolean)
      .join(' '),
    lines: (findings) => [
      `Record ${number}`,
      ...faultLines(findings.filter(({ line }) => !all.some(([one]) => one.line === line))),
      ...all.flatMap(([one, depth], at) => [
        `${String(one.line).padStart(7)}  ${(' '.repeat(depth) + one.name).padEnd(34)} ${shownText(one)}`.trimEnd(),
        ...(all[at + 1]?.[0].line === one.line
          ? []
          : faultLines(findings.filter(({ line }) => line === one.line))),
      ]),
    ],
  };
}

/** An IRIS transmission. Its records are the manifest, each submission's header, and each form. */
export function inspectXml(name: string, bytes: Buffer): Inspection {
  const { root, namespace } = parseXml(bytes);
  if (root.name !== 'IRTransmission')
    throw new Refusal(
      `${name} is XML, but not an IRIS transmission. Check that it is the right file.`,
    );
  const records = root.children.flatMap((one) =>
    one.name.endsWith('Grp') ? [...one.children.slice(0, 1), ...recordsOf(one)] : [one],
  );
  const found = verifyTransmission(root, namespace);
  const faulty = new Set(found.map(({ at }) => at));
  const numbers = new Map<XmlElement, number>();
  for (const [at, record] of faulty.size === 0 ? [] : records.entries()) {
    for (const [one] of descendants(record)) if (faulty.has(one)) numbers.set(one, at + 1);
  }
  const findings = found.map(({ at, ...finding }): FileFinding => {
    const record = numbers.get(at) ?? 1;
    return {
      ...finding,
      record,
      recordId: records[record - 1]?.name ?? '',
      start: 1,
      end: 1,
      line: at.line,
    };
  });
  return {
    format: irisXml,
    year: Number(textAt(childAt(root, 'IRTransmissionManifest'), 'TaxYr')) || undefined,
    length: records.length,
    findings: findings.sort((a, b) => a.record - b.record || (a.line ?? 0) - (b.line ?? 0)),
    record: (number) => shown(records[number - 1] ?? root, number),
  };
}
