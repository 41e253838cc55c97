import { homedir, userInfo } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { latestKnownYear } from '../../data/figures.ts';
import { confineTo } from '../store/confinement.ts';
import { openLibrary } from '../store/file-library.ts';
import type { AuditEvent, Library, Transaction, View } from '../store/library.ts';
import { clearUnfinished, noteUnfinishedIn } from '../store/unfinished.ts';
import { Refusal } from '../values/errors.ts';
import { withHeartbeat, withHeartbeatNow } from '../values/heartbeat.ts';
import { counted } from '../values/text.ts';
import { guarded } from './guard.ts';
import { librarySettings } from './settings.ts';

export interface WorkspaceOptions {
  readonly folder: string;
  readonly operator: string;
  /** In place of the library's working year. */
  readonly year?: number;
  /** The operator has no shell, and is held to their role and companies. */
  readonly captive?: boolean;
  /** The library stays as it was when opened, and takes no save. */
  readonly isFrozen?: boolean;
}

/** `--data`, else `GREENBAR_DATA`, else `greenbar` under the XDG data folder. */
export function libraryFolder(given: string | undefined, env: NodeJS.ProcessEnv): string {
  const xdg = env['XDG_DATA_HOME'] ?? '';
  const standard = join(isAbsolute(xdg) ? xdg : join(homedir(), '.local', 'share'), 'greenbar');
  return [given, env['GREENBAR_DATA']].find(Boolean) ?? standard;
}

export function unixUser(): string {
  try {
    return userInfo().username;
  } catch {
    return `uid ${process.getuid?.() ?? 0}`; // A container may run as a user that has no name.
  }
}

/** Until the summer, the year being filed is the one that has ended. */
export function seasonYear(now: Date): number {
  return Math.min(now.getFullYear() - (now.getMonth() < 6 ? 1 : 0), latestKnownYear);
}

export const workingYear = (view: View): number => librarySettings(view).working_year ?? 0;

export function setWorkingYear(transaction: Transaction, year: number): void {
  transaction.put('settings', 'library', {
    ...transaction.get('settings', 'library'),
    working_year: year,
  });
}

/** Who is working, in which library and tax year. The library is opened when it is first needed. */
export class Workspace {
  readonly operator: string;
  /** Long work says how far it has got. The shell and the screens each show it in their own way. */
  progress: (message: string) => void = () => undefined;
  /** Told of each save, while the library's lock is still held. */
  onSave: () => void = () => undefined;
  readonly folder: string;
  readonly captive: boolean;
  private opened: Library | undefined;
  private saves = 0;
  private chosenYear: number | undefined;

  constructor(private readonly options: WorkspaceOptions) {
    this.operator = options.operator;
    this.folder = resolve(options.folder);
    this.captive = options.captive ?? false;
    this.chosenYear = options.year;
  }

  get library(): Library {
    if (!this.opened) {
      const library = openLibrary(this.options.folder, {
        operator: this.operator,
        isFrozen: this.options.isFrozen,
        onSave: () => {
          this.saves += 1;
          if (this.opened) this.onSave();
        },
      });
      noteUnfinishedIn(library.location);
      clearUnfinished(library.location);
      library.write('create library', (transaction) => {
        if (workingYear(transaction) === 0) setWorkingYear(transaction, seasonYear(new Date()));
      });
      this.opened = this.captive ? guarded(library, this.operator) : library;
    }
    return this.opened;
  }

  /**
   * The tax year. It is read once, so that another operator's new year never moves a record that is
   * being entered.
   */
  get year(): number {
    return (this.chosenYear ??= this.library.read(workingYear));
  }

  /** Sets the tax year. With undefined, goes back to the library's working year. */
  set year(year: number | undefined) {
    this.chosenYear = year;
  }

  /** The same operator at work in a part of the library, or in another year. It needs no closing. */
  through(library: Library, year = this.year): Workspace {
    const other = new Workspace({ ...this.options, year });
    other.opened = library;
    other.progress = (message) => this.progress(message);
    return other;
  }

  /**
   * Does a command's work, telling `show` of its progress. Until the first save, nothing is half done,
   * so each heartbeat tells it again.
   */
  watching<T>(show: (message: string) => void, work: () => T | Promise<T>): Promise<T> {
    return withHeartbeat(this.progressTo(show), work);
  }

  /** As `watching`, for work that never waits. */
  watchingNow<T>(show: (message: string) => void, work: () => T): T {
    return withHeartbeatNow(this.progressTo(show), work);
  }

  /** Holds this process's files to the operator's inbox and outbox, and returns what frees it. */
  confine(): () => void {
    return confineTo(join(this.folder, 'operators', this.operator));
  }

  /**
   * Adds to the audit trail. If that fails, a captive operator's work stops, while the owner's goes on
   * so that a full disk can be backed up.
   */
  note(deed: AuditEvent): void {
    try {
      this.library.note(deed);
    } catch (error) {
      if (this.captive || !(error instanceof Refusal)) throw error;
    }
  }

  close(): void {
    this.opened?.close();
    this.opened = undefined;
  }

  /** Sends progress to `show`, and gives the listener that does the same for heartbeats. */
  private progressTo(show: (message: string) => void): (beats: number) => void {
    const { saves } = this;
    let latest = '';
    this.progress = (message): void => show((latest = message));
    return (beats) => {
      if (this.saves === saves) show(latest || `Worked through ${counted(beats, 'record')}...`);
    };
  }
}
