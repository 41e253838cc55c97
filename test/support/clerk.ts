import { render } from 'ink-testing-library';
import { expect, onTestFinished } from 'vitest';
import { Session } from '../../screens/kit/session.tsx';
import { signOn } from '../../screens/main/sign-on.ts';
import { pictureOf } from '../../screens/terminal/cells.ts';
import { decodeKeys, idle } from '../../screens/terminal/keys.ts';
import type { Workspace } from '../../src/records/workspace.ts';

/** The workstation in this process: real screens on a real library, with no terminal. */
export class Clerk {
  readonly session: Session;
  private readonly ink;

  constructor(workspace: Workspace) {
    this.session = new Session(workspace, () => undefined);
    signOn(this.session);
    this.ink = render(this.session.view()!);
    onTestFinished(() => this.ink.unmount());
  }

  /** Everything is sent at once, as keys typed ahead are. */
  async type(...input: string[]) {
    this.session.press(decodeKeys(idle, input.join('')).keys);
    await this.session.settled();
    do this.session.idle();
    while (this.session.isBusy);
    return this;
  }

  private get picture() {
    this.ink.rerender(this.session.view()!);
    return pictureOf(this.ink.lastFrame() ?? '', { color: true, utf8: true });
  }

  get lines() {
    const lines = this.picture.rows.map((cells) =>
      cells
        .map(({ text }) => text)
        .join('')
        .trimEnd(),
    );
    // This holds the title of every screen that any test looks at.
    expect(lines[0], 'a title is cut').not.toContain('>');
    return lines;
  }

  get screen() {
    return this.lines.join('\n');
  }

  /** The screen's text as one line, for a message that may have wrapped. */
  get words() {
    return this.screen.replace(/\s+/g, ' ');
  }

  /** The cursor's line, as far as the cursor. */
  get beforeCursor() {
    const { row = 0, column = 0 } = this.picture.cursor ?? {};
    return this.lines[row].slice(0, column);
  }

  get reversed() {
    return this.picture.rows
      .flat()
      .filter(({ style }) => style.split(';').includes('7'))
      .map(({ text }) => text)
      .join('');
  }
}
