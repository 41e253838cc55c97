import { FixedFile } from '../engine/fixed/reader.ts';
import { type FileFinding, verifyFixed } from '../engine/fixed/verify.ts';
import { Refusal } from '../values/errors.ts';
import { listed } from '../values/text.ts';
import { knownFormats } from './list.ts';

export interface Inspection {
  readonly file: FixedFile;
  readonly findings: readonly FileFinding[];
}

/** How many of a file's first records are the format's. Damage to some must not hide what it is. */
function resemblance(file: FixedFile): number {
  const first = Array.from({ length: Math.min(file.length, 20) }, (_, at) => file.record(at + 1));
  return first.filter(({ layout, text }) => layout && text.length > layout.id.length + 6).length;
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
  const titles = listed(knownFormats.map(({ format }) => format.title));
  return new Refusal(
    `${name} is not a file that Greenbar can verify: no record of it belongs to ${titles}. Check that it is the right file.`,
  );
}

export function findingsByRecord({ findings }: Inspection): Map<number, FileFinding[]> {
  const byRecord = new Map<number, FileFinding[]>();
  for (const finding of findings) {
    if (!byRecord.get(finding.record)?.push(finding)) byRecord.set(finding.record, [finding]);
  }
  return byRecord;
}

/** Recognizes an agency file, whoever wrote it, and finds its faults. */
export function inspect(name: string, bytes: Buffer): Inspection {
  const [best] = knownFormats
    .map((known) => ({ ...known, file: new FixedFile(known.format, bytes) }))
    .map((candidate) => ({ ...candidate, score: resemblance(candidate.file) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) throw unrecognized(name, bytes);
  return { file: best.file, findings: verifyFixed(best.file, best.contentRules(best.file)) };
}
