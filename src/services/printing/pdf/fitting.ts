/** The width of text at a size of one point. */
export type TextMeasurer = (text: string) => number;

export const leading = 1.12;
/** Below this size, a word is split rather than shrunk further. */
const smallestWhole = 5;

function pieces(word: string, width: number, measure: TextMeasurer): string[] {
  const all = [''];
  for (const letter of word) {
    const last = all.pop() ?? '';
    all.push(...(last !== '' && measure(last + letter) > width ? [last, letter] : [last + letter]));
  }
  return all;
}

/** Breaks a line at its spaces. The first line may start part of the way across. */
export function wrapLine(text: string, width: number, measure: TextMeasurer, indent = 0): string[] {
  if (measure(text) + indent <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    const longer = line === '' ? word : `${line} ${word}`;
    const used = lines.length === 0 ? indent : 0;
    if (measure(longer) + used <= width || (line === '' && used === 0)) {
      line = longer;
    } else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line];
}

/** A value reads better a little smaller than broken, so this is the size to try first. */
export function unbrokenSize(
  text: string,
  width: number,
  largest: number,
  measure: TextMeasurer,
): number {
  const size = (0.999 * width) / Math.max(...text.split('\n').map(measure));
  return size < largest && size >= 0.7 * largest ? size : largest;
}

export const heightOf = (lines: readonly string[], size: number): number =>
  size * (1 + (lines.length - 1) * leading);

export interface FittedText {
  readonly size: number;
  readonly lines: readonly string[];
}

/** The text at the largest size at which all of it is inside the area. Nothing is ever cut off. */
export function fitText(
  text: string,
  area: { readonly width: number; readonly height: number },
  largest: number,
  measure: TextMeasurer,
): FittedText {
  // Stop here, or shrinking would never end.
  if (area.height < 0 || area.width < 0)
    throw new Error(`The form leaves no room for "${text}". Make its box larger.`);
  const given = text.split('\n');
  const start = Math.min(largest, area.height);
  for (let size = start; ; size *= 0.96) {
    const width = area.width / size;
    let lines = given.flatMap((line) => wrapLine(line, width, measure));
    if (size < smallestWhole) lines = lines.flatMap((line) => pieces(line, width, measure));
    if (heightOf(lines, size) <= area.height && lines.every((line) => measure(line) <= width))
      return { size, lines };
  }
}
