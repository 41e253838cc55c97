// An attachment that is written a piece at a time, so that it is never in memory whole.
import { createHash } from 'node:crypto';
import { closeSync, fsync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../values/errors.ts';
import { FileBytes } from './file-bytes.ts';
import { makeFolder, openFile, syncFolder, temporaryIn } from './files.ts';
import { noteUnfinished } from './unfinished.ts';

const keeping = <T>(work: () => T): T => attempt('keep the file in the library', work);

/** It is no part of the library until it is kept. Whoever starts one must keep or discard it. */
export class AttachmentDraft implements Iterable<Uint8Array> {
  /** Where it can be read, by another thread too. */
  path: string;
  bytes = 0;
  private descriptor: number | undefined;
  private digest: string | undefined;
  private readonly hash = createHash('sha256');
  private readonly finished: () => void;

  constructor(library: string) {
    const folder = join(library, 'attachments');
    keeping(() => makeFolder(folder));
    this.path = temporaryIn(folder);
    this.finished = noteUnfinished(this.path, library);
    try {
      this.descriptor = keeping(() => openFile(this.path, 'wx'));
    } catch (error) {
      this.finished();
      throw error;
    }
  }

  add(chunk: Uint8Array): void {
    keeping(() => writeFileSync(this.open, chunk));
    this.hash.update(chunk);
    this.bytes += chunk.length;
  }

  /** What has been added, in pieces that are each good only until the next. */
  *[Symbol.iterator](): Generator<Buffer> {
    const bytes = new FileBytes(this.path);
    try {
      yield* bytes;
    } finally {
      bytes.close();
    }
  }

  /** Starts what has been added on its way to the disk, so that `keep` has less to wait for. */
  syncMeanwhile(): void {
    // A failure is told once to each descriptor, so `keep` still learns of it through its own.
    const other = keeping(() => openSync(this.path, 'r'));
    fsync(other, () => closeSync(other));
  }

  /** Makes it permanent, and returns its SHA-256, by which it is fetched. */
  keep(): string {
    return (this.digest ??= keeping(() => {
      const digest = this.hash.digest('hex');
      const path = join(dirname(this.path), digest);
      fsyncSync(this.open);
      renameSync(this.path, path);
      this.path = path;
      this.close();
      syncFolder(dirname(path));
      return digest;
    }));
  }

  /** It does nothing to one that has been kept. */
  discard(): void {
    if (this.descriptor === undefined) return;
    rmSync(this.path, { force: true });
    this.close();
  }

  private get open(): number {
    if (this.descriptor === undefined) throw new Error('the attachment is no longer open');
    return this.descriptor;
  }

  private close(): void {
    closeSync(this.open);
    this.descriptor = undefined;
    this.finished();
  }
}
