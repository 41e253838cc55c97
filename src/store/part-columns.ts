// Finds the rows of a snapshot's part, and a few of their fields, in a tenth of the time that parsing takes.
// It reads `[["key",{"name":value,...}],...]` just as `JSON.stringify` writes it, so check the checksum first.
import type { Value } from '../values/row.ts';

const quote = 0x22;
const comma = 0x2c;
const backslash = 0x5c;
const closingBrace = 0x7d;

/** The place after the string that opens at `start`. */
function afterString(bytes: Uint8Array, start: number): number {
  let at = start + 1;
  for (let byte; (byte = bytes[at++] ?? quote) !== quote;) if (byte === backslash) at++;
  return at;
}

/** The place after the value at `start`. A row is flat, so that is a string, a number or `true`. */
function afterValue(bytes: Uint8Array, start: number): number {
  if (bytes[start] === quote) return afterString(bytes, start);
  let at = start + 1;
  for (let byte; (byte = bytes[at] ?? comma) !== comma && byte !== closingBrace;) at++;
  return at;
}

/** FNV-1a, cut to a small integer. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return hash >>> 4;
}

const keyBytes = new Uint8Array(64);

/** That of its JSON. Encoding a key takes longer than the rest of a search, and most need none. */
function hashOfKey(key: string): number {
  if (!/^[\w -]{0,62}$/.test(key)) {
    const json = Buffer.from(JSON.stringify(key));
    return hashOf(json, 0, json.length);
  }
  keyBytes[0] = keyBytes[key.length + 1] = quote;
  for (let at = 0; at < key.length; at++) keyBytes[at + 1] = key.charCodeAt(at);
  return hashOf(keyBytes, 0, key.length + 2);
}

/** Tells which of some names stands between two places, or -1, with no string made. */
class NameFinder {
  /** By a name's length and first letter. Most names have no entry. */
  private readonly likely = new Int8Array(1024).fill(-1);

  constructor(private readonly names: readonly string[]) {
    for (const [at, name] of [...names.entries()].reverse())
      this.likely[NameFinder.slotOf(name.length, name.charCodeAt(0))] = at;
  }

  private static slotOf(length: number, initial: number): number {
    return ((length & 31) << 5) | (initial & 31);
  }

  find(bytes: Uint8Array, start: number, end: number): number {
    const first = this.likely[NameFinder.slotOf(end - start, bytes[start] ?? 0)] ?? -1;
    for (let which = first; which >= 0 && which < this.names.length; which++) {
      const name = this.names[which] ?? '';
      let same = 0;
      while (same < name.length && name.charCodeAt(same) === bytes[start + same]) same++;
      if (same === name.length && same === end - start) return which;
    }
    return -1;
  }
}

/** Each row's key, and its values of some fields, copied end to end into one text. */
export class PartColumns {
  /** How many rows there are, or one more than expected if there are too many. */
  readonly length: number;
  /** Where each row's braces open, and where they have closed. */
  private readonly spans: Uint32Array;
  /** Where each cell starts and ends in `text`. A row has a cell for its key, and then one for each field. */
  private readonly cells: Uint32Array;
  /** Set for a cell that is not a string of plain ASCII, and so is copied as JSON. */
  private readonly isJson: Uint8Array;
  /** A hash table of the keys, whose entries are one more than their places. A `Map` would need their strings. */
  private readonly keyTable: Uint32Array;
  private readonly width: number;
  private readonly text: string;
  private copies: Buffer;
  private copied = 0;

  constructor(
    bytes: Uint8Array,
    readonly fields: readonly string[],
    expected: number,
  ) {
    this.width = fields.length + 1;
    this.spans = new Uint32Array(2 * expected);
    this.cells = new Uint32Array(2 * expected * this.width);
    this.isJson = new Uint8Array(expected * this.width);
    this.keyTable = new Uint32Array(3 * expected + 2);
    this.copies = Buffer.allocUnsafe(bytes.length);
    const names = new NameFinder(fields);
    let place = 0;
    for (let at = '[['.length; at < bytes.length && place <= expected; place++)
      at = this.readRow(bytes, place, at, names) + '],['.length;
    this.length = place;
    this.text = this.copies.toString('latin1', 0, this.copied);
    this.copies = Buffer.alloc(0);
  }

  keyAt(place: number): string {
    return this.cell(place * this.width) as string;
  }

  placeOf(key: string): number | undefined {
    const { keyTable } = this;
    for (let slot = hashOfKey(key); ; slot++) {
      const place = (keyTable[slot % keyTable.length] ?? 0) - 1;
      if (place < 0 || this.keyAt(place) === key) return place < 0 ? undefined : place;
    }
  }

  /** `field` is its place in `fields`. */
  valueAt(place: number, field: number): Value | undefined {
    return this.cell(place * this.width + 1 + field);
  }

  /** Where the whole row's JSON starts and ends among the bytes. */
  spanAt(place: number): [start: number, end: number] {
    return [this.spans[2 * place] ?? 0, this.spans[2 * place + 1] ?? 0];
  }

  private cell(cell: number): Value | undefined {
    const end = this.cells[2 * cell + 1] ?? 0;
    if (end === 0) return undefined;
    const text = this.text.slice(this.cells[2 * cell], end);
    return this.isJson[cell] ? (JSON.parse(Buffer.from(text, 'latin1').toString()) as Value) : text;
  }

  /** It starts at the key, and gives the place after the row's closing brace. */
  private readRow(bytes: Uint8Array, place: number, start: number, names: NameFinder): number {
    const { keyTable } = this;
    const keyCell = place * this.width;
    let at = afterString(bytes, start);
    this.copy(bytes, keyCell, start, at);
    let slot = hashOf(bytes, start, at);
    while (keyTable[slot % keyTable.length]) slot++;
    keyTable[slot % keyTable.length] = place + 1;
    this.spans[2 * place] = at += ','.length;
    if (bytes[at + 1] === closingBrace) at += '{'.length;
    // Each turn starts at the brace or comma before a name.
    while ((bytes[at] ?? closingBrace) !== closingBrace) {
      const colon = afterString(bytes, at + 1);
      const field = names.find(bytes, at + 2, colon - 1);
      at = afterValue(bytes, colon + 1);
      if (field >= 0) this.copy(bytes, keyCell + 1 + field, colon + 1, at);
    }
    return (this.spans[2 * place + 1] = at + 1);
  }

  private copy(bytes: Uint8Array, cell: number, start: number, end: number): void {
    const { copies, copied } = this;
    let isJson = bytes[start] !== quote;
    for (let at = start; at < end; at++) {
      const byte = (copies[copied + at - start] = bytes[at] ?? 0);
      if (byte === backslash || byte > 0x7f) isJson = true;
    }
    this.copied += end - start;
    const quotes = isJson ? 0 : 1;
    this.cells[2 * cell] = copied + quotes;
    this.cells[2 * cell + 1] = this.copied - quotes;
    this.isJson[cell] = 1 - quotes;
  }
}
