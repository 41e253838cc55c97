// A directory's status speaks for all that its line stands for: a company's is for its people too.
import { registry } from '../../src/app/registry.ts';
import { isError } from '../../src/engine/edits.ts';
import { inFull } from '../../src/records/brief.ts';
import { companies, numberOf } from '../../src/records/companies.ts';
import { briefStatus } from '../../src/records/findings.ts';
import { companyIn } from '../../src/records/record-type.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { copyRecords, copyStateOf } from '../../src/services/furnishing/recipient-copies.ts';
import { copyStatusWord } from '../../src/services/furnishing/tasks.ts';
import { seasonsUnderWay } from '../../src/services/obligations/background.ts';
import { type ClientSeason, seasonSteps } from '../../src/services/obligations/board.ts';
import type { ObligationGroup } from '../../src/services/obligations/obligation.ts';
import { groupStatus } from '../../src/services/obligations/status.ts';
import { heartbeat } from '../../src/values/heartbeat.ts';
import type { Row } from '../../src/values/row.ts';
import { finished } from '../../src/values/steps.ts';
import { counted } from '../../src/values/text.ts';
import type { Session } from '../kit/session.tsx';
import type { RecordScreens } from './declaration.ts';

const seasonsIn = (
  workspace: Workspace,
  group: ObligationGroup,
  selection?: string,
): ClientSeason[] =>
  finished(seasonSteps(workspace, registry.obligations, { selection, groups: [group] }));

/** A company has as many copies on record as it has people, and a page asks about a dozen. */
export function readCopiesLate({ library, year }: Workspace, company: Row): void {
  for (const { collection } of copyRecords.places(year, company))
    library.read((view) => view.skim?.(collection)?.readLate());
}

/** Nothing if it has not been printed. */
function copyStatus(
  { library, year }: Workspace,
  { type }: RecordScreens,
  company: Row,
  row: Row,
): string | undefined {
  const state = library.read((view) => {
    const filer = companies.get(view, year, company);
    return filer && copyStateOf(view, year, { type, company: filer, row });
  });
  if (!state?.record) return undefined;
  // The column beside it says Changed of what the agency holds.
  return state.status === 'changed' ? 'Reprint' : copyStatusWord(state);
}

/** Nothing while a thread is still checking the companies' people. */
export function recordStatus(
  session: Session,
  screens: RecordScreens,
  company: Row,
  row: Row,
): string | undefined {
  const { workspace } = session;
  const { library, year } = workspace;
  const { review, owes, filedWith, status } = screens;
  const findings = library.read((view) => review?.(view, year, row) ?? []);
  if (owes && !findings.some(isError)) {
    const thread = seasonsUnderWay(workspace, registry.obligations);
    if (thread) {
      session.refreshAfter(thread);
      return undefined;
    }
    const [season] = seasonsIn(workspace, owes.group, numberOf(row));
    if (season?.errors) return counted(season.errors, 'error');
    const said = season ? groupStatus(season, owes.group) : '';
    return said === 'Ready' && season?.warnings
      ? counted(season.warnings, 'warning')
      : said || owes.none;
  }
  if (findings.length > 0) return briefStatus(findings);
  const copy = filedWith && copyStatus(workspace, screens, company, row);
  return copy ?? status?.(row) ?? briefStatus(findings);
}

export function withErrors(
  workspace: Workspace,
  { type, review, owes }: RecordScreens,
  lines: readonly Row[],
): Row[] {
  const { library, year } = workspace;
  const seasons = owes ? seasonsIn(workspace, owes.group) : [];
  const beneath = new Set(seasons.flatMap((one) => (one.errors > 0 ? numberOf(one.company) : [])));
  return library.read((view) =>
    lines.filter((line) => {
      heartbeat();
      const row = inFull(view, type, year, line);
      return row && (beneath.has(companyIn(row)) || review?.(view, year, row).some(isError));
    }),
  );
}
