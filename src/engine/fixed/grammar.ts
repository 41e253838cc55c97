/** The order of a file's records, written as agencies write it: `RA ( RE RW+ RT )+ RF`. */
export class Grammar {
  static readonly end = 'the end of the file';
  static readonly start = '';

  private readonly follows = new Map<string, Set<string>>();

  /** Each record may be named once, so what can come next depends only on the last record. */
  constructor(readonly text: string) {}

  /** What may come after a record, or after `Grammar.start`. */
  after(id: string): ReadonlySet<string> {
    if (this.follows.size === 0) this.read();
    return this.follows.get(id) ?? new Set();
  }

  private read(): void {
    const whole = this.sequence(this.text.match(/\w+|[()?*+]/g) ?? []);
    this.link([Grammar.start], whole.first);
    this.link(whole.last, [Grammar.end]);
  }

  private link(from: readonly string[], to: readonly string[]): void {
    for (const id of from) this.follows.set(id, new Set([...(this.follows.get(id) ?? []), ...to]));
  }

  private sequence(tokens: string[]): Part {
    let whole: Part = { first: [], last: [], optional: true };
    for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
      let part =
        token === '(' ? this.sequence(tokens) : { first: [token], last: [token], optional: false };
      const mark = /^[?*+]$/.test(tokens[0] ?? '') ? tokens.shift() : undefined;
      if (mark === '*' || mark === '+') this.link(part.last, part.first);
      if (mark === '*' || mark === '?') part = { ...part, optional: true };
      this.link(whole.last, part.first);
      whole = {
        first: whole.optional ? [...whole.first, ...part.first] : whole.first,
        last: part.optional ? [...whole.last, ...part.last] : part.last,
        optional: whole.optional && part.optional,
      };
    }
    return whole;
  }
}

interface Part {
  readonly first: readonly string[];
  readonly last: readonly string[];
  readonly optional: boolean;
}
