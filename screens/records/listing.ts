// A directory's lines. It orders them all in brief, and reads in full only those that are looked at.
import type { Company } from '../../specs/forms/company.ts';
import { inFull, listInBrief } from '../../src/records/brief.ts';
import { patchBetween } from '../../src/records/patching.ts';
import { resorted, sortPeople } from '../../src/records/people.ts';
import { companyIn, describeKey, type RecordType } from '../../src/records/record-type.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { Refusal } from '../../src/values/errors.ts';
import type { Row } from '../../src/values/row.ts';

export class Listing {
  private sorted: { from: readonly Row[]; order: string; lines: Row[] } | undefined;
  /** A line shows the same record until the list is read again, whatever others save. */
  private records = new Map<Row, Row | undefined>();

  constructor(
    private readonly workspace: Pick<Workspace, 'library' | 'year'>,
    private readonly type: RecordType,
    private readonly company: Company,
  ) {}

  /** The lines as they are now, with only the type's `briefFields`. */
  read(order: string): readonly Row[] {
    const { workspace, type, sorted } = this;
    const from = workspace.library.read((view) =>
      listInBrief(view, type, workspace.year, companyIn(this.company)),
    );
    this.records = new Map();
    if (sorted?.from === from && sorted.order === order) return sorted.lines;
    const patch = sorted?.order === order ? patchBetween(sorted.from, from) : undefined;
    const lines = patch
      ? resorted(type, sorted?.lines ?? [], order, patch)
      : sortPeople(type, from, order);
    this.sorted = { from, order, lines };
    return lines;
  }

  /** Nothing if another operator has deleted it since the list was read. */
  recordOf(line: Row): Row | undefined {
    const { library, year } = this.workspace;
    if (!this.records.has(line))
      this.records.set(
        line,
        library.read((view) => inFull(view, this.type, year, line)),
      );
    return this.records.get(line);
  }

  /** The line's record as it is now, for an option to work on. */
  require(line: Row): Row {
    this.records.delete(line);
    const record = this.recordOf(line);
    if (record) return record;
    throw new Refusal(
      `Someone has deleted ${describeKey(this.type, line)}. Press F5 to refresh the list.`,
    );
  }
}
