import type { FormatInfo } from '../edition.ts';
import type { Grammar } from './grammar.ts';
import type { RecordLayout } from './layout.ts';

/** A file of fixed-width records. The writer, reader, verifier, viewer and docs come from it. */
export interface FixedFormat extends FormatInfo {
  readonly recordLength: number;
  readonly lineEnd: string;
  /** True if the line end occupies the record's last positions. A file may have spaces there instead. */
  readonly lineEndInside?: boolean;
  readonly records: readonly RecordLayout[];
  /** Other shapes that some of the records take, such as one for each form. */
  readonly variants?: () => readonly RecordLayout[];
  /** Returns a function that is called with each record in order, and chooses its variant. */
  readonly chooseVariants?: () => (text: string) => RecordLayout | undefined;
  readonly grammar: Grammar;
  /** The field that tells a reader which year's layout a file has, if it states one. */
  readonly yearField?: { readonly record: string; readonly name: string };
}
