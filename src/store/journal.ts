import {
  closeSync,
  existsSync,
  fdatasyncSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../values/errors.ts';
import { checkedList, parseCheckedLine } from './checked-line.ts';
import { damaged, makeFolder, openFile, syncFolder } from './files.ts';
import { lacksConfirmed } from './last-save.ts';
import type { RecordChange, Save, SaveStamp } from './library.ts';

/** One line of the journal. A large save takes several, and all but its last are marked `more`. */
interface Line extends Save {
  readonly save: number;
  readonly more?: true;
}

export const segmentName = (segment: number): string => `${String(segment).padStart(6, '0')}.jsonl`;

const changesInLine = 2000;
const blockSize = 1 << 22;

function isLine(value: unknown): value is Line {
  const { save, changes } = (value ?? {}) as Partial<Line>;
  return typeof save === 'number' && Array.isArray(changes);
}

/** The whole lines of a file from an offset, each with the offset that follows it. */
function* linesOf(path: string, from: number): Generator<{ bytes: Buffer; next: number }> {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    throw errorCode(error) === 'ENOENT' ? damaged(path, 'is missing') : error;
  }
  try {
    const { size } = fstatSync(descriptor);
    if (size < from) throw damaged(path, 'has lost saves from its end');
    let held = Buffer.alloc(0);
    for (let position = from; position < size;) {
      const block = Buffer.allocUnsafe(Math.min(blockSize, size - position));
      const length = readSync(descriptor, block, 0, block.length, position);
      if (length === 0) return;
      position += length;
      held = Buffer.concat([held, block.subarray(0, length)]);
      for (let end = held.indexOf(0x0a); end >= 0; end = held.indexOf(0x0a)) {
        yield { bytes: held.subarray(0, end), next: position - held.length + end + 1 };
        held = held.subarray(end + 1);
      }
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A save's lines as the journal has them, in pieces. */
export function* saveLines(
  save: number,
  stamp: SaveStamp,
  changes: readonly RecordChange[],
): Generator<Buffer> {
  for (let from = 0; from === 0 || from < changes.length; from += changesInLine) {
    const more = from + changesInLine < changes.length || undefined;
    yield* checkedList(
      { save, ...stamp, more },
      'changes',
      changes.slice(from, from + changesInLine),
    );
  }
}

/** A line of the journal, or undefined if it is not as it was written. */
export function parseLine(bytes: Buffer): Line | undefined {
  const value = parseCheckedLine(bytes);
  return isLine(value) ? value : undefined;
}

/**
 * Every save ever made, as JSON lines in numbered segments, and this process's place in them.
 * Segments are kept after their changes are in snapshots, because they are the audit trail.
 */
export class Journal {
  segment = 0;
  /** The end of the last whole save. Anything past it was never confirmed. */
  offset = 0;
  lastSave = 0;

  constructor(private readonly folder: string) {}

  moveTo(segment: number, lastSave: number): void {
    this.segment = segment;
    this.offset = 0;
    this.lastSave = lastSave;
  }

  hasNextSegment(): boolean {
    return existsSync(this.pathOf(this.segment + 1));
  }

  startNextSegment(): void {
    makeFolder(this.folder);
    closeSync(openFile(this.pathOf(this.segment + 1), 'a'));
    syncFolder(this.folder);
    this.moveTo(this.segment + 1, this.lastSave);
  }

  /** Hands over the changes of each whole save that others have added to this segment. */
  readNew(apply: (change: RecordChange, save: number, at: string) => void): void {
    const path = this.pathOf(this.segment);
    let unfinished: Line[] = [];
    for (const { bytes, next } of linesOf(path, this.offset)) {
      const line = parseLine(bytes);
      if (line?.save !== this.lastSave + 1) {
        throw damaged(path, `cannot be read after save ${this.lastSave}`);
      }
      unfinished.push(line);
      if (line.more) continue;
      for (const { changes } of unfinished)
        for (const change of changes) apply(change, line.save, line.at);
      unfinished = [];
      this.offset = next;
      this.lastSave = line.save;
    }
  }

  /** Adds a save and syncs it. The caller holds the exclusive lock and has read to the end. */
  append(stamp: SaveStamp, changes: readonly RecordChange[]): void {
    const descriptor = openSync(this.pathOf(this.segment), 'a');
    try {
      // Drops what a killed writer left half done.
      if (fstatSync(descriptor).size > this.offset) ftruncateSync(descriptor, this.offset);
      for (const piece of saveLines(this.lastSave + 1, stamp, changes))
        writeFileSync(descriptor, piece);
      fdatasyncSync(descriptor);
      this.offset = fstatSync(descriptor).size;
      this.lastSave += 1;
    } catch (error) {
      ftruncateSync(descriptor, this.offset);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  /** The confirmed changes to one record, oldest first. */
  history(collection: string, key: string): (SaveStamp & RecordChange)[] {
    const mention = JSON.stringify({ in: collection, key }).slice(0, -1);
    const found: (SaveStamp & RecordChange)[] = [];
    for (let segment = 1; segment <= this.segment; segment++) {
      for (const { bytes } of linesOf(this.pathOf(segment), 0)) {
        const line = bytes.includes(mention) ? parseLine(bytes) : undefined;
        if (!line || line.save > this.lastSave) continue;
        const change = line.changes.find((one) => one.in === collection && one.key === key);
        if (change) found.push({ at: line.at, by: line.by, action: line.action, ...change });
      }
    }
    return found;
  }

  /** The changes of a confirmed save. It is looked for from the newest segment back. */
  changesOf(save: number): RecordChange[] {
    const start = `{"save":${save},`;
    for (let segment = this.segment; segment >= 1 && save <= this.lastSave; segment--) {
      const path = this.pathOf(segment);
      const parts: (readonly RecordChange[])[] = [];
      for (const { bytes } of linesOf(path, 0)) {
        if (bytes.toString('latin1', 0, start.length) !== start) continue;
        const line = parseLine(bytes);
        if (!line) throw damaged(path, 'has a line that cannot be read');
        parts.push(line.changes);
        if (!line.more) return parts.flat();
      }
    }
    throw damaged(this.folder, `does not have save ${save}`);
  }

  /** The confirmed saves after one, oldest first. Those lines never change, so it needs no lock. */
  *saves(after = 0): Generator<Save> {
    const { segment: last, offset } = this;
    for (let segment = this.segmentOf(after); segment <= last; segment++) {
      const path = this.pathOf(segment);
      if (segment === last && offset === 0) return;
      for (const { bytes, next } of linesOf(path, 0)) {
        const line = parseLine(bytes);
        if (!line) throw damaged(path, 'has a line that cannot be read');
        if (line.save > after) yield line;
        if (segment === last && next >= offset) return;
      }
    }
  }

  /** Refuses a journal that stops short of a save that was confirmed. */
  requireUpTo(confirmed: number | undefined): void {
    const path = this.pathOf(this.segment);
    if (lacksConfirmed(this.lastSave, statSync(path).size > this.offset, confirmed))
      throw damaged(path, 'has lost saves from its end');
  }

  private segmentOf(save: number): number {
    for (let segment = this.segment; segment > 1 && save > 0; segment--) {
      const [first] = linesOf(this.pathOf(segment), 0);
      if (first && (parseLine(first.bytes)?.save ?? Infinity) <= save) return segment;
    }
    return 1;
  }

  private pathOf(segment: number): string {
    return join(this.folder, segmentName(segment));
  }
}
