import { primePayFormats } from './primepay.ts';
import { formats1To5 } from './sage/formats-1-5.ts';
import { formats6To9 } from './sage/formats-6-9.ts';
import { formatsAToD } from './sage/formats-a-d.ts';
import { formatsEToI } from './sage/formats-e-i.ts';
import { formatsJToN } from './sage/formats-j-n.ts';
import type { TimeFormat } from './time-format.ts';
import { ukgDimensions } from './ukg-dimensions.ts';
import { ukgPro } from './ukg-pro.ts';

export const timeFormats: readonly TimeFormat[] = [
  ...formats1To5,
  ...formats6To9,
  ...formatsAToD,
  ...formatsEToI,
  ...formatsJToN,
  ...primePayFormats,
  ukgPro,
  ukgDimensions,
];

/** Other names by which a format is asked for. */
export const formatAliases: Readonly<Record<string, string>> = {
  KRONOS: 'SAGE-8',
  PRIMEPAY: 'PRIMEPAY-CSV',
};
