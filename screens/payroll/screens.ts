import type { ScreenSet } from '../main/screen-set.ts';
import { payrollCommands } from './commands.ts';
import { payFilesMenu, payrollMenu } from './menu.ts';
import { payrollRecords } from './records.ts';

export const payrollScreens: ScreenSet = {
  menus: [payrollMenu, payFilesMenu],
  records: payrollRecords,
  commands: () => payrollCommands,
};
