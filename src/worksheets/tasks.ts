import type { LineOfWork } from '../tasks/line-of-work.ts';

export const worksheetsWork: LineOfWork = { tasks: [] };
