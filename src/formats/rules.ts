import type { Rule } from '../engine/edits.ts';
import { fitRules } from '../engine/fixed/encode.ts';
import { fileRules } from '../engine/fixed/verify.ts';
import { tooManyRecords } from '../engine/fixed/writer.ts';
import { formRules } from '../engine/forms/form-edits.ts';
import { batchRules } from '../w2/batch.ts';
import { employerEdits, submitterEdits } from '../w2/edits/employer.ts';
import { nothingFederal, w2Edits } from '../w2/review.ts';
import { efw2Conflict } from '../w2/verify.ts';

/** Every code that the edit report or `verify` can give, in order. */
export const allRules: readonly Rule[] = [
  ...new Set<Rule>([
    ...[formRules, fitRules, fileRules, batchRules].flatMap((rules) => Object.values<Rule>(rules)),
    ...submitterEdits,
    ...employerEdits,
    ...w2Edits,
    nothingFederal,
    tooManyRecords,
    efw2Conflict,
  ]),
].sort((a, b) => (a.code < b.code ? -1 : 1));
