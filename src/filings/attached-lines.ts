// A long list, kept as an attachment with one JSON value on each line.
import type { Library } from '../store/library.ts';
import { textChunks } from '../store/output.ts';

function* jsonLines(values: readonly unknown[]): Generator<string> {
  for (const value of values) yield JSON.stringify(value);
}

export const attachLines = (library: Library, values: readonly unknown[]): string =>
  library.attach(textChunks(jsonLines(values)).map((chunk) => Buffer.from(chunk)));

export function attachedLines<T>(library: Library, name: string): T[] {
  const bytes = library.attachment(name);
  const values: T[] = [];
  for (let start = 0, end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n', start)) {
    values.push(JSON.parse(bytes.toString('utf8', start, end)) as T);
    start = end + 1;
  }
  return values;
}
