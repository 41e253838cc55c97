import { closeSync, openSync } from 'node:fs';
import { tryLock, unlock } from 'fs-native-extensions';
import { Refusal } from '../values/errors.ts';
import { privateFile } from './files.ts';

const patienceMs = 120_000;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** A kernel lock on a file. The kernel frees it when its holder dies, however that happens. */
export class Lock {
  private readonly descriptor: number;

  constructor(path: string) {
    this.descriptor = openSync(path, 'a+', privateFile);
  }

  hold<T>(mode: 'shared' | 'exclusive', work: () => T): T {
    this.take(mode);
    try {
      return work();
    } finally {
      unlock(this.descriptor);
    }
  }

  /** Holds the lock until it is closed. */
  take(mode: 'shared' | 'exclusive'): void {
    // Polling, unlike a blocking wait, can give up on a holder that has been stopped.
    const deadline = Date.now() + patienceMs;
    while (!tryLock(this.descriptor, { shared: mode === 'shared' })) {
      if (Date.now() > deadline) {
        throw new Refusal(
          'Another Greenbar has held the library for two minutes. Wait for it, or end it, and try again.',
        );
      }
      Atomics.wait(sleeper, 0, 0, 1 + Math.random() * 9);
    }
  }

  isHeldElsewhere(): boolean {
    if (!tryLock(this.descriptor, { shared: false })) return true;
    unlock(this.descriptor);
    return false;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
