// Stand-ins for the IRS's PDFs, which are not part of the project.
import { grayscale, PDFDocument, PDFString, StandardFonts } from '@cantoo/pdf-lib';
import { blankFormNamed, type BlankRevision, describeRevision } from '../../specs/paper/blanks.ts';
import type { Rect } from '../../specs/paper/face.ts';
import { officialLayouts } from '../../specs/paper/official/index.ts';
import type { BlankField } from '../../src/services/blanks/blank.ts';

export interface StandInPage {
  readonly text?: string;
  /** Where the text's baseline is. */
  readonly y?: number;
  /** Ruled boxes, each with its caption. */
  readonly boxes?: readonly { readonly at: Rect; readonly caption: string }[];
  readonly fields?: readonly (BlankField & { readonly value?: string })[];
}

export const aField: BlankField = { name: 'f1_1[0]', at: [100, 700, 200, 718], isCheckbox: false };

/** The title is as the IRS words it: `2026 Form W-2`, `Form 941 (Rev. March 2026)`. */
export async function standInBlank(
  title: string,
  pages: readonly StandInPage[] = [{ fields: [aField] }],
): Promise<Buffer> {
  const document = await PDFDocument.create({ updateMetadata: false });
  const { context } = document;
  const font = await document.embedFont(StandardFonts.Helvetica);
  document.setTitle(title);
  for (const { text = 'Stand-in', y = 8, boxes = [], fields = [] } of pages) {
    const page = document.addPage([612, 792]);
    page.drawText(text, { x: 36, y, size: 7, font });
    for (const {
      at: [left, bottom, right, top],
      caption,
    } of boxes) {
      page.drawRectangle({
        x: left,
        y: bottom,
        width: right - left,
        height: top - bottom,
        borderWidth: 0.5,
        borderColor: grayscale(0),
      });
      page.drawText(caption, { x: left + 2, y: top - 6, size: 3, font });
    }
    for (const { name, at, isCheckbox, value } of fields) {
      const widget = context.obj({
        Subtype: 'Widget',
        FT: isCheckbox ? 'Btn' : 'Tx',
        T: PDFString.of(name),
        V: value && PDFString.of(value),
        Rect: [...at],
      });
      page.node.addAnnot(context.register(widget));
    }
  }
  return Buffer.from(await document.save());
}

export function titleOf(name: string, revision: BlankRevision): string {
  const { title } = blankFormNamed(name);
  return revision.month ? `${title} (${describeRevision(revision)})` : `${revision.year} ${title}`;
}

/** The pages of a return that Greenbar fills in: its declared fields, and spares for the rest. */
export function declaredPages(name: string): StandInPage[] {
  const layout = officialLayouts().find(({ form }) => form === name)!;
  const declared = [...layout.pages, ...(layout.voucher ? [layout.voucher] : [])];
  return Array.from({ length: declared.at(-1)!.number }, (_, at) => {
    const { fields = [], fieldCount = 0 } = declared.find(({ number }) => number === at + 1) ?? {};
    const spares = Array(Math.max(0, fieldCount - fields.length)).fill({
      ...aField,
      name: 'spare',
    });
    return {
      fields: [
        ...fields.map((one) => ({ ...one, isCheckbox: one.name.startsWith('c') })),
        ...spares,
      ],
    };
  });
}

/** With no revision, it is the one that Greenbar has seen. */
export const standInReturn = (
  name: string,
  revision = officialLayouts().find(({ form }) => form === name)!.revision,
  pages = declaredPages(name),
): Promise<Buffer> => standInBlank(titleOf(name, revision), pages);
