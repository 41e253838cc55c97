import type { LineOfWork } from '../tasks/line-of-work.ts';

export const transmitWork: LineOfWork = { tasks: [] };
