import { fsetCatalogue } from '../../specs/fset/codes.ts';
import {
  debitElements,
  type Elements,
  fsetDebit,
  fsetReturn,
  headerElements,
  returnElements,
  valueShapes,
  workerElements,
} from '../../specs/fset/formats.ts';
import type { DescribedFormat } from '../formats/described.ts';
import type { FormatSet } from '../formats/format-set.ts';
import { fsetAnswers } from './answers.ts';
import { guideRules } from './edits.ts';
import { inspectFset, uncheckedRule } from './inspect.ts';
import { buildRules } from './rules.ts';

const tablesOf =
  (groups: Readonly<Record<string, Elements>>): DescribedFormat['tables'] =>
  () =>
    Object.entries(groups).map(([title, elements]) => ({
      title,
      table: {
        headings: ['Element', 'Holds', 'Required'],
        rows: Object.entries(elements).map(([path, kind]) => [
          path.replace('?', ''),
          valueShapes[kind].shape,
          path.endsWith('?') ? '' : 'yes',
        ]),
      },
    }));

export const fsetFormats: FormatSet = {
  described: [
    {
      format: fsetReturn,
      structure:
        'ReturnData holds ContentLocation, ReturnHeaderState and StateReturn/StateUI. PayRoll comes before the monthly counts, and any Payment after them.',
      tables: tablesOf({
        ReturnHeaderState: headerElements,
        StateUI: returnElements,
        'PayRoll/Employee': workerElements,
        Payment: debitElements,
      }),
    },
    {
      format: fsetDebit,
      structure: 'ReturnData holds ContentLocation, ReturnHeaderState and StatePayment.',
      tables: tablesOf({ ReturnHeaderState: headerElements, StatePayment: debitElements }),
    },
  ],
  rules: [...Object.values(guideRules), ...Object.values(buildRules), uncheckedRule],
  catalogues: [fsetCatalogue],
  answers: [fsetAnswers],
  inspect: inspectFset,
};
