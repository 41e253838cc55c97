import { efw2 } from '../../specs/ssa/efw2.ts';
import type { FixedFormat } from '../engine/fixed/format.ts';
import type { FixedFile } from '../engine/fixed/reader.ts';
import type { ContentRules } from '../engine/fixed/verify.ts';
import { Efw2Rules } from '../w2/verify.ts';

export interface KnownFormat {
  readonly format: FixedFormat;
  readonly contentRules: (file: FixedFile) => ContentRules;
}

/** Every agency file that Greenbar writes, verifies and shows. */
export const knownFormats: readonly KnownFormat[] = [
  { format: efw2, contentRules: (file) => new Efw2Rules(file) },
];
