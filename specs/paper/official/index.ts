import { once } from '../../../src/values/memo.ts';
import { official940, official940ScheduleA } from './940.ts';
import { official941, official941ScheduleB } from './941.ts';
import { official941x } from './941x.ts';
import { official943 } from './943.ts';
import { official944 } from './944.ts';
import type { OfficialLayout } from './boxes.ts';

/** A form may have several, newest first. Their thousands of boxes are made only for a command that needs them. */
export const officialLayouts = once((): readonly OfficialLayout[] => [
  official941(),
  official941ScheduleB(),
  official941x(),
  official940(),
  official940ScheduleA(),
  official943(),
  official944(),
]);
