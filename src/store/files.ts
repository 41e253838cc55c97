import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  closeSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { errorCode, Refusal } from '../values/errors.ts';

/** Everything that Greenbar writes may hold SSNs, so only its owner can read it. */
const privateFile = 0o600;
export const privateFolder = 0o700;
const groupFile = 0o660;
const groupFolder = 0o2770;

/** A library is shared by giving its folders mode 2770, and what is made in them follows suit. */
export const isShared = (folder: string): boolean =>
  (statSync(folder).mode & groupFolder) === groupFolder;

/** Opens a file of the library, making it if need be. The umask has no say in its mode. */
export function openFile(path: string, flags: string | number): number {
  const descriptor = openSync(path, flags, privateFile);
  if ((fstatSync(descriptor).mode & groupFile) !== groupFile && isShared(dirname(path)))
    fchmodSync(descriptor, groupFile);
  return descriptor;
}

const openPrivate = (path: string, flags: string): number => openSync(path, flags, privateFile);

export function syncFolder(path: string, sync = syncNow): void {
  if (process.platform === 'win32') return; // Windows cannot open a folder to sync it.
  sync(openSync(path, 'r'));
}

/** Makes a folder and those above it, so that they outlast a power cut. */
export function makeFolder(path: string, sync = syncFolder): void {
  const first = mkdirSync(path, { recursive: true, mode: privateFolder });
  if (first === undefined) return;
  const shared = isShared(dirname(first));
  for (let made = path; made.length >= first.length; made = dirname(made)) {
    if (shared) chmodSync(made, groupFolder);
    sync(dirname(made));
  }
}

export const isTemporary = (name: string): boolean => /^\.greenbar-\w+\.tmp$/.test(name);

/** A file that is whole on disk under a temporary name, and waits to take its real one. */
export interface StagedFile {
  commit(): void;
  /** Gives it its real name. It outlasts a power cut only once the folder that this returns is synced. */
  rename(): string | undefined;
  discard(): void;
}

/** Syncs a file that has been written, and closes it. */
export type Syncer = (descriptor: number) => void;

const syncNow: Syncer = (descriptor) => {
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
};

export const temporaryIn = (folder: string): string =>
  join(folder, `.greenbar-${randomBytes(6).toString('hex')}.tmp`);

/** The file may be committed under another name in the same folder. */
export function stageFile(
  path: string,
  chunks: Iterable<string | Uint8Array>,
  open = openPrivate,
  { temporary = temporaryIn(dirname(path)), sync = syncNow } = {},
): StagedFile & { commit(as?: string): void } {
  const discard = (): void => rmSync(temporary, { force: true });
  const descriptor = open(temporary, 'wx');
  let finish: Syncer = closeSync;
  try {
    try {
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
      finish = sync;
    } finally {
      finish(descriptor);
    }
  } catch (error) {
    discard();
    throw error;
  }
  const rename = (as = path): string => {
    try {
      renameSync(temporary, as);
    } catch (error) {
      discard();
      throw error;
    }
    return dirname(path);
  };
  return { discard, rename, commit: (as?: string) => syncFolder(rename(as)) };
}

/** Replaces a file of the library whole or not at all. */
export function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): void {
  makeFolder(dirname(path));
  stageFile(path, chunks, openFile).commit();
}

/** Returns a file a second name, if the disk has links and the name is free. */
export function linkFile(path: string, name: string): boolean {
  try {
    linkSync(path, name);
  } catch {
    return false;
  }
  syncFolder(dirname(name));
  return true;
}

/** Writes a new file of the library that need not outlast a power cut. */
export function writeUnsynced(path: string, text: string): void {
  const descriptor = openFile(path, 'wx');
  try {
    writeFileSync(descriptor, text);
  } finally {
    closeSync(descriptor);
  }
}

export function appendToFile(path: string, text: string | Uint8Array): void {
  const descriptor = openFile(path, 'a');
  try {
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A file of the library that is not as it was written. */
export class DamagedFile extends Refusal {
  constructor(
    readonly path: string,
    readonly problem: string,
  ) {
    super(
      `The library is damaged: ${path} ${problem}. Nothing was changed. Run greenbar doctor, which names the remedy.`,
    );
  }
}

export const damaged = (path: string, problem: string): DamagedFile =>
  new DamagedFile(path, problem);

/** A file's bytes, or undefined if there is no such file. */
export function readBytes(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** A JSON file's contents, or undefined if there is no such file. */
export function readJson(path: string, checksum?: number): unknown {
  const bytes = readChecked(path, checksum);
  if (!bytes) return undefined;
  try {
    return JSON.parse(bytes.toString());
  } catch {
    throw damaged(path, 'is not JSON');
  }
}

/** A file's bytes, which must have the CRC-32 if one is given. Undefined if there is no file. */
export function readChecked(path: string, checksum?: number): Buffer | undefined {
  const bytes = readBytes(path);
  if (bytes && checksum !== undefined && crc32(bytes) !== checksum)
    throw damaged(path, 'has been altered');
  return bytes;
}

/** A file, or its first `size` bytes, a piece at a time. */
export function* piecesOf(path: string, size = Infinity): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (let left = size; left > 0;) {
      const piece = Buffer.allocUnsafe(Math.min(left, 1 << 20));
      const length = readSync(descriptor, piece);
      if (length === 0) return;
      left -= length;
      yield piece.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** With what follows the last line end, which may be empty. */
export function allLinesIn(pieces: Iterable<Buffer>): Generator<Buffer> {
  function* ended(): Generator<Buffer> {
    yield* pieces;
    yield Buffer.from('\n');
  }
  return linesIn(ended());
}

/** The whole lines in a run of pieces. What follows the last line end is left out. */
export function* linesIn(pieces: Iterable<Uint8Array>): Generator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for (const piece of pieces) {
    held = Buffer.concat([held, piece]);
    for (let end; (end = held.indexOf(0x0a)) >= 0; held = held.subarray(end + 1))
      yield held.subarray(0, end);
  }
}
