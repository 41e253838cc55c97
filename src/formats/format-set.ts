import type { Catalogue, Rule } from '../engine/edits.ts';
import type { AnswerReader } from '../filings/answers.ts';
import type { RecordType } from '../records/record-type.ts';
import type { DescribedFormat } from './described.ts';
import type { Inspection } from './inspection.ts';

/** What a line of work adds to `formats`, `verify`, `explain` and `filings ack`. */
export interface FormatSet {
  readonly described?: readonly DescribedFormat[];
  /** Greenbar's own edits. */
  readonly rules?: readonly Rule[];
  readonly catalogues?: readonly Catalogue[];
  readonly answers?: readonly AnswerReader[];
  /** The record types that its filings' entries name. */
  readonly types?: readonly RecordType[];
  /** Gives nothing for a file that is not one of its own. It is asked before the W-2 and 1099 formats are. */
  readonly inspect?: (name: string, bytes: Buffer, state?: string) => Inspection | undefined;
}
