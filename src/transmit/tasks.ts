import type { LineOfWork } from '../tasks/line-of-work.ts';
import { receiveTask, statusTask } from './receive-tasks.ts';
import { listRepliesTask, saveReplyTask } from './reply-tasks.ts';
import { sendTask } from './send.ts';
import { setupTasks } from './setup/tasks.ts';

export const transmitWork: LineOfWork = {
  tasks: [sendTask, statusTask, receiveTask, listRepliesTask, saveReplyTask, ...setupTasks],
};
