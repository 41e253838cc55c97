import type { FormatSet } from '../formats/format-set.ts';

export const lockboxFormats: FormatSet = {};
