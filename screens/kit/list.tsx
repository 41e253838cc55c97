import { noteList } from '../../src/records/views.ts';
import { Stopped } from '../../src/values/errors.ts';
import { counted } from '../../src/values/text.ts';
import type { Key } from '../terminal/keys.ts';
import { Input } from './input.tsx';
import { type ListColumn, listOverhead, ListView, widened } from './list-view.tsx';
import type { FunctionKey, Help, Panel, Screen } from './screen.ts';
import type { Session } from './session.tsx';

/** An option runs on each item in turn or, as a deletion does, on them all at once. */
export type ListOption<T> = { readonly code: string; readonly label: string } & (
  { readonly run: (item: T) => void } | { readonly runAll: (items: readonly T[]) => void }
);

export interface ListDeclaration<T> {
  readonly id: string;
  readonly title: string;
  /**
   * Called when the list opens, when it is refreshed, and when a screen above it closes. If it takes
   * long, it shows its progress and can be stopped.
   */
  readonly items: (subset: boolean) => readonly T[];
  /** The list reloads by itself. This tells its items apart, so that the cursor stays on its own. */
  readonly liveKey?: (item: T) => number | string;
  /** In a list that reloads by itself: long work for each line of the page, done at each reload. */
  readonly prepareLine?: (item: T) => unknown;
  /** The name of the subset that F14 switches to, if the list has one. */
  readonly subset?: string;
  /** Long work that the subset will find done. It shows its progress, and can be stopped. */
  readonly prepareSubset?: () => void;
  readonly corner?: (count: number) => string;
  readonly context?: () => string;
  /** A function is given the terminal's width, and fits the columns to it itself. */
  readonly columns: readonly ListColumn<T>[] | ((room: number) => readonly ListColumn<T>[]);
  /** The spaces between columns, if not two. */
  readonly gap?: number;
  /** Enter with nothing typed runs the first of these on the cursor's line. */
  readonly options: readonly ListOption<T>[];
  /** Runs first whenever options are entered. If it starts work, they wait for that, and are dropped if it is stopped. */
  readonly beforeOptions?: () => void;
  /** F13 repeats an option down the list. */
  readonly repeats?: boolean;
  /** The index of the first item at or after the text. */
  readonly positionTo?: (items: readonly T[], text: string) => number;
  readonly search?: (text: string) => (item: T) => boolean;
  /** The list is for choosing, so typing goes to Find and a single match is taken. */
  readonly choosing?: boolean;
  /** The item that the list opens at, if not the first. */
  readonly opensAt?: (item: T) => boolean;
  /** Three lines under the list that say more of the cursor's item. */
  readonly detail?: (item: T) => readonly string[];
  readonly empty: (subset: boolean) => string;
  readonly keys?: (list: List<T>) => readonly FunctionKey[];
  readonly closed?: () => void;
  readonly help: string;
  /** It shows pay, of one company or of several, so opening it goes into the audit trail. */
  readonly showsPay?: { readonly company?: string };
}

/** A subfile: one page of rows whatever their number, with an option field on each. */
export class List<T> implements Screen {
  private items: readonly T[] = [];
  private top = 0;
  private cursor = 0;
  private readonly position = new Input(18, true);
  private readonly find = new Input(18, true);
  /** The heading field that has the cursor, when no row has. */
  private focus: Input | undefined;
  private filter = '';
  private inSubset = false;
  /** The operator stopped the last reload, so the lines are from before it. */
  private isStopped = false;
  private readonly typed = new Map<number, string>();
  /** The last keys, if they were digits that went into an option field. */
  private digits = '';
  private readonly queued: (() => void)[] = [];

  constructor(
    private readonly session: Session,
    private readonly declaration: ListDeclaration<T>,
  ) {
    this.reload();
    if (declaration.showsPay)
      noteList(session.workspace, declaration.title, declaration.showsPay.company);
    if (declaration.opensAt) this.moveTo(this.items.findIndex(declaration.opensAt));
    if (declaration.choosing) this.focus = this.find;
  }

  private get inputs(): Input[] {
    const { positionTo, search } = this.declaration;
    return [...(positionTo ? [this.position] : []), ...(search ? [this.find] : [])];
  }

  private get height(): number {
    return (
      this.session.body.rows -
      listOverhead(this.inputs.length > 0, this.declaration.detail !== undefined)
    );
  }

  /** Reads the items again, and starts from the first if asked. */
  reload(from?: 'top'): void {
    try {
      this.session.workNow(() => this.readItems(from));
      this.isStopped = false;
    } catch (error) {
      this.isStopped = error instanceof Stopped;
      throw error;
    }
  }

  private readItems(from?: 'top'): void {
    const { items, search, liveKey, prepareLine } = this.declaration;
    const current = this.items[this.cursor];
    const all = items(this.inSubset);
    this.items = this.filter === '' || !search ? all : all.filter(search(this.filter));
    this.typed.clear();
    this.digits = '';
    const same =
      liveKey && current ? this.items.findIndex((item) => liveKey(item) === liveKey(current)) : -1;
    this.moveTo(from ? 0 : same < 0 ? this.cursor : same);
    if (this.items.length <= this.height) this.top = 0;
    if (prepareLine)
      for (const item of this.items.slice(this.top, this.top + this.height)) prepareLine(item);
  }

