// Reads the plain XML that Greenbar and most filers write, four times as fast as a full parser. It
// gives up at anything else, and at any fault, so that `parseXml` alone says what is wrong with a file.
import { once } from '../../values/memo.ts';
import type { XmlElement } from './element.ts';
import {
  deepest,
  pieceSize,
  smallPieces,
  type OpenElement,
  type ParsedXml,
  type XmlWatcher,
} from './parse.ts';

const opening =
  /^(?:<\?xml version="1\.0" encoding="(?:UTF|utf)-8"\?>)?[ \t\n]*<([A-Za-z]\w*) xmlns="(urn:[\w:.-]+)">/;

const entities: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&apos;': "'",
  '&quot;': '"',
};

/** Undefined for text that only a full parser should judge. */
function unescaped(text: string): string | undefined {
  if (/[^ -=?-~]|&(?!(amp|lt|gt|apos|quot);)/.test(text)) return undefined;
  return text.replace(/&\w+;/g, (entity) => entities[entity] ?? '');
}

/** A start or end tag. Records are alike, so the tag that followed it last time is tried first. */
interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly bytes: DataView;
  readonly length: number;
  next: Tag | undefined;
}

const viewOf = (bytes: Buffer): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function tagOf(source: string): Tag | undefined {
  const [, slash, written] = /^<(\/?)([A-Za-z]\w+)>$/.exec(source) ?? [];
  // V8 keeps one copy of each property's name, and compares two such names at once.
  const [name] = written === undefined ? [] : Object.keys({ [written]: true });
  if (name === undefined) return undefined;
  const bytes = viewOf(Buffer.from(source));
  return { name, isEnd: slash === '/', bytes, length: source.length, next: undefined };
}

/** Compares four bytes at a time. Every tag has that many. */
function isAt({ bytes, length }: Tag, piece: DataView, start: number): boolean {
  for (let at = 0; at < length - 4; at += 4)
    if (bytes.getInt32(at, true) !== piece.getInt32(start + at, true)) return false;
  return bytes.getInt32(length - 4, true) === piece.getInt32(start + length - 4, true);
}

const [tab, lineFeed, space, ampersand, lessThan, greaterThan, tilde] = [
  9, 10, 32, 38, 60, 62, 126,
];

/** V8 copies a shorter part of a string. A longer one would keep the whole string in memory. */
const shortestSlice = 13;

function textBetween(bytes: Buffer, whole: string, from: number, to: number): string | undefined {
  const text =
    to - from < shortestSlice ? whole.slice(from, to) : bytes.toString('latin1', from, to);
  for (let at = from; at < to; at++) {
    const code = bytes[at] ?? 0;
    if (code < space || code > tilde || code === ampersand || code === greaterThan)
      return unescaped(text);
  }
  return text;
}

/** What is being read has this until its first child. */
const noChildren: XmlElement[] = [];

interface PlainElement extends OpenElement {
  children: XmlElement[];
}

class PlainReader {
  readonly open: PlainElement[];
  private last: Tag | undefined;
  private readonly tagOf = once(tagOf);

  constructor(
    root: PlainElement,
    private line: number,
    private readonly abridge: XmlWatcher['abridge'],
  ) {
    this.open = [root];
  }

  /** Reads up to the last whole tag, and returns what is left. Undefined if it has given up. */
  read(bytes: Buffer): Buffer | undefined {
    const [view, whole, { length }] = [viewOf(bytes), bytes.toString('latin1'), bytes];
    for (let at = 0; ;) {
      const current = this.open[this.open.length - 1];
      let start = at;
      while (start < length && bytes[start] !== lessThan) start += 1;
      if (!current || start === length) return bytes.subarray(at);
      let tag = this.last?.next;
      if (!tag || start + tag.length > length || !isAt(tag, view, start)) {
        const end = whole.indexOf('>', start);
        if (end < 0) return bytes.subarray(at);
        tag = this.tagOf(bytes.toString('latin1', start, end + 1));
        if (!tag) return undefined;
        if (this.last) this.last.next = tag;
      }
      if (tag.isEnd && current.children === noChildren) {
        const text = textBetween(bytes, whole, at, start);
        if (text === undefined) return undefined;
        current.text = text;
      } else if (!this.skipSpaces(bytes, at, start)) {
        return undefined;
      }
      if (!(tag.isEnd ? this.end(tag, current) : this.start(tag, current))) return undefined;
      this.last = tag;
      at = start + tag.length;
    }
  }

  private skipSpaces(bytes: Buffer, from: number, to: number): boolean {
    for (let at = from; at < to; at++) {
      const code = bytes[at];
      if (code === lineFeed) this.line += 1;
      else if (code !== space && code !== tab) return false;
    }
    return true;
  }

  private start({ name }: Tag, parent: PlainElement): boolean {
    const made = { name, text: '', children: noChildren, line: this.line };
    if (parent.children === noChildren) parent.children = [made];
    else parent.children.push(made);
    return this.open.push(made) <= deepest;
  }

  private end({ name }: Tag, closed: PlainElement): boolean {
    if (closed.name !== name) return false;
    this.open.pop();
    const siblings = this.open[this.open.length - 1]?.children;
    if (siblings && this.abridge) siblings[siblings.length - 1] = this.abridge(closed, this.open);
    return true;
  }
}

/** As `parseXml`, or undefined if the document is not plain. */
export function parsePlainXml(
  pieces: Iterable<Uint8Array>,
  abridge?: XmlWatcher['abridge'],
): ParsedXml | undefined {
  const buffer = Buffer.allocUnsafe(2 * pieceSize);
  let held = 0;
  let parsed: ParsedXml | undefined;
  let reader: PlainReader | undefined;
  for (const piece of smallPieces(pieces)) {
    buffer.set(piece, held);
    let bytes = buffer.subarray(0, held + piece.length);
    if (!reader) {
      const [start, name, namespace] = opening.exec(bytes.toString('latin1')) ?? [];
      if (start === undefined || name === undefined || namespace === undefined) return undefined;
      const root = { name, text: '', children: noChildren, line: start.split('\n').length };
      parsed = { root, namespace };
      reader = new PlainReader(root, root.line, abridge);
      bytes = bytes.subarray(start.length);
    }
    const left = reader.read(bytes);
    if (!left || left.length > pieceSize) return undefined;
    held = left.copy(buffer);
  }
  const isEnded =
    reader?.open.length === 0 && /^[ \t\n]*$/.test(buffer.toString('latin1', 0, held));
  return isEnded ? parsed : undefined;
}
