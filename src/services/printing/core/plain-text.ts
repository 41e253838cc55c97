// Pages as text, for a file, a line printer or the screen.
import { once } from '../../../values/memo.ts';
import { fit, isAscii, printable, widthOf } from '../../../values/text.ts';
import { isFilledAlike } from './alike.ts';
import type { FilledFace, PrintedPage } from './printout.ts';

const labelWidth = 42;

const captionOf = once((label: string) => {
  const kept = label.length > labelWidth ? `${label.slice(0, labelWidth - 3)}...` : label;
  return `  ${printable(kept).padEnd(labelWidth)}  `;
});

const lineOf = (text: string): string => `${isAscii(text) ? text : printable(text)}\n`;
const linesText = (lines: readonly string[]): string => lines.map(lineOf).join('');

function boxesText({ face, values }: FilledFace): string {
  let text = '';
  for (const { name, label, secret } of face.slots) {
    const value = values[name];
    if (!value) continue;
    const shown = secret ? '(hidden)' : value;
    text += captionOf(label);
    text += isAscii(shown) ? `${shown}\n` : shown.split('\n').map(lineOf).join(captionOf(''));
  }
  return text;
}

/** A form cannot be drawn in text, so its boxes are listed, unless they are those of the copy before. */
function formLister(): (form: FilledFace) => string {
  let last: { form: FilledFace; boxes: string } | undefined;
  return (form) => {
    const { face, values } = form;
    const boxes = last && isFilledAlike(form, last.form) ? last.boxes : boxesText(form);
    if (boxes === '') return '';
    const isRepeated = boxes === last?.boxes;
    last = { form, boxes };
    if (face.slots.length === 1)
      return `${linesText(values[face.slots[0]?.name ?? '']?.split('\n') ?? [])}\n`;
    return `${lineOf(face.title)}${isRepeated ? '  As above.\n' : boxes}\n`;
  };
}

/** Returns the text of each page in turn. A form feed ends a page, unless the paper is continuous. */
export function pageLister(): (page: PrintedPage) => string {
  const listing = formLister();
  return (page) =>
    'forms' in page
      ? page.forms.map(listing).join('')
      : linesText(page.lines) + (page.continuous ? '' : '\f');
}

export function* pageTexts(pages: Iterable<PrintedPage>): Generator<string> {
  const textOf = pageLister();
  for (const page of pages) yield textOf(page);
}

/** Text at the left and at the right of a line. */
export function spread(left: string, right: string, width: number): string {
  return `${fit(left, width - widthOf(right) - 2)}  ${right}`;
}
