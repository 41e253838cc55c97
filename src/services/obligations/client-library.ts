// The library as one client's obligations see it: its own companies, and their part of each filing.
import { hash } from 'node:crypto';
import type { Company } from '../../../specs/forms/company.ts';
import { companiesOf } from '../../records/access-rules.ts';
import { companyIn } from '../../records/record-type.ts';
import { atPlaces, type Library, type View, wholeOf } from '../../store/library.ts';
import { once } from '../../values/memo.ts';
import type { Row } from '../../values/row.ts';
import type { FiledEntry, Filing } from '../filings/filing.ts';

export type CompanyLinks = (company: Company) => readonly string[];

const isCompanyList = (collection: string): boolean => /^\d{4}\/companies$/.test(collection);

/** Whether a collection has rows of many companies, of which a client sees its own. */
export const isNarrowed = (collection: string): boolean =>
  collection === 'filings' || isCompanyList(collection);

/** The places in `rows` of those that have each key. */
function placesByKey(
  rows: readonly Row[],
  keysOf: (row: Row) => readonly string[],
): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [at, row] of rows.entries())
    for (const key of keysOf(row)) if (!places.get(key)?.push(at)) places.set(key, [at]);
  return places;
}

/** A filing's entries, of which only the lines that name a wanted company are ever parsed. */
function entriesByCompany(bytes: Buffer): (numbers: ReadonlySet<string>) => FiledEntry[] {
  const lines: { bytes: Buffer; hasSender: boolean }[] = [];
  for (let start = 0, end; (end = bytes.indexOf('\n', start)) >= 0; start = end + 1) {
    const line = bytes.subarray(start, end);
    lines.push({ bytes: line, hasSender: line.includes('"type":"submitter"') });
  }
  const parsed = once((line: Buffer) => JSON.parse(line.toString()) as FiledEntry[]);
  const namedIn = once(
    (line: Buffer) => new Set(line.toString('latin1').match(/(?<="company":")\d+/g)),
  );
  return (numbers) =>
    lines
      .filter((line) => line.hasSender || [...numbers].some((one) => namedIn(line.bytes).has(one)))
      .flatMap((line) => parsed(line.bytes))
      .filter(({ type, row }) => type === 'submitter' || numbers.has(companyIn(row)));
}

/** A company, with those whose records bear on its own. */
export interface CompanyCircle {
  readonly companies: readonly Row[];
  /** Their numbers in the tax year. */
  readonly numbers: ReadonlySet<string>;
  /** What they have in common, by which they are found in other years. */
  readonly links: readonly string[];
}

/** Deals one library out to many clients, indexing each shared collection once. */
export class ClientLibraries {
  private readonly indexes = new WeakMap<readonly Row[], Map<string, number[]>>();
  private readonly digest = once((row: Row) => hash('sha1', JSON.stringify(row), 'base64'));
  private readonly entries = once((name: string) =>
    entriesByCompany(this.library.attachment(name)),
  );

  constructor(
    private readonly library: Library,
    private readonly year: number,
    private readonly otherLinks: CompanyLinks,
  ) {}

  circleOf(view: View, company: Row): CompanyCircle {
    const collection = `${this.year}/companies`;
    const linked = this.having(wholeOf(view).rows(collection), collection, this.linksOf(company));
    return {
      companies: linked,
      numbers: new Set(linked.map(companyIn)),
      links: this.linksOf(company),
    };
  }

  /** The circle's rows of a collection that `isNarrowed`. */
  private rowsOf(view: View, collection: string, { numbers, links }: CompanyCircle): Row[] {
    const keys = collection === 'filings' ? [...numbers] : links;
    return this.having(view.rows(collection), collection, keys);
  }

  /** A digest of each row that the circle has in a collection that `isNarrowed`, even one hidden from the operator. */
  digestsOf(view: View, collection: string, circle: CompanyCircle): string[] {
    return this.rowsOf(wholeOf(view), collection, circle).map(this.digest);
  }

  /** `reading` is told of each collection that is read. */
  libraryOf(circle: CompanyCircle, reading?: (collection: string) => void): Library {
    const { library } = this;
    const { numbers } = circle;
    const sharedFilings = new Set<string>();
    // Callers keep work by the identity of an array.
    const kept = new WeakMap<readonly Row[], readonly Row[]>();
    const note = (collection: string): boolean => {
      reading?.(collection);
      return isNarrowed(collection);
    };
    const rows = (view: View, collection: string): readonly Row[] => {
      const all = view.rows(collection);
      if (!note(collection)) return all;
      let own = kept.get(all);
      if (!own) kept.set(all, (own = this.rowsOf(view, collection, circle)));
      if (collection === 'filings')
        for (const filing of own as readonly Filing[])
          if (filing.companies.includes(' ')) sharedFilings.add(filing.entries);
      return own;
    };
    const narrowed = (view: View): View => ({
      ...view,
      rows: (collection) => rows(view, collection),
      // What is read in these ways would be neither noted nor narrowed.
      skim: undefined,
      scan: undefined,
      get(collection, key) {
        const row = view.get(collection, key);
        return !note(collection) || (row && rows(view, collection).includes(row)) ? row : undefined;
      },
      limit: view.limit && { ...view.limit, whole: narrowed(view.limit.whole) },
    });
    const share = once((name: string) =>
      Buffer.from(`${JSON.stringify(this.entries(name)(numbers))}\n`),
    );
    const own: Pick<Library, 'read' | 'attachment'> = {
      read: (look) => library.read((view) => look(narrowed(view))),
      attachment: (name) => (sharedFilings.has(name) ? share(name) : library.attachment(name)),
    };
    return Object.assign(Object.create(library) as Library, own);
  }

  private linksOf(company: Company): string[] {
    const { ein = '' } = company;
    return [
      `company ${companyIn(company)}`,
      ...(ein === '' ? [] : [`ein ${ein}`]),
      ...this.otherLinks(company),
    ];
  }

  private having(rows: readonly Row[], collection: string, keys: readonly string[]): Row[] {
    let index = this.indexes.get(rows);
    if (!index) {
      index = placesByKey(rows, (row) =>
        collection === 'filings' ? companiesOf(collection, row) : this.linksOf(row),
      );
      this.indexes.set(rows, index);
    }
    const places = new Set(keys.flatMap((key) => index.get(key) ?? []));
    return atPlaces(
      rows,
      [...places].sort((a, b) => a - b),
    );
  }
}
