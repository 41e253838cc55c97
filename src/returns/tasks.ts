import type { Task } from '../tasks/task.ts';
import { buildIrisCsvTask } from './iris/build-csv.ts';
import { buildExtensionTask, buildIrisXmlTask } from './iris/tasks.ts';
import { buildPub1220Task } from './pub1220/build.ts';
import { buildTinMatchTask, importTinMatchTask } from './tin-match.ts';

export const returnTasks: readonly Task[] = [
  buildIrisCsvTask,
  buildIrisXmlTask,
  buildPub1220Task,
  buildExtensionTask,
  buildTinMatchTask,
  importTinMatchTask,
];
