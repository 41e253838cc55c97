import type { ReactElement } from 'react';
import type { Workspace } from '../../src/records/workspace.ts';
import { asRefusal, Stopped } from '../../src/values/errors.ts';
import type { WorkSteps } from '../../src/values/steps.ts';
import { printable } from '../../src/values/text.ts';
import type { Key } from '../terminal/keys.ts';
import type { Size } from '../terminal/terminal.ts';
import { Confirm } from './confirm.tsx';
import { bodySize, Frame, messageLines, smallest } from './frame.tsx';
import { helpScreen, messageScreen } from './help.ts';
import { type FunctionKey, isFunctionKey, type Screen } from './screen.ts';
import { TypingRun } from './typing-run.ts';
import type { ViewerLines } from './viewer.tsx';

const escapeHint = 'Esc, then 1-9 0 - = for F1-F12, or the same with Shift for F13-F24.';

const droppedNote = 'Keys typed ahead were dropped.';

const progressIntervalMs = 200;

/** What the kit's screens can ask of the application. */
export interface Services {
  /** Prompts for where to print a viewer's lines. */
  readonly print?: (title: string, lines: ViewerLines) => void;
  /** The next message that has come for the operator, such as the end of a job. */
  readonly nextMessage?: () => string | undefined;
  /** Runs between keys, whatever the screen. True if there is something new to show. */
  readonly watch?: () => boolean;
  /** Steps that are taken between keys, and make later screens quicker. */
  readonly preparing?: WorkSteps<void>;
}

/** One operator's stack of screens, with the message line and the keys that are waiting. */
export class Session {
  size: Size = smallest;
  /** Insert mode: typing pushes text along instead of replacing it. */
  inserting = false;
  afterEscape = false;
  services: Services = {};
  /** A notice shown in the heading, where no message can cover it. */
  notice = '';
  /** The number of the client in hand, which prompts and blank forms start with. */
  company: string | undefined;
  lastKeyAt = Date.now();
  /** What the terminal last sent. */
  lastInput = { text: '' };
  /**
   * A screen, such as the lock, that hides the whole stack. It is kept outside the stack so that
   * nothing can open above it.
   */
  private covering: Screen | undefined;
  private discarding: Screen | undefined;
  private readonly stack: Screen[] = [];
  private readonly waiting: Key[] = [];
  private readonly awaited = new WeakSet<Promise<void>>();
  private readonly typing = new TypingRun();
  private message = '';
  /**
   * True while an unprompted message is showing. The next one waits for a keystroke, so that none is
   * missed.
   */
  private unread = false;
  private alerted = false;
  private bell = false;
  private working: Promise<void> | undefined;
  private stopping = false;
  private isReadingAhead = false;

  constructor(
    readonly workspace: Workspace,
    /** Called when there is something new to show. */
    private readonly changed: () => void,
    /** Reads typed keys synchronously, for long work that blocks the event loop. */
    private readonly listen: () => void = () => undefined,
  ) {}

  get top(): Screen | undefined {
    return this.covering ?? this.stack.at(-1);
  }

  get isWorking(): boolean {
    return this.working !== undefined;
  }

  /** There is more to work out between keys. */
  get isBusy(): boolean {
    return !this.working && (this.isReadingAhead || this.top?.isBusy === true);
  }

  get body(): Size {
    return bodySize(this.size);
  }

  open(screen: Screen): void {
    this.stack.push(screen);
  }

  close(): void {
    this.closeThen(undefined);
  }

  /** Hides all screens behind the given one. With no argument, shows them again. */
  cover(screen: Screen | undefined): void {
    this.covering = screen;
    this.message = '';
  }

  /** Keeps what is being entered for the next sign-on, and closes every screen. */
  abandon(): void {
    const draft = this.unsaved();
    if (draft) this.workspace.library.keepDraft(draft);
    this.stack.length = 0;
    this.covering = undefined;
  }

  /** Closes the top screen and acts on its answer. The one beneath resumes if it is then on top. */
  closeThen(action: (() => void) | undefined): void {
    this.stack.pop()?.closed?.();
    const { top } = this;
    action?.();
    if (this.top === top) top?.resume?.();
  }

