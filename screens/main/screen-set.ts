import type { Command } from '../kit/command-line.ts';
import type { MenuDeclaration } from '../kit/menu.tsx';
import type { RecordScreens } from '../records/declaration.ts';
import type { ScreensFor } from '../records/findings.ts';
import type { Presentation } from './task-command.ts';

/** What a folder adds to the `===>` line. */
export interface ScreenSet {
  /** Each is reached by `GO` and its `id`. */
  readonly menus?: readonly MenuDeclaration[];
  /** The entry screens that findings open. */
  readonly records?: readonly RecordScreens[];
  /** By a task's name, where it is shown in a way of its own. */
  readonly presentations?: Readonly<Record<string, Presentation>>;
  /** Those that only the workstation has. */
  readonly commands?: (
    commandFor: (task: string) => Command,
    screensFor: ScreensFor,
  ) => readonly Command[];
}
