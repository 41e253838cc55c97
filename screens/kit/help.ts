import { paragraph } from '../../src/engine/report.ts';
import type { FunctionKey, Help, Screen } from './screen.ts';
import type { Session } from './session.tsx';
import { Viewer } from './viewer.tsx';

const secondWay =
  'If a function key does nothing, press Esc and then 1-9, 0, - or = for F1-F12. Hold Shift on that second key for F13-F24.';

export function helpScreen(
  session: Session,
  { title, paragraphs }: Help,
  keys: readonly FunctionKey[],
): Screen {
  const legend = keys
    .map(({ name, label }) => `${name}=${label.replaceAll(' ', '\u00a0')}`)
    .join('  ');
  const lines = [...paragraphs, legend, secondWay]
    .flatMap((text) => [...paragraph(text), ''])
    .slice(0, -1);
  return new Viewer(session, {
    id: 'HELP',
    title: 'Help',
    context: title,
    lines: lines.map((line) => line.replaceAll('\u00a0', ' ')),
    plain: true,
  });
}

/** For what is too long for the message line. */
export function messageScreen(session: Session, paragraphs: readonly string[]): Screen {
  return new Viewer(session, {
    id: 'MESSAGE',
    title: 'Message',
    lines: paragraphs.flatMap((text) => paragraph(text)),
    plain: true,
  });
}
