import { realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt, Refusal } from '../values/errors.ts';
import { requireWithinBounds } from './confinement.ts';
import { type StagedFile, stageFile, type Syncer, temporaryIn } from './files.ts';
import { noteUnfinished } from './unfinished.ts';

/** A file of the user's is outside the library, so what a kill leaves of it is found only by its note. */
function stageNoted(
  path: string,
  chunks: Iterable<string | Uint8Array>,
  sync?: Syncer,
): StagedFile {
  const temporary = temporaryIn(dirname(path));
  const finished = noteUnfinished(temporary);
  const finishing =
    <T>(step: () => T) =>
    (): T => {
      try {
        return step();
      } finally {
        finished();
      }
    };
  try {
    const staged = stageFile(path, chunks, undefined, { temporary, sync });
    return {
      commit: finishing(() => staged.commit()),
      rename: finishing(() => staged.rename()),
      discard: finishing(() => staged.discard()),
    };
  } catch (error) {
    finished();
    throw error;
  }
}

/** Stages a file that the user asked for. A link is followed, and a pipe or device is written into. */
export function stageOutput(
  path: string,
  chunks: Iterable<string | Uint8Array>,
  sync?: Syncer,
): StagedFile {
  requireWithinBounds(path);
  const doing = `write ${path}`;
  const staged = attempt(doing, (): StagedFile => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Refusal(`Cannot ${doing}: it is a folder. Name a file.`);
    if (!existing || existing.isFile())
      return stageNoted(existing ? realpathSync(path) : path, chunks, sync);
    const pour = (): undefined => {
      writeFileSync(path, Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))));
    };
    return { commit: pour, rename: pour, discard: () => undefined };
  });
  return {
    commit: () => attempt(doing, () => staged.commit()),
    rename: () => attempt(doing, () => staged.rename()),
    discard: () => staged.discard(),
  };
}

/** Lines of text, gathered into pieces that are cheap to write. */
export function textChunks(lines: Iterable<string>, lineEnd = '\n'): string[] {
  const chunks: string[] = [];
  let piece = '';
  for (const line of lines) {
    piece += line + lineEnd;
    if (piece.length < 65_536) continue;
    chunks.push(piece);
    piece = '';
  }
  return [...chunks, piece];
}
