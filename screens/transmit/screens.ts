import type { ScreenSet } from '../main/screen-set.ts';
import { entryCommand } from '../records/entry-command.ts';
import { gatewayMenu } from './menu.ts';
import { debitAccountScreens } from './records.ts';
import { confirmProduction } from './send.ts';

export const transmitScreens: ScreenSet = {
  menus: [gatewayMenu],
  records: [debitAccountScreens],
  commands: () => [entryCommand('ENTUIBANK', debitAccountScreens)],
  presentations: { 'filings send': { preview: confirmProduction } },
};
