import type { FormatInfo } from '../engine/edition.ts';
import { isAmount } from '../engine/fixed/layout.ts';
import { bytesOf, type FileRecord, FixedFile, numberIn } from '../engine/fixed/reader.ts';
import { type FileFinding, verifyFixed } from '../engine/fixed/verify.ts';
import { looksLikeXml } from '../engine/xml/parse.ts';
import { recognize, unpacked } from '../states/recognize.ts';
import { verifyState } from '../states/verify.ts';
import { Refusal } from '../values/errors.ts';
import { dollars } from '../values/money.ts';
import { maskedText, recordLines } from './describe.ts';
import { inspectXml } from './inspect-xml.ts';
import { knownFormats } from './list.ts';

/** One record of a file as the viewer shows it, with its TINs masked. */
export interface ShownRecord {
  readonly id: string;
  readonly title: string;
  /** Its name and first amount, to know it by. */
  readonly gist: string;
  /** All of it on one line. */
  readonly text: string;
  /** Field by field, with each fault under its field. */
  lines(findings: readonly FileFinding[], withEmpty: boolean): string[];
}

export interface Inspection {
  readonly format: FormatInfo;
  readonly year: number | undefined;
  readonly length: number;
  readonly findings: readonly FileFinding[];
  /** Counted from 1. */
  record(number: number): ShownRecord;
}

/** How many of a file's first records are the format's. Damage to some must not hide what it is. */
function resemblance(file: FixedFile): number {
  const first = Array.from({ length: Math.min(file.length, 20) }, (_, at) => file.record(at + 1));
  return first.filter(
    ({ layout, text }) => layout && /^[\d ]{4}/.test(text.slice(layout.id.length)),
  ).length;
}

function unrecognized(name: string, bytes: Buffer): Refusal {
  const start = bytes.toString('latin1', 0, 4);
  if (bytes.length === 0) return new Refusal(`${name} is empty. Build or copy it again.`);
  if (start.startsWith('PK'))
    return new Refusal(
      `${name} is a ZIP archive or a workbook. Unpack it, and verify the file inside.`,
    );
  if (/^(\xff\xfe|\xfe\xff|.\0.\0)/.test(start))
    return new Refusal(
      `${name} is UTF-16 text, and agencies take only ASCII. Save it as plain ASCII.`,
    );
  return new Refusal(
    `${name} is not a file that Greenbar can verify: it is not IRIS XML, and has none of the records of the other formats. Check that it is the right file.`,
  );
}

function shown(record: FileRecord): ShownRecord {
  const { id = '?', title = '', slots = [] } = record.layout ?? {};
  const text = maskedText(record);
  const names = slots
    .filter(({ name }) => /^((first|last)_)?name$/.test(name))
    .map((slot) => bytesOf(slot, text).trim());
  const amount = slots
    .filter(isAmount)
    .map((slot) => BigInt(numberIn(slot, bytesOf(slot, text)) ?? 0))
    .find(Boolean);
  return {
    id,
    title,
    text,
    gist: [...names, amount ? dollars(amount) : ''].join(' ').trim(),
    lines: (findings, withEmpty) => recordLines(record, findings, withEmpty),
  };
}

export function findingsByRecord({ findings }: Inspection): Map<number, FileFinding[]> {
  const byRecord = new Map<number, FileFinding[]>();
  for (const finding of findings) {
    if (!byRecord.get(finding.record)?.push(finding)) byRecord.set(finding.record, [finding]);
  }
  return byRecord;
}

const inspection = (file: FixedFile, findings: readonly FileFinding[]): Inspection => ({
  format: file.format,
  year: file.statedYear,
  length: file.length,
  findings,
  record: (number) => shown(file.record(number)),
});

function inspectFederal(name: string, bytes: Buffer): Inspection {
  const start = bytes.subarray(0, 65_536);
  const [best] = knownFormats
    .map((known) => ({ ...known, score: resemblance(new FixedFile(known.format, start)) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) throw unrecognized(name, bytes);
  const file = new FixedFile(best.format, bytes);
  return inspection(file, verifyFixed(file, best.contentRules(file)));
}

/** Recognizes an agency file, whoever wrote it, and finds its faults. `state` says whose it is. */
export function inspect(name: string, bytes: Buffer, state?: string): Inspection {
  if (looksLikeXml(bytes) && state === undefined) return inspectXml(name, bytes);
  const arrival = unpacked(name, bytes);
  const known = recognize(arrival, state);
  if (!known && state !== undefined)
    throw new Refusal(
      `${name} has none of the layouts that Greenbar knows for ${state}. Check the state, or leave it out.`,
      { field: 'state' },
    );
  if (!known) return inspectFederal(name, bytes);
  const file = new FixedFile(known.format, arrival.bytes);
  const asState = inspection(file, verifyState(known.format, file, arrival));
  if (known.isCertain) return asState;
  const asFederal = inspectFederal(name, bytes);
  return asState.findings.length < asFederal.findings.length ? asState : asFederal;
}
