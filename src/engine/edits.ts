import type { NameIn, Naming, Row } from '../values/row.ts';

export type Severity = 'error' | 'warning';

/** A rule with a stable code. `greenbar explain` and the docs show these. */
export interface Rule {
  readonly code: string;
  readonly severity: Severity;
  /** What the rule requires, and its source. */
  readonly rule: string;
  readonly remedy: string;
}

/** What is wrong in one place, with its arithmetic. */
export interface Fault {
  readonly field: string | undefined;
  readonly message: string;
}

/** A fault, with the rule that it breaks. */
export interface Finding extends Fault {
  readonly rule: Rule;
}

type MaybeFault<Name extends string> = (Fault & Naming<Name>) | false | undefined;
type Verdict<Name extends string = string> = MaybeFault<Name> | readonly MaybeFault<Name>[];

/** An edit on a typed row finds fault only with that row's own fields. */
type FieldOf<Subject> = Subject extends Row
  ? string extends keyof Subject
    ? string
    : NameIn<Subject>
  : string;

/** A rule that can be run against a record, given its surroundings. */
export interface Edit<Subject, Context = unknown> extends Rule {
  readonly test: (subject: Subject, context: Context) => Verdict;
}

export function rule(code: string, severity: Severity, text: string, remedy: string): Rule {
  return { code, severity, rule: text, remedy };
}

export function edit<Subject, Context = unknown>(
  code: string,
  severity: Severity,
  words: Pick<Rule, 'rule' | 'remedy'>,
  test: (subject: Subject, context: Context) => Verdict<FieldOf<NoInfer<Subject>>>,
): Edit<Subject, Context> {
  return { code, severity, ...words, test };
}

export const fault = <Name extends string>(
  field: Name | undefined,
  message: string,
): Fault & Naming<string extends Name ? never : NoInfer<Name>> => ({ field, message });

const isSeveral = (verdict: Verdict): verdict is readonly MaybeFault<string>[] =>
  Array.isArray(verdict);

export function runEdits<Subject, Context>(
  edits: readonly Edit<Subject, Context>[],
  subject: Subject,
  context: Context,
): Finding[] {
  const findings: Finding[] = [];
  for (const one of edits) {
    const verdict = one.test(subject, context);
    if (!verdict) continue;
    if (!isSeveral(verdict)) findings.push({ ...verdict, rule: one });
    else for (const found of verdict) if (found) findings.push({ ...found, rule: one });
  }
  return findings;
}

export const isError = (finding: { readonly rule: Rule }): boolean =>
  finding.rule.severity === 'error';

/** Errors before warnings, and otherwise in the order found. */
export function worstFirst<T extends { readonly rule: Rule }>(findings: readonly T[]): T[] {
  if (findings.length < 2) return [...findings];
  return [...findings.filter(isError), ...findings.filter((one) => !isError(one))];
}

/** An agency's own list of error codes. Different agencies use the same numbers. */
export interface ErrorCatalog {
  /** The word that chooses it: `lockbox`. */
  readonly name: string;
  readonly title: string;
  readonly codes: readonly {
    readonly code: string;
    /** The severity, as the agency words it. */
    readonly severity: string;
    readonly rule: string;
    readonly remedy?: string;
  }[];
}
