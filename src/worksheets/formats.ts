import type { FormatSet } from '../formats/format-set.ts';
import { illinoisRules, sheetRules } from './rules.ts';

export const worksheetsFormats: FormatSet = {
  rules: [...Object.values(sheetRules), ...Object.values(illinoisRules)],
};
