import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { toAscii } from '../../values/text.ts';

/** Arimo and Cousine have the widths of Arial and Courier, and Latin, Greek and Cyrillic letters. */
const fontFiles = {
  plain: '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  bold: '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
  fixed: '@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf',
};

/** `courier` is PDF's own, which the IRS asks for on scannable stock. It has few accents. */
export type FontName = keyof typeof fontFiles | 'courier';

const loaded = new Map<FontName, Buffer>();

export function fontSource(name: FontName): Buffer | string {
  if (name === 'courier') return 'Courier';
  const bytes =
    loaded.get(name) ?? readFileSync(createRequire(import.meta.url).resolve(fontFiles[name]));
  loaded.set(name, bytes);
  return bytes;
}

/** pdfkit's font object, which its typings leave out. */
interface KitFont {
  readonly id: string;
  readonly font: { hasGlyphForCodePoint?(codePoint: number): boolean };
  ref(): PDFKit.PDFKitReference;
  encode(text: string): [string[], { advanceWidth: number }[]];
}

interface Glyph {
  readonly code: string;
  readonly width: number;
}

/** Letters are set one after another from the left, which would turn these scripts around. */
const rightToLeft = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

/**
 * One font in one document, set a letter at a time. pdfkit's own `text` shapes and remembers every
 * distinct word, and nearly every amount in a long run is distinct.
 */
export class Font {
  private readonly kit: KitFont;
  private readonly glyphs = new Map<string, Glyph>();

  constructor(
    document: PDFKit.PDFDocument,
    name: FontName,
    private readonly lacking: () => void,
  ) {
    this.kit = (document.font(fontSource(name)) as unknown as { _font: KitFont })._font;
  }

  get id(): string {
    return this.kit.id;
  }

  get reference(): PDFKit.PDFKitReference {
    return this.kit.ref();
  }

  readonly measure = (text: string): number => {
    let width = 0;
    for (const letter of text) width += this.glyph(letter).width;
    return width;
  };

  /** The text as a PDF string. */
  encode(text: string): string {
    let codes = '';
    for (const letter of text) codes += this.glyph(letter).code;
    return `<${codes}>`;
  }

  private glyph(letter: string): Glyph {
    let glyph = this.glyphs.get(letter);
    if (!glyph) {
      const present =
        (this.kit.font.hasGlyphForCodePoint?.(letter.codePointAt(0) ?? 0) ?? true) &&
        !rightToLeft.test(letter);
      if (!present) this.lacking();
      const [codes, places] = this.kit.encode(present ? letter : toAscii(letter) || '?');
      const width = places.reduce((sum, { advanceWidth }) => sum + advanceWidth, 0) / 1000;
      glyph = { code: codes.join(''), width };
      this.glyphs.set(letter, glyph);
    }
    return glyph;
  }
}