  /** Closes every screen above the first `depth`, asking first if work would be lost. */
  leave(depth: number): void {
    const go = (): void => {
      for (const screen of this.stack.splice(depth).reverse()) screen.closed?.();
      this.top?.resume?.();
    };
    if (this.stack.slice(depth).some((screen) => screen.unsaved?.())) this.confirmDiscard(go);
    else go();
  }

  confirmDiscard(discard: () => void): void {
    // F3 on the question asks it again, so that one answer always settles it.
    if (this.discarding && this.top === this.discarding) this.stack.pop();
    this.discarding = new Confirm(this, {
      title: 'Leave Without Saving',
      lines: ['What you entered has not been saved.'],
      question: 'Throw it away?',
      onYes: discard,
    });
    this.open(this.discarding);
  }

  say(message: string): void {
    if (messageLines(message).length > 2) this.open(messageScreen(this, [message]));
    else this.message = message;
  }

  /** Says something that should make a heads-down clerk look up. */
  alert(message: string): void {
    this.bell = this.alerted = true;
    this.say(message);
  }

  /** Alerts to a stop that the operator did not expect, and drops what they typed past it. */
  halt(message: string): void {
    this.typing.interrupt();
    this.alert(message);
    if (this.waiting.splice(0).length > 0) this.noteDropped();
  }

  fail(error: unknown): void {
    const { message, details } = asRefusal(error);
    if (details.length > 0) this.open(messageScreen(this, [message, ...details]));
    else this.alert(message);
  }

  /** Shows a message, then does slow work. Keys wait their turn meanwhile, but `stop` can end it. */
  work(message: string, job: () => void | Promise<void>): void {
    this.message = message;
    const { show, clear } = this.startProgress();
    this.working = new Promise((resolve) => setImmediate(resolve))
      .then(() => {
        this.message = '';
        return this.workspace.watching(show, job);
      })
      .catch((error: unknown) => this.fail(error))
      .then(() => {
        clear();
        this.working = undefined;
        this.guarded(() => this.top?.worked?.(this.alerted));
        this.press([]);
      });
  }

  /**
   * Does work that is nearly always quick, within the key that asked for it. If it goes on, it shows
   * its progress as `work` does, and `stop` makes it throw `Stopped`.
   */
  workNow<T>(job: () => T): T {
    if (this.working) return job();
    const { show, clear } = this.startProgress(this.message);
    const noticedAt = Date.now() + progressIntervalMs;
    this.working = Promise.resolve();
    try {
      return this.workspace.watchingNow((text) => {
        if (Date.now() >= noticedAt) show(text);
      }, job);
    } finally {
      clear();
      this.working = undefined;
    }
  }

  /** Shows the screen again, and lets it go on between keys, once a thread has ended. */
  refreshAfter(thread: Promise<void>): void {
    if (this.awaited.has(thread)) return;
    this.awaited.add(thread);
    void thread.then(() => this.changed());
  }

  /** Stops the running work at its next progress report, and drops the keys typed ahead. */
  stop(): void {
    this.stopping = this.working !== undefined;
  }

  /** Resolves once every key given so far has been dealt with. */
  async settled(): Promise<void> {
    while (this.working) await this.working;
  }

  press(keys: readonly Key[]): void {
    if (keys.length > 0) this.lastKeyAt = Date.now();
    if (keys.length === 0 || this.typing.admits(keys, this.lastKeyAt))
      for (const key of keys) this.waiting.push(key);
    else this.noteDropped();
    while (!this.working && this.top && this.waiting.length > 0) {
      const { top } = this;
      const [key] = this.waiting.splice(0, 1);
      if (key) this.guarded(() => this.handle(top, key));
    }
    this.changed();
  }

  /** Runs the top screen's background work. Returns true if the screen needs a repaint. */
  idle(): boolean {
    this.isReadingAhead = false;
    try {
      if (this.working || !this.top) return false;
      const watched = this.services.watch?.() ?? false;
      this.isReadingAhead = this.workspace.library.readAhead();
      if (this.covering || this.isReadingAhead) return watched;
      const refreshed = this.top.idle?.() ?? false;
      this.isReadingAhead = !this.top.isBusy && this.services.preparing?.next().done === false;
      // Keys that came while a list was reloading have been waiting.
      if (this.waiting.length > 0) this.press([]);
      return this.showNextMessage() || refreshed || watched;
    } catch (error) {
      this.message = asRefusal(error).message;
      return true;
    }
  }

