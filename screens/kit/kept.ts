import { today } from '../../src/values/date.ts';
import type { Session } from './session.tsx';

export interface KeptWork<T> {
  (): T;
  /** What it last gave. Painting uses this, since work that is done then can be neither shown nor stopped. */
  last(): T;
}

/** Long work for a list, which is done again only when a record or the date has changed. */
export function keptUntilChange<T>({ workspace }: Session, work: () => T): KeptWork<T> {
  let kept: { state: string; result: T } | undefined;
  const current = (): T => {
    const state = `${workspace.library.read((view) => view.revision)} ${today()}`;
    if (kept?.state !== state) kept = { state, result: work() };
    return kept.result;
  };
  return Object.assign(current, { last: () => (kept ? kept.result : current()) });
}

export interface LineChecks {
  /** The answer as the records now stand. Call it in the list's `prepareLine`. */
  check(id: number): boolean;
  /** The line's status: one of these, or that it has not been checked yet. */
  status(id: number, ifTrue: string, ifFalse: string): string;
}

/** A long check that is made only of the lines that are drawn. */
export function lineChecks(session: Session, work: (id: number) => boolean): LineChecks {
  const answers = keptUntilChange(session, () => new Map<number, boolean>());
  return {
    check(id) {
      const kept = answers();
      const answer = kept.get(id) ?? work(id);
      kept.set(id, answer);
      return answer;
    },
    status(id, ifTrue, ifFalse) {
      const answer = answers.last().get(id);
      if (answer === undefined) return 'Checking';
      return answer ? ifTrue : ifFalse;
    },
  };
}
