// A long list, kept as an attachment. Each line is a JSON array of some of its values.
import { AttachmentDraft } from './attachment-draft.ts';
import { linesIn } from './files.ts';
import { JsonPieces } from './json-pieces.ts';
import type { Library } from './library.ts';

export type AttachmentSource = Pick<Library, 'attachment'>;

const valuesInLine = 1000;
const lineEnd = Buffer.from('\n');

function* linesOf(values: readonly unknown[]): Generator<Buffer> {
  for (let from = 0; from < values.length; from += valuesInLine)
    yield Buffer.concat([...new JsonPieces(values.slice(from, from + valuesInLine)), lineEnd]);
}

export const attachList = (library: Library, values: readonly unknown[]): string =>
  library.attach(linesOf(values));

/** A list that goes to the disk as it grows. */
export class ListDraft<T> implements Iterable<T> {
  private unwritten: T[] = [];

  constructor(private readonly draft: AttachmentDraft) {}

  push(value: T): void {
    if (this.unwritten.push(value) === valuesInLine) this.write();
  }

  *[Symbol.iterator](): Generator<T> {
    for (const line of linesIn(this.draft)) yield* JSON.parse(line.toString()) as T[];
    yield* this.unwritten;
  }

  /** Makes it permanent, and returns its name. */
  keep(): string {
    this.write();
    return this.draft.keep();
  }

  private write(): void {
    for (const line of linesOf(this.unwritten)) this.draft.add(line);
    this.unwritten = [];
  }
}

export const attachedList = <T>(library: AttachmentSource, name: string): T[] =>
  valuesIn<T>(library.attachment(name));

export const listBytes = (values: readonly unknown[]): Buffer =>
  Buffer.concat([...linesOf(values)]);

/** The values of an attachment that is a list, or undefined if it is some other file. */
export function listIn(bytes: Buffer): unknown[] | undefined {
  if (bytes.length > 0 && (bytes.toString('latin1', 0, 1) !== '[' || bytes.at(-1) !== lineEnd[0]))
    return undefined;
  try {
    return valuesIn(bytes);
  } catch {
    return undefined;
  }
}

function valuesIn<T>(bytes: Buffer): T[] {
  const values: T[] = [];
  for (let start = 0, end; (end = bytes.indexOf(lineEnd, start)) >= 0; start = end + 1)
    values.push(...(JSON.parse(bytes.toString('utf8', start, end)) as T[]));
  return values;
}
