// A file is written under a temporary name, which a kill leaves behind with its SSNs, perhaps far
// from the library. So the library keeps a note of each, locked for as long as its writer lives.
// No work waits on a note, so that a library that is full or read-only can still be exported.
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ifPossible } from '../values/errors.ts';
import { isTemporary, makeFolder } from './files.ts';
import { Lock } from './lock.ts';

const notesFolder = 'unfinished';

/** The library that this process works in. */
let home: string | undefined;

export function noteUnfinishedIn(library: string): void {
  home = library;
}

/** The paths in a note have this between them. No path can have it. */
const separator = '\0';

/** Files that are unfinished at the same time share a note, which costs as much to make as a small file. */
interface OpenNote {
  readonly path: string;
  readonly lock?: Lock;
  unfinished: number;
}

const openNotes = new Map<string, OpenNote>();

function openNote(library: string, name: string): OpenNote {
  const path = join(library, notesFolder, name);
  const lock = ifPossible(() => {
    makeFolder(dirname(path));
    return new Lock(path);
  });
  lock?.take('shared');
  const note = { path, lock, unfinished: 0 };
  openNotes.set(library, note);
  return note;
}

/** Notes a temporary file that is about to be made. Gives what to call once it has gone or been renamed. */
export function noteUnfinished(temporary: string, library = home): () => void {
  if (library === undefined || !existsSync(library)) return () => undefined;
  const note = openNotes.get(library) ?? openNote(library, basename(temporary));
  note.unfinished += 1;
  if (note.lock) ifPossible(() => appendFileSync(note.path, separator + resolve(temporary)));
  let isFinished = false;
  return () => {
    if (isFinished) return;
    isFinished = true;
    if (--note.unfinished > 0) return;
    openNotes.delete(library);
    ifPossible(() => rmSync(note.path, { force: true }));
    note.lock?.close();
  };
}

/** Removes what killed processes left unfinished, and returns the paths of the files. */
export function clearUnfinished(library: string): string[] {
  const notes = join(library, notesFolder);
  return (ifPossible(() => readdirSync(notes)) ?? []).flatMap(
    (name) => ifPossible(() => clearNoted(join(notes, name))) ?? [],
  );
}

function clearNoted(note: string): string[] {
  const lock = new Lock(note);
  try {
    if (lock.isReadOnly || !lock.tryTake('exclusive')) return [];
    const left = readFileSync(note, 'utf8')
      .split(separator)
      .filter((path) => isTemporary(basename(path)) && existsSync(path));
    for (const path of left) rmSync(path, { recursive: true });
    rmSync(note);
    return left;
  } finally {
    lock.close();
  }
}
