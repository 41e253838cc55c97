// Any task as a command of the workstation: prompted, confirmed, run, and its outcome shown.
import { existsSync } from 'node:fs';
import { maskedValue } from '../../src/engine/forms/field.ts';
import type { ValuesOf } from '../../src/engine/forms/form.ts';
import { paragraph } from '../../src/engine/report.ts';
import { isLargeYear } from '../../src/records/size.ts';
import { batchJobParameter } from '../../src/services/jobs/submit.ts';
import { shownPath } from '../../src/store/confinement.ts';
import { outParameter } from '../../src/tasks/parameters.ts';
import { type Outcome, readArguments, reportLines, type Task } from '../../src/tasks/task.ts';
import { textIn, valueIn, type Row } from '../../src/values/row.ts';
import type { Command } from '../kit/command-line.ts';
import { Confirm } from '../kit/confirm.tsx';
import { Prompt } from '../kit/prompt.ts';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';
import { inScreenWords } from '../kit/wording.ts';
import { openFindings, type ScreensFor } from '../records/findings.ts';
import { everyoneWarning } from './scope.ts';

export interface Presentation {
  readonly screensFor?: ScreensFor;
  /**
   * Shows what the task is about to do. If the operator agrees, calls `go` with any further parameter
   * values.
   */
  readonly preview?: (session: Session, values: Row, go: (agreed?: Row) => void) => void;
  /** Runs in place of the task, and returns a function that opens a custom screen. */
  readonly instead?: (session: Session, values: Row) => Promise<() => void>;
}

function showOutcome(session: Session, task: Task, outcome: Outcome, screensFor: ScreensFor): void {
  const worded = (text: string): string => inScreenWords(text, task.parameters);
  const { report, table, findings = [] } = outcome;
  const summary = worded(outcome.summary ?? '');
  const notes = (outcome.notes ?? []).map(worded);
  if (findings.length > 0) {
    openFindings(session, outcome, screensFor, task.parameters);
  } else if (report ?? table ?? notes.length > 0) {
    const result = reportLines(outcome);
    const wrapped = notes.flatMap((note) =>
      paragraph(note.trimStart(), note.length - note.trimStart().length),
    );
    const lines =
      result.length > 0 && wrapped.length > 0
        ? [...result, '', ...wrapped]
        : [...result, ...wrapped];
    session.open(new Viewer(session, { id: task.command, title: task.title, lines }));
  }
  if (outcome.refused) session.alert(summary);
  else session.say(summary);
}

function run(
  session: Session,
  task: Task,
  { screensFor = () => undefined, instead }: Presentation,
  values: Row,
  prompt?: Prompt,
): void {
  session.work('Working...', async () => {
    try {
      const outcome =
        instead && !values[batchJobParameter.name]
          ? undefined
          : await task.run(session.workspace, values);
      const show = outcome
        ? () => showOutcome(session, task, outcome, screensFor)
        : await instead?.(session, values);
      // After a refusal the prompt stays open under the list of reasons, so that it can be tried again.
      if (prompt && !(outcome?.refused && !outcome.report)) session.closeThen(show);
      else show?.();
      if (session.top?.isMenu) session.top.resume?.();
    } catch (error) {
      if (!prompt) throw error;
      prompt.refuse(error);
    }
  });
}

/** What the operator must agree to before the task runs, if anything. */
function warningsOf(
  session: Session,
  task: Task,
  values: ValuesOf<ReturnType<typeof outParameter>>,
  wasPrompted: boolean,
): string[] {
  const { audit, parameters, confirm } = task;
  const out = textIn(values, 'out');
  const cautions = (task.cautions?.(session.workspace, values) ?? []).map((text) =>
    inScreenWords(text, parameters),
  );
  if (confirm === undefined && cautions.length > 0) return [...cautions];
  // An export's default name is often the name of the file that was imported, so overwriting needs a
  // confirmation.
  if (confirm === undefined)
    return wasPrompted && audit === 'exported' && existsSync(out)
      ? [`There is a file ${shownPath(out)} already. The export replaces it.`]
      : everyoneWarning(session.workspace, task, values);
  const chosen = parameters
    .filter((one) => valueIn(values, one.name) !== undefined)
    .map((one) => `  ${one.caption}: ${maskedValue(one, valueIn(values, one.name))}`);
  return [
    `You are in tax year ${session.workspace.year}.`,
    ...chosen,
    '',
    confirm,
    ...(cautions.length === 0 ? [] : ['', ...cautions]),
  ];
}

export function taskCommand(task: Task, presentation: Presentation = {}): Command {
  const { command: name, name: words, title, parameters } = task;
  const confirmThenRun = (session: Session, values: Row, prompt?: Prompt): void => {
    const go = (agreed?: Row): void =>
      run(session, task, presentation, { ...values, ...agreed }, prompt);
    const lines = warningsOf(session, task, values, prompt !== undefined);
    if (presentation.preview) presentation.preview(session, values, go);
    else if (lines.length === 0) go();
    else session.open(new Confirm(session, { title, lines, question: 'Go ahead?', onYes: go }));
  };
  return {
    name,
    words,
    role: task.role,
    title,
    parameters,
    start(session, keyed, prompt) {
      // In a large year, long work is offered as a job, which leaves the keyboard free.
      const isLong = task.long && isLargeYear(session.workspace);
      const given = isLong ? { ...keyed, batch: keyed[batchJobParameter.name] ?? 'Y' } : keyed;
      const lacksOne = parameters.some(
        (one) => (one.required ?? one.requiredOnScreen) && given[one.name] === undefined,
      );
      if (parameters.length > 0 && (prompt || lacksOne)) {
        session.open(
          new Prompt(session, task, given, (values, screen) =>
            confirmThenRun(session, values, screen),
          ),
        );
      } else {
        confirmThenRun(session, readArguments(task, given));
      }
    },
  };
}
