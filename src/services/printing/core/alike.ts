// A person's copies of a form mostly differ only in their legends, so their values are set once.
import type { Face } from '../../../../specs/paper/face.ts';
import { once } from '../../../values/memo.ts';
import type { FilledFace } from './printout.ts';

const layouts = new WeakMap<Face, symbol>();
const layoutDescribed = once((description: string) => Symbol(description));

/** The same for faces whose slots are equal. Those that cut a value into pieces cannot be compared. */
function layoutOf(face: Face): symbol {
  let layout = layouts.get(face);
  if (!layout) {
    const { slots } = face;
    layout = slots.some(({ pieces }) => pieces) ? Symbol() : layoutDescribed(JSON.stringify(slots));
    layouts.set(face, layout);
  }
  return layout;
}

/** Whether two forms have the same values in the same places. Their blanks may differ. */
export const isFilledAlike = (a: FilledFace, b: FilledFace): boolean =>
  layoutOf(a.face) === layoutOf(b.face) &&
  (a.values === b.values || a.face.slots.every(({ name }) => a.values[name] === b.values[name]));
