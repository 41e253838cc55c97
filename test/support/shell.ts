import { spawnSync } from 'node:child_process';
import { launcher } from './folders.ts';
import type { Office } from './office.ts';

/** Runs the built program in the office's folder, on its library. */
export function shell(office: Office, ...args: string[]) {
  const env = { ...process.env, GREENBAR_DATA: office.data };
  return spawnSync(process.execPath, [launcher, ...args], {
    cwd: office.folder,
    env,
    encoding: 'utf8',
  });
}
