import type { Task } from '../tasks/task.ts';
import { buildIrisCsvTask } from './iris/build-csv.ts';
import { buildExtensionTask, buildIrisXmlTask } from './iris/tasks.ts';
import { buildPub1220Task } from './pub1220/build.ts';
import { importTinMatchTask } from './tin-match-answer.ts';
import { buildTinMatchTask } from './tin-match.ts';

export const returnTasks: readonly Task[] = [
  buildIrisCsvTask,
  buildIrisXmlTask,
  buildPub1220Task,
  buildExtensionTask,
  buildTinMatchTask,
  importTinMatchTask,
];