  /** The work that a dropped connection would lose. */
  unsaved(): object | undefined {
    return this.stack.map((screen) => screen.unsaved?.()).findLast(Boolean);
  }

  holding(): string | undefined {
    return this.stack.map((screen) => screen.holding?.()).findLast(Boolean);
  }

  takeBell(): boolean {
    const { bell } = this;
    this.bell = false;
    return bell;
  }

  view(): ReactElement | undefined {
    if (!this.top) return undefined;
    const panel = this.top.panel();
    const legend = [
      ...(panel.enter === undefined ? [] : [`Enter=${panel.enter}`]),
      ...this.keysOf(this.top).flatMap(({ name, label, quiet }) =>
        quiet ? [] : `${name}=${label}`,
      ),
    ];
    return (
      <Frame
        panel={panel}
        legend={legend}
        message={this.afterEscape ? escapeHint : this.message}
        notice={this.covering ? '' : this.notice}
        size={this.size}
      />
    );
  }

  /**
   * Shows a waiting message. It never opens a screen or covers a refusal, since the operator may not
   * be looking.
   */
  private showNextMessage(): boolean {
    if (this.unread || this.alerted || this.unsaved()) return false;
    const message = this.services.nextMessage?.();
    if (message === undefined) return false;
    this.message = messageLines(message).length > 2 ? `${message.slice(0, 130)}...` : message;
    this.unread = true;
    return true;
  }

  /** `show` paints the progress and heeds a stop. `clear` puts `after` in its place, if it is still showing. */
  private startProgress(after = ''): { show: (text: string) => void; clear: () => void } {
    this.stopping = false;
    let shown: { text: string; at: number } | undefined;
    return {
      show: (text) => {
        if (!this.working) return;
        this.listen();
        if (this.stopping) {
          this.waiting.length = 0;
          throw new Stopped();
        }
        if (shown && Date.now() - shown.at < progressIntervalMs) return;
        shown = { text: `${printable(text)}  Ctrl-C stops it.`, at: Date.now() };
        this.message = shown.text;
        this.changed();
      },
      clear: () => {
        if (this.message === shown?.text) this.message = after;
      },
    };
  }

  private noteDropped(): void {
    this.bell = true;
    const both = `${this.message} ${droppedNote}`.trim();
    if (!this.message.endsWith(droppedNote) && messageLines(both).length <= 2) this.message = both;
  }

  private keysOf(screen: Screen): FunctionKey[] {
    if (screen.takesEveryKey) return [];
    const help = screen.help();
    const depth = this.stack.length - 1;
    const menuDepth = screen.isMenu ? depth : this.stack.findLastIndex(({ isMenu }) => isMenu) + 1;
    const keys: FunctionKey[] = [
      ...screen.keys(),
      { name: 'F3', label: 'Exit', run: () => this.leave(menuDepth) },
    ];
    if (help)
      keys.push({ name: 'F1', label: 'Help', run: () => this.open(helpScreen(this, help, keys)) });
    // F12 never signs off, so it is safe to press until the main menu comes back.
    if (depth > 0)
      keys.push({
        name: 'F12',
        label: 'Cancel',
        run: () => (screen.cancel ? screen.cancel() : this.leave(depth)),
      });
    return keys.sort((a, b) => Number(a.name.slice(1)) - Number(b.name.slice(1)));
  }

  private handle(screen: Screen, key: Key): void {
    if (key.name === 'redraw') return;
    if (key.name === 'insert' && !screen.takesEveryKey) {
      this.inserting = !this.inserting;
      this.say(this.inserting ? 'Typing now inserts.' : 'Typing now overwrites.');
      return;
    }
    // A message stays up while the operator types what it asks for.
    if (key.name === 'enter' || isFunctionKey(key)) {
      this.message = '';
      this.unread = this.alerted = false;
    }
    if (screen.takesEveryKey || !isFunctionKey(key)) screen.onKey(key);
    else
      (
        this.keysOf(screen).find(({ name }) => name === key.name)?.run ??
        (() => this.say(`${key.name} is not used on this screen.`))
      )();
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }
}
