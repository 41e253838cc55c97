import type { LineOfWork } from '../tasks/line-of-work.ts';

export const lockboxWork: LineOfWork = { tasks: [] };
