// A directory's Federal column. Comparing a large company with what was filed takes seconds, so a thread does that.
import type { Company } from '../../specs/forms/company.ts';
import { filingStatusesJob } from '../../src/app/filing-statuses.ts';
import { companyIn, type RecordType } from '../../src/records/record-type.ts';
import { type FiledWith, filingStatuses } from '../../src/services/filings/filing-status.ts';
import { formKey } from '../../src/services/filings/ledger.ts';
import { SecondThread } from '../../src/tasks/second-thread.ts';
import { buildId } from '../../src/values/build-id.ts';
import type { Row } from '../../src/values/row.ts';
import type { Session } from '../kit/session.tsx';

/** This many are compared in about a tenth of a second. */
const fewLines = 5000;

export class Standings {
  private known: { readonly revision: number; readonly of: (row: Row) => string } | undefined;
  /** The library's revision when the list was last read. */
  private wanted = 0;
  private isThreadAtWork = false;
  /** Only the built program can start a thread. */
  private mayUseThread = buildId !== undefined;

  constructor(
    private readonly session: Session,
    private readonly type: RecordType,
    private readonly filedWith: FiledWith,
    private readonly company: Company,
  ) {}

  /** Call it whenever the list is read. */
  refresh(lines: number): void {
    const { workspace } = this.session;
    this.wanted = workspace.library.read((view) => view.revision);
    if (this.isCurrent || this.isThreadAtWork) return;
    if (lines > fewLines && this.mayUseThread) this.session.refreshAfter(this.compareOnThread());
    else
      this.known = {
        revision: this.wanted,
        of: filingStatuses(workspace, this.filedWith, this.company),
      };
  }

  of(row: Row): string {
    if (this.known && this.isCurrent) return this.known.of(row);
    return this.isThreadAtWork ? 'Checking' : 'Press F5';
  }

  private get isCurrent(): boolean {
    return this.known !== undefined && this.known.revision >= this.wanted;
  }

  /** After a failure the next `refresh` does the work itself, and reports whatever stopped the thread. */
  private async compareOnThread(): Promise<void> {
    const { folder, operator, captive, year } = this.session.workspace;
    const input = {
      workspace: { folder, operator, captive, year },
      type: this.type.name,
      company: companyIn(this.company),
    };
    this.isThreadAtWork = true;
    // The operator may save again while it works.
    for (let asked = -1; asked !== this.wanted && this.mayUseThread && !this.isCurrent;) {
      asked = this.wanted;
      const found = await SecondThread.inBackground(filingStatusesJob, input);
      if (found)
        this.known = {
          revision: found.revision,
          of: (row) => found.others.get(formKey('', row)) ?? found.usual,
        };
      else this.mayUseThread = false;
    }
    this.isThreadAtWork = false;
  }
}
