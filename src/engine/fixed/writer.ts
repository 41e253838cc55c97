import { Refusal } from '../../values/errors.ts';
import { heartbeat } from '../../values/heartbeat.ts';
import type { Row, Value } from '../../values/row.ts';
import { counted } from '../../values/text.ts';
import { rule, type Finding } from '../edits.ts';
import { emptyField, encode, isPlain, misfit } from './encode.ts';
import type { FixedFormat } from './format.ts';
import { Grammar } from './grammar.ts';
import { layoutInYear, type RecordLayout, type Slot, type YearLayout } from './layout.ts';
import { Tally } from './tally.ts';

export const tooManyRecords = rule(
  'FILE-TOO-MANY',
  'error',
  'The agency limits how many records of a kind one file may hold.',
  'Build several files, selecting fewer companies for each.',
);

export function overLimit({ id, most = 0 }: RecordLayout): Finding {
  const message = `The file has more than ${counted(most, `${id} record`)}.`;
  return { rule: tooManyRecords, field: undefined, message };
}

const chunkSize = 1 << 19;
const [zero, smallA, smallZ] = [0x30, 0x61, 0x7a];

interface Prepared {
  readonly layout: YearLayout;
  /** The record with every field empty, and its line end. */
  readonly template: Buffer;
  readonly tallied: readonly Slot[];
  written: number;
}

/** Where a file goes as it is written. It must be done with each chunk before it returns. */
export interface ByteSink {
  add(chunk: Uint8Array): void;
}

/** Writes a file record by record, filling in the counts and totals. */
export class FixedWriter {
  private readonly prepared = new Map<RecordLayout, Prepared>();
  private readonly tally: Tally;
  private readonly chunks: Buffer[] = [];
  private readonly chunk = Buffer.allocUnsafe(chunkSize);
  private used = 0;
  private last = Grammar.start;
  private misfits: Finding[] = [];
  /** The number of the last record written, counted from 1. */
  records = 0;

  constructor(
    private readonly format: FixedFormat,
    private readonly year: number,
    /** With none, the file is held in memory. */
    private readonly sink?: ByteSink,
  ) {
    this.tally = new Tally(format.records);
  }

  /** Values are taken by their fields' names, and those that the record has no field for are skipped. They must not be altered afterward. */
  add(record: RecordLayout, values: Row = {}): void {
    heartbeat();
    const prepared = this.prepare(record);
    const { layout, template, tallied } = prepared;
    if (layout.onlyWithAmounts && !this.hasAmounts(prepared, values)) return;
    this.advanceTo(layout.id);
    const offset = this.reserve(template);
    this.tally.note(layout.id, values);
    const slots = layout.slotsOf(values);
    let place = 0;
    for (const name in values) {
      const slot = slots[place++];
      const value = values[name];
      if (slot && value !== undefined) this.put(layout, slot, value, offset);
    }
    for (const slot of tallied) {
      if (!slot.sparse || this.tally.isGiven(slot, values))
        this.put(layout, slot, this.tally.expected(slot, values), offset);
    }
    if (prepared.written++ === layout.most) this.misfits.push(overLimit(layout));
  }

  /** The values that did not fit since the last call. A file with any must not be used. */
  takeMisfits(): Finding[] {
    const found = this.misfits;
    this.misfits = [];
    return found;
  }

  refuseMisfits(): void {
    const details = this.takeMisfits().map(
      ({ message, rule: { remedy } }) => `${message} ${remedy}`,
    );
    if (details.length > 0) throw new Refusal('No file was written.', { details });
  }

  /** Ends the file, and returns it unless it went to a sink. */
  finish(): Buffer[] {
    this.advanceTo(Grammar.end);
    this.flush();
    return this.chunks;
  }

  private prepare(record: RecordLayout): Prepared {
    let prepared = this.prepared.get(record);
    if (!prepared) {
      const layout = layoutInYear(record, this.year);
      const { lineEnd, lineEndInside, recordLength } = this.format;
      const empty = layout.slots.map(emptyField).join('');
      const template = Buffer.from(
        empty.slice(0, recordLength - (lineEndInside ? lineEnd.length : 0)) + lineEnd,
        'latin1',
      );
      prepared = {
        layout,
        template,
        tallied: layout.slots.filter(({ scope }) => scope),
        written: 0,
      };
      this.prepared.set(record, prepared);
    }
    return prepared;
  }

  private hasAmounts({ layout, tallied }: Prepared, values: Row): boolean {
    return (
      hasAmountIn(layout, values) ||
      tallied.some((slot) => slot.type === 'total' && this.tally.expected(slot, values) !== 0n)
    );
  }

  private advanceTo(id: string): void {
    if (!this.format.grammar.after(this.last).has(id))
      throw new Error(`${id} cannot follow ${this.last}`);
    this.last = id;
  }

  private flush(): void {
    const filled = this.chunk.subarray(0, this.used);
    if (this.sink) this.sink.add(filled);
    else this.chunks.push(Buffer.from(filled));
    this.used = 0;
  }

  private reserve(template: Buffer): number {
    if (this.used + template.length > chunkSize) this.flush();
    const offset = this.used;
    this.chunk.set(template, offset);
    this.used += template.length;
    this.records += 1;
    return offset;
  }

  private put(layout: YearLayout, slot: Slot, value: Value | bigint, offset: number): void {
    const { chunk } = this;
    const text = isPlain(slot, value) ? value : encode(slot, value);
    if (text === undefined) {
      this.misfits.push(misfit(layout, slot, value));
    } else if (typeof text === 'number') {
      for (let at = offset + slot.end - 1, rest = text; at >= offset + slot.start - 1; at--) {
        const tens = Math.floor(rest / 10);
        chunk[at] = zero + (rest - tens * 10);
        rest = tens;
        if (rest === 0 && !slot.sparse) break;
      }
    } else {
      for (let at = 0, start = offset + slot.start - 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        chunk[start + at] = code >= smallA && code <= smallZ && !slot.keepCase ? code - 32 : code;
      }
    }
  }
}

/** Whether any of the record's amounts would be other than zero. */
export function hasAmountIn(layout: YearLayout, values: Row): boolean {
  return layout.slotsOf(values).some((slot) => slot?.type === 'money' && values[slot.name]);
}
