import { Box, Text } from 'ink';
import type { ReactElement, ReactNode } from 'react';
import { printable } from '../../src/values/text.ts';
import { cursorStyle } from '../terminal/cells.ts';

/** SGR codes. "White" is the terminal's own color in bold, which shows on any background. */
const tones = {
  plain: [32],
  bright: [1],
  legend: [94],
  input: [4, 32],
  wrong: [7, 32],
} as const;

export type Tone = keyof typeof tones;

interface SpanProps {
  readonly tone?: Tone;
  /** The terminal's cursor goes on this span's first character. */
  readonly cursor?: boolean;
  readonly children: string;
}

/** All text reaches the screen through here, so none of it can be a control sequence. */
export function Span({ tone = 'plain', cursor = false, children }: SpanProps): ReactElement {
  const codes = [...tones[tone], ...(cursor ? [cursorStyle] : [])];
  return (
    <Text>{`${codes.map((code) => `\x1b[${code}m`).join('')}${printable(children)}\x1b[0m`}</Text>
  );
}

/** One row of the screen. Plain text may be given as it is. */
export function Line({
  tone,
  children,
}: {
  readonly tone?: Tone;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <Box height={1} flexShrink={0}>
      <Text wrap="truncate-end">
        {typeof children === 'string' ? <Span tone={tone}>{children}</Span> : children}
      </Text>
    </Box>
  );
}

/** The last row of a body that has pages. */
export function MoreLine({ more }: { readonly more: boolean }): ReactElement {
  return (
    <Box flexGrow={1} alignItems="flex-end" justifyContent="flex-end">
      <Line tone="bright">{more ? 'More...' : 'Bottom'}</Line>
    </Box>
  );
}

/** A caption with the AS/400's dot leader. */
export function withLeader(caption: string, width: number): string {
  const dots = Array.from({ length: width }, (_, at) =>
    at > caption.length && (width - at) % 2 === 0 ? '.' : ' ',
  );
  return caption + dots.slice(caption.length).join('');
}
