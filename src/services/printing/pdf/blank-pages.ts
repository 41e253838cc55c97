// Copies pages of the IRS's PDFs into the document being written.
import { deflateSync } from 'node:zlib';
import type { BlankPage, PdfDictionary, PdfValue } from '../../blanks/blank.ts';
import type { PdfOutput, PdfReference } from './output.ts';

/** pdfkit writes a name just as it is given. */
const escaped = (name: string): string =>
  name.replace(
    /[^!-~]|[#%()/<>[\]{}]/g,
    (letter) => `#${letter.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** Each page, font and picture is written once, however many pages show it. */
export class BlankPages {
  private readonly written = new Map<PdfDictionary, PdfReference>();

  constructor(private readonly file: PdfOutput) {}

  referenceTo({ drawing }: BlankPage): PdfReference {
    return this.dictionary(drawing);
  }

  private dictionary(source: PdfDictionary): PdfReference {
    const known = this.written.get(source);
    if (known) return known;
    const data: Record<string, unknown> = {};
    const reference = this.file.reserve(data);
    this.written.set(source, reference);
    for (const [key, value] of source.entries) data[escaped(key)] = this.value(value);
    const isPlain = source.stream && !source.entries.has('Filter');
    if (isPlain) data['Filter'] = 'FlateDecode';
    reference.end(isPlain ? deflateSync(source.stream) : source.stream);
    return reference;
  }

  private value(source: PdfValue): unknown {
    if (typeof source === 'string') return escaped(source);
    if (source === null || typeof source !== 'object') return source;
    if (!Array.isArray(source))
      return source instanceof Uint8Array
        ? // pdfkit encrypts a String object, and would leave a Buffer in the clear.
          new String(Buffer.from(source).toString('latin1'))
        : this.dictionary(source);
    // A color table is not text, so it goes as a stream, which PDF allows in its place.
    return source.map((one) =>
      source[0] === 'Indexed' && one instanceof Uint8Array
        ? this.dictionary({ entries: new Map(), stream: one })
        : this.value(one),
    );
  }
}
