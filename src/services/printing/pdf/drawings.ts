// Blank forms as content streams. Laying one out takes longer than all the rest of a person's PDF.
import { deflateSync } from 'node:zlib';
import type { Face } from '../../../../specs/paper/face.ts';
import type { FontName } from './fonts.ts';
import type { Pen } from './pen.ts';
import { commonLetters } from './typeface.ts';

export interface BlankDrawing {
  /** Compressed. */
  readonly content: Buffer;
  readonly fonts: readonly FontName[];
}

const common = new Set(commonLetters);

/** Each printout makes its own faces, so a drawing is also known by what is on it. */
const byMarks = new Map<string, BlankDrawing>();
const byFace = new WeakMap<Face, BlankDrawing>();

/** A drawing that has only the common letters serves every later document too. */
export function drawingOf(face: Face, pen: Pen): BlankDrawing {
  const known = byFace.get(face);
  if (known) return known;
  const marks = JSON.stringify(face.marks);
  let drawing = byMarks.get(marks);
  if (!drawing) {
    for (const mark of face.marks) pen.mark(mark);
    const { content, fonts } = pen.take();
    drawing = { content: deflateSync(content), fonts };
    if (!marks.split('').every((letter) => common.has(letter))) return drawing;
    byMarks.set(marks, drawing);
  }
  byFace.set(face, drawing);
  return drawing;
}
