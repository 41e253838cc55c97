// The journal as whole rows, which can be judged and altered one by one, and the way back to saves.
import type { Row } from '../values/row.ts';
import { changeBetween, patched } from './changes.ts';
import type { SaveStamp } from './library.ts';
import type { LibraryFile } from './parts.ts';
import { readableSaves, type WholeSave } from './replay.ts';

/** A record as a save left it. A deletion has no `row`. */
export interface RowVersion {
  readonly collection: string;
  readonly key: string;
  readonly row: Row | undefined;
}

export interface VersionedSave extends SaveStamp {
  readonly versions: readonly RowVersion[];
}

export const placeName = ({ collection, key }: Pick<RowVersion, 'collection' | 'key'>): string =>
  `${collection} ${key}`;

/** Oldest first. The journal must be whole. */
export function versionedSaves(files: readonly LibraryFile[]): VersionedSave[] {
  const rows = new Map<string, Row | undefined>();
  return Array.from(readableSaves(files), ({ at, by, action, changes }) => ({
    at,
    by,
    action,
    versions: changes.map(({ in: collection, key, before, after }) => {
      const place = placeName({ collection, key });
      const row = before && after ? patched(rows.get(place) ?? {}, before, after) : after;
      rows.set(place, row);
      return { collection, key, row };
    }),
  }));
}

/** The saves that would leave these versions. Each keeps its number, even if it now changes nothing. */
export function* savesLeaving(saves: readonly VersionedSave[]): Generator<WholeSave> {
  const rows = new Map<string, Row | undefined>();
  for (const [at, { versions, ...stamp }] of saves.entries()) {
    const changes = versions.flatMap((version) => {
      const place = placeName(version);
      const before = rows.get(place);
      rows.set(place, version.row);
      return changeBetween(version.collection, version.key, before, version.row) ?? [];
    });
    yield { ...stamp, save: at + 1, changes };
  }
}
