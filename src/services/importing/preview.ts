// What an import will add and change, with its control totals.
import { maskedValue } from '../../engine/forms/field.ts';
import { captionedPairs, paragraph, tableLines } from '../../engine/report.ts';
import { describeSubject } from '../../records/findings.ts';
import type { RecordType } from '../../records/record-type.ts';
import { sumFields } from '../../records/totals.ts';
import { dollars, plainDollars } from '../../values/money.ts';
import { differingFields } from '../../values/row.ts';
import { capitalized, counted, shellWord } from '../../values/text.ts';
import type { AppliedRows, ImportEffect } from './apply-rows.ts';
import { formNameOf } from './cells/targets.ts';
import { columnsOption } from './core/column-view.ts';
import type { ParsedImport } from './core/parsed-import.ts';

export interface PreviewSection {
  readonly type: RecordType;
  readonly applied: AppliedRows;
}

const nameOf = ({ form, name }: RecordType): string => formNameOf(form) || name;

/** The sums of the amounts that were taken, in the form's order, to check against the old system's. */
function totalsOf({ type, applied }: PreviewSection): [name: string, cents: bigint][] {
  const sums = sumFields(applied.taken);
  return type.form
    .columns(0, [Object.fromEntries([...sums.keys()].map((name) => [name, 1]))])
    .filter(({ name, kind }) => kind.type === 'money' && sums.has(name))
    .map(({ name }) => [name, sums.get(name) ?? 0n]);
}

export function totalsJson(parts: readonly PreviewSection[]): object[] {
  return parts.map((part) => ({
    records: nameOf(part.type),
    count: part.applied.taken.length,
    amounts: Object.fromEntries(totalsOf(part).map(([name, sum]) => [name, plainDollars(sum)])),
  }));
}

function effectLines({ type, before, after }: ImportEffect): string[] {
  const subject = describeSubject({ type, row: after });
  if (!before) return [`Add     ${subject}`];
  const changes = differingFields(before, after).flatMap((name) => {
    const field = type.form.field(name);
    const [was, is] = [before, after].map(
      (row) => (field && maskedValue(field, row[name], row)) || '(empty)',
    );
    return paragraph(`${type.form.label(name)}: ${was ?? ''} -> ${is ?? ''}`, 10);
  });
  return [`Change  ${subject}`, ...changes];
}

/** The columns that were matched by meaning, and the option that would match them so again. */
function columnLines({ columns = [], part }: ParsedImport): string[] {
  const rows = columns.flatMap(({ id, heading, readAs, isOwnName }) =>
    readAs === undefined || isOwnName ? [] : [[id, heading.slice(0, 34), readAs]],
  );
  if (rows.length === 0) return [];
  return [
    '',
    ...(part === undefined ? [] : [part]),
    ...tableLines({ headings: ['Column', 'Heading', 'Read as'], rows, right: [0] }),
    `In the shell: --columns ${shellWord(columnsOption(columns))}`,
  ];
}

/** `most` is how many records are listed. Changes come first, since they overwrite. */
export function* previewLines(
  loads: readonly ParsedImport[],
  parts: readonly PreviewSection[],
  most: number,
): Generator<string> {
  for (const part of parts) {
    const { added, changed, unchanged } = part.applied;
    yield `${capitalized(nameOf(part.type))}: ${added} to add, ${changed} to change, ${unchanged} unchanged`;
    yield* captionedPairs(
      totalsOf(part).map(([name, sum]) => [part.type.form.label(name), dollars(sum)]),
    );
  }
  for (const load of loads) yield* columnLines(load);
  const changes: ImportEffect[] = [];
  const additions: ImportEffect[] = [];
  for (const { applied } of parts)
    for (const effect of applied.effects) (effect.before ? changes : additions).push(effect);
  const effects = changes.concat(additions);
  if (effects.length > 0) yield '';
  for (const effect of effects.slice(0, most)) yield* effectLines(effect);
  if (effects.length > most) yield `And ${counted(effects.length - most, 'more record')}.`;
}
