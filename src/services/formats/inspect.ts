import type { FixedFormat } from '../../engine/fixed/format.ts';
import { FixedFile } from '../../engine/fixed/reader.ts';
import { verifyFixed, type ContentRules } from '../../engine/fixed/verify.ts';
import type { ByteSource } from '../../values/byte-source.ts';
import { Refusal } from '../../values/errors.ts';
import { inspection, type Inspection } from './inspection.ts';

/** Finds a file's faults. `state` says whose layout to hold it to. */
export type Inspector = (name: string, bytes: Buffer, state?: string) => Inspection;

/** An inspector for some formats. It returns undefined for a file that is none of them. */
export type Verifier = (name: string, bytes: Buffer, state?: string) => Inspection | undefined;

/** A fixed-width format, with the agency's rules beyond its layout. */
export interface VerifiedFormat {
  readonly format: FixedFormat;
  readonly contentRules: (file: FixedFile) => ContentRules;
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
    `${name} is not a file that Greenbar can verify: it is not IRIS XML or a portal CSV file, and has none of the records of the other formats. Check that it is the right file.`,
  );
}

/** Judges the file by the format that it resembles most. */
export function inspectFixed(
  formats: readonly VerifiedFormat[],
  name: string,
  bytes: Buffer,
): Inspection {
  const start = bytes.subarray(0, 65_536);
  const [best] = formats
    .map((known) => ({ ...known, score: resemblance(new FixedFile(known.format, start)) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) throw unrecognized(name, bytes);
  return inspectAs(best, bytes);
}

export function inspectAs({ format, contentRules }: VerifiedFormat, bytes: ByteSource): Inspection {
  const file = new FixedFile(format, bytes);
  return inspection(file, verifyFixed(file, contentRules(file)));
}

export const inspector =
  (verifiers: readonly Verifier[], fallbacks: readonly VerifiedFormat[]): Inspector =>
  (name, bytes, state) => {
    for (const verifier of verifiers) {
      const own = verifier(name, bytes, state);
      if (own) return own;
    }
    return inspectFixed(fallbacks, name, bytes);
  };

/** The verifier of a file whose format is known. */
export const verifierOf =
  (known: VerifiedFormat): Verifier =>
  (_name, bytes) =>
    inspectAs(known, bytes);
