import { tableLines } from '../engine/report.ts';
import type { Workspace } from '../records/workspace.ts';
import { textChunks } from '../store/output.ts';
import type { Outcome } from '../tasks/task.ts';
import type { Refusal } from '../values/errors.ts';
import { fit, printable } from '../values/text.ts';
import { endShortWork } from './short-work.ts';

function* safely(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield printable(line);
}

function writeLines(stream: NodeJS.WriteStream, lines: Iterable<string>): void {
  for (const chunk of textChunks(safely(lines))) stream.write(chunk);
}

/** Results go to standard output, and messages to standard error. */
export async function showOutcome(outcome: Outcome, asJson: boolean): Promise<void> {
  const { summary, notes = [], report, table, data = [], json } = outcome;
  if (asJson && json) {
    writeLines(process.stdout, JSON.stringify(json(), undefined, 2).split('\n'));
  } else {
    for (const chunk of data) process.stdout.write(chunk);
    writeLines(process.stdout, report?.() ?? []);
    if (table && process.stdout.isTTY && table.rows.length <= 50) {
      const { boxedTable } = await import('../../screens/shell-table.tsx');
      process.stdout.write(`${boxedTable(table)}\n`);
    } else if (table) {
      writeLines(process.stdout, tableLines(table));
    }
  }
  writeLines(process.stderr, summary === undefined ? notes : [...notes, summary]);
}

const progressIntervalMs = 200;

/** At a terminal, work that takes a while shows its progress on one line, which is then cleared. */
export async function withProgress<T>(
  workspace: Workspace,
  work: () => T | Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const started = Date.now();
  let shownAt = started;
  const show = (message: string): void => {
    if (Date.now() - started > progressIntervalMs) endShortWork();
    if (!stderr.isTTY || Date.now() - shownAt < progressIntervalMs) return;
    shownAt = Date.now();
    stderr.write(`\r${fit(printable(message), stderr.columns - 1)}`);
  };
  try {
    return await workspace.watching(show, work);
  } finally {
    if (shownAt !== started) stderr.write('\r\x1b[K');
  }
}

export function showRefusal({ message, details }: Refusal): void {
  writeLines(process.stderr, [`greenbar: ${message}`, ...details]);
}
