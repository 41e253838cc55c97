// An unsent file that one client has outdated is outdated for every client in it.
import type { Company } from '../../../specs/forms/company.ts';
import { numberOf } from '../../records/companies.ts';
import type { Workspace } from '../../records/workspace.ts';
import { filingsOf, movesMoney, type Filing } from '../filings/filing.ts';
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

type CompanySeason = Season & { readonly company: Company };

/** The unsent files with a client that has since been deleted, or has nothing left for that agency. */
function deserted({ library, year }: Workspace, all: readonly CompanySeason[]): Set<number> {
  const owedTo = ({ group, to }: CountedObligation): string => `${group} ${to}`;
  const agencies = new Map<number, string>();
  for (const { obligations } of all)
    for (const one of obligations)
      if (one.stage === 'built') for (const id of one.filings ?? []) agencies.set(id, owedTo(one));
  if (agencies.size === 0) return new Set();
  const owing = new Set(
    all.flatMap(({ company, obligations }) =>
      obligations.map((one) => `${numberOf(company)} ${owedTo(one)}`),
    ),
  );
  const filings = library.read((view) => filingsOf(view, year));
  const isDeserted = (filing: Filing): boolean =>
    // A payment file may pay several agencies, and stands whatever becomes of its taxpayers' records.
    agencies.has(filing.id) &&
    !movesMoney(filing) &&
    filing.companies
      .split(' ')
      .some((one) => one !== '' && !owing.has(`${one} ${agencies.get(filing.id) ?? ''}`));
  return new Set(filings.filter(isDeserted).map(({ id }) => id));
}

/** `others` are the seasons of the sharers who were not chosen. */
export function withSharedOutdated<S extends CompanySeason>(
  workspace: Workspace,
  seasons: S[],
  others: readonly CompanySeason[],
): S[] {
  const causes = new Map(
    [...seasons, ...others]
      .flatMap(({ obligations }) => obligations)
      .flatMap(({ stage, heldStage = stage, filings = [], next, leftOutdated = [] }) => [
        ...leftOutdated,
        ...(heldStage === 'outdated' ? filings.map((filing) => ({ filing, next })) : []),
      ])
      .map(({ filing, next }) => [filing, next]),
  );
  for (const id of deserted(workspace, [...seasons, ...others]))
    if (!causes.has(id)) causes.set(id, undefined);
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
