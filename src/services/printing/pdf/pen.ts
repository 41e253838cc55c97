import type {
  Align,
  Lettering,
  FaceMark,
  Paragraph,
  Rect,
  SlotPiece,
} from '../../../../specs/paper/face.ts';
import { ByteBuffer } from '../../../values/byte-buffer.ts';
import type { FilledFace, PlacedFace } from '../core/printout.ts';
import { type FittedText, fitText, heightOf, leading, unbrokenSize, wrapLine } from './fitting.ts';
import type { FontName, FontSet } from './fonts.ts';

const captionSize = 7;
const round = (value: number): number => Math.round(value * 100) / 100;

const strokes = { frame: '0.6 w', heavy: '1.8 w', rule: '0.6 w', dashes: '0.4 w [2 1.5] 0 d' };

/** How much of a line's spare width goes before it. */
const shares = { center: 0.5, right: 1 };

const fixedFontFor = (text: string): FontName => (/^[ -~\n]*$/.test(text) ? 'courier' : 'fixed');

/** Draws content streams, one after another: pages, or the forms that they place. */
export class Pen {
  private readonly operators = new ByteBuffer();
  private used: FontName[] = [];
  /** A font stays set until the stream ends, or a `Q` restores the state before it. */
  private current?: { readonly name: FontName; readonly size: number };

  constructor(private readonly fonts: FontSet) {}

  /** Ends a stream, and returns it with the fonts that it uses. */
  take(): { content: Buffer; fonts: FontName[] } {
    const fonts = this.used;
    this.used = [];
    this.current = undefined;
    return { content: this.operators.take(), fonts };
  }

  /** Draws with everything moved. */
  moved(
    { right, down, scale = 1 }: Pick<PlacedFace, 'right' | 'down' | 'scale'>,
    draw: () => void,
  ): void {
    const size = Math.floor(scale * 1000) / 1000;
    this.add(`q ${size} 0 0 ${size} ${round(right)} ${round(-down)} cm`);
    draw();
    this.add('Q');
    this.current = undefined;
  }

  /** Draws the XObject of that name. */
  place(name: string): void {
    this.add(`/${name} Do`);
  }

  line(text: string, x: number, baseline: number, name: FontName, size: number): void {
    if (text === '') return;
    const { operators } = this;
    operators.addLatin1('BT ');
    if (this.current?.name !== name || this.current.size !== size) this.setFont(name, size);
    operators.addHundredths(Math.round(x * 100));
    operators.addLatin1(' ');
    operators.addHundredths(Math.round(baseline * 100));
    operators.addLatin1(' Td(');
    this.fonts.named(name).encode(text, operators);
    operators.addLatin1(')Tj ET\n');
  }

  /** Each of a form's values in its slot. */
  fill({ face, values }: FilledFace, preprinted: boolean): void {
    for (const slot of face.slots) {
      const value = values[slot.name];
      if (!value) continue;
      const { at, bold, align, fixedPitch, size = preprinted ? 12 : 10 } = slot;
      for (const piece of slot.pieces?.(value) ?? [{ text: value, at, align }]) {
        const font = preprinted || fixedPitch ? fixedFontFor(piece.text) : bold ? 'bold' : 'plain';
        this.value(piece, font, size);
      }
    }
  }

  private setFont(name: FontName, size: number): void {
    if (!this.used.includes(name)) this.used.push(name);
    this.current = { name, size };
    this.operators.addLatin1(`/${name} `);
    this.operators.addHundredths(Math.floor(size * 100));
    this.operators.addLatin1(' Tf ');
  }

  private add(operators: string): void {
    this.operators.addLatin1(operators);
    this.operators.addLatin1('\n');
  }

