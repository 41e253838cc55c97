import * as z from 'zod';
import { type Field, maskedValue, readValue } from '../engine/forms/field.ts';
import type { ValuesOf } from '../engine/forms/form.ts';
import { type Table, tableLines } from '../engine/report.ts';
import type { Role } from '../records/grant.ts';
import type { RecordFinding } from '../records/record-type.ts';
import type { Workspace } from '../records/workspace.ts';
import type { Transaction } from '../store/library.ts';
import { Refusal, UsageError } from '../values/errors.ts';
import type { Row } from '../values/row.ts';

/** A parameter is a field, so that it is prompted, helped and read as any other is. */
export interface Parameter<N extends string = string> extends Field<N> {
  /** True if the shell takes it by position, and not as an option. */
  readonly positional?: boolean;
  /** What the prompt screen starts with, where the shell has no default. */
  readonly suggested?: string;
  /** True if the prompt screen requires it, though the shell does not. */
  readonly requiredOnScreen?: boolean;
  /** It is seldom needed, so the prompt screen keeps it behind F10. */
  readonly rare?: boolean;
  /** A prompt that needs two pages starts its second here. */
  readonly pageBreak?: boolean;
  /** True if the prompt screen asks for it twice, since a typing mistake could be neither seen nor undone. */
  readonly twice?: boolean;
}

/** What a task gives back. The shell and the screens each show it in their own way. */
export interface Outcome {
  /** One sentence: standard error in the shell, the message line on a screen. */
  readonly summary?: string;
  /** Further messages. */
  readonly notes?: readonly string[];
  /** The result as text, for standard output or the viewer. */
  readonly report?: () => Iterable<string>;
  /** The result as a small table, which follows the report. */
  readonly table?: Table;
  /** The result as a file's contents, for standard output just as it is. */
  readonly data?: readonly (string | Uint8Array)[];
  /**
   * True if records were written to a file that no `out` or `to` parameter names, which the audit
   * trail must record.
   */
  readonly exported?: boolean;
  /** True if `data` holds PINs or bank numbers, and so must not be spooled. */
  readonly hasSecrets?: boolean;
  /** The result for `--json`. */
  readonly json?: () => unknown;
  /** A screen lists these, and opens the record behind each. */
  readonly findings?: readonly RecordFinding[];
  /** The agency that found them, if they are not Greenbar's own. */
  readonly findingsFrom?: string;
  /** Runs the edits again, and does nothing else, once a record has been fixed. */
  readonly recheck?: () => Outcome;
  /** The data was at fault: exit 1. */
  readonly refused?: boolean;
}

/** The report and then the table, as plain text. */
export const reportLines = ({ report, table }: Outcome): string[] => [
  ...(report?.() ?? []),
  ...(table ? tableLines(table) : []),
];

export type AuditAction = 'built' | 'printed' | 'exported' | 'restored' | 'viewed';

export interface TaskPreview {
  /** What the key that goes ahead is called: `Import`, `Post`. */
  readonly verb: string;
  /** Whether the preview is skipped, because this run stores nothing. */
  isSkipped?(workspace: Workspace, values: Row): boolean;
}

/** Declared once, as an AS/400 command is. The subcommand, the prompt and the `===>` command come from it. */
export interface Task {
  /** The words of the shell command: `build efw2`. */
  readonly name: string;
  /** The short name on the `===>` line: `BLDW2`. */
  readonly command: string;
  readonly title: string;
  /** A line or two above the prompt's fields. */
  readonly intro?: string;
  readonly parameters: readonly Parameter[];
  /**
   * Parameters that only the prompt screen asks for, since a command line can be seen by others and
   * recalled.
   */
  readonly secrets?: readonly Parameter[];
  /**
   * The lowest role that may run the task. The library's guard still refuses a change beyond the
   * operator's role.
   */
  readonly role: Role;
  /** What the audit trail calls a run of it. Changes to records are in the journal, and need none. */
  readonly audit?: AuditAction | ((values: Row) => AuditAction | undefined);
  /** True if its time grows with the library, so that it can be run as a batch job. */
  readonly long?: boolean;
  /** True if its prompt offers batch from the start, whatever the size of the year. */
  readonly prefersBatch?: boolean;
  readonly supportsJson?: boolean;
  /** Given if a screen should first run the task with `scan` and show the result before storing anything. */
  readonly preview?: TaskPreview;
  /** A screen asks this before running it. */
  readonly confirm?: string;
  /** What that question adds, from the records as they stand. A screen asks if there are any, even with no `confirm`. */
  cautions?(workspace: Workspace, values: Row): readonly string[];
  /** What the shell says before it starts, since the work cannot be taken back. */
  firstWarnings?(workspace: Workspace, values: Row): readonly string[];
  /** The change that it makes, if it deletes records. The facts that rest on them are then named. */
  deletion?(transaction: Transaction, year: number, values: Row): void;
  run(workspace: Workspace, values: Row): Outcome | Promise<Outcome>;
}

