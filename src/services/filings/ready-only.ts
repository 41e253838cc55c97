// `--ready-only`: one client's errors need not hold up the others.
import { isError } from '../../engine/edits.ts';
import {
  companiesUnder,
  namedCompanies,
  numberOf,
  selectCompanies,
} from '../../records/companies.ts';
import { allCompanies, without } from '../../records/company-selection.ts';
import { companyIn, type RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { parameter, yesNo } from '../../tasks/parameters.ts';
import type { Outcome, Task } from '../../tasks/task.ts';
import { Refusal } from '../../values/errors.ts';
import { grouped } from '../../values/groups.ts';
import type { Row } from '../../values/row.ts';
import { counted } from '../../values/text.ts';

export const readyOnlyParameter = parameter(
  'ready_only',
  yesNo,
  'Only those ready',
  'Leave out the companies that have errors, and name them. Companies that share an EIN are left out together.',
);

export interface CompanyChoice {
  readonly company?: string;
  readonly ready_only?: boolean;
}

export interface LeftOutCompany {
  readonly company: string;
  readonly name: string;
  readonly errors: number;
  /** It has no error of its own, and waits for this company, which has its EIN. */
  readonly waits_for?: string;
}

/** The companies that the errors hold back. None if that would be all, or if an error is everyone's. */
export function heldBack(
  { library, year }: Workspace,
  selection: string,
  findings: readonly RecordFinding[],
): LeftOutCompany[] {
  const errors = grouped(findings.filter(isError), ({ row }) => companyIn(row));
  if (errors.size === 0 || errors.has('')) return [];
  return library.read((view) => {
    const chosen = selectCompanies(view, year, selection);
    const held = chosen.flatMap((one): LeftOutCompany[] => {
      const named = { company: numberOf(one), name: one.name ?? '' };
      const own = errors.get(named.company);
      if (own) return [{ ...named, errors: own.length }];
      // To an agency they are one employer, whose report would be short without the other.
      const faulty = companiesUnder(view, year, one).find((other) => errors.has(numberOf(other)));
      return faulty ? [{ ...named, errors: 0, waits_for: numberOf(faulty) }] : [];
    });
    return held.length === chosen.length ? [] : held;
  });
}

function leftOutLines(leftOut: readonly LeftOutCompany[]): string[] {
  return leftOut.map(({ company, name, errors, waits_for: other }) => {
    const why = other === undefined ? counted(errors, 'error') : `it has company ${other}'s EIN`;
    return `Left out: company ${company}, ${name}: ${why}.`;
  });
}

export interface ReadyWork<Result> {
  readonly result: Result;
  /** The selection that gave the result. */
  readonly company: string;
  readonly leftOut: readonly LeftOutCompany[];
}

/**
 * Tries work that changes nothing and, if only those ready were asked for, tries it again without
 * the companies whose errors stopped it. Some errors show only once others are out of the way.
 */
export async function forThoseReady<Result>(
  workspace: Workspace,
  { company = allCompanies, ready_only }: CompanyChoice,
  work: (company: string) => Result | Promise<Result>,
  stoppedBy: (result: Result) => readonly RecordFinding[],
  leftOut: readonly LeftOutCompany[] = [],
): Promise<ReadyWork<Result>> {
  const result = await namingLeftOut(leftOut, () => work(company));
  const held = ready_only ? heldBack(workspace, company, stoppedBy(result)) : [];
  if (held.length === 0) return { result, company, leftOut };
  const rest = without(
    company,
    held.map((one) => one.company),
  );
  return forThoseReady(workspace, { company: rest, ready_only }, work, stoppedBy, [
    ...leftOut,
    ...held,
  ]);
}

/** "There is nothing to build" would mislead, if it did not say who was left out. */
async function namingLeftOut<T>(
  leftOut: readonly LeftOutCompany[],
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (leftOut.length === 0 || !(error instanceof Refusal)) throw error;
    throw new Refusal(`${error.message} ${leftOutSummary(leftOut)}`, {
      field: error.field,
      details: [...error.details, ...leftOutLines(leftOut)],
    });
  }
}

const leftOutSummary = (leftOut: readonly LeftOutCompany[]): string =>
  `Errors left out ${leftOut.length > 3 ? counted(leftOut.length, 'company', 'companies') : namedCompanies(leftOut.map((one) => one.company))}.`;

export function withLeftOut(outcome: Outcome, leftOut: readonly LeftOutCompany[]): Outcome {
  if (leftOut.length === 0) return outcome;
  const { summary = '', notes = [], json } = outcome;
  return {
    ...outcome,
    summary: `${summary} ${leftOutSummary(leftOut)}`.trim(),
    notes: [...leftOutLines(leftOut), ...notes],
    json: json && (() => ({ ...(json() as object), left_out: leftOut })),
  };
}

/** The errors that bear on recipients' copies. The submitter is on nobody's paper. */
export const copyErrors = (findings: readonly RecordFinding[]): RecordFinding[] =>
  findings.filter((one) => isError(one) && companyIn(one.row) !== '');

/** Adds `--ready-only` to a task that errors do not stop, such as printing. */
export function withReadyOnly(
  task: Task,
  review: (workspace: Workspace, values: Row) => readonly RecordFinding[],
): Task {
  return {
    ...task,
    parameters: task.parameters.flatMap((one) =>
      one.name === 'out' || one.name === 'scan' ? [readyOnlyParameter, one] : one,
    ),
    async run(workspace, { ready_only, ...values }: CompanyChoice & Row) {
      if (!ready_only) return task.run(workspace, values);
      const { result, company, leftOut } = await forThoseReady(
        workspace,
        { company: values.company, ready_only },
        (chosen) => copyErrors(review(workspace, { ...values, company: chosen })),
        (errors) => errors,
      );
      if (result.length > 0)
        throw new Refusal(
          'No company is ready: each has errors, or the EIN of one that has. Read the edit report (check).',
          { field: readyOnlyParameter.name },
        );
      const outcome = await namingLeftOut(leftOut, () =>
        task.run(workspace, { ...values, company }),
      );
      return withLeftOut(outcome, leftOut);
    },
  };
}
