import { Box } from 'ink';
import type { Workspace } from '../../src/records/workspace.ts';
import { requireAccess } from '../../src/tasks/access.ts';
import { today, usDate } from '../../src/values/date.ts';
import type { WaitingSteps } from '../../src/values/steps.ts';
import type { Key } from '../terminal/keys.ts';
import { type Command, parseCommand } from './command-line.ts';
import { Input, InputField } from './input.tsx';
import { pickCode } from './picker.ts';
import type { FunctionKey, Help, Panel, Screen } from './screen.ts';
import type { Session } from './session.tsx';
import { Line, Span } from './text.tsx';

export interface MenuOption {
  readonly number: number;
  readonly label: string;
  /** What it runs, as it would be typed on the ===> line. */
  readonly command: string;
  readonly when?: (workspace: Workspace) => boolean;
  /** What is left to do there. It is worked out after the menu is painted, and between keys if it has steps. */
  readonly status?: (workspace: Workspace) => string | WaitingSteps<string>;
  /** Its line is shown only while it has a status. */
  readonly needsStatus?: boolean;
  /** True if the status can change while no record does, so it is refreshed on a timer. It has no steps. */
  readonly live?: boolean;
}

export const signOff: MenuOption = { number: 90, label: 'Sign off', command: 'SIGNOFF' };

export interface MenuDeclaration {
  readonly id: string;
  readonly title: string;
  /** A line in place of the usual one above the options, for a menu whose first step is elsewhere. */
  readonly intro?: string;
  /** In groups, with a blank line between them where there is room. */
  readonly options: readonly (readonly MenuOption[])[];
}

/** What the menus of one session share. */
export interface CommandLine {
  readonly commands: readonly Command[];
  /** What has been typed, oldest first, for F9. */
  readonly history: string[];
}