  /** A value in its entry area. An area of one line has it in the middle, and others at the top. */
  private value({ text, at, align }: SlotPiece, name: FontName, largest: number): void {
    // The span keeps neighbouring values apart when the text is copied or read aloud.
    this.add('/Span BMC');
    const width = at[2] - at[0];
    const height = at[3] - at[1];
    const { measure } = this.fonts.named(name);
    const lines = text.includes('\n') ? text.split('\n') : [text];
    // Nearly every value fits as it is.
    const isWhole =
      heightOf(lines, largest) <= height &&
      lines.every((line) => measure(line) * largest <= 0.999 * width);
    const fitted = isWhole
      ? { lines, size: largest }
      : fitText(text, { width, height }, unbrokenSize(text, width, largest, measure), measure);
    this.lines(fitted, at, name, align, height <= 14);
    this.add('EMC');
  }

  private text(text: string, at: Rect, name: FontName, { size, align }: Lettering): void {
    const [left, bottom, right, top] = at;
    const area = { width: right - left, height: top - bottom };
    const { measure } = this.fonts.named(name);
    this.lines(fitText(text, area, size ?? captionSize, measure), at, name, align);
  }

  private lines(
    { lines, size }: FittedText,
    at: Rect,
    name: FontName,
    align: Align = 'left',
    isMiddle = false,
  ): void {
    const { measure } = this.fonts.named(name);
    const spare = isMiddle ? (at[3] - at[1] - heightOf(lines, size)) / 2 : 0;
    lines.forEach((line, index) => {
      const indent = align === 'left' ? 0 : shares[align] * (at[2] - at[0] - measure(line) * size);
      this.line(line, at[0] + indent, at[3] - spare - size * (0.8 + index * leading), name, size);
    });
  }

  mark(mark: FaceMark): void {
    const [left, bottom, right, top] = mark.at;
    const box = `${round(left)} ${round(bottom)} ${round(right - left)} ${round(top - bottom)} re`;
    switch (mark.type) {
      case 'words':
        this.text(mark.text, mark.at, mark.bold ? 'bold' : 'plain', mark);
        return;
      case 'caption': {
        const width = this.fonts.named('bold').measure(mark.number) * captionSize;
        this.line(mark.number, left, top - captionSize * 0.8, 'bold', captionSize);
        const at: Rect = [width === 0 ? left : left + width + 3, bottom, right, top];
        this.text(mark.text, at, mark.bold ? 'bold' : 'plain', {});
        return;
      }
      case 'prose':
        this.prose(mark.paragraphs, mark.at, mark.columns);
        return;
      case 'shade':
        this.add(`q 0.85 g ${box} f Q`);
        return;
      case 'frame':
      case 'heavy':
        this.add(`q ${strokes[mark.type]} ${box} S Q`);
        return;
      default:
        this.add(
          `q ${strokes[mark.type]} ${round(left)} ${round(bottom)} m ${round(right)} ${round(top)} l S Q`,
        );
    }
  }

  /** Paragraphs in columns, as large as will fit. Each starts with its heading in bold. */
  private prose(paragraphs: readonly Paragraph[], at: Rect, columns: number): void {
    const [left, bottom, right, top] = at;
    const gutter = 12;
    const width = (right - left - gutter * (columns - 1)) / columns;
    for (let size = 10; ; size *= 0.97) {
      const lines: Parameters<Pen['line']>[] = [];
      let [column, y] = [0, top];
      for (const { heading, text } of paragraphs) {
        const indent = this.fonts.named('bold').measure(`${heading} `);
        const wrapped = wrapLine(text, width / size, this.fonts.named('plain').measure, indent);
        for (const [index, line] of wrapped.entries()) {
          if (y - size * leading < bottom) [column, y] = [column + 1, top];
          y -= size * leading;
          const x = left + column * (width + gutter);
          if (index === 0) lines.push([heading, x, y, 'bold', size]);
          lines.push([line, x + (index === 0 ? indent * size : 0), y, 'plain', size]);
        }
        y -= size * 0.4;
      }
      const headingsFit = paragraphs.every(
        ({ heading }) => this.fonts.named('bold').measure(heading) * size <= width,
      );
      if (column >= columns || !headingsFit) continue;
      for (const line of lines) this.line(...line);
      return;
    }
  }
}
