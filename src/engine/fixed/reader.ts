import type { ByteSource } from '../../values/byte-source.ts';
import type { Row, Value } from '../../values/row.ts';
import { nearestYear } from '../edition.ts';
import type { FixedFormat } from './format.ts';
import {
  isAmount,
  isFiller,
  layoutInYear,
  widthOfSlot,
  type RecordLayout,
  type Slot,
  type YearLayout,
} from './layout.ts';

const CR = 0x0d;
const LF = 0x0a;
const byteOrderMark = '\xef\xbb\xbf';

/** One record of a file. Its text has one character for each byte, so positions are the file's own. */
export interface FileRecord {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
  /** Undefined if the record's identifier is not one of the format's. */
  readonly layout: YearLayout | undefined;
}

/** Anyone's file of a format, split into records whether it has CR LF, LF, CR or no line ends. */
export class FixedFile {
  readonly hasByteOrderMark: boolean;
  /** The tax year that the file states, if it can be read. */
  readonly statedYear: number | undefined;
  /** The year whose layout it is read by. */
  readonly year: number;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly layouts: readonly YearLayout[];
  private readonly variants: (RecordLayout | undefined)[] = [];

  constructor(
    readonly format: FixedFormat,
    private readonly bytes: ByteSource,
  ) {
    this.hasByteOrderMark = bytes.toString('latin1', 0, 3) === byteOrderMark;
    this.split(this.hasByteOrderMark ? 3 : 0);
    this.statedYear = this.findYear();
    this.year = nearestYear(format, this.statedYear ?? Infinity);
    this.layouts = format.records.map((layout) => layoutInYear(layout, this.year));
    const choose = format.chooseVariants?.();
    for (let index = 0; choose && index < this.length; index++)
      this.variants.push(choose(blanked(this.textOf(index))));
  }

  get length(): number {
    return this.starts.length;
  }

  /** The record of that number, counted from 1. */
  record(number: number): FileRecord {
    const text = this.textOf(number - 1);
    const variant = this.variants[number - 1];
    const layout = variant
      ? layoutInYear(variant, this.year)
      : this.layouts.find(({ id }) => text.startsWith(id));
    return { number, text, layout };
  }

  /** The start of a record, for a pass that needs no more of it. */
  startOf(number: number, length: number): string {
    const start = this.starts[number - 1] ?? 0;
    return this.bytes.toString(
      'latin1',
      start,
      Math.min(this.ends[number - 1] ?? 0, start + length),
    );
  }

  *[Symbol.iterator](): Generator<FileRecord> {
    for (let number = 1; number <= this.length; number++) yield this.record(number);
  }

  private textOf(index: number): string {
    const start = this.starts[index] ?? 0;
    // However long a damaged record is, a few records' worth shows what is wrong with it.
    const text = this.bytes.toString(
      'latin1',
      start,
      Math.min(this.ends[index] ?? 0, start + 65_536),
    );
    const { recordLength, lineEndInside } = this.format;
    return lineEndInside && text.length >= recordLength - 2 ? text.padEnd(recordLength) : text;
  }

  private split(from: number): void {
    const { bytes } = this;
    const { recordLength } = this.format;
    const mark = bytes.indexOf(LF) < 0 ? CR : LF;
    for (let start = from; start < bytes.length;) {
      const found = bytes.indexOf(mark, start);
      const next = found < 0 ? bytes.length : found;
      const end = next > start && bytes.at(next - 1) === CR ? next - 1 : next;
      // A line with room for several records is a file, or part of one, that has no line ends.
      const step = end - start >= 2 * recordLength ? recordLength : Infinity;
      let at = start;
      do {
        this.starts.push(at);
        this.ends.push(Math.min(end, at + step));
        at += step;
      } while (at < end);
      // Some programs fill the two positions of a line end with LF LF.
      const isDoubled =
        this.format.lineEndInside && next - start === recordLength - 2 && bytes.at(next + 1) === LF;
      start = next + (isDoubled ? 2 : 1);
    }
  }

  private findYear(): number | undefined {
    if (!this.format.yearField) return undefined;
    const { record, name } = this.format.yearField;
    const slot = this.format.records
      .find(({ id }) => id === record)
      ?.slots.find((one) => one.name === name);
    for (let index = 0; slot && index < this.length; index++) {
      const text = this.textOf(index);
      if (text.startsWith(record) && /^\d{4}$/.test(bytesOf(slot, text)))
        return Number(bytesOf(slot, text));
    }
    return undefined;
  }
}

/** A field's bytes, padded with spaces if the record is short. */
export function bytesOf(slot: Slot, text: string): string {
  return text.slice(slot.start - 1, slot.end).padEnd(widthOfSlot(slot));
}

/** Replaces NUL padding with spaces. It is reported as a fault, but the record can still be read. */
export const blanked = (text: string): string =>
  text.includes('\0') ? text.replaceAll('\0', ' ') : text;

/** A number's digits with its sign, which may be in front or punched over the last digit. */
export function numberIn(slot: Slot, bytes: string): string | undefined {
  if (/^\d+$/.test(bytes) || (slot.signed && /^[-+]\d+$/.test(bytes))) return bytes;
  const punched =
    slot.signed && /^\d+\D$/.test(bytes) ? '{ABCDEFGHI}JKLMNOPQR'.indexOf(bytes.slice(-1)) : -1;
  return punched < 0
    ? undefined
    : `${punched >= 10 ? '-' : ''}${bytes.slice(0, -1)}${punched % 10}`;
}

/** A field's value. Undefined if it is empty, zero or unreadable. */
export function decode(slot: Slot, bytes: string): Value | undefined {
  if (isFiller(slot) || slot.type === 'constant') return undefined;
  if (slot.type === 'flag' || slot.type === 'mark')
    return bytes === (slot.literal ?? '1') || undefined;
  if (slot.sparse && /^0+$/.test(bytes)) return 0;
  if (isAmount(slot) || slot.type === 'count' || slot.type === 'number')
    return Number(numberIn(slot, bytes)) || undefined;
  if (slot.type === 'date')
    return (
      bytes
        .replace(/^0+$/, '')
        .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
        .trim() || undefined
    );
  return bytes.trim() || undefined;
}

/** The number in a field that is all digits, read in place: most of a file is amounts. */
export function plainNumber({ start, end }: Slot, text: string): number | undefined {
  let number = 0;
  for (let at = start - 1; at < end; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (!(digit >= 0 && digit <= 9)) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

function isSpaces({ start, end }: Slot, text: string): boolean {
  for (let at = start - 1; at < end; at++) if (text.charCodeAt(at) !== 0x20) return false;
  return true;
}

function valueAt(slot: Slot, text: string): Value | undefined {
  if (slot.type === 'text' && isSpaces(slot, text)) return undefined;
  const amount = slot.type === 'money' && !slot.sparse ? plainNumber(slot, text) : undefined;
  return amount === undefined ? decode(slot, bytesOf(slot, text)) : amount || undefined;
}

/** A record's values under their fields' names, as the writer takes them. */
export function valuesOf({ layout, text: raw }: FileRecord): Row {
  const text = blanked(raw);
  const values: Record<string, Value> = {};
  for (const slot of layout?.byName.values() ?? []) {
    const value = valueAt(slot, text);
    if (value !== undefined) values[slot.name] = value;
  }
  return values;
}
