// Every client's season, worked out company by company.
import type { Company } from '../../../specs/forms/company.ts';
import { companies, numberOf, selectCompanies } from '../../records/companies.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { finished, type WorkSteps } from '../../values/steps.ts';
import { counted } from '../../values/text.ts';
import { ClientLibraries } from './client-library.ts';
import type { DeclaredObligation, ObligationSource } from './obligation.ts';
import { PartCache } from './part-cache.ts';
import { declaredBy, distinctFindings, type Season, seasonOf, type SeasonPart } from './season.ts';
import { sharersOf, withHiddenFiles, withSharedOutdated } from './shared-files.ts';
import { workOutPart } from './working-out.ts';

export interface ClientSeason extends Season {
  readonly company: Company;
}

export const librariesOf = (
  { library, year }: Workspace,
  sources: readonly ObligationSource[],
): ClientLibraries =>
  new ClientLibraries(library, year, (company) =>
    sources.flatMap(({ linksOf }) => linksOf?.(company) ?? []),
  );

const lookedAt = (done: number, chosen: readonly Company[]): string =>
  `Looked at ${done} of ${counted(chosen.length, 'client')}...`;

/** The obligations of some companies with their findings and records, worked out afresh. */
export function declaredFor(
  workspace: Workspace,
  sources: readonly ObligationSource[],
  selection?: string,
): { readonly company: Company; readonly obligations: DeclaredObligation[] }[] {
  const libraries = librariesOf(workspace, sources);
  const chosen = workspace.library.read((view) => selectCompanies(view, workspace.year, selection));
  return chosen.map((company, at) => {
    workspace.progress(lookedAt(at, chosen));
    const circle = workspace.library.read((view) => libraries.circleOf(view, company));
    const own = workspace.through(libraries.libraryOf(circle));
    const client = { workspace: own, company, number: numberOf(company) };
    return { company, obligations: sources.flatMap((source) => declaredBy(source, client)) };
  });
}

/** What the edits find in the way of some companies' obligations, each fault once. */
export const findingsFor = (
  workspace: Workspace,
  sources: readonly ObligationSource[],
  selection: string,
  isWanted: (obligation: DeclaredObligation) => boolean = () => true,
): RecordFinding[] =>
  distinctFindings(
    declaredFor(workspace, sources, selection).flatMap(({ obligations }) =>
      obligations.filter(isWanted),
    ),
  );

export interface SeasonChoice {
  readonly selection?: string;
  /** Only the sources of these groups are asked. */
  readonly groups?: readonly ObligationSource['group'][];
}

/** The seasons, a little at a time. A company whose records are as they were takes no step. */
export function* seasonSteps(
  workspace: Workspace,
  sources: readonly ObligationSource[],
  { selection, groups }: SeasonChoice = {},
): WorkSteps<ClientSeason[]> {
  const libraries = librariesOf(workspace, sources);
  const asked = sources.filter(({ group }) => groups?.includes(group) ?? true);
  const cache = PartCache.of(workspace);
  // Between steps a thread may give the cache other parts, which have not caught up.
  const kept = cache.parts;
  const chosen = workspace.library.read((view) => {
    kept.catchUp(view, libraries);
    return selectCompanies(view, workspace.year, selection);
  });
  function* seasonsFor(
    some: readonly Company[],
    from: readonly ObligationSource[],
  ): WorkSteps<ClientSeason[]> {
    const seasons: ClientSeason[] = [];
    for (const company of some) {
      const parts: SeasonPart[] = [];
      for (const source of from) {
        const known = kept.get(numberOf(company), source.title);
        if (!known) workspace.progress(lookedAt(seasons.length, some));
        parts.push(known ?? (yield* workOutPart(workspace, libraries, cache, source, company)));
      }
      seasons.push({ company, ...seasonOf(parts) });
    }
    return seasons;
  }
  try {
    const seasons = yield* seasonsFor(chosen, asked);
    const sharers = sharersOf(workspace, seasons);
    for (const company of chosen) sharers.companies.delete(numberOf(company));
    const others = yield* seasonsFor(
      workspace.library.read((view) =>
        [...sharers.companies].flatMap(
          (company) => companies.get(view, workspace.year, { company }) ?? [],
        ),
      ),
      asked.filter(({ group }) => sharers.groups.has(group)),
    );
    return withHiddenFiles(workspace, withSharedOutdated(workspace, seasons, others));
  } finally {
    // What was done before a Ctrl-C is kept too. A menu asks for one group after another, and then for all.
    if (!groups) cache.store();
  }
}

export const seasonsOf = (
  workspace: Workspace,
  sources: readonly ObligationSource[],
  selection?: string,
): ClientSeason[] => finished(seasonSteps(workspace, sources, { selection }));
