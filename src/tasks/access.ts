// The role that each task needs, and what the audit trail is told of it. The library's own guard
// stands behind this, so a task that a role may run still cannot change what the role may not.
import { Denial, grantOf, requireRole, type Role } from '../access/grant.ts';
import { allCompanies } from '../records/companies.ts';
import type { Workspace } from '../records/workspace.ts';
import { type Row, textIn } from '../values/row.ts';
import { maskTins } from '../values/tin.ts';
import { commandOf, type Outcome, type Task } from './task.ts';

/** The first that matches a task's whole name decides. What none matches needs a supervisor. */
const needs: readonly (readonly [Role, string])[] = [
  ['viewer', 'check|print edit|verify|view|formats|layouts|explain|who|settings'],
  ['viewer', 'history (submitter|company|employee|return)|imports list|profiles list'],
  ['viewer', 'filings (list|show|people|changes|compare|errors)'],
  ['viewer', 'states|report state|history (.+-figures|tc675r)'],
  ['viewer', 'report (register|earnings|pay-edits|journal)|time (list|audit|formats)'],
  ['viewer', 'history (paycheck|ui-.+|quarter-.+|deposit.*)|scanline'],
  ['viewer', 'report (94[01345]|il.+|ui.*|deposits|liability|returns|reconcile|lockbox.*)'],
  ['viewer', '(quarter|deposits|eftps|lockbox) (list|show)'],
  // A viewer reaches only their own spooled files and jobs.
  ['viewer', 'spool (list|show|save|print|hold|release|delete|clear)'],
  ['viewer', 'jobs (list|log|wait|cancel|delete)'],
  // These show a setting, and only the guard can tell whether they change it.
  ['viewer', 'working-year|figures|printer|idle-lock'],
  ['supervisor', 'delete company|quarter reopen|(eftps|lockbox) setup'],
  ['clerk', '(import|imports|export|profiles|build|filings|print|delete) .+|transfer'],
  ['clerk', 'void|post-w2|time (post|delete)'],
  ['clerk', '(quarter|deposits|eftps|lockbox) .+'],
];

export const roleFor = (name: string): Role =>
  needs.find(([, names]) => new RegExp(`^(${names})$`).test(name))?.[0] ?? 'supervisor';

function noteDenial(workspace: Workspace, name: string, error: unknown): unknown {
  if (error instanceof Denial) workspace.note({ event: 'refused', action: name });
  return error;
}

export function requireAccess(workspace: Workspace, name: string): void {
  try {
    requireRole(grantOf(workspace), roleFor(name), `The command "${name}"`);
  } catch (error) {
    throw noteDenial(workspace, name, error);
  }
}

export const withAccess = (task: Task): Task => ({
  ...task,
  async run(workspace, values) {
    requireAccess(workspace, task.name);
    try {
      return await task.run(workspace, values);
    } catch (error) {
      throw noteDenial(workspace, task.name, error);
    }
  },
});

/** Whatever hands over a file counts as an export, so a new task is audited without saying so. */
function eventOf({ name, parameters }: Task, values: Row, outcome: Outcome): string | undefined {
  if (outcome.refused) return outcome.exported ? 'exported' : undefined;
  if (name.startsWith('build ')) return 'built';
  if (/^(spool )?print\b/.test(name)) return 'printed';
  if (name === 'restore') return values['check'] ? undefined : 'restored';
  const writes = parameters.some(
    (one) =>
      one.kind.type === 'path' && /^(out|to)$/.test(one.name) && values[one.name] !== undefined,
  );
  return writes || outcome.data || outcome.exported ? 'exported' : undefined;
}

export const withAudit = (task: Task): Task => ({
  ...task,
  async run(workspace, values) {
    const outcome = await task.run(workspace, values);
    const event = eventOf(task, values, outcome);
    if (event !== undefined) {
      const selection = textIn(values, 'company') || allCompanies;
      workspace.note({
        event,
        action: maskTins(commandOf(task, values)),
        year: workspace.year,
        companies: selection === allCompanies ? grantOf(workspace).access : selection,
      });
    }
    return outcome;
  },
});
