import { returnSpecs } from '../../specs/forms/returns/index.ts';
import { irisRules } from '../../specs/irs/iris-rules.ts';
import { noSubmitterRule } from '../companies/edits.ts';
import type { Rule } from '../engine/edits.ts';
import { fitRules } from '../engine/fixed/encode.ts';
import { fileRules } from '../engine/fixed/verify.ts';
import { tooManyRecords } from '../engine/fixed/writer.ts';
import { formRules } from '../engine/forms/form-edits.ts';
import { xmlRules } from '../engine/xml/shape.ts';
import { payEdits } from '../payroll/ledger/edits.ts';
import { payeeEdits, payerEdits, returnEdits } from '../returns/edits.ts';
import { portalRules } from '../returns/iris/build-csv.ts';
import { channelRules } from '../returns/iris/channel.ts';
import { linkRules } from '../returns/iris/correcting.ts';
import { unknownForm } from '../returns/iris/verify.ts';
import { pub1220Rules } from '../returns/pub1220/build.ts';
import { pub1220Conflict } from '../returns/pub1220/verify.ts';
import { allStateRules } from '../states/formats.ts';
import { batchRules } from '../w2/batch.ts';
import { w2cEdits } from '../w2/corrections/edits.ts';
import { w2cRules } from '../w2/corrections/review.ts';
import { employerEdits, submitterEdits } from '../w2/edits/employer.ts';
import { nothingFederal, w2Edits } from '../w2/review.ts';
import { efw2Conflict } from '../w2/verify.ts';
import { formatSets } from './sets.ts';

/** Every code that the edit report or `verify` can give, in order. */
export const allRules: readonly Rule[] = [
  ...new Set<Rule>([
    ...[
      formRules,
      fitRules,
      fileRules,
      xmlRules,
      batchRules,
      irisRules,
      channelRules,
      portalRules,
      pub1220Rules,
      linkRules,
      w2cRules,
    ].flatMap((rules) => Object.values<Rule>(rules)),
    ...submitterEdits,
    ...employerEdits,
    ...w2Edits,
    ...w2cEdits,
    nothingFederal,
    tooManyRecords,
    efw2Conflict,
    noSubmitterRule,
    ...payerEdits,
    ...payeeEdits,
    ...returnEdits,
    ...returnSpecs.flatMap(({ edits = [] }) => edits),
    pub1220Conflict,
    unknownForm,
    ...allStateRules,
    ...payEdits,
    ...formatSets.flatMap(({ rules = [] }) => rules),
  ]),
].sort((a, b) => (a.code < b.code ? -1 : 1));
