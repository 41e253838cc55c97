import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { requireWithinBounds } from '../../../store/confinement.ts';
import { attempt } from '../../../values/errors.ts';
import { limits, megabytes, pastLimit } from '../core/limits.ts';

/** A user's file. A pipe does not say how long it is, so it is read in pieces. */
export function readUserFile(path: string): Buffer {
  requireWithinBounds(path);
  const tooLarge = pastLimit(`${path} is larger`, megabytes(limits.fileBytes), 'Split it.');
  return attempt(`read ${path}`, () => {
    const descriptor = openSync(path, 'r');
    try {
      const stated = fstatSync(descriptor).size;
      if (stated > limits.fileBytes) throw tooLarge;
      const pieces: Buffer[] = [];
      let room = Buffer.alloc(0);
      for (let size = 0; ;) {
        if (room.length === 0) room = Buffer.allocUnsafe(Math.max(stated - size, 1 << 20));
        const got = readSync(descriptor, room);
        if (got === 0)
          return (pieces.length === 1 ? pieces[0] : undefined) ?? Buffer.concat(pieces);
        if ((size += got) > limits.fileBytes) throw tooLarge;
        pieces.push(room.subarray(0, got));
        room = room.subarray(got);
      }
    } finally {
      closeSync(descriptor);
    }
  });
}
