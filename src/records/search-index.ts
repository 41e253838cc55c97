// People's names, numbers and last four digits, cached so that a search loads only those who may match.
import type { Library, SkimmedCollection, View } from '../store/library.ts';
import { buildId } from '../values/build-id.ts';
import { heartbeat } from '../values/heartbeat.ts';
import { once } from '../values/memo.ts';
import type { Row } from '../values/row.ts';
import { cacheName } from './cache-name.ts';
import type { RecordType } from './record-type.ts';
import { searchLine } from './searching.ts';
import { isWorthCaching } from './size.ts';
import type { Workspace } from './workspace.ts';

interface IndexedCollection {
  /** That of its snapshot. The changes since are looked at afresh. */
  readonly stamp: string;
  /** A `searchLine` for each row of the snapshot, in order. */
  readonly lines: string;
}

interface CachedNames {
  readonly build?: string;
  readonly collections: Readonly<Record<string, IndexedCollection | undefined>>;
}

const searchedFields = once(
  ({ briefFields, form }: RecordType) => briefFields ?? form.fields.map(({ name }) => name),
);

/** No line has it, and JSON reads it faster than an escape. */
const lineEnd = '|';

/** The places of the lines that have any of the clues. */
function placesWith(lines: string, clues: readonly string[]): number[] {
  const hits: number[] = [];
  for (const clue of clues)
    for (let at = lines.indexOf(clue); at >= 0; at = lines.indexOf(clue, at + 1)) hits.push(at);
  const places = new Set<number>();
  let [place, end] = [0, lines.indexOf(lineEnd)];
  for (const hit of hits.sort((a, b) => a - b)) {
    for (; end >= 0 && end < hit; end = lines.indexOf(lineEnd, end + 1)) place += 1;
    places.add(place);
  }
  return [...places];
}

function indexOf(skimmed: SkimmedCollection, type: RecordType): IndexedCollection {
  const lines = skimmed.snapshotBrief(searchedFields(type)).map((row) => {
    heartbeat();
    return searchLine(type, row);
  });
  return { stamp: skimmed.snapshotStamp, lines: lines.join(lineEnd) };
}

/** One search's use of a tax year's index. */
export class SearchIndex {
  private readonly library: Library;
  private readonly year: number;
  private readonly name: string;
  private readonly known: CachedNames['collections'];
  private readonly used: Record<string, IndexedCollection> = {};
  private hasNews = false;

  constructor(workspace: Workspace) {
    this.library = workspace.library;
    this.year = workspace.year;
    this.name = cacheName(workspace, 'names');
    const cached = this.library.cached(this.name) as CachedNames | undefined;
    this.known = (cached?.build === buildId ? cached?.collections : undefined) ?? {};
  }

  /**
   * Those of a company's people whose line has any of the clues, and perhaps some others. Their type
   * keeps them in one collection.
   */
  peopleWith(
    view: View,
    type: RecordType,
    company: string,
    clues: readonly string[],
  ): readonly Row[] {
    const collection = type.places(this.year, { company })[0]?.collection ?? '';
    const stamp = view.outline().get(collection)?.stamp;
    if (stamp === undefined) return [];
    const known = this.known[collection];
    // Most of a bureau's companies have no change since their snapshot and no match, and need not be opened.
    if (known?.stamp === stamp && !clues.some((clue) => known.lines.includes(clue))) {
      this.used[collection] = known;
      return [];
    }
    const skimmed = view.skim?.(collection);
    if (!skimmed) return view.rows(collection);
    const indexed = known?.stamp === skimmed.snapshotStamp ? known : indexOf(skimmed, type);
    this.hasNews ||= indexed !== known;
    this.used[collection] = indexed;
    return skimmed.candidates(placesWith(indexed.lines, clues), searchedFields(type));
  }

  /** Keeps the collections that were searched, and no others. */
  store(): void {
    const cached: CachedNames = { build: buildId, collections: this.used };
    const hasLost = Object.keys(this.known).length > Object.keys(this.used).length;
    if ((this.hasNews || hasLost) && isWorthCaching(this.library))
      this.library.keepCached(this.name, cached);
  }
}
