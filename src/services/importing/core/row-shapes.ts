// V8 keeps an object that is filled name by name as a hash table once it has about twenty fields,
// unless it has seen one made whole with the same names in the same order. Such a row takes several
// times the memory, and is slow to copy, compare and write.
import type { Row } from '../../../values/row.ts';

const fewFields = 16;
const mostShapes = 5000;

/** An empty row of each shape, by a digest of its names. Two shapes with one digest cost only time. */
const examples = new Map<number, Row>();

/** Shows V8 the row's shape, so that later rows like it are compact. */
export function noteShape(row: Row): void {
  let [count, digest] = [0, 0];
  for (const name in row) {
    count += 1;
    digest = (Math.imul(digest, 8191) + name.length * 128 + name.charCodeAt(name.length - 1)) | 0;
  }
  if (count <= fewFields || examples.size >= mostShapes || examples.has(digest)) return;
  examples.set(digest, Object.fromEntries(Object.keys(row).map((name) => [name, ''])));
}
