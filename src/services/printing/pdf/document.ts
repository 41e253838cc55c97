// Pages as a PDF. This module loads pdfkit, so it is imported only when a PDF is wanted.
import { deflateSync } from 'node:zlib';
import type { Face } from '../../../../specs/paper/face.ts';
import { once } from '../../../values/memo.ts';
import { widthOf } from '../../../values/text.ts';
import { isFilledAlike } from '../core/alike.ts';
import type { FilledFace, FormPage, PrintedPage, TextPage } from '../core/printout.ts';
import { BlankPages } from './blank-pages.ts';
import { drawingOf } from './drawings.ts';
import { PdfOutput, type PdfReference } from './output.ts';
import { FontSet } from './fonts.ts';
import { Pen } from './pen.ts';

export interface PdfOptions {
  readonly title: string;
  readonly password?: string;
  readonly notes: Set<string>;
}

type Size = readonly [width: number, height: number];
const letter: Size = [612, 792];

/** The form XObjects that a page draws, by the names that it calls them. */
type Drawings = Record<string, PdfReference>;

/** Larger than any paper, so that it cuts nothing off. */
const everywhere = [-2000, -2000, 2000, 2000];

/** A page is a few thousand bytes, and zlib's usual tables take longer to clear than it takes to pack. */
const quickly = { level: 1, windowBits: 12, memLevel: 5, chunkSize: 2048 };

/** Fewer and larger writes. */
const bytesInChunk = 1 << 16;

const lackingNote =
  'Some letters are not in the font, which has Latin, Greek and Cyrillic. They were spelled in Latin letters.';

class Writer {
  private readonly fonts: FontSet;
  private readonly blankPages: BlankPages;
  private readonly pagePen: Pen;
  /** For a form XObject, which is made in the middle of a page. */
  private readonly formPen: Pen;
  private shared?: { form: FilledFace; preprinted: boolean; reference: PdfReference };

  constructor(
    private readonly file: PdfOutput,
    notes: Set<string>,
  ) {
    this.fonts = new FontSet(file, () => notes.add(lackingNote));
    this.blankPages = new BlankPages(file);
    this.pagePen = new Pen(this.fonts);
    this.formPen = new Pen(this.fonts);
  }

  add(page: PrintedPage): void {
    const drawings: Drawings = {};
    const size = 'forms' in page ? this.drawForms(page, drawings) : this.drawText(page);
    const { content, fonts } = this.pagePen.take();
    const stream =
      fonts.length > 0
        ? this.file.addDeflated(deflateSync(content, quickly))
        : this.arrangement(content.toString('latin1'));
    this.file.addPage(size, stream, { Font: this.fonts.reference, XObject: drawings });
  }

  end(): void {
    this.fonts.finish();
    this.file.end();
  }

  private formEntries(bounds: readonly number[]): object {
    return {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: bounds,
      Resources: { Font: this.fonts.reference },
    };
  }

  /** The stream of a page that only places XObjects. Every page that is laid out so has the same one. */
  private readonly arrangement = once((content: string) =>
    this.file.add({}, Buffer.from(content, 'latin1')),
  );

  /** A blank form is drawn once, and every page refers to it. */
  private readonly blank = once((face: Face) => {
    const { content, fonts } = drawingOf(face, this.formPen);
    for (const name of fonts) this.fonts.named(name);
    return this.file.addDeflated(content, this.formEntries([0, 0, ...letter]));
  });

  /** A form's values as an XObject, if the copy before it or the next on its page has them too. */
  private sharedValues(
    form: FilledFace,
    next: FilledFace | undefined,
    preprinted: boolean,
  ): PdfReference | undefined {
    const { shared } = this;
    if (shared?.preprinted === preprinted && isFilledAlike(form, shared.form))
      return shared.reference;
    if (!next || form.face.slots.length === 0 || !isFilledAlike(form, next)) return undefined;
    this.formPen.fill(form, preprinted);
    // They are about a thousand bytes, and compressing them would take longer than setting them.
    const reference = this.file.add(this.formEntries(everywhere), this.formPen.take().content);
    this.shared = { form, preprinted, reference };
    return reference;
  }

  private drawForms({ forms, preprinted = false, underlay }: FormPage, drawings: Drawings): Size {
    const pen = this.pagePen;
    let count = 0;
    const place = (drawing: PdfReference): void => {
      const name = `Drawing${++count}`;
      drawings[name] = drawing;
      pen.place(name);
    };
    if (underlay)
      pen.moved({ right: 0, down: 0 }, () => place(this.blankPages.referenceTo(underlay)));
    for (const [at, form] of forms.entries())
      pen.moved(form, () => {
        const { face, backdrop } = form;
        if (backdrop) place(this.blankPages.referenceTo(backdrop));
        if (!preprinted && face.marks.length > 0) place(this.blank(face));
        const values = this.sharedValues(form, forms[at + 1], preprinted);
        if (values) place(values);
        else pen.fill(form, preprinted);
      });
    return underlay?.size ?? letter;
  }

  /** A report too wide for the page is set smaller. Continuous paper is as large as its form. */
  private drawText({ lines, cpi, lpi, continuous }: TextPage): Size {
    const columns = Math.max(1, ...lines.map(widthOf));
    const margin = continuous ? 0 : 24;
    const size: Size = continuous
      ? [Math.max(letter[0], (columns * 72) / cpi), (lines.length * 72) / lpi]
      : letter;
    const advance = Math.min(72 / cpi, (size[0] - 2 * margin) / columns);
    const top = size[1] - (continuous ? 0 : 36);
    for (const [index, line] of lines.entries())
      this.pagePen.line(line, margin, top - ((index + 0.8) * 72) / lpi, 'fixed', advance / 0.6);
    return size;
  }
}

/** The bytes of a PDF, a few pages at a time. */
export function* pdfChunks(
  pages: Iterable<PrintedPage>,
  { title, password, notes }: PdfOptions,
): Generator<Uint8Array> {
  const file = new PdfOutput(title, password);
  const writer = new Writer(file, notes);
  for (const page of pages) {
    writer.add(page);
    if (file.bytes.length >= bytesInChunk) yield file.bytes.take();
  }
  writer.end();
  yield file.bytes.take();
}
