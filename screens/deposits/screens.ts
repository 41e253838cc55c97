import type { ScreenSet } from '../main/screen-set.ts';

export const depositsScreens: ScreenSet = {};
