import type { FormatInfo } from '../edition.ts';
import type { Grammar } from './grammar.ts';
import type { RecordLayout } from './layout.ts';

/** A file of fixed-width records. The writer, reader, verifier, viewer and docs come from it. */
export interface FixedFormat extends FormatInfo {
  readonly recordLength: number;
  readonly lineEnd: string;
  readonly records: readonly RecordLayout[];
  readonly grammar: Grammar;
  /** The field that tells a reader which year's layout a file has. */
  readonly yearField: { readonly record: string; readonly name: string };
}
