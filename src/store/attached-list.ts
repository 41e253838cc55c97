// A long list, kept as an attachment. Each line is a JSON array of some of its values.
import type { Library } from './library.ts';

const valuesInLine = 1000;
const lineEnd = Buffer.from('\n');

export function attachList(library: Library, values: readonly unknown[]): string {
  const chunks: Buffer[] = [];
  for (let from = 0; from < values.length; from += valuesInLine)
    chunks.push(Buffer.from(JSON.stringify(values.slice(from, from + valuesInLine))), lineEnd);
  return library.attach(chunks);
}

export function attachedList<T>(library: Library, name: string): T[] {
  const bytes = library.attachment(name);
  const values: T[] = [];
  for (let start = 0, end; (end = bytes.indexOf(lineEnd, start)) >= 0; start = end + 1)
    values.push(...(JSON.parse(bytes.toString('utf8', start, end)) as T[]));
  return values;
}
