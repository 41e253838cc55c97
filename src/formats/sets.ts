import { depositsFormats } from '../deposits/formats.ts';
import { fsetFormats } from '../fset/formats.ts';
import { lockboxFormats } from '../lockbox/formats.ts';
import { quarterlyFormats } from '../quarterly/formats.ts';
import { worksheetsFormats } from '../worksheets/formats.ts';
import type { FormatSet } from './format-set.ts';

export const formatSets: readonly FormatSet[] = [
  quarterlyFormats,
  worksheetsFormats,
  depositsFormats,
  fsetFormats,
  lockboxFormats,
];
