// Where each of a company's people stands with the agency, as a job for the second thread.
import { coverageFiledWith, coverageForms } from '../features/aca/core/records.ts';
import { returnFiledWith } from '../features/form1099/core/series.ts';
import { employees } from '../features/w2/core/employees.ts';
import { w2FiledWith } from '../features/w2/core/series.ts';
import { Workspace, type WorkspaceOptions } from '../records/workspace.ts';
import {
  type FiledWith,
  type FilingStatus,
  filingStatuses,
} from '../services/filings/filing-status.ts';
import { formKey } from '../services/filings/ledger.ts';
import type { ThreadJob } from '../tasks/second-thread.ts';
import { grouped } from '../values/groups.ts';
import { registry } from './registry.ts';

export interface StatusesWanted {
  readonly workspace: WorkspaceOptions;
  /** The record type's name. */
  readonly type: string;
  readonly company: string;
}

/** Nearly everyone has the same status, so only the others are copied between the threads. */
export interface CompanyStatuses {
  /** That of the library, as the thread saw it. */
  readonly revision: number;
  readonly usual: FilingStatus;
  /** By `formKey`, with no type. */
  readonly others: ReadonlyMap<string, FilingStatus>;
}

function filedWithOf(type: string): FiledWith {
  if (type === employees.name) return w2FiledWith;
  return type === coverageForms.name ? coverageFiledWith : returnFiledWith(type);
}

export const filingStatusesJob: ThreadJob<StatusesWanted, CompanyStatuses> = {
  name: 'filing statuses',
  run({ workspace: options, type, company }) {
    const workspace = new Workspace({ ...options, isFrozen: true });
    try {
      const { library, year } = workspace;
      const rows = library.read((view) => registry.typeNamed(type, year).list(view, year, company));
      const statusOf = filingStatuses(workspace, filedWithOf(type), { company });
      const [most, ...rest] = [...grouped(rows, statusOf)].sort(
        ([, a], [, b]) => b.length - a.length,
      );
      return {
        revision: library.read((view) => view.revision),
        usual: most?.[0] ?? 'Not filed',
        others: new Map(
          rest.flatMap(([status, some]) => some.map((row) => [formKey('', row), status] as const)),
        ),
      };
    } finally {
      workspace.close();
    }
  },
};
