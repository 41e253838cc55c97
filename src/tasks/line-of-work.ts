import type { RecordType } from '../records/record-type.ts';
import type { RecordKind } from './kinds.ts';
import type { Task } from './task.ts';

/** What a folder adds to the task list. */
export interface LineOfWork {
  readonly tasks: readonly Task[];
  /** What it stores by tax year, for the new year, deletions and the audit trail. */
  readonly types?: readonly RecordType[];
  /** What `import` and `export` take. */
  readonly kinds?: readonly RecordKind[];
}
