import type { LineOfWork } from '../tasks/line-of-work.ts';

export const quarterlyWork: LineOfWork = { tasks: [] };
