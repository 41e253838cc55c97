// An unsent file that one client has outdated is outdated for every client in it.
import { filingsOf } from '../filings/filing.ts';
import type { Workspace } from '../../records/workspace.ts';
import type { CountedObligation, Season } from './season.ts';

/** The companies that are in an unsent file with any of these seasons, and the groups of those files. */
export function sharersOf(
  { library, year }: Workspace,
  seasons: readonly Season[],
): { companies: Set<string>; groups: Set<CountedObligation['group']> } {
  const built = seasons.flatMap(({ obligations }) =>
    obligations.filter(({ stage }) => stage === 'built'),
  );
  const ids = new Set(built.flatMap(({ filings = [] }) => filings));
  const filings =
    ids.size === 0
      ? []
      : library.read((view) => filingsOf(view, year)).filter(({ id }) => ids.has(id));
  return {
    companies: new Set(filings.flatMap(({ companies }) => companies.split(' '))),
    groups: new Set(built.map(({ group }) => group)),
  };
}

/** `others` are the seasons of the sharers who were not chosen. */
export function withSharedOutdated<S extends Season>(seasons: S[], others: readonly Season[]): S[] {
  const causes = new Map(
    [...seasons, ...others]
      .flatMap(({ obligations }) => obligations)
      .flatMap(({ stage, heldStage = stage, filings = [], next, leftOutdated = [] }) => [
        ...leftOutdated,
        ...(heldStage === 'outdated' ? filings.map((filing) => ({ filing, next })) : []),
      ])
      .map(({ filing, next }) => [filing, next]),
  );
  if (causes.size === 0) return seasons;
  const shared = (one: CountedObligation): CountedObligation => {
    const id = one.stage === 'built' ? one.filings?.find((own) => causes.has(own)) : undefined;
    if (id === undefined) return one;
    const next = causes.get(id);
    return {
      ...one,
      stage: 'outdated',
      status: undefined,
      detail: `It is in filing ${id}, in which another client's records have changed. Build that again.`,
      next: next?.kind === 'build' ? next : undefined,
    };
  };
  return seasons.map((season) => ({ ...season, obligations: season.obligations.map(shared) }));
}

/**
 * A file that also holds a company beyond the operator's reach is hidden from them. They cannot tell
 * whether that company has outdated it, and a build of theirs would leave that company out.
 */
export function withHiddenFiles<S extends Season>({ library }: Workspace, seasons: S[]): S[] {
  return library.read((view) => {
    if (!view.limit) return seasons;
    const limited = (one: CountedObligation): CountedObligation => {
      if (one.stage !== 'built' && one.stage !== 'outdated') return one;
      const id = one.filings?.find((own) => !view.get('filings', String(own)));
      if (id === undefined) return one;
      const where = `It is in filing ${id}, with companies that you may not open.`;
      return {
        ...one,
        stage: one.stage === 'built' ? 'shared' : one.stage,
        status: undefined,
        detail:
          one.stage === 'built'
            ? `${where} That file is not marked as sent. Ask a supervisor whether it is up to date.`
            : `${where} That file is outdated. Ask a supervisor to build it again.`,
        next: one.next?.kind === 'build' ? undefined : one.next,
      };
    };
    return seasons.map((season) => ({ ...season, obligations: season.obligations.map(limited) }));
  });
}
