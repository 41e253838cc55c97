// A long list, kept as an attachment. Each line is a JSON array of some of its values.
import { AttachmentDraft } from './attachment-draft.ts';
import { linesIn } from './files.ts';
import type { Library } from './library.ts';

export type AttachmentSource = Pick<Library, 'attachment'>;

const valuesInLine = 1000;
const lineEnd = Buffer.from('\n');

let buffer = Buffer.alloc(0);

/** It is good only until the next is made, so that a long list is never in memory twice. */
function lineOf(values: readonly unknown[]): Buffer {
  const text = JSON.stringify(values);
  // No character takes more than three bytes for each of its code units.
  if (buffer.length <= text.length * 3) buffer = Buffer.allocUnsafe(text.length * 4);
  const length = buffer.write(text);
  return buffer.subarray(0, length + lineEnd.copy(buffer, length));
}

function* linesOf(values: readonly unknown[]): Generator<Buffer> {
  for (let from = 0; from < values.length; from += valuesInLine)
    yield lineOf(values.slice(from, from + valuesInLine));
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
    if (this.unwritten.length > 0) this.write();
    return this.draft.keep();
  }

  private write(): void {
    this.draft.add(lineOf(this.unwritten));
    this.unwritten = [];
  }
}

export const attachedList = <T>(library: AttachmentSource, name: string): T[] =>
  valuesIn<T>(library.attachment(name));

export const listBytes = (values: readonly unknown[]): Buffer =>
  Buffer.concat(Array.from(linesOf(values), (line) => Buffer.from(line)));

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