/** `--passphrase ` or `PASSPHRASE(`. The rest of the line is neither shown nor kept for F9. */
const secretKeyword = /--pass(phrase|word)[ =]|pass(phrase|word)\(/i;

const statusColumn = 30;
/** Statuses are worked on for this long at a time, so that a key never waits for them all. */
const sliceMs = 8;
const checking = 'Checking...'.padStart(30);

/** Aligns the statuses in one column. A long label uses up the spaces that its status starts with. */
function withStatus(label: string, status: string): string {
  if (status === '') return label;
  const words = status.trimStart();
  return `${label}  `.padEnd(statusColumn + status.length - words.length) + words;
}

export class Menu implements Screen {
  readonly isMenu = true;
  private readonly input = new Input(73, false, secretKeyword);
  private groups: MenuOption[][] = [];
  private statuses = new Map<number, string>();
  private statusOf = '';
  private pending: WaitingSteps<void> | undefined;
  /** The thread that the pending steps are waiting for. */
  private awaited: Promise<void> | undefined;
  /** How far back F9 has gone. */
  private retrieved = 0;

  constructor(
    private readonly session: Session,
    private readonly declaration: MenuDeclaration,
    private readonly line: CommandLine,
  ) {
    this.resume();
  }

  resume(): void {
    const { workspace } = this.session;
    this.groups = this.declaration.options
      .map((group) => group.filter(({ when }) => when?.(workspace) ?? true))
      .filter((group) => group.length > 0);
  }

  get isBusy(): boolean {
    return this.pending !== undefined && !this.awaited;
  }

  idle(): boolean {
    const { library, year } = this.session.workspace;
    const state = `${year} ${library.read(({ revision }) => revision)} ${today()}`;
    const isNew = state !== this.statusOf;
    if (isNew) {
      this.statusOf = state;
      this.resume();
      this.statuses = new Map();
      this.pending = this.statusSteps();
      this.awaited = undefined;
    }
    const { pending } = this;
    if (!pending || this.awaited) return this.refreshLive();
    const [known, until] = [this.statuses.size, performance.now() + sliceMs];
    // Steps that throw are not tried again.
    this.pending = undefined;
    for (let step = pending.next(); !step.done; step = pending.next()) {
      if (typeof step.value === 'number' && performance.now() < until) continue;
      this.pending = pending;
      if (typeof step.value === 'number') break;
      this.waitFor(step.value);
      return true;
    }
    return isNew || this.statuses.size > known;
  }

  private waitFor(thread: Promise<void>): void {
    const awaited = thread.then(() => {
      if (this.awaited === awaited) this.awaited = undefined;
    });
    this.awaited = awaited;
    this.session.refreshAfter(awaited);
  }

  /** The statuses that have no steps come first. */
  private *statusSteps(): WaitingSteps<void> {
    const all = this.groups
      .flat()
      .map(({ number, status }) => [number, status?.(this.session.workspace) ?? ''] as const);
    for (const [number, text] of all) if (typeof text === 'string') this.statuses.set(number, text);
    for (const [number, steps] of all)
      if (typeof steps !== 'string') this.statuses.set(number, yield* steps);
  }

  private refreshLive(): boolean {
    let changed = false;
    for (const { number, status, live } of this.groups.flat()) {
      if (!live || !status || this.input.text !== '') continue;
      const now = status(this.session.workspace);
      if (typeof now !== 'string') continue;
      changed ||= now !== this.statuses.get(number);
      this.statuses.set(number, now);
    }
    return changed;
  }

  panel(): Panel {
    const { id, title, intro = 'Select one of the following:' } = this.declaration;
    const { workspace, body } = this.session;
    const groups = this.groups.map((group) =>
      group
        .filter(({ number, needsStatus }) => !needsStatus || this.statuses.get(number))
        .map(
          ({ number, label, status }) =>
            `${String(number).padStart(6)}. ${withStatus(label, this.statuses.get(number) ?? (status && this.awaited ? checking : ''))}`,
        ),
    );
    const spaced = groups.flatMap((group) => ['', ...group]);
    const lines =
      [spaced, spaced.slice(1), ['', ...groups.flat()]].find(
        (one) => one.length <= body.rows - 3,
      ) ?? groups.flat();
    return {
      id,
      title,
      corner: usDate(today()).replace(/\d\d(\d\d)$/, '$1'),
      context: `${' '.repeat(Math.floor(body.columns / 2) - 7)}Tax year ${workspace.year}`,
      position: workspace.operator.toUpperCase(),
      body: (
        <>
          <Line tone="legend">{intro}</Line>
          <Box flexDirection="column" flexGrow={1}>
            {lines.map((line, at) => (
              <Line key={at}>{line}</Line>
            ))}
          </Box>
          {lines.length <= body.rows - 3 && <Line>Selection or command</Line>}
          <Line>
            <Span>{'===> '}</Span>
            <InputField input={this.input} focused />
          </Line>
        </>
      ),
    };
  }

  keys(): FunctionKey[] {
    return [
      { name: 'F4', label: 'Prompt', run: () => this.prompt() },
      { name: 'F9', label: 'Retrieve', run: () => this.retrieve() },
    ];
  }

  help(): Help {
    return {
      title: this.declaration.title,
      paragraphs: [
        "Type an option's number and press Enter.",
        'You can also type a command, such as BLDW2 COMPANY(1XX), or as the shell has it: build efw2 --company 1XX. F4 prompts for its parameters, and on an empty line lists the commands. F9 brings back what you typed before.',
        `The library is ${this.session.workspace.library.location}`,
      ],
    };
  }

  onKey(key: Key): void {
    if (key.name === 'enter') this.run(false);
    else if (key.name === 'fieldExit') this.input.eraseToEnd();
    else if (key.name === 'up') this.retrieve();
    else this.input.edit(key, this.session.inserting);
  }

  private run(prompt: boolean): void {
    const typed = this.input.text.trim();
    if (typed === '') return;
    const isOption = /^\d+$/.test(typed);
    const option = this.groups.flat().find(({ number }) => isOption && number === Number(typed));
    const recalled = this.input.openText.trim();
    this.input.text = '';
    this.retrieved = 0;
    if (!isOption && this.line.history.at(-1) !== recalled) this.line.history.push(recalled);
    if (isOption && !option) {
      this.session.alert(`Option ${typed.slice(0, 4)} is not on this menu.`);
      return;
    }
    const { command, given } = parseCommand(this.line.commands, option?.command ?? typed);
    // The task checks again when it runs. This spares the operator filling in its prompt.
    const { words, role } = command;
    if (words !== undefined && role) requireAccess(this.session.workspace, { name: words, role });
    command.start(this.session, given, prompt || isOption);
  }

  private prompt(): void {
    if (this.input.text.trim() !== '') {
      this.run(true);
      return;
    }
    const titles = this.line.commands
      .map(({ name, title }) => [name, title] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    pickCode(this.session, 'Commands', titles, (name) => {
      this.input.text = name;
      this.run(true);
    });
  }

  private retrieve(): void {
    const { history } = this.line;
    if (history.length === 0) {
      this.session.say('No command has been typed yet.');
      return;
    }
    this.input.text = history.at(-1 - (this.retrieved++ % history.length)) ?? '';
    this.input.edit({ name: 'end' }, false);
  }
}
