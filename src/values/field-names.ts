// Many rows have the same fields. What follows from their names alone is worked out once for them all.
import { forLastRow, type Row } from './row.ts';

/** The names of a row's fields, in order. Rows with the same names get the same object. */
class NameList {
  private readonly longer = new Map<string, NameList>();
  private latest: NameList | undefined;

  constructor(
    private readonly shorter?: NameList,
    private readonly last = '',
  ) {}

  and(name: string): NameList {
    if (this.latest?.last === name) return this.latest;
    let found = this.longer.get(name);
    if (!found) {
      this.longer.set(name, (found = new NameList(this, name)));
      lists += 1;
    }
    return (this.latest = found);
  }

  get names(): string[] {
    return this.shorter ? [...this.shorter.names, this.last] : [];
  }
}

/** Past this many, the lists are forgotten, so that rows which all differ cannot fill the memory. */
const mostLists = 50_000;
let lists = 0;
let noNames = new NameList();

const nameListOf = forLastRow((row) => {
  if (lists > mostLists) [lists, noNames] = [0, new NameList()];
  let list = noNames;
  for (const name in row) list = list.and(name);
  return list;
});

/**
 * Memoizes `plan` by the names of a row's fields, which are in the order of `Object.values`. The row
 * must be finished: one that gains a field afterward may be given its earlier plan.
 */
export function byFieldNames<Plan extends object>(
  plan: (names: readonly string[]) => Plan,
): (row: Row) => Plan {
  const plans = new WeakMap<NameList, Plan>();
  return (row) => {
    const list = nameListOf(row);
    let found = plans.get(list);
    if (!found) plans.set(list, (found = plan(list.names)));
    return found;
  };
}