type ValueOf<P> = P extends Field<string, infer V> ? V : never;
type Always = { readonly required: true } | { readonly initial: string };

/** The parameters' values. Those that are required or have a default are always there. */
export type Arguments<P extends Parameter> = {
  readonly [One in P as One['name']]: One extends Always ? ValueOf<One> : ValueOf<One> | undefined;
};

export function task<const P extends Parameter>(
  declaration: Omit<Task, 'parameters' | 'run'> & {
    readonly parameters: readonly P[];
    run(workspace: Workspace, values: Arguments<P>): Outcome | Promise<Outcome>;
  },
): Task {
  return declaration;
}

/** `--skip-errors`, or `FILE` for a positional parameter. */
export function shellName({ name, positional }: Parameter): string {
  return positional ? name.toUpperCase() : `--${name.replaceAll('_', '-')}`;
}

/** The command as the shell would have it, with secrets masked. */
export function commandOf({ name, parameters }: Task, values: Row): string {
  const given = parameters
    .filter((one) => values[one.name] !== undefined)
    .map((one) => {
      if (one.kind.type === 'flag') return shellName(one);
      return `${one.positional ? '' : `${shellName(one)} `}${maskedValue(one, values[one.name])}`;
    });
  return [name, ...given].join(' ');
}

export const isAlwaysGiven = ({ required, initial }: Parameter): boolean =>
  required === true || initial !== undefined;

function parameterSchema(parameter: Parameter): z.ZodType<Row[string]> {
  return z
    .string()
    .prefault(parameter.initial ?? '')
    .transform((text, context) => {
      try {
        const value = readValue(parameter, text);
        if (value !== undefined || !isAlwaysGiven(parameter)) return value;
        throw new Refusal('needs a value.');
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        context.addIssue({ code: 'custom', message: `${shellName(parameter)} ${error.message}` });
        return z.NEVER;
      }
    });
}

/** zod compiles a schema when it is first used, and a package reads the same ones for each client. */
const schemas = new WeakMap<readonly Parameter[], z.ZodType<Row>>();

/** Reads a task's parameters from text, filling in the defaults. */
export function readArguments<P extends Parameter>(
  { parameters }: { readonly parameters: readonly P[] },
  texts: Readonly<Record<string, string | undefined>>,
): Row & ValuesOf<P> {
  const schema =
    schemas.get(parameters) ??
    z.object(Object.fromEntries(parameters.map((one) => [one.name, parameterSchema(one)])));
  schemas.set(parameters, schema);
  const result = schema.safeParse(texts);
  if (result.success) return result.data;
  const [first, ...others] = result.error.issues;
  throw new UsageError(first?.message ?? '', {
    field: String(first?.path[0]),
    details: others.map(({ message }) => message),
  });
}

/** The text of a parameter that may have been given before: a list adds up, and no other value is dropped. */
export function givenAgain(
  { isList }: Pick<Parameter['kind'], 'isList'>,
  label: string,
  before: string | undefined,
  text: string,
): string {
  if (before === undefined || before === text) return text;
  if (isList) return `${before},${text}`;
  throw new UsageError(`${label} is given twice, with different values. Give it once.`);
}
