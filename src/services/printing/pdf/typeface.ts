// The fonts' files, read once however many documents are made.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { crc32, deflateSync } from 'node:zlib';
import { create, type Font as ParsedFont } from 'fontkit';
import { once } from '../../../values/memo.ts';

/** Arimo and Cousine have the widths of Arial and Courier, and Latin, Greek and Cyrillic letters. */
const fontFiles = {
  plain: '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  bold: '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
  fixed: '@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf',
};

export type TypefaceName = keyof typeof fontFiles;

export const asciiLetters = Array.from({ length: 95 }, (_, at) => String.fromCharCode(0x20 + at));

/**
 * Every document embeds these, first and in this order. So text that has no others is the same
 * bytes in any document, and so is the font.
 */
export const commonLetters = [...asciiLetters, '–', '—', '‘', '’', '“', '”', '●'];

/** A letter's shape in a typeface. */
export interface Outline {
  readonly letter: string;
  readonly id: number;
  /** In thousandths of the type size. */
  readonly width: number;
}

/** Some of a typeface's outlines, as a PDF holds them. */
export interface FontSubset {
  readonly name: string;
  /** A TrueType file, compressed. Its glyph 0 is the missing one, and the outlines follow. */
  readonly program: Buffer;
  /** The map by which text is copied or read aloud, compressed. */
  readonly toUnicode: Buffer;
  /** Each outline's, with spaces between. */
  readonly widths: string;
}

const hexCode = (code: number): string => code.toString(16).padStart(4, '0');

/** ISO 32000-1, 9.10.3. A list may have at most 100 entries. */
function unicodeMap(outlines: readonly Outline[]): string {
  const entries = outlines.map(({ letter }, at) => {
    const utf16 = Buffer.from(letter, 'utf16le').swap16().toString('hex');
    return `<${hexCode(at + 1)}> <${utf16}>`;
  });
  const lists: string[] = [];
  while (entries.length > 0) {
    const some = entries.splice(0, 100);
    lists.push(`${some.length} beginbfchar`, ...some, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...lists,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** Six capitals that tell one subset of a font from another (ISO 32000-1, 9.6.4). */
function subsetTag(program: Uint8Array): string {
  const sum = crc32(program);
  const capital = (at: number): number => 0x41 + (Math.floor(sum / 26 ** at) % 26);
  return String.fromCharCode(...[0, 1, 2, 3, 4, 5].map(capital));
}

/** How many subsets are kept. A run's people share a few accented letters. */
const subsetsKept = 200;

export class Typeface {
  private readonly parsed: ParsedFont;
  private readonly scale: number;
  private readonly subsets = new Map<string, FontSubset>();
  readonly common: readonly Outline[];
  /** The entries of a font descriptor that are the same for every subset. */
  readonly metrics: object;

  constructor(name: TypefaceName) {
    const path = createRequire(import.meta.url).resolve(fontFiles[name]);
    this.parsed = create(readFileSync(path)) as ParsedFont;
    this.scale = 1000 / this.parsed.unitsPerEm;
    this.common = commonLetters.flatMap((letter) => this.outlineOf(letter) ?? []);
    this.metrics = this.readMetrics();
  }

  outlineOf(letter: string): Outline | undefined {
    const point = letter.codePointAt(0) ?? 0;
    if (!this.parsed.hasGlyphForCodePoint(point)) return undefined;
    const { id, advanceWidth } = this.parsed.glyphForCodePoint(point);
    return { letter, id, width: advanceWidth * this.scale };
  }

  private readMetrics(): object {
    const { parsed, scale } = this;
    const { minX, minY, maxX, maxY } = parsed.bbox;
    const [fixedPitch, symbolic] = [1, 4];
    const isFixed = this.common.every(({ width }) => width === this.common[0]?.width);
    return {
      Flags: symbolic + (isFixed ? fixedPitch : 0),
      FontBBox: [minX, minY, maxX, maxY].map((edge) => edge * scale),
      ItalicAngle: parsed.italicAngle,
      Ascent: parsed.ascent * scale,
      Descent: parsed.descent * scale,
      CapHeight: parsed.capHeight * scale,
      StemV: 0,
    };
  }

  /** The common outlines, and then these. */
  subsetWith(others: readonly Outline[]): FontSubset {
    const key = others.map(({ letter }) => letter).join('');
    let subset = this.subsets.get(key);
    if (!subset) {
      if (this.subsets.size >= subsetsKept) this.subsets.clear();
      this.subsets.set(key, (subset = this.subsetOf([...this.common, ...others])));
    }
    return subset;
  }

  private subsetOf(outlines: readonly Outline[]): FontSubset {
    const subset = this.parsed.createSubset();
    for (const { id } of outlines) subset.includeGlyph(id);
    const program = subset.encode();
    return {
      name: `${subsetTag(program)}+${this.parsed.postscriptName}`,
      program: deflateSync(program),
      toUnicode: deflateSync(unicodeMap(outlines)),
      widths: outlines.map(({ width }) => Math.round(width * 1e6) / 1e6).join(' '),
    };
  }
}

export const typefaceNamed = once((name: TypefaceName) => new Typeface(name));
