// Lists that are only gone through in order, and so need not be in memory.

/** It can be gone through any number of times. An array is one. */
export interface Sequence<T> extends Iterable<T> {
  readonly length: number;
}

export const lazySequence = <T>(length: number, items: () => Iterable<T>): Sequence<T> => ({
  length,
  [Symbol.iterator]: () => items()[Symbol.iterator](),
});

export function* filtered<T>(items: Iterable<T>, keeps: (item: T) => boolean): Generator<T> {
  for (const item of items) if (keeps(item)) yield item;
}

export const concatenated = <T>(lists: readonly Sequence<T>[]): Sequence<T> =>
  lazySequence(
    lists.reduce((sum, { length }) => sum + length, 0),
    function* () {
      for (const list of lists) yield* list;
    },
  );
