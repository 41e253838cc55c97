import { labelOf, maskedValue } from '../engine/forms/field.ts';
import type { Library } from '../store/library.ts';
import { localTime } from '../values/date.ts';
import { differingFields, type Row } from '../values/row.ts';
import type { RecordType } from './record-type.ts';

export interface HistoryEntry {
  readonly at: string;
  readonly by: string;
  readonly action: string;
  readonly event: 'added' | 'changed' | 'deleted';
  readonly fields: readonly FieldChange[];
}

/** With TINs and secrets masked. */
export interface FieldChange {
  readonly field: string;
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

export function fieldChanges(type: RecordType, before: Row, after: Row): FieldChange[] {
  return differingFields(before, after).flatMap((name) => {
    const field = type.form.field(name);
    if (!field || type.keyFields.includes(name)) return [];
    return {
      field: name,
      label: labelOf(field),
      before: maskedValue(field, before[name]),
      after: maskedValue(field, after[name]),
    };
  });
}

export const changeLine = ({ label, before, after }: FieldChange): string =>
  `    ${label.padEnd(28)} ${before || '(empty)'} -> ${after || '(empty)'}`;

/** What has been done to a record, newest first. */
export function historyOf(
  library: Library,
  type: RecordType,
  year: number,
  key: Row,
): HistoryEntry[] {
  return type
    .places(year, key)
    .flatMap((place) => library.history(place.collection, place.key))
    .map(({ at, by, action, before, after }): HistoryEntry => ({
      at,
      by,
      action,
      event: before ? (after ? 'changed' : 'deleted') : 'added',
      fields: fieldChanges(type, before ?? {}, after ?? {}),
    }))
    .reverse()
    .sort((a, b) => b.at.localeCompare(a.at));
}

export const fieldLines = (event: string, fields: readonly FieldChange[]): string[] =>
  fields.map((one) =>
    event === 'changed'
      ? changeLine(one)
      : `    ${one.label.padEnd(28)} ${one.before || one.after}`,
  );

export function historyLines(entries: readonly HistoryEntry[]): string[] {
  return entries.flatMap(({ at, by, action, event, fields }) => [
    `${localTime(at)}  ${event} by ${by} (${action})`,
    ...fieldLines(event, fields),
    '',
  ]);
}
