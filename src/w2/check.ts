import { isError } from '../engine/edits.ts';
import { describeCounts } from '../records/findings.ts';
import type { Workspace } from '../records/workspace.ts';
import { stageOutput, textChunks } from '../store/output.ts';
import {
  combineParameter,
  companiesParameter,
  parameter,
  path,
  sortParameter,
  yesNo,
} from '../tasks/parameters.ts';
import { type Outcome, task } from '../tasks/task.ts';
import { type BatchChoice, prepareBatch } from './batch.ts';
import { describeBatch, editReportJson, editReportLines } from './edit-report.ts';

export function checkW2s(workspace: Workspace, choice: BatchChoice, detail = false): Outcome {
  const batch = prepareBatch(workspace.library, workspace.year, choice);
  return {
    summary: `${describeBatch(batch)}: ${describeCounts(batch.findings)}.`,
    report: () => editReportLines(batch, detail),
    json: () => editReportJson(batch),
    findings: batch.findings,
    recheck: () => checkW2s(workspace, choice, detail),
    refused: batch.findings.some(isError),
  };
}

export const checkTask = task({
  name: 'check',
  command: 'CHKW2',
  title: 'Edit report, with W-3 totals',
  reports: true,
  parameters: [
    companiesParameter,
    parameter(
      'detail',
      yesNo,
      'List every employee',
      'Show each W-2 in full. Otherwise the report has only what the edits find, and the totals.',
    ),
    combineParameter,
    sortParameter,
    parameter('out', path, 'Also write it to', 'A text file for the report.'),
  ],
  run(workspace, { detail, out, ...choice }) {
    const outcome = checkW2s(workspace, choice, detail);
    if (out === undefined) return outcome;
    stageOutput(out, textChunks(outcome.report?.() ?? [])).commit();
    return { ...outcome, summary: `${outcome.summary ?? ''} The report is in ${out}.` };
  },
});
