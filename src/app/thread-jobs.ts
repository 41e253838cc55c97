// The work that a second thread can be given. It loads only the code of what it is asked for.
import type { ThreadJobs } from '../tasks/second-thread.ts';

export const threadJobs: ThreadJobs = {};
