// Every file that the states are owed, into one folder.
import { join } from 'node:path';
import { isUnwritten, type State } from '../../../specs/states/declaration.ts';
import { isError } from '../../engine/edits.ts';
import { countFindings, findingJson, findingLines } from '../../records/findings.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { rechecking } from '../../services/filings/build-outcome.ts';
import { draftBuild, type BuildDraft } from '../../services/filings/build.ts';
import { filingJson } from '../../services/filings/describe.ts';
import { FileDrafts, withFileDrafts } from '../../services/filings/file-drafts.ts';
import { withSuffix } from '../../services/filings/file-names.ts';
import { issueFilings, withMoves } from '../../services/filings/issuing.ts';
import {
  forThoseReady,
  readyOnlyParameter,
  withLeftOut,
} from '../../services/filings/ready-only.ts';
import { repeatParameters } from '../../services/filings/repeats.ts';
import { makeFolder } from '../../store/files.ts';
import { stageOutput, textChunks } from '../../store/output.ts';
import { combineParameter, companiesParameter, parameter, path } from '../../tasks/parameters.ts';
import { task, type Outcome, type Task } from '../../tasks/task.ts';
import { attempt, Refusal } from '../../values/errors.ts';
import { counted, listed } from '../../values/text.ts';
import type { W2Comparison } from '../feature.ts';
import { closingNotes, stateBuild } from './core/building.ts';
import { suggestedName } from './core/files.ts';
import { reconcile, reconciliationLines } from './core/reconciliation.ts';
import { StateRecords } from './core/state-records.ts';
import { figuresCsv } from './figures-csv.ts';
import { cautionOn } from './owed-lines.ts';
import { allOwed, owedTo, type OwedStateFile } from './owed.ts';

interface Result extends Pick<BuildDraft<unknown>, 'files' | 'findings'> {
  readonly owed: OwedStateFile;
  /** The files that were built, or why there are none. */
  readonly words: string;
  readonly notes: readonly string[];
}

/** One person's fault shows in each of their states, and is listed once. */
function distinct(findings: readonly RecordFinding[]): RecordFinding[] {
  const keyOf = ({ type, row, message }: RecordFinding): string =>
    JSON.stringify([type.name, type.keyFields.map((name) => row[name]), message]);
  return [...new Map(findings.map((one) => [keyOf(one), one])).values()];
}

const nameFor = ({ code }: State, what: string, year: number, ending: string): string =>
  `${code.toLowerCase()}-${what.toLowerCase()}-${year}${ending}`;

/** A locality's name in a file's. Other characters are spelled in hex, so that no two names meet. */
const fileWord = (locality: string): string =>
  locality.replace(/[^A-Z0-9]/g, (one) =>
    one === ' ' ? '-' : `_${one.charCodeAt(0).toString(16)}`,
  );

async function resultOf(
  workspace: Workspace,
  drafts: FileDrafts,
  owed: OwedStateFile,
  folder: string,
  again?: boolean,
): Promise<Result> {
  const { state, locality, form, parts, file } = owed;
  const nothing = { owed, files: [], findings: [], notes: [] };
  if (isUnwritten(file)) {
    const what = [
      ...(locality === undefined ? [] : [fileWord(locality)]),
      form.replace('W-2', 'w2'),
    ];
    const name = nameFor(state, what.join('-'), workspace.year, '.csv');
    return {
      ...nothing,
      words: name,
      notes: [`No ${form} file for ${owedTo(owed)}. ${file.reason}`],
    };
  }
  const name = suggestedName(file.format, workspace.year);
  const isOneForm = parts[0]?.spec?.name === form;
  const out = join(folder, isOneForm ? withSuffix(name, `-${form}`) : name);
  const { selected, files, findings, stopped } = await draftBuild(
    {
      ...stateBuild(workspace, () => file, { out, unfiled: !again, again }),
      // A state that has been sent everything must not stop the others.
      stopEarly: ({ plan }) => (plan.parts.length === 0 ? { summary: 'Sent already' } : undefined),
    },
    drafts,
  );
  if (stopped?.refused) return { ...nothing, findings, words: 'Not written: it has errors' };
  if (stopped) return { ...nothing, words: stopped.summary ?? '' };
  const words = files.map((one) => one.path.slice(folder.length + 1)).join(' ');
  return { owed, files, findings, words, notes: closingNotes(selected.plan) };
}

