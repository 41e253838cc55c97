// What each source found for each company, kept for as long as all that it read stays the same.
import { hash } from 'node:crypto';
import { companyOfCollection } from '../../records/access-rules.ts';
import { companies } from '../../records/companies.ts';
import { type LibraryOutline, type View, wholeOf } from '../../store/library.ts';
import { type IsoDate, today, yearOf } from '../../values/date.ts';
import { grouped } from '../../values/groups.ts';
import { once } from '../../values/memo.ts';
import { type ClientLibraries, type CompanyCircle, isNarrowed } from './client-library.ts';
import type { SeasonPart } from './season.ts';

/** In a list of what was read, this stands for today's date. No collection can have its name. */
export const theDate = '(date)';

interface KeptPart {
  readonly part: SeasonPart;
  /** Its place in `readings`. */
  readonly reading: number;
}

interface KeptClient<Part = KeptPart> {
  /** A digest of the client's rows in each collection that all clients share. */
  readonly shares: Record<string, string>;
  /** By the source's title. */
  readonly parts: Record<string, Part | undefined>;
}

/** Plain data, in which every part is true of the library as `stamps` describe it, on `day`. */
export interface KeptData {
  readonly day: IsoDate;
  readonly stamps: Readonly<Record<string, string>>;
  /** Each list of collections that some part read. A client's own number is `#`, so clients share them. */
  readonly readings: readonly (readonly string[])[];
  /** Most clients stand where many others do, so each distinct part is here once. */
  readonly parts: readonly KeptPart[];
  /** Their parts are places in `parts`. */
  readonly clients: Readonly<Record<string, KeptClient<number>>>;
}

function withParts<From, To>(
  { shares, parts }: KeptClient<From>,
  convert: (part: From) => To | undefined,
): KeptClient<To> {
  const converted: KeptClient<To>['parts'] = {};
  for (const title in parts) {
    const part = parts[title];
    converted[title] = part === undefined ? undefined : convert(part);
  }
  return { shares, parts: converted };
}

const withoutNumber = (collection: string, number: string): string =>
  companyOfCollection(collection) === number
    ? collection.replace(`/${number}/`, '/#/')
    : collection;

function changedBetween(stamps: KeptData['stamps'], outline: LibraryOutline): string[] {
  const changed = Object.keys(stamps).filter((name) => !outline.has(name));
  for (const [name, { stamp }] of outline) if (stamps[name] !== stamp) changed.push(name);
  return changed;
}

function stampsOf(outline: LibraryOutline): KeptData['stamps'] {
  const stamps: Record<string, string> = {};
  for (const [name, { stamp }] of outline) stamps[name] = stamp;
  return stamps;
}

const shareOf = (
  view: View,
  libraries: ClientLibraries,
  collection: string,
  circle: CompanyCircle,
): string =>
  hash('sha1', libraries.digestsOf(view, collection, circle).join(), 'base64').slice(0, 16);

/** One tax year's parts, as one operator may see them. */
export class KeptParts {
  private day: IsoDate;
  private stamps: KeptData['stamps'];
  private outline: LibraryOutline | undefined;
  private readonly readings: (readonly string[])[];
  private readonly places: Map<string, number>;
  private readonly clients = new Map<string, KeptClient>();
  /** It has a part that has not been stored. */
  hasNews = false;

  constructor(
    private readonly year: number,
    data: KeptData = { day: today(), stamps: {}, readings: [], parts: [], clients: {} },
  ) {
    this.day = data.day;
    this.stamps = data.stamps;
    this.readings = [...data.readings];
    this.places = new Map(this.readings.map((names, at) => [names.join(), at]));
    for (const [number, client] of Object.entries(data.clients))
      this.clients.set(
        number,
        withParts(client, (place) => data.parts[place]),
      );
  }

  /** True as of the last `catchUp`. */
  get(number: string, title: string): SeasonPart | undefined {
    return this.clients.get(number)?.parts[title]?.part;
  }

  /** Forgets each part that read something which has since changed. */
  catchUp(view: View, libraries: ClientLibraries): void {
    const [outline, day] = [view.outline(), today()];
    if (outline === this.outline && day === this.day) return;
    // Any edit may look at the calendar year, and a part that is not dated holds only from its day on.
    if (day < this.day || yearOf(day) !== yearOf(this.day)) this.clients.clear();
    const changed = changedBetween(this.stamps, outline);
    if (day !== this.day) changed.push(theDate);
    if (changed.length > 0) {
      this.forget(view, libraries, changed);
      this.stamps = stampsOf(outline);
    }
    this.outline = outline;
    this.day = day;
  }

  /** The part must be true of `view`, with which this has caught up. */
  put(
    view: View,
    libraries: ClientLibraries,
    { number, circle, title }: { number: string; circle: CompanyCircle; title: string },
    part: SeasonPart,
    read: readonly string[],
  ): void {
    const client = this.clients.get(number) ?? { shares: {}, parts: {} };
    this.clients.set(number, client);
    for (const name of read.filter(isNarrowed))
      client.shares[name] = shareOf(view, libraries, name, circle);
    const names = read.map((name) => withoutNumber(name, number));
    const reading = this.places.get(names.join()) ?? this.readings.push(names) - 1;
    this.places.set(names.join(), reading);
    client.parts[title] = { part, reading };
    this.hasNews = true;
  }

  data(isWanted: (part: SeasonPart) => boolean = () => true): KeptData {
    const parts: KeptPart[] = [];
    const placeOfText = once((text: string) => parts.push(JSON.parse(text) as KeptPart) - 1);
    const placeOf = once((kept: KeptPart) =>
      isWanted(kept.part) ? placeOfText(JSON.stringify(kept)) : undefined,
    );
    const clients: Record<string, KeptClient<number>> = {};
    for (const [number, client] of this.clients) clients[number] = withParts(client, placeOf);
    return { day: this.day, stamps: this.stamps, readings: this.readings, parts, clients };
  }

  private forget(view: View, libraries: ClientLibraries, changed: readonly string[]): void {
    const shared = changed.filter(isNarrowed);
    const whole = new Set(changed.filter((name) => !isNarrowed(name)));
    const byCompany = grouped([...whole], (name) => companyOfCollection(name) ?? '');
    const outdatedForAll = this.readings.map((names) => names.some((name) => whole.has(name)));
    const mayReachAll = shared.length > 0 || outdatedForAll.includes(true);
    for (const [number, client] of this.clients) {
      if (!mayReachAll && !byCompany.has(number)) continue;
      const own = [
        ...(byCompany.get(number) ?? []).map((name) => withoutNumber(name, number)),
        ...this.changedShares(view, libraries, number, shared),
      ];
      for (const title in client.parts) {
        const reading = client.parts[title]?.reading;
        if (reading === undefined) continue;
        if (outdatedForAll[reading] || own.some((name) => this.readings[reading]?.includes(name)))
          client.parts[title] = undefined;
      }
    }
  }

  /** Those of the shared collections in which the client's own rows have changed. */
  private changedShares(
    view: View,
    libraries: ClientLibraries,
    number: string,
    shared: readonly string[],
  ): readonly string[] {
    if (shared.length === 0) return shared;
    const company = companies.get(wholeOf(view), this.year, { company: number });
    if (!company) return shared;
    const circle = libraries.circleOf(view, company);
    const shares = this.clients.get(number)?.shares ?? {};
    return shared.filter(
      (name) => name in shares && shares[name] !== shareOf(view, libraries, name, circle),
    );
  }
}
