// Ways to state an IRIS business rule on the elements of a transmission.
import type { Rule, Severity } from '../../../engine/edits.ts';
import { childAt, type XmlElement } from '../../../engine/xml/element.ts';
import type { ElementFinding } from '../../../engine/xml/shape.ts';
import { grouped } from '../../../values/groups.ts';
import { once } from '../../../values/memo.ts';
import type { ReadSubmission, ReadTransmission } from './transmission.ts';

/** Where a rule is broken: at the child of that name if there is one, and else at the parent. */
export interface RuleBreach {
  readonly parent: XmlElement | undefined;
  readonly name: string;
  /** With none, the rule's own words. */
  readonly message?: string;
}

export interface IrisFileRule extends Rule {
  readonly scope: RuleScope<Judged>;
  /** Starts on a file. What it returns is given each element of the scope in turn. */
  judge(): (judged: never) => RuleBreach | undefined;
}

/** True, or words that say more than the rule does, if it is broken. */
type Broken = boolean | string | undefined;

/** An element that a rule judges, with what it is part of. */
interface Judged {
  readonly at: XmlElement | undefined;
}

export type JudgedManifest = ReadTransmission & Judged;
export type JudgedHeader = JudgedManifest & ReadSubmission;

/** The elements of a file that a rule is about. */
export type RuleScope<T extends Judged> = (file: ReadTransmission) => T[];

export const manifest: RuleScope<JudgedManifest> = (file) => [{ ...file, at: file.manifest }];

/** The headers of the submissions in some groups. */
export const headers =
  (...groups: number[]): RuleScope<JudgedHeader> =>
  (file) =>
    file.submissions
      .filter(({ group }) => groups.includes(group))
      .map((submission) => ({ ...file, ...submission, at: submission.header }));

/** An element inside each of a scope's, where it is there. */
export const inside =
  <T extends Judged>(scope: RuleScope<T>, ...path: string[]): RuleScope<T> =>
  (file) =>
    scope(file)
      .map((one) => ({ ...one, at: childAt(one.at, ...path) }))
      .filter(({ at }) => at);

export interface JudgedRecord extends Judged {
  readonly of: JudgedHeader;
}

const recordsByFile = new WeakMap<ReadTransmission, JudgedRecord[]>();

/** The information returns, Forms 1042-S among them. Most lack payee and boxes: see `AbridgedRecord`. */
export const records: RuleScope<JudgedRecord> = (file) => {
  const all =
    recordsByFile.get(file) ??
    headers(1, 3)(file).flatMap((of) => of.records.map((at) => ({ at, of })));
  recordsByFile.set(file, all);
  return all;
};

/** The records of one group of submissions. */
export const recordsIn = once(
  (group: number): RuleScope<JudgedRecord> =>
    (file) =>
      file.submissions.some((one) => one.group === group)
        ? records(file).filter(({ of }) => of.group === group)
        : [],
);

const remedy = 'Have the program that wrote the file fix it, and build it again.';

const stating =
  (severity: Severity) =>
  <T extends Judged>(
    code: string,
    rule: string,
    [scope, name]: readonly [RuleScope<T>, string],
    isBroken: (judged: T) => Broken,
  ): IrisFileRule => ({
    code,
    severity,
    rule,
    remedy,
    scope,
    judge: () => (one: T) => {
      const broken = isBroken(one);
      return broken
        ? { parent: one.at, name, message: broken === true ? undefined : broken }
        : undefined;
    },
  });

/** A rule for which IRIS rejects the file. */
export const rejects = stating('error');
/** A rule that IRIS only reports. */
export const reports = stating('warning');

/** No two elements of a scope have the same key. One that has none is skipped. */
export const unique = <T extends Judged>(
  code: string,
  rule: string,
  [scope, name]: readonly [RuleScope<T>, string],
  keyOf: (judged: T) => string | undefined,
): IrisFileRule => ({
  code,
  severity: 'error',
  rule,
  remedy,
  scope,
  judge() {
    const seen = new Set<string>();
    return (one: T) => {
      const key = keyOf(one);
      const isRepeat = key !== undefined && seen.size === seen.add(key).size;
      return isRepeat ? { parent: one.at, name } : undefined;
    };
  },
});

/** Each element is held against all its rules at once, which is quicker than a pass for each rule. */
export function runFileRules(
  rules: readonly IrisFileRule[],
  file: ReadTransmission,
): ElementFinding[] {
  const runs = rules.map((rule) => ({ rule, judge: rule.judge(), breaches: [] as RuleBreach[] }));
  for (const [scope, own] of grouped(runs, ({ rule }) => rule.scope))
    for (const one of scope(file))
      for (const { judge, breaches } of own) {
        const breach = judge(one as never);
        if (breach) breaches.push(breach);
      }
  return runs.flatMap(({ rule, breaches }) =>
    breaches.flatMap(({ parent, name, message = rule.rule }) => {
      const at = childAt(parent, name) ?? parent;
      return at ? { at, rule, field: name, message } : [];
    }),
  );
}
