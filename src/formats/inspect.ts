import { FixedFile } from '../engine/fixed/reader.ts';
import { verifyFixed } from '../engine/fixed/verify.ts';
import { looksLikeXml } from '../engine/xml/parse.ts';
import { recognize, unpacked } from '../states/recognize.ts';
import { verifyState } from '../states/verify.ts';
import { Refusal } from '../values/errors.ts';
import { inspectXml } from './inspect-xml.ts';
import { type Inspection, inspection } from './inspection.ts';
import { knownFormats } from './list.ts';
import { formatSets } from './sets.ts';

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
  for (const set of formatSets) {
    const own = set.inspect?.(name, bytes, state);
    if (own) return own;
  }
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