async function draftAll(
  workspace: Workspace,
  drafts: FileDrafts,
  books: StateRecords,
  folder: string,
  again?: boolean,
): Promise<{ books: StateRecords; results: Result[] }> {
  const owed = allOwed(books);
  if (owed.length === 0) {
    throw new Refusal(
      `No state is owed anything for ${books.year} by these companies, so no file was written. Check the state lines of their forms.`,
    );
  }
  const results: Result[] = [];
  for (const one of owed) results.push(await resultOf(workspace, drafts, one, folder, again));
  return { books, results };
}

function unconfirmedNotes(results: readonly Result[]): string[] {
  const names = results
    .filter(({ owed, files }) => files.length > 0 && cautionOn(owed) !== undefined)
    .map(({ owed }) => `${owedTo(owed)} ${owed.form}`);
  return names.length === 0
    ? []
    : [`Unconfirmed, so have them tested before you rely on them: ${listed(names, 'and')}.`];
}

/** A state's reconciliation, with what its builds had to say. */
function writeReport(
  books: StateRecords,
  state: State,
  results: readonly Result[],
  folder: string,
): void {
  const notes = results.flatMap(({ owed, notes: own }) => (owed.state === state ? own : []));
  const lines = [...reconciliationLines(books, state, reconcile(books, state)), '', ...notes];
  const name = nameFor(state, 'reconciliation', books.year, '.txt');
  stageOutput(join(folder, name), textChunks(lines)).commit();
}

export const buildStatesTask = (comparisons: readonly W2Comparison[]): Task =>
  task({
    name: 'build states',
    command: 'BLDSTATES',
    title: 'Build every state file into a folder',
    role: 'clerk',
    audit: 'built',
    long: true,
    intro: 'Forms that a state has been sent are left out.',
    supportsJson: true,
    parameters: [
      companiesParameter,
      parameter('out', path, 'Folder to write into', 'It is made if it is not there.', {
        required: true,
        suggested: 'states',
      }),
      readyOnlyParameter,
      combineParameter,
      repeatParameters[1],
    ],
    async run(workspace, { out, again, ...choice }) {
      const { books, results, leftOut, issued } = await withFileDrafts(
        workspace,
        async (drafts) => {
          const { result, leftOut } = await forThoseReady(
            workspace,
            choice,
            (company) =>
              draftAll(
                workspace,
                drafts,
                new StateRecords(workspace, { ...choice, company }, comparisons),
                out,
                again,
              ),
            ({ results }) => results.flatMap((one) => one.findings),
          );
          attempt(`make the folder ${out}`, () => makeFolder(out));
          const files = result.results.flatMap((one) => one.files);
          return { ...result, leftOut, issued: await issueFilings(workspace, files, drafts) };
        },
      );
      const { filings } = issued;
      for (const { owed, words } of results.filter((one) => isUnwritten(one.owed.file))) {
        const only = owed.locality === undefined ? undefined : owed.collects;
        stageOutput(join(out, words), figuresCsv(owed.parts, owed.state.code, only)).commit();
      }
      for (const state of new Set(results.map(({ owed }) => owed.state)))
        writeReport(books, state, results, out);

      const findings = distinct([
        ...results.flatMap((one) => one.findings),
        ...results.flatMap(({ owed: { state, parts } }) => books.disagreements(state.code, parts)),
      ]);
      const failed = results.filter((one) => one.findings.some(isError)).length;
      const review = (): RecordFinding[] =>
        distinct(
          allOwed(new StateRecords(workspace, choice, comparisons)).flatMap(({ file, parts }) =>
            isUnwritten(file) ? [] : file.review(parts),
          ),
        );
      const outcome: Outcome = {
        refused: failed > 0,
        exported: true,
        summary: `Built ${counted(filings.length, 'state file')}${failed > 0 ? `, and errors stopped ${failed} more` : ''}.`,
        notes: [
          ...findingLines(findings),
          ...unconfirmedNotes(results),
          `Each state's reconciliation in ${out} says how far its layouts can be trusted. No Greenbar file is known to have been accepted by a state.`,
        ],
        table: {
          headings: ['State', 'Form', 'File'],
          rows: results.map(({ owed, words }) => [owedTo(owed), owed.form, words]),
        },
        findings: failed > 0 ? findings : undefined,
        recheck: rechecking(review),
        json: () => ({
          filings: filings.map(filingJson),
          ...countFindings(findings),
          findings: findings.map(findingJson),
        }),
      };
      return withLeftOut(withMoves(outcome, issued), leftOut);
    },
  });
