import xterm from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Painter } from '../../screens/terminal/painter.ts';
import { abilitiesOf } from '../../screens/terminal/terminal.ts';

const able = { color: true, utf8: true };

test('after any frames, a terminal shows the last one, underlines and all', async () => {
  const span = fc.record({
    text: fc.string({ unit: fc.constantFrom(...'ab  ñ李'), maxLength: 9 }),
    underlined: fc.boolean(),
  });
  const frame = fc.array(fc.array(span, { maxLength: 4 }), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.array(frame, { minLength: 1, maxLength: 4 }), async (frames) => {
      const terminal = new xterm.Terminal({ cols: 80, rows: 4, allowProposedApi: true });
      const painter = new Painter(able);
      const output = frames.map((rows) =>
        painter.paint(
          rows
            .map((spans) =>
              spans
                .map(({ text, underlined }) => `\x1b[${underlined ? 4 : 32}m${text}\x1b[0m`)
                .join(''),
            )
            .join('\n'),
        ),
      );
      await new Promise<void>((resolve) => terminal.write(output.join(''), resolve));
      for (let row = 0; row < 4; row++) {
        const spans = frames.at(-1)?.[row] ?? [];
        const line = terminal.buffer.active.getLine(row)!;
        const cells = Array.from({ length: 80 }, (_, column) => line.getCell(column)!);
        expect(line.translateToString().trimEnd()).toBe(
          spans
            .map(({ text }) => text)
            .join('')
            .trimEnd(),
        );
        expect(
          cells
            .filter((cell) => cell.isUnderline())
            .map((cell) => cell.getChars())
            .join(''),
        ).toBe(spans.map(({ text, underlined }) => (underlined ? text : '')).join(''));
      }
    }),
  );
});

test('a frame that has not changed costs nothing', () => {
  const painter = new Painter(able);
  painter.paint('one\n\x1b[9mt\x1b[0mwo');
  expect(painter.paint('one\n\x1b[9mt\x1b[0mwo')).toBe('');
});

test('only styles get through to the terminal', () => {
  expect(new Painter(able).paint('a\x1b]0;title\x07b\x9b')).toContain('a?]0;title?b?');
});

test('NO_COLOR drops the colors but keeps the underline, and another locale gets ASCII', () => {
  const output = new Painter(abilitiesOf({ NO_COLOR: '1', LANG: 'C' })).paint(
    '\x1b[4m\x1b[32mPeña\x1b[0m',
  );
  expect(output).toContain('\x1b[0;4mPena');
});
