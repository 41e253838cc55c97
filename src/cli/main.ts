import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommanderError } from 'commander';
import { taxYear } from '../engine/forms/kinds.ts';
import { libraryFolder, unixUser, Workspace, type WorkspaceOptions } from '../records/workspace.ts';
import { threadCommand } from '../tasks/own-commands.ts';
import { parameter } from '../tasks/parameters.ts';
import { readArguments, reportLines } from '../tasks/task.ts';
import { asRefusal, errorCode, UsageError } from '../values/errors.ts';
import { withDailyBackup } from './daily-backup.ts';
import { showOutcome, showRefusal, withProgress } from './output.ts';
import { createProgram, opensWorkstation, type ShellActions, tasksReached } from './program.ts';
import { asShortWork } from './short-work.ts';

const yearOption = {
  parameters: [parameter('year', taxYear, 'Tax year', 'The tax year to work in.')],
};

function requireTerminal(): void {
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    throw new UsageError(
      'The workstation needs a terminal. Over SSH, use ssh -t. For scripts, see greenbar --help.',
    );
  }
}

async function openWorkstation(workspace: Workspace): Promise<void> {
  const { startWorkstation } = await import('../../screens/start.ts');
  return startWorkstation(workspace);
}

/** Runs one command line, and returns its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === threadCommand && !process.getBuiltinModule('node:worker_threads').isMainThread) {
    const { serveJobs } = await import('../tasks/second-thread.ts');
    serveJobs((await import('../app/thread-jobs.ts')).threadJobs);
    return 0;
  }

  process.stdout.on('error', (error) => {
    // A reader such as `head` may leave early. Any other failure means that output was lost.
    if (errorCode(error) === 'EPIPE') process.exit();
    showRefusal(
      new UsageError(`Cannot write to standard output (${errorCode(error) ?? 'failed'}).`),
    );
    process.exit(1);
  });

  // With nowhere left to send messages, the exit code must still be the command's own.
  process.stderr.on('error', () => undefined);

  let exitCode = 0;
  const optionsIn = (folder?: string): WorkspaceOptions => {
    const options = program.opts<{ data?: string; year?: string }>();
    const { year } = readArguments(yearOption, { year: options.year });
    return {
      folder: folder ?? libraryFolder(options.data, process.env),
      operator: unixUser(),
      year: typeof year === 'number' ? year : undefined,
    };
  };
  const workspaceIn = (): Workspace => withDailyBackup(new Workspace(optionsIn()));
  const runTask: ShellActions['run'] = async (task, texts, result) => {
    const workspace = workspaceIn();
    const values = readArguments(task, texts);
    const warned = task.firstWarnings?.(workspace, values) ?? [];
    await showOutcome({ notes: warned }, false);
    const ran = await withProgress(workspace, () => task.run(workspace, values));
    const outcome = { ...ran, notes: ran.notes?.filter((note) => !warned.includes(note)) };
    exitCode = process.exitCode = outcome.refused ? 1 : 0;
    if (result !== 'spool') return showOutcome(outcome, result === 'json');
    await showOutcome({ summary: outcome.summary, notes: outcome.notes }, false);
    const { printReport } = await import('../services/printing/report.ts');
    await showOutcome(await printReport(workspace, task.title, reportLines(outcome)), false);
  };

  const tasks = opensWorkstation(argv) ? [] : (await import('../app/tasks.ts')).tasks;
  const program = createProgram(tasksReached(argv, tasks), {
    async workstation() {
      requireTerminal();
      await openWorkstation(workspaceIn());
    },
    async demo(isBureau) {
      requireTerminal();
      const scratch = mkdtempSync(join(tmpdir(), 'greenbar-demo-'));
      process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
      const workspace = new Workspace(optionsIn(scratch));
      const { taskNamed } = await import('../app/tasks.ts');
      await taskNamed(isBureau ? 'load-bureau' : 'load-demo').run(workspace, {});
      await openWorkstation(workspace);
    },
    async captive(operator) {
      const { runCaptive } = await import('./captive.ts');
      await runCaptive(optionsIn(), operator, (workspace) => {
        requireTerminal();
        return openWorkstation(withDailyBackup(workspace));
      });
    },
    async job() {
      const { runJob } = await import('../services/jobs/runner.ts');
      await runJob((await import('../app/tasks.ts')).taskNamed, withDailyBackup);
    },
    async dailyBackup() {
      const { runDailyBackup } = await import('../services/backup/daily.ts');
      await runDailyBackup(optionsIn().folder);
    },
    run: (task, texts, result) =>
      task.long ? runTask(task, texts, result) : asShortWork(() => runTask(task, texts, result)),
  });

  try {
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    showRefusal(asRefusal(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
