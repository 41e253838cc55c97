import { type Face, face, type Paragraph, words } from './face.ts';

/** The recipient's instructions, on half a page or a whole one. */
export function noticeFace(title: string, paragraphs: readonly Paragraph[], whole = false): Face {
  return face(title, words(title, [36, 756, 576, 769], { size: 11, bold: true }), {
    type: 'prose',
    at: [36, whole ? 36 : 414, 576, 752],
    columns: whole ? 2 : 3,
    paragraphs,
  });
}

/** What keeps a transmittal on blank paper from being taken for the scannable form. */
export const fileCopyLegend = (agency: string): string =>
  `FILE COPY. Keep it with your records. Do not send it to the ${agency}.`;
