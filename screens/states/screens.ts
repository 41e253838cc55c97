import type { ScreenSet } from '../main/screen-set.ts';
import { stateCommands } from './commands.ts';
import { statesMenu } from './menu.ts';
import { stateMenuScreens } from './records.ts';

export const statesScreens: ScreenSet = {
  menus: [statesMenu],
  records: stateMenuScreens,
  commands: stateCommands,
};
