import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, Refusal } from '../values/errors.ts';

/** Everything that Greenbar writes may hold SSNs, so only its owner can read it. */
export const privateFile = 0o600;
const privateFolder = 0o700;

export function syncFolder(path: string): void {
  if (process.platform === 'win32') return; // Windows cannot open a folder to sync it.
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Makes a folder and those above it, so that they outlast a power cut. */
export function makeFolder(path: string): void {
  const first = mkdirSync(path, { recursive: true, mode: privateFolder });
  if (first === undefined) return;
  for (let made = path; made.length >= first.length; made = dirname(made))
    syncFolder(dirname(made));
}

export const isTemporary = (name: string): boolean => /^\.greenbar-\w+\.tmp$/.test(name);

/** A file that is whole on disk under a temporary name, and waits to take its real one. */
export interface StagedFile {
  commit(): void;
  discard(): void;
}

export function stageFile(path: string, chunks: Iterable<string | Uint8Array>): StagedFile {
  const temporary = join(dirname(path), `.greenbar-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const descriptor = openSync(temporary, 'wx', privateFile);
  try {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    fsyncSync(descriptor);
  } catch (error) {
    discard();
    throw error;
  } finally {
    closeSync(descriptor);
  }
  return {
    discard,
    commit() {
      try {
        renameSync(temporary, path);
      } finally {
        discard();
      }
      syncFolder(dirname(path));
    },
  };
}

/** Replaces a file whole or not at all. */
export function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): void {
  makeFolder(dirname(path));
  stageFile(path, chunks).commit();
}

export function damaged(path: string, cause: string): Refusal {
  return new Refusal(
    `The library is damaged: ${path} ${cause}. Nothing was changed. Put the library's folder back from a backup.`,
  );
}

/** A JSON file's contents, or nothing if there is no such file. */
export function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error instanceof SyntaxError ? damaged(path, 'is not JSON') : error;
  }
}
