import type { FormatSet } from '../formats/format-set.ts';

export const quarterlyFormats: FormatSet = {};