  idle(): boolean {
    const { liveKey } = this.declaration;
    // Options that have been typed belong to their lines, which must not move.
    if (!liveKey || this.typed.size > 0 || this.isStopped) return false;
    this.reload();
    return true;
  }

  panel(): Panel {
    const { id, title, corner, context, columns, options, detail, empty } = this.declaration;
    this.moveTo(this.cursor); // The terminal may have shrunk.
    const room = this.session.body.columns;
    const page = this.items.slice(this.top, this.top + this.height);
    const current = this.items[this.cursor];
    const entersOnRow =
      !this.focus || (this.declaration.choosing === true && this.find.text === '');
    return {
      id,
      title,
      corner: corner?.(this.items.length),
      context: context?.(),
      position: this.isStopped
        ? 'Old lines. Press F5'
        : this.inSubset
          ? this.declaration.subset
          : undefined,
      enter: options[0]?.label,
      body: (
        <ListView
          columns={typeof columns === 'function' ? columns(room) : widened(columns, room)}
          gap={this.declaration.gap ?? 2}
          optionWidth={Math.max(1, ...options.map(({ code }) => code.length))}
          legend={options.map(({ code, label }) => `${code}=${label}`)}
          inputs={this.inputs.map((input) => ({
            caption: input === this.find ? 'Find' : 'Position to',
            input,
            focused: input === this.focus,
          }))}
          rows={page.map((item, at) => ({
            item,
            option: this.typed.get(this.top + at) ?? '',
            focused: !this.focus && this.top + at === this.cursor,
            current: entersOnRow && this.top + at === this.cursor,
          }))}
          empty={
            this.filter === ''
              ? empty(this.inSubset)
              : 'Nothing matches. Empty Find and press Enter to see everything.'
          }
          detail={detail && (current === undefined ? [] : detail(current))}
          more={this.top + page.length < this.items.length}
        />
      ),
    };
  }

  keys(): FunctionKey[] {
    const { subset, prepareSubset } = this.declaration;
    const flip = (): void => {
      this.inSubset = !this.inSubset;
      this.reload('top');
    };
    const switchSubset = (): void => {
      if (this.inSubset || !prepareSubset) flip();
      else
        this.session.work('Working...', () => {
          prepareSubset();
          flip();
        });
    };
    return [
      ...(subset === undefined
        ? []
        : [
            { name: 'F14', label: this.inSubset ? 'Show all' : subset, run: switchSubset } as const,
          ]),
      ...(this.declaration.repeats
        ? [{ name: 'F13', label: 'Repeat', run: () => this.repeat() } as const]
        : []),
      ...(this.declaration.keys?.(this) ?? []),
      { name: 'F5', label: 'Refresh', quiet: this.declaration.choosing, run: () => this.reload() },
      { name: 'F17', label: 'Top', quiet: true, run: () => this.moveTo(0) },
      { name: 'F18', label: 'Bottom', quiet: true, run: () => this.moveTo(this.items.length - 1) },
    ];
  }

  help(): Help {
    const { title, help, positionTo, search } = this.declaration;
    const paragraphs = [
      help,
      "Type an option beside one line or several, and press Enter. Enter alone takes the first option for the cursor's line.",
      this.declaration.repeats &&
        "F13 copies the option on the cursor's line to every line below it, on every page. F5 clears the options.",
      positionTo &&
        'Position to moves to the first line at or after what you type. Typing a letter on any line goes there.',
      search &&
        'Find shows only the lines that match. Typing / or a number of several digits on any line goes there.',
      'Text that is too long for its column ends in >.',
    ];
    return { title, paragraphs: paragraphs.filter((text) => typeof text === 'string') };
  }

  resume(): void {
    this.runQueued();
  }

  closed(): void {
    this.declaration.closed?.();
  }

  worked(isRefused: boolean): void {
    // The next option's message would cover the refusal.
    if (isRefused) this.queued.length = 0;
    this.runQueued();
  }

  onKey(key: Key): void {
    const { digits } = this;
    this.digits = '';
    if (key.name === 'enter') this.enter();
    else if (key.name === 'pageDown' || key.name === 'pageUp')
      this.turnPage(key.name === 'pageDown' ? 1 : -1);
    else if (key.name === 'down' || key.name === 'tab') this.step(1, key.name === 'tab');
    else if (key.name === 'up' || key.name === 'backTab') this.step(-1, key.name === 'backTab');
    else if (key.name === 'fieldExit' && this.focus) this.focus.eraseToEnd();
    else if (this.focus) this.focus.edit(key, this.session.inserting);
    else this.typeOnRow(key, digits);
  }

