import { Box } from 'ink';
import type { ReactElement } from 'react';
import { clip, fit, widthOf, wrap } from '../../src/values/text.ts';
import type { Size } from '../terminal/terminal.ts';
import type { Panel } from './screen.ts';
import { Line, Span } from './text.tsx';

export const smallest: Size = { columns: 80, rows: 24 };
const headerRows = 2;
const footerRows = 3;

/** The room that a screen's body has. */
export function bodySize({ columns, rows }: Size): Size {
  return {
    columns: Math.min(Math.max(columns, smallest.columns), 132) - 1,
    rows: Math.max(rows, smallest.rows) - headerRows - footerRows,
  };
}

export const messageLines = (message: string): string[] => wrap(message, smallest.columns - 2);

function legendLines(legend: readonly string[], width: number): string[] {
  const gap = legend.join('   ').length <= width || legend.join('  ').length > width ? '   ' : '  ';
  return legend.reduce<string[]>((lines, entry) => {
    const last = lines.at(-1);
    const fits = last !== undefined && (last + gap + entry).length <= width;
    return fits ? [...lines.slice(0, -1), last + gap + entry] : [...lines, entry];
  }, []);
}

/** A long title takes the space that the ID and the corner leave, and is cut only after that. */
export const titleRoom = ({ id, corner = '' }: Pick<Panel, 'id' | 'corner'>, size: Size): number =>
  bodySize(size).columns - 3 - widthOf(id) - widthOf(corner);

interface FrameProps {
  readonly panel: Panel;
  readonly legend: readonly string[];
  readonly message: string;
  readonly notice: string;
  readonly size: Size;
}

/** What every screen has: two lines of heading, the body, the key legend and the message. */
export function Frame({ panel, legend, message, notice, size }: FrameProps): ReactElement {
  if (size.columns < smallest.columns || size.rows < smallest.rows) return <TooSmall size={size} />;
  const body = bodySize(size);
  const messages = messageLines(message).slice(0, 2);
  const { context = '', position = '' } = panel;
  const room = body.columns - 3 - widthOf(position) - (notice === '' ? 0 : widthOf(notice) + 1);
  const corner = panel.corner ?? '';
  const title = clip(panel.title, Math.min(widthOf(panel.title), titleRoom(panel, size)));
  const ends = Math.max(16, widthOf(panel.id)) + Math.max(16, widthOf(corner));
  const margin = widthOf(title) + ends < body.columns ? 16 : 0;
  return (
    <Box flexDirection="column" width={body.columns + 1} height={size.rows} paddingLeft={1}>
      <Box justifyContent="space-between" paddingRight={1}>
        <Line tone="legend">{panel.id.padEnd(margin)}</Line>
        <Line tone="bright">{title}</Line>
        <Line>{corner.padStart(margin)}</Line>
      </Box>
      {notice === '' ? (
        <Line>{`${fit(context, room)}  ${position}`}</Line>
      ) : (
        <Line>
          <Span>{`${fit(context, room)} `}</Span>
          <Span tone="wrong">{notice}</Span>
          <Span>{`  ${position}`}</Span>
        </Line>
      )}
      <Box flexDirection="column" height={body.rows} flexShrink={0}>
        {panel.body}
      </Box>
      <Box flexDirection="column" height={footerRows} justifyContent="flex-end">
        {legendLines(legend, body.columns - 1)
          .slice(0, footerRows - messages.length)
          .map((line) => (
            <Line key={line} tone="legend">
              {line}
            </Line>
          ))}
        {messages.map((line, at) => (
          <Line key={at} tone="bright">
            {line}
          </Line>
        ))}
      </Box>
    </Box>
  );
}

function TooSmall({ size }: { readonly size: Size }): ReactElement {
  const text = `Greenbar needs ${smallest.columns}x${smallest.rows}, and this terminal is ${size.columns}x${size.rows}. Make it larger to carry on. Nothing is lost.`;
  return (
    <Box flexDirection="column" width={size.columns}>
      {wrap(text, Math.max(1, size.columns))
        .slice(0, size.rows)
        .map((line, at) => (
          <Line key={at} tone="bright">
            {line}
          </Line>
        ))}
    </Box>
  );
}
