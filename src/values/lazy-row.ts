import type { Row, Value } from './row.ts';

/**
 * Gives a maker of rows that fetch each field's value when it is read. Keeping the values of 100,000
 * rows costs several times as much as finding them, mostly in garbage collection. Such a row can be
 * read by name and by `for...in`, but a spread copies nothing from it.
 */
export function lazyRows<A, B>(
  fields: readonly string[],
  valueOf: (a: A, b: B, field: number) => Value | undefined,
): (a: A, b: B) => Row {
  class LazyRow {
    readonly [name: string]: Value | undefined;
    readonly #a: A;
    readonly #b: B;

    constructor(a: A, b: B) {
      this.#a = a;
      this.#b = b;
    }

    static {
      for (const [field, name] of fields.entries())
        Object.defineProperty(this.prototype, name, {
          enumerable: true,
          get(this: LazyRow) {
            return valueOf(this.#a, this.#b, field);
          },
        });
    }
  }
  return (a, b) => new LazyRow(a, b);
}
