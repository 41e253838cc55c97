import type { LineOfWork } from '../tasks/line-of-work.ts';
import { receiveTask, statusTask } from './receive-tasks.ts';
import { listRepliesTask, saveReplyTask } from './replies.ts';
import { sendTask } from './send.ts';
import { setupTasks } from './setup.ts';

export const transmitWork: LineOfWork = {
  tasks: [sendTask, statusTask, receiveTask, listRepliesTask, saveReplyTask, ...setupTasks],
};
