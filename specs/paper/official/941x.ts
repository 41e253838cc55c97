// Form 941-X. The lines for the credits of 2020 and 2021 stay empty, and page 6 is not filed.
import {
  amount,
  type AmountColumn,
  check,
  fieldAfter,
  type OfficialBox,
  type OfficialLayout,
  officialPage,
  parts,
  ruled,
  text,
} from './boxes.ts';
import { employer, paidPreparer, quarters, signer } from './sections.ts';

const taxColumn: AmountColumn = [504, 554, 562, 575, 18];

/** Columns 1 to 3. */
const compared = (line: string, first: string, bottom: number): OfficialBox[] => [
  amount(`line${line}_corrected`, first, [194, 245, 252, 266, 18], bottom),
  amount(`line${line}_reported`, fieldAfter(first, 2), [288, 338, 346, 359, 18], bottom),
  amount(`line${line}_difference`, fieldAfter(first, 4), [382, 432, 439, 453, 18], bottom),
];

const taxed = (line: string, first: string, bottom: number): OfficialBox[] => [
  ...compared(line, first, bottom),
  amount(`line${line}`, fieldAfter(first, 6), taxColumn, bottom),
];

const heading = [
  text('name', 'f1_3', [36, 720, 285, 744]),
  parts('ein', 'f1_1', [310, 720, 353, 744], [359, 720, 459, 744]),
  text('quarter', 'f2_1', [526, 744, 540, 756], 'center'),
  text('year', 'f1_12', [461, 720, 576, 734], 'center'),
];

export const official941x = (): OfficialLayout => ({
  form: '941-X',
  revision: { year: 2025, month: 4 },
  pages: [
    officialPage(
      'Form 941-X, page 1',
      { number: 1, fieldCount: 31 },
      employer({
        einLeft: 151,
        city: 606,
        foreign: 576,
        country: [
          [79, 223],
          [230, 310],
          [317, 389],
        ],
      }),
      check('corrects_941', 'c1_1', 426, 685, 11),
      quarters('c1_2', [426, 631], 18, 11),
      text('year', 'f1_12', [425, 534, 483, 546], 'center'),
      parts('found_on', 'f1_13', [425, 480, 441, 492], [448, 480, 464, 492], [472, 480, 496, 492]),
      check('adjustment', 'c1_3', 43, 484, 11),
      check('claim', 'c1_3', 43, 427, 11),
      check('certified_3', 'c1_4', 43, 379, 11),
      check('certified_4a', 'c1_5', 65, 289, 11),
      check('certified_4b', 'c1_6', 65, 247, 11),
      check('certified_4c', 'c1_7', 65, 217, 11),
      check('certified_5a', 'c1_8', 65, 163, 11),
      check('certified_5b', 'c1_9', 65, 133, 11),
      check('certified_5c', 'c1_10', 65, 91, 11),
      check('certified_5d', 'c1_11', 65, 49, 11),
    ),
    officialPage(
      'Form 941-X, page 2',
      { number: 2, fieldCount: 150 },
      heading,
      compared('6', 'f2_2', 642),
      taxed('7', 'f2_8', 618),
      taxed('8', 'f2_16', 588),
      taxed('11', 'f2_40', 480),
      taxed('12', 'f2_48', 450),
      taxed('13', 'f2_56', 420),
      taxed('14', 'f2_64', 384),
      taxed('15', 'f2_72', 348),
      taxed('16', 'f2_80', 324),
      taxed('19', 'f2_123', 102),
      taxed('20', 'f2_131', 78),
      taxed('21', 'f2_139', 54),
    ),
    officialPage(
      'Form 941-X, page 3',
      { number: 3, fieldCount: 88 },
      heading,
      taxed('22', 'f3_1', 642),
      amount('line23', 'f3_9', taxColumn, 618),
      amount('line27', 'f3_51', taxColumn, 420),
    ),
    officialPage('Form 941-X, page 4', { number: 4, fieldCount: 59 }, heading),
    officialPage(
      'Form 941-X, page 5',
      { number: 5, fieldCount: 21 },
      heading,
      check('both_ways', 'c5_1', 44, 691),
      check('reclassified', 'c5_2', 44, 667),
      ruled('explanation', 'f5_1', [59, 318, 561, 642]),
      signer('f5_2', [368, 242, 561, 258], [368, 218, 561, 234], [454, 188, 562, 204]),
      check('preparer_self_employed', 'c5_3', 552, 169),
      paidPreparer(['f5_31', 'f5_5'], {
        left: [116, 374],
        right: [439, 562],
        city: 295,
        state: [338, 374],
        name: 146,
        firm: 98,
        height: 16,
      }),
    ),
  ],
});
