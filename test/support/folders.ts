import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, type TestContext } from 'vitest';

export const root = join(import.meta.dirname, '..', '..');
export const launcher = join(root, 'bin', 'greenbar.js');

/** An empty folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A path in the reference material beside the checkout. The test is skipped where there is none. */
export function shared({ skip }: TestContext, ...path: string[]) {
  const full = join(root, '..', 'shared', ...path);
  skip(!existsSync(full), `it needs ../shared/${path.join('/')}, which is not part of the project`);
  return full;
}
