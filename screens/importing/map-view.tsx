import { Fragment, type ReactElement } from 'react';
import { Refusal } from '../../src/values/errors.ts';
import { fit } from '../../src/values/text.ts';
import { InputField } from '../kit/input.tsx';
import { Line, MoreLine, Span } from '../kit/text.tsx';
import { ruler } from '../kit/viewer.tsx';
import type { InlineOption, MapLine } from './map-lines.ts';
import type { Samples } from './samples.ts';

const captionWidth = 23;
const columnWidth = 13;
export const columnsShown = 6;
/** The rows of the body that are not fields: the records with their ruler, the headings, and the foot. */
export const mapOverhead = (hasRecords: boolean): number => (hasRecords ? 7 : 3);

interface RecordsProps {
  readonly samples: Samples;
  readonly isFixed: boolean;
  /** The first position or column shown, from 0. */
  readonly left: number;
  readonly width: number;
  /** The positions of the cursor's field. */
  readonly marked: readonly [number, number] | undefined;
}

/** The first records under a ruler, or under their columns' numbers. */
export function Records({
  samples,
  isFixed,
  left,
  width,
  marked = [0, 0],
}: RecordsProps): ReactElement {
  const inColumns = (cells: readonly string[]): string =>
    cells
      .slice(left, left + columnsShown)
      .map((cell) => fit(cell, columnWidth - 1))
      .join(' ');
  const count = Math.max(samples.headings.length, samples.records[0]?.cells.length ?? 0);
  const numbers = Array.from(
    { length: count },
    (_, at) => `${at + 1} ${samples.headings[at] ?? ''}`,
  );
  const [from, to] = [Math.max(0, marked[0] - 1 - left), Math.max(0, marked[1] - left)];
  return (
    <>
      <Line tone="bright">{isFixed ? ruler(left, width) : inColumns(numbers)}</Line>
      {[0, 1, 2].map((at) => {
        const cells = samples.records[at]?.cells ?? [];
        // Packed and binary bytes are not text, and each must still take exactly one position.
        const text = (cells[0] ?? '').slice(left, left + width).replace(/[^ -~\xc0-\xff]/g, '.');
        return isFixed ? (
          <Line key={at}>
            <Span>{text.slice(0, from)}</Span>
            <Span tone="wrong">{text.slice(from, to)}</Span>
            <Span>{text.slice(Math.max(from, to))}</Span>
          </Line>
        ) : (
          <Line key={at}>{inColumns(cells)}</Line>
        );
      })}
    </>
  );
}

export interface ShownLine {
  readonly line: MapLine;
  readonly caption: string;
  readonly values: readonly (string | Refusal)[];
  /** Which of its inputs has the cursor. */
  readonly focus: number | undefined;
}

interface FieldsProps {
  readonly inline: readonly InlineOption[];
  readonly lines: readonly ShownLine[];
  readonly width: number;
  readonly more: boolean;
}

export function Fields({ inline, lines, width, more }: FieldsProps): ReactElement {
  const roomOf = ([, heading, own]: InlineOption): number => Math.max(heading.length, own) + 1;
  const room = width - captionWidth - 2 - inline.reduce((sum, one) => sum + roomOf(one), 0);
  const count = room >= 48 ? 3 : 2;
  const samples = (texts: readonly string[]): string =>
    texts
      .slice(0, count)
      .map((text) => fit(text, Math.floor(room / count) - 1))
      .join(' ');
  const headings = inline.map((one) => one[1].padEnd(roomOf(one))).join('');
  const fault = lines
    .find(({ focus }) => focus !== undefined)
    ?.values.find((value) => value instanceof Refusal);
  return (
    <>
      <Line tone="legend">{`${'Field'.padEnd(captionWidth + 2)}${headings}${samples(['Record 1', 'Record 2', 'Record 3'])}`}</Line>
      {lines.map(({ line, caption, values, focus }, at) => (
        <Line key={at}>
          <Span
            tone={focus === undefined ? 'plain' : 'bright'}
          >{`${fit(caption, captionWidth)}${line.hasMore ? '+' : ' '} `}</Span>
          {inline.map((option, index) => (
            <Fragment key={index}>
              {line.inputs[index] && (
                <InputField input={line.inputs[index]} focused={index === focus} />
              )}
              <Span>{' '.repeat(roomOf(option) - option[2])}</Span>
            </Fragment>
          ))}
          <Span>{samples(values.map((value) => (value instanceof Refusal ? '?' : value)))}</Span>
        </Line>
      ))}
      <MoreLine more={more} />
      <Line>{fault?.message ?? ''}</Line>
    </>
  );
}
