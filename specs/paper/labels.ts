import { type Face, face, slot } from './face.ts';

export interface LabelSheet {
  readonly face: Face;
  /** How far each label is to the right of, and below, the first. They run across, then down. */
  readonly places: readonly (readonly [right: number, down: number])[];
}

/** Avery's letter sheets, in inches. All have half an inch above the first row. */
function sheet(
  columns: number,
  width: number,
  height: number,
  left: number,
  pitch: number,
): LabelSheet {
  const [x, top] = [left * 72, 756];
  return {
    face: face(
      'Label',
      slot(
        'recipient',
        'Address',
        [x + 10, top - height * 72 + 6, x + width * 72 - 8, top - 8 * height],
        {
          size: height > 1 ? 13 : 10,
        },
      ),
    ),
    places: Array.from({ length: (columns * 10) / height }, (_, at) => [
      (at % columns) * pitch * 72,
      Math.floor(at / columns) * height * 72,
    ]),
  };
}

export const labelSheets: Readonly<Record<string, LabelSheet>> = {
  '5160': sheet(3, 2.625, 1, 0.1875, 2.75),
  '5161': sheet(2, 4, 1, 0.15625, 4.1875),
  '5163': sheet(2, 4, 2, 0.15625, 4.1875),
};

/** One across, 3 1/2 inches wide, with an inch from one to the next. */
export const pinFeedLabel = { width: 3.5, height: 1 };
