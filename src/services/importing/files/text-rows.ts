// Nearly every line of a delimited file is simple. This notes where its cells start, which is several
// times faster than csv-parse, and keeps no string for a cell: millions of them would keep the
// garbage collector busy. It judges nothing, since any other line is left to csv-parse.
import { trimmed } from '../../../values/text.ts';
import { unescapeCell } from '../exporting/text.ts';
import type { SourceRow } from './sheet.ts';

const quoteCode = 0x22;

/** Goes through a text a line at a time. */
export class SimpleLines {
  /** Where each cell starts, and then where the next line does. One character parts each from the next. */
  private starts = new Uint32Array(1024);
  private count = 0;
  private nextQuote = -1;
  private nextSeparator = -1;

  constructor(
    private readonly text: string,
    private readonly separator: string,
    private readonly trims: boolean,
  ) {}

  /** Where the next line starts. */
  get position(): number {
    return this.starts[this.count] ?? 0;
  }

  /** Undefined at the end, or unless each cell has no quotes or is wholly within them. Ask no more then. */
  next(line: number): TextRow | undefined {
    const { text, count: first, position } = this;
    if (position >= text.length) return undefined;
    const lineEnd = this.find('\n', position);
    for (let start = position; start <= lineEnd;) {
      const end = this.endOfCell(start, lineEnd);
      if (end === undefined) {
        this.count = first;
        return undefined;
      }
      this.addStart((start = end + 1));
    }
    return new TextRow(line, this.count - first, this, first);
  }

  /** A cell by its place in the whole text. */
  cell(index: number): string {
    const { text, starts } = this;
    const start = starts[index] ?? 0;
    const end = (starts[index + 1] ?? 0) - 1;
    if (start === end) return '';
    if (text.charCodeAt(start) === quoteCode) {
      const inner = text.slice(start + 1, end - 1);
      return inner.includes('"') ? inner.replaceAll('""', '"') : inner;
    }
    return this.trims ? trimmed(text.slice(start, end)) : text.slice(start, end);
  }

  private endOfCell(start: number, lineEnd: number): number | undefined {
    if (this.nextQuote < start) this.nextQuote = this.find('"', start);
    if (this.nextQuote === start && start < lineEnd) {
      let closing = this.find('"', start + 1);
      while (this.text[closing + 1] === '"') closing = this.find('"', closing + 2);
      const end = closing + 1;
      return end === lineEnd || (end < lineEnd && this.text[end] === this.separator)
        ? end
        : undefined;
    }
    if (this.nextSeparator < start) this.nextSeparator = this.find(this.separator, start);
    const end = Math.min(this.nextSeparator, lineEnd);
    return this.nextQuote < end ? undefined : end;
  }

  private find(character: string, from: number): number {
    const at = this.text.indexOf(character, from);
    return at < 0 ? this.text.length : at;
  }

  private addStart(start: number): void {
    if (++this.count === this.starts.length) {
      const larger = new Uint32Array(2 * this.count);
      larger.set(this.starts);
      this.starts = larger;
    }
    this.starts[this.count] = start;
  }
}

/** A row whose cells are cut from the text when they are asked for. */
export class TextRow implements SourceRow {
  private kept: readonly string[] | undefined;

  constructor(
    readonly line: number,
    readonly cellCount: number,
    private readonly lines: SimpleLines,
    private readonly first: number,
  ) {}

  get cells(): readonly string[] {
    if (this.kept) return this.kept;
    const cells = new Array<string>(this.cellCount);
    for (let at = 0; at < cells.length; at++) cells[at] = this.cellAt(at);
    return (this.kept = cells);
  }

  get isBlank(): boolean {
    for (let at = 0; at < this.cellCount; at++) if (trimmed(this.cellAt(at)) !== '') return false;
    return true;
  }

  cellAt(at: number): string {
    return at >= 0 && at < this.cellCount ? unescapeCell(this.lines.cell(this.first + at)) : '';
  }
}

/** As `row.cells[at]`, and empty past the row's end. Work on every row should use it, since it keeps nothing. */
export const cellAt = (row: SourceRow, at: number): string =>
  row instanceof TextRow ? row.cellAt(at) : (row.cells[at] ?? '');

export const cellCountOf = (row: SourceRow): number =>
  row instanceof TextRow ? row.cellCount : row.cells.length;
