// The number of the newest confirmed save, kept apart from the journal. Without it, a journal that
// had been emptied or cut at a line's end would pass for a library in which less had been saved.
import { closeSync, constants, writeSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../values/errors.ts';
import { openFile, readBytes } from './files.ts';

export const lastSaveFile = 'last-save';

export const readConfirmed = (bytes: Buffer | undefined): number => Number(bytes?.toString()) || 0;

export const lastConfirmed = (folder: string): number =>
  readConfirmed(readBytes(join(folder, lastSaveFile)));

/** Follows the journal's sync and has none of its own, so it may be behind but is never ahead. */
export function markConfirmed(folder: string, save: number): void {
  let descriptor: number | undefined;
  try {
    descriptor = openFile(join(folder, lastSaveFile), constants.O_WRONLY | constants.O_CREAT);
    writeSync(descriptor, `${String(save).padStart(15)}\n`, 0);
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
