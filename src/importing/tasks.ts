import { irisXml } from '../../specs/irs/iris.ts';
import { pub1220 } from '../../specs/irs/pub1220.ts';
import { efw2 } from '../../specs/ssa/efw2.ts';
import type { RecordType } from '../records/record-type.ts';
import { loadOfFiledReturns } from '../returns/filed-returns.ts';
import { readPub1220 } from '../returns/pub1220/read.ts';
import type { RecordKind } from '../tasks/kinds.ts';
import type { Task } from '../tasks/task.ts';
import { exportTask } from './export-task.ts';
import { filedImportTask, importTask } from './import-task.ts';
import { layoutTask } from './layout-task.ts';
import { profileTasks } from './profiles/tasks.ts';
import { listImportsTask, undoImportTask } from './undo-tasks.ts';

const filedTasks = [
  filedImportTask(
    {
      name: 'import efw2',
      command: 'IMPEFW2',
      title: 'Import a filed year of W-2s from an EFW2 file',
    },
    'W-2s',
    efw2,
    async (path, bytes) => (await import('./builtin/efw2.ts')).loadEfw2(path, bytes),
  ),
  filedImportTask(
    { name: 'import pub1220', command: 'IMP1220', title: 'Import a Publication 1220 (FIRE) file' },
    'returns',
    // Another program's file went to the IRS, through FIRE.
    { ...pub1220, agency: irisXml.agency },
    async (path, bytes) => {
      const { withoutUtf16 } = await import('./files/decode.ts');
      return loadOfFiledReturns(path, readPub1220(withoutUtf16(bytes)), ['record', 'position']);
    },
  ),
  filedImportTask(
    {
      name: 'import iris',
      command: 'IMPIRIS',
      title: 'Import a filed year of returns from IRIS XML',
    },
    'returns',
    irisXml,
    async (path, bytes) =>
      loadOfFiledReturns(path, (await import('./builtin/iris.ts')).readIris(bytes)),
  ),
];

export const importingTasks = (
  kinds: readonly RecordKind[],
  types: readonly RecordType[],
): Task[] => [
  ...kinds.map((kind) => kind.ownTasks?.import ?? importTask(kind, kinds)),
  ...filedTasks,
  listImportsTask,
  undoImportTask(types),
  ...kinds.map((kind) => kind.ownTasks?.export ?? exportTask(kind, kinds)),
  ...profileTasks(kinds),
  layoutTask(types),
];