  private typeOnRow(key: Key, digitsBefore: string): void {
    const text = key.name === 'text' || key.name === 'paste' ? key.text : undefined;
    const target = text === '/' && this.declaration.search ? this.find : this.inputs[0];
    if (key.name === 'home' || key.name === 'end')
      this.moveTo(key.name === 'home' ? 0 : this.items.length - 1);
    else if (text === undefined || text === ' ') this.typed.delete(this.cursor);
    else if (/^\d$/.test(text)) this.typeDigit(text, digitsBefore);
    else if (target) {
      this.focusOn(target);
      if (text !== '/') target.edit(key, false);
    }
  }

  /** Digits that make no option are a number to find. Of `101`, the last would otherwise be option 1. */
  private typeDigit(digit: string, before: string): void {
    const { options, search } = this.declaration;
    const digits = before + digit;
    const isOption = options.some(({ code }) => code === digits);
    if (before !== '' && search && !isOption) {
      this.typed.delete(this.cursor);
      this.focusOn(this.find);
      for (const text of digits) this.find.edit({ name: 'text', text }, false);
    } else if (this.items.length > 0) {
      this.digits = isOption ? digits : digit;
      this.typed.set(this.cursor, this.digits);
    }
  }

  private repeat(): void {
    const code = this.typed.get(this.cursor);
    this.digits = '';
    if (code === undefined) {
      this.session.alert('Type an option first. F13 then repeats it to the end of the list.');
      return;
    }
    for (let at = this.cursor; at < this.items.length; at++) this.typed.set(at, code);
    const lines = counted(this.items.length - this.cursor, 'line');
    this.session.say(`Option ${code} is on ${lines}, from here to the end. Press Enter.`);
  }

  private focusOn(input: Input | undefined): void {
    this.focus = input;
    input?.enter();
  }

  private step(direction: 1 | -1, byField: boolean): void {
    if (this.focus) {
      if (byField || direction > 0)
        this.focusOn(
          byField ? this.inputs[this.inputs.indexOf(this.focus) + direction] : undefined,
        );
    } else if (direction < 0 && this.cursor === (byField ? this.top : 0)) {
      this.focusOn(this.inputs.at(-1));
    } else {
      this.moveTo(this.cursor + direction);
    }
  }

  private moveTo(index: number): void {
    this.cursor = Math.max(0, Math.min(index, this.items.length - 1));
    if (this.cursor < this.top)
      this.top = Math.max(0, Math.min(this.cursor, this.top - this.height));
    if (this.cursor >= this.top + this.height)
      this.top =
        this.cursor === this.top + this.height ? this.cursor : this.cursor - this.height + 1;
  }

  private turnPage(direction: 1 | -1): void {
    const top = Math.max(0, this.top + direction * this.height);
    if (top < this.items.length) this.top = this.cursor = top;
  }

  private enter(): void {
    const { options, positionTo, choosing } = this.declaration;
    const chosen = this.find.text.trim();
    const wasInHeading = this.focus !== undefined && this.typed.size === 0;
    this.focus = undefined;
    if (chosen !== this.filter) {
      this.filter = chosen;
      this.reload('top');
      if (!choosing || this.items.length !== 1) return;
    } else if (positionTo && this.position.text.trim() !== '') {
      const index = positionTo(this.items, this.position.text.trim());
      this.position.text = '';
      this.top = this.cursor = Math.max(0, index < 0 ? this.items.length - 1 : index);
      return;
    } else if (wasInHeading && !choosing) {
      return;
    }
    this.queueOptions(
      this.typed.size > 0
        ? [...this.typed].sort(([a], [b]) => a - b)
        : [[this.cursor, options[0]?.code ?? '']],
    );
  }

  private queueOptions(typed: readonly (readonly [number, string])[]): void {
    const { options, beforeOptions } = this.declaration;
    const unknown = typed.find(([, code]) => !options.some((option) => option.code === code));
    if (unknown) {
      this.moveTo(unknown[0]);
      this.session.alert(`Option ${unknown[1]} is not on this list.`);
      return;
    }
    if (beforeOptions) this.queued.push(beforeOptions);
    const itemsUnder = (code: string): T[] =>
      typed.flatMap(([index, one]) => (one === code ? this.items.slice(index, index + 1) : []));
    for (const [index, code] of typed) {
      const option = options.find((one) => one.code === code);
      const item = this.items[index];
      if (option && 'run' in option && item !== undefined) this.queued.push(() => option.run(item));
    }
    for (const option of options) {
      const items = itemsUnder(option.code);
      if ('runAll' in option && items.length > 0) this.queued.push(() => option.runAll(items));
    }
    this.typed.clear();
    this.runQueued();
  }

  /** Options run from top to bottom, each when the last one's work has ended and its screen has closed. */
  private runQueued(): void {
    const isFree = (): boolean => this.session.top === this && !this.session.isWorking;
    while (isFree() && this.queued.length > 0) this.queued.shift()?.();
    if (isFree()) this.reload();
  }
}
