import type { ReactNode } from 'react';
import type { FunctionKeyName, Key } from '../terminal/keys.ts';

/** A function key that a screen offers. The legend is made from these. */
export interface FunctionKey {
  readonly name: FunctionKeyName;

  readonly label: string;
  /** It is left out of the legend, and only help lists it. */
  readonly quiet?: boolean;
  readonly run: () => void;
}

/** What a screen shows between the parts that every screen has. */
export interface Panel {
  readonly id: string;
  readonly title: string;
  /** The right end of the first line. */
  readonly corner?: string;
  /** The second line, and its right end. */
  readonly context?: string;
  readonly position?: string;
  /** What Enter does, where that needs saying. */
  readonly enter?: string;
  readonly body: ReactNode;
}

export interface Help {
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/**
 * A screen is an object that takes keys one at a time and describes itself. React only draws it,
 * so keys typed ahead reach the right screen without waiting for a render.
 */
export interface Screen {
  /** F3 goes back as far as a menu. */
  readonly isMenu?: boolean;
  /** Function keys go to `onKey` too, so the screen itself must offer the way out. */
  readonly takesEveryKey?: boolean;
  panel(): Panel;
  /** F1, F3 and F12 are added to these. */
  keys(): readonly FunctionKey[];
  onKey(key: Key): void;
  help(): Help | undefined;
  /** The screen above has closed. */
  resume?(): void;
  /** Slow work has ended with this screen on top, and perhaps with a refusal on the message line. */
  worked?(isRefused: boolean): void;
  /** Called after a paint, and every few seconds, while the screen is on top. True if it changed. */
  idle?(): boolean;
  /** Takes over F12, where there is a step to go back within the screen. */
  cancel?(): void;
  /** Work that leaving would lose, in a form that can be kept. */
  unsaved?(): object | undefined;
  /** The record that is open for change, in words that are the same for every operator. */
  holding?(): string | undefined;
}

export const isFunctionKey = (key: Key): boolean => /^F\d/.test(key.name);
