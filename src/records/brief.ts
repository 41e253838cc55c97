// People with only what tells them apart, which a large company can give long before its whole records.
import type { View } from '../store/library.ts';
import { lazyRows } from '../values/lazy-row.ts';
import { once } from '../values/memo.ts';
import type { Row } from '../values/row.ts';
import { joiner } from './joining.ts';
import type { RecordType } from './record-type.ts';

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
