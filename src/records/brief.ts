// People with only what tells them apart, which a large company can give long before its whole records.
import type { View } from '../store/library.ts';
import { lazyRows } from '../values/lazy-row.ts';
import { once } from '../values/memo.ts';
import type { Row } from '../values/row.ts';
import type { WorkSteps } from '../values/steps.ts';
import { companyOfCollection } from './access-rules.ts';
import { joiner } from './joining.ts';
import type { RecordType } from './record-type.ts';
import type { Workspace } from './workspace.ts';

type BriefType = Pick<RecordType, 'briefFields' | 'keyFields' | 'parent' | 'person'>;

/** A form whose key has nothing of its own, such as an account, needs no row but its person's. */
const joinerOf = once(({ briefFields = [], keyFields, parent, person }: BriefType) => {
  const ownKey = keyFields.filter((name) => !parent?.keyFields.includes(name));
  const joined = lazyRows(briefFields, (people: Row | undefined, boxes: Row, field) => {
    const name = briefFields[field] ?? '';
    return !people || ownKey.includes(name) ? boxes[name] : people[name];
  });
  return joiner(person?.numberField ?? '', (people, boxes) =>
    people && ownKey.every((name) => boxes[name] === undefined) ? people : joined(people, boxes),
  );
});

/** What `type.list` gives, in the same order. Only the type's `briefFields` can be relied on. */
export function listInBrief<R extends Row>(
  view: View,
  type: RecordType<R>,
  year: number,
  company: string,
): readonly R[] {
  const { briefFields, parent } = type;
  const [people, boxes] = type
    .places(year, { company } as Row as R)
    .map(({ collection }) => briefFields && view.skim?.(collection)?.brief(briefFields));
  if (!people) return type.list(view, year, company);
  if (!parent || !boxes) return people.rows as readonly R[];
  const personOf = (row: Row): Row | undefined =>
    people.get(parent.places(year, row)[0]?.key ?? '');
  return joinerOf(type)({ boxes: boxes.rows, people: people.rows }, personOf) as readonly R[];
}

/** The whole record of a row from `listInBrief`, if it is still on file. */
export const inFull = <R extends Row>(
  view: View,
  type: RecordType<R>,
  year: number,
  row: R,
): R | undefined => (type.briefFields ? type.get(view, year, row) : row);

/** A smaller company's directory opens in a tenth of a second as it is. */
const fewestPrepared = 20_000;
/** This many take about 100 MB. */
const mostPrepared = 250_000;

/**
 * Reads the year's largest companies a little at a time, so that their directories are quick to open.
 * Each step takes about a hundredth of a second.
 */
export function* prepareBriefs(
  workspace: Workspace,
  types: readonly RecordType[],
): WorkSteps<void> {
  const { year } = workspace;
  const large = [...workspace.library.read((view) => view.outline())]
    .filter(([, { rows }]) => rows >= fewestPrepared)
    .sort(([, a], [, b]) => b.rows - a.rows);
  let room = mostPrepared;
  for (const [name, { rows }] of large) {
    const key = { company: companyOfCollection(name) };
    const fields = types.find(
      (type) =>
        type.briefFields && key.company && type.places(year, key).at(-1)?.collection === name,
    )?.briefFields;
    if (!fields || rows > room) continue;
    room -= rows;
    while (workspace.library.read((view) => view.skim?.(name)?.prepareBrief(fields))) yield 1;
  }
}
