// The fonts of one document. Text is set a letter at a time, since pdfkit's own `text` shapes and
// remembers every distinct word, and nearly every amount in a long run is distinct.
import { once } from '../../../values/memo.ts';
import { toAscii } from '../../../values/text.ts';
import type { ByteBuffer } from '../../../values/byte-buffer.ts';
import { type PdfOutput, type PdfReference, verbatim } from './output.ts';
import {
  asciiLetters,
  type Outline,
  type Typeface,
  type TypefaceName,
  typefaceNamed,
} from './typeface.ts';

/** `courier` is PDF's own, which the IRS asks for on scannable stock. It is used for ASCII only. */
export type FontName = TypefaceName | 'courier';

export interface Font {
  readonly reference: PdfReference;
  /** The width of text at a size of one point. */
  readonly measure: (text: string) => number;
  /** Adds the text as what goes between the parentheses of a PDF string. */
  encode(text: string, into: ByteBuffer): void;
  /** Writes the font into its document, once all the text has been set. */
  finish(): void;
}

/** ISO 32000-1, 7.3.4.2. A reader would take a bare carriage return for a line feed. */
const escaped = (bytes: string): string => bytes.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r');

function courier(file: PdfOutput): Font {
  const entries = { BaseFont: 'Courier', Encoding: 'WinAnsiEncoding' };
  const reference = file.reserve({ Type: 'Font', Subtype: 'Type1', ...entries });
  return {
    reference,
    measure: (text) => 0.6 * text.length,
    encode: (text, into) => into.addLatin1(escaped(text)),
    finish: () => reference.end(undefined),
  };
}

interface Glyph {
  /** Its bytes in a PDF string. */
  readonly code: string;
  readonly width: number;
}

const noGlyph: Glyph = { code: '', width: 0 };

/** An outline's code is its place in the subset, counted from 1, in two bytes. */
const glyphAt = (place: number, { width }: Outline): Glyph => ({
  code: escaped(String.fromCharCode((place + 1) >> 8, (place + 1) & 0xff)),
  width: width / 1000,
});

/** By character code. A typeface's common outlines start with these. */
const asciiGlyphsOf = once(({ common }: Typeface) => {
  const glyphs = new Array<Glyph | undefined>(0x80).fill(undefined);
  for (const [place, outline] of common.slice(0, asciiLetters.length).entries())
    glyphs[outline.letter.charCodeAt(0)] = glyphAt(place, outline);
  return glyphs;
});

/** Letters are set one after another from the left, which would turn these scripts around. */
const rightToLeft = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

class EmbeddedFont implements Font {
  readonly reference: PdfReference;
  private readonly entries: Record<string, unknown> = { Type: 'Font', Subtype: 'Type0' };
  private readonly ascii: readonly (Glyph | undefined)[];
  /** The outlines that this document has needed beyond the common ones. */
  private readonly others: Outline[] = [];
  private readonly glyphOf = once((point: number) => this.lookUp(String.fromCodePoint(point)));

  constructor(
    private readonly file: PdfOutput,
    private readonly typeface: Typeface,
    private readonly lacking: () => void,
  ) {
    this.reference = file.reserve(this.entries);
    this.ascii = asciiGlyphsOf(typeface);
  }

  readonly measure = (text: string): number => {
    let width = 0;
    for (let at = 0; at < text.length; at++) width += this.glyphIn(text, at).width;
    return width;
  };

  encode(text: string, into: ByteBuffer): void {
    for (let at = 0; at < text.length; at++) into.addLatin1(this.glyphIn(text, at).code);
  }

  /** ISO 32000-1, 9.7: a composite font, whose codes are the subset's glyph numbers. */
  finish(): void {
    const { file, typeface } = this;
    const { name, program, toUnicode, widths } = typeface.subsetWith(this.others);
    const descriptor = file.add({
      Type: 'FontDescriptor',
      FontName: name,
      ...typeface.metrics,
      FontFile2: file.addDeflated(program),
    });
    const glyphs = file.add({
      Type: 'Font',
      Subtype: 'CIDFontType2',
      BaseFont: name,
      // pdfkit writes a String object as text, and a string as a name.
      CIDSystemInfo: {
        Registry: new String('Adobe'),
        Ordering: new String('Identity'),
        Supplement: 0,
      },
      FontDescriptor: descriptor,
      W: verbatim(`[1 [${widths}]]`),
      CIDToGIDMap: 'Identity',
    });
    Object.assign(this.entries, {
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [glyphs],
      ToUnicode: file.addDeflated(toUnicode),
    });
    this.reference.end(undefined);
  }

  /** A letter that takes two places in a string has its glyph at the first. */
  private glyphIn(text: string, at: number): Glyph {
    const code = text.charCodeAt(at);
    const ascii = code < 0x80 ? this.ascii[code] : undefined;
    if (ascii) return ascii;
    if ((text.codePointAt(at - 1) ?? 0) > 0xffff) return noGlyph;
    return this.glyphOf(text.codePointAt(at) ?? code);
  }

  private lookUp(letter: string): Glyph {
    const outline = rightToLeft.test(letter) ? undefined : this.typeface.outlineOf(letter);
    if (!outline) {
      this.lacking();
      const spelled = toAscii(letter) || '?';
      const codes = spelled.split('').map((one) => this.glyphIn(one, 0).code);
      return { code: codes.join(''), width: this.measure(spelled) };
    }
    // Two letters may share an outline, and a subset has it only once.
    const used = [...this.typeface.common, ...this.others];
    const place = used.findIndex(({ id }) => id === outline.id);
    if (place < 0) this.others.push(outline);
    return glyphAt(place < 0 ? used.length : place, outline);
  }
}

/** Each font is embedded once something asks for it. */
export class FontSet {
  /** The dictionary of them all by name, which every page and form has among its resources. */
  readonly reference: PdfReference;
  private readonly references: Partial<Record<FontName, PdfReference>> = {};
  private readonly fonts = new Map<FontName, Font>();

  /** `lacking` is called when a letter has to be spelled in ASCII. */
  constructor(
    private readonly file: PdfOutput,
    private readonly lacking: () => void,
  ) {
    this.reference = file.reserve(this.references);
  }

  named(name: FontName): Font {
    let font = this.fonts.get(name);
    if (!font) {
      const { file, lacking } = this;
      font =
        name === 'courier' ? courier(file) : new EmbeddedFont(file, typefaceNamed(name), lacking);
      this.fonts.set(name, font);
      this.references[name] = font.reference;
    }
    return font;
  }

  finish(): void {
    for (const font of this.fonts.values()) font.finish();
    this.reference.end(undefined);
  }
}
