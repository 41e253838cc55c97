// Sorting by text, for lists so long that making and comparing their keys as strings would be felt.

/** Writes a text's key at a place, and gives the place after it. A key is no longer than its text, and has no zero. */
export type KeyWriter = (text: string, bytes: Uint8Array, at: number) => number;

const asItIs: KeyWriter = (text, bytes, at) => {
  for (let next = 0; next < text.length; next++) bytes[at + next] = text.charCodeAt(next);
  return at + text.length;
};

/** Fewer keys than this are quicker to sort by insertion. */
const fewestDealt = 16;
const noPiles = Array.from({ length: 128 }, () => 0);

function startsFromSizes(piles: number[], from: number): void {
  for (let pile = 0, start = from; pile < piles.length; pile++) {
    const size = piles[pile] ?? 0;
    piles[pile] = start;
    start += size;
  }
}

/** Keys end to end, each followed by a zero, and their places in the order that is being made. */
class KeySort {
  readonly order: Uint32Array;
  private readonly spare: Uint32Array;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly starts: Uint32Array,
  ) {
    this.order = starts.map((_, place) => place);
    this.spare = new Uint32Array(starts.length);
  }

  /** A radix sort of a run whose keys are alike before `depth`: it deals them into a pile for each character. */
  sort(from: number, to: number, depth: number): void {
    if (to - from < fewestDealt) {
      this.insert(from, to, depth);
      return;
    }
    const piles = this.sizesOfPiles(from, to, depth);
    startsFromSizes(piles, from);
    this.deal(piles, from, to, depth);
    this.order.set(this.spare.subarray(from, to), from);
    this.sortPiles(piles, depth + 1);
  }

  // Each loop has a method of its own. V8 optimizes a long one before what follows it has ever run,
  // and would throw that code away at the end of the loop, every time.

  private sizesOfPiles(from: number, to: number, depth: number): number[] {
    const sizes = noPiles.slice();
    for (let at = from; at < to; at++) {
      const pile = this.characterOf(this.order[at], depth);
      sizes[pile] = (sizes[pile] ?? 0) + 1;
    }
    return sizes;
  }

  /** It moves each pile's start on to its end. */
  private deal(piles: number[], from: number, to: number, depth: number): void {
    for (let at = from; at < to; at++) {
      const pile = this.characterOf(this.order[at], depth);
      const next = piles[pile] ?? 0;
      this.spare[next] = this.order[at] ?? 0;
      piles[pile] = next + 1;
    }
  }

  private sortPiles(ends: readonly number[], depth: number): void {
    // The keys in the first pile have ended.
    for (let pile = 1; pile < ends.length; pile++) {
      const start = ends[pile - 1] ?? 0;
      const end = ends[pile] ?? 0;
      if (end - start > 1) this.sort(start, end, depth);
    }
  }

  private insert(from: number, to: number, depth: number): void {
    const { order } = this;
    for (let next = from + 1; next < to; next++) {
      const place = order[next] ?? 0;
      let at = next;
      for (; at > from && this.isBefore(place, order[at - 1] ?? 0, depth); at--)
        order[at] = order[at - 1] ?? 0;
      order[at] = place;
    }
  }

  private isBefore(a: number, b: number, from: number): boolean {
    for (let depth = from; ; depth++) {
      const own = this.characterOf(a, depth);
      const other = this.characterOf(b, depth);
      if (own !== other || own === 0) return own < other;
    }
  }

  private characterOf(place: number | undefined, depth: number): number {
    return this.bytes[(this.starts[place ?? 0] ?? 0) + depth] ?? 0;
  }
}

/** The items in the order of their texts' keys, which must be ASCII. Equal ones keep their order. */
export function sortedByText<T>(
  items: readonly T[],
  textOf: (item: T) => string,
  writeKey = asItIs,
): T[] {
  const starts = new Uint32Array(items.length);
  let bytes = new Uint8Array(32 * items.length);
  for (let place = 0, end = 0; place < items.length; place++) {
    const text = textOf(items[place] as T);
    if (end + text.length >= bytes.length) {
      const smaller = bytes;
      (bytes = new Uint8Array(2 * (end + text.length + 1))).set(smaller);
    }
    starts[place] = end;
    end = writeKey(text, bytes, end) + 1;
  }
  const sorting = new KeySort(bytes, starts);
  sorting.sort(0, items.length, 0);
  return items.map((_, at) => items[sorting.order[at] ?? 0] as T);
}

/** The place of the first item that has reached some point in the items' order, or their length if none has. */
export function firstWhere<T>(sorted: readonly T[], hasReached: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (hasReached(sorted[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
