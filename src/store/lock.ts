import { accessSync, closeSync, constants, existsSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryLock, unlock } from 'fs-native-extensions';
import { errorCode, Refusal } from '../values/errors.ts';
import { openFile } from './files.ts';

const patienceMs = 120_000;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

const readOnlyCodes = ['EROFS', 'EACCES', 'EPERM'];

/**
 * A kernel lock on a file. The kernel frees it when its holder dies, however that happens. Where the
 * file cannot be written the lock is only ever shared, which is all that a reader needs.
 */
export class Lock {
  readonly isReadOnly: boolean = false;
  private readonly descriptor: number | undefined;

  constructor(path: string) {
    try {
      this.descriptor = openFile(path, 'a+');
    } catch (error) {
      if (!readOnlyCodes.includes(errorCode(error) ?? '')) throw error;
      this.isReadOnly = true;
      // A folder that cannot even be read is no library for this user.
      accessSync(dirname(path), constants.R_OK | constants.X_OK);
      this.descriptor = existsSync(path) ? openSync(path, 'r') : undefined;
    }
  }

  hold<T>(mode: 'shared' | 'exclusive', work: () => T): T {
    this.take(mode);
    try {
      return work();
    } finally {
      if (this.descriptor !== undefined) unlock(this.descriptor);
    }
  }

  /** Holds the lock until it is closed. */
  take(mode: 'shared' | 'exclusive'): void {
    // Polling, unlike a blocking wait, can give up on a holder that has been stopped.
    const deadline = Date.now() + patienceMs;
    while (!this.tryTake(mode)) {
      if (Date.now() > deadline) {
        throw new Refusal(
          'Another Greenbar has held the library for two minutes. Wait for it, or end it, and try again.',
        );
      }
      Atomics.wait(sleeper, 0, 0, 1 + Math.random() * 9);
    }
  }

  tryTake(mode: 'shared' | 'exclusive'): boolean {
    const shared = mode === 'shared' || this.isReadOnly;
    return this.descriptor === undefined || tryLock(this.descriptor, { shared });
  }

  isHeldElsewhere(): boolean {
    if (!this.tryTake('exclusive')) return true;
    if (this.descriptor !== undefined) unlock(this.descriptor);
    return false;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}

/** The locks of a library, each a file in its folder. */
const lockFiles = {
  /** Shared to read, and exclusive to save. */
  records: 'lock',
  /** Shared by every process that has the library open. A restore needs it to itself. */
  open: 'lock.open',
  /** Shared by a backup, a check or a scan. Meanwhile no snapshot is removed. */
  snapshots: 'lock.snapshots',
  /** Exclusive to add to the audit trail and count the entry. */
  audit: 'lock.audit',
  /** Exclusive to take the day's backup, or change how backups are taken. */
  backups: 'lock.backups',
};

export const lockOf = (folder: string, name: keyof typeof lockFiles): Lock =>
  new Lock(join(folder, lockFiles[name]));

/** Uses one of a library's locks, and lets go of it afterward. */
export function withLock<T>(
  folder: string,
  name: keyof typeof lockFiles,
  use: (lock: Lock) => T,
): T {
  const lock = lockOf(folder, name);
  try {
    return use(lock);
  } finally {
    lock.close();
  }
}

export const isReadOnly = (folder: string): boolean =>
  withLock(folder, 'records', (lock) => lock.isReadOnly);

export const readOnlyRefusal = (folder: string): Refusal =>
  new Refusal(
    `The library ${folder} is read-only, so nothing was changed. To work in it, back it up and restore that on a disk that can be written.`,
  );
