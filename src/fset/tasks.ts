import type { LineOfWork } from '../tasks/line-of-work.ts';

export const fsetWork: LineOfWork = { tasks: [] };
