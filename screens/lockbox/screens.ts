import type { ScreenSet } from '../main/screen-set.ts';

export const lockboxScreens: ScreenSet = {};
