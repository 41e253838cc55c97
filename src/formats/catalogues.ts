import { illinoisCatalogues } from '../../specs/states/illinois-errors.ts';
import type { Catalogue } from '../engine/edits.ts';
import { formatSets } from './sets.ts';

/** The agencies' own error codes. They are kept apart, since their numbers overlap. */
export const agencyCatalogues: readonly Catalogue[] = [
  ...illinoisCatalogues,
  ...formatSets.flatMap(({ catalogues = [] }) => catalogues),
];
