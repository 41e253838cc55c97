import { efw2 } from '../../../specs/ssa/efw2.ts';
import { efw2c } from '../../../specs/ssa/efw2c.ts';
import { resultRecord, ssnvs } from '../../../specs/ssa/ssnvs.ts';
import { w2Instructions } from '../../../specs/paper/w2-notice.ts';
import { w2cInstructions } from '../../../specs/paper/w2c.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { changedForms } from '../../services/filings/outdated.ts';
import { withReadyOnly } from '../../services/filings/ready-only.ts';
import { describeFixed } from '../../services/formats/described.ts';
import { deliverTask } from '../../services/mail/deliver.ts';
import { employeeParameter } from '../../services/printing/core/parameters.ts';
import { kindOf } from '../../tasks/kinds.ts';
import { combineParameter } from '../../tasks/parameters.ts';
import { blankForCopies } from '../../services/printing/instructions.ts';
import { deleteTask, historyTask } from '../../tasks/record-tasks.ts';
import type { Row } from '../../values/row.ts';
import type { Feature } from '../feature.ts';
import { buildEfw2Task } from './build.ts';
import { batchRules, prepareBatch } from './core/batch.ts';
import { employees } from './core/employees.ts';
import { efw2Conflict, efw2Early } from './core/file-edits.ts';
import { nothingFederal, w2Edits } from './core/review.ts';
import { buildEfw2cTask, w2Changes } from './corrections/build.ts';
import { w2cEdits } from './corrections/edits.ts';
import { compareWithSsa } from './corrections/plan.ts';
import { w2cRules } from './corrections/review.ts';
import { verifiedEfw2c } from './corrections/verify.ts';
import { employerEdits, submitterEdits, twoNames } from './edits/employer.ts';
import { stateIdEdit } from './edits/state-lines.ts';
import { importEfw2Task } from './importing/task.ts';
import { w2CopySets, w2Obligations } from './obligations.ts';
import { w2cPackage, w2Package } from './package.ts';
import { printW2Task } from './printing/print-w2.ts';
import { printW2cTask, printW3cTask } from './printing/print-w2c.ts';
import { printW3Task } from './printing/print-w3.ts';
import { buildSsnvsTask, ssnvsLeftOut } from './ssnvs/build.ts';
import { importSsnvsTask } from './ssnvs/import.ts';
import { inspectSsnvs, ssnvsEdits } from './ssnvs/verify.ts';
import { verifiedEfw2 } from './verify.ts';

const employeesKind = kindOf(employees, 'EMP');

const reviewW2s = ({ library, year }: Workspace, choice: Row): readonly RecordFinding[] =>
  prepareBatch(library, year, choice).findings;

export const w2Feature: Feature = {
  records: [employees],
  kinds: [employeesKind],
  formats: [
    ...[efw2, efw2c].map(describeFixed),
    {
      ...describeFixed({ ...ssnvs, records: [...ssnvs.records, resultRecord] }),
      format: ssnvs,
      structure: `A request and its result each have one record of ${ssnvs.recordLength} bytes for each employee.`,
    },
  ],
  verifiers: [inspectSsnvs],
  fixedFormats: [verifiedEfw2, verifiedEfw2c],
  rules: [
    ...submitterEdits,
    ...employerEdits,
    ...w2Edits,
    stateIdEdit,
    ...w2cEdits,
    ...Object.values(batchRules),
    ...Object.values(w2cRules),
    nothingFederal,
    twoNames,
    ...ssnvsEdits,
    ssnvsLeftOut,
    efw2Conflict,
    efw2Early,
  ],
  obligations: (comparisons) => [w2Obligations(comparisons)],
  packageSources: (sources) => [w2Package(sources.w2Comparisons), w2cPackage(sources)],
  copySources: [w2CopySets],
  blanks: [blankForCopies('W-2', () => employees)],
  outdatedFinders: [changedForms(() => [employees])],
  changeFinders: [
    {
      key: 'SSA',
      title: 'W-2s sent to SSA',
      find: (workspace, company) =>
        w2Changes(compareWithSsa(workspace, company).pairs, workspace.year),
    },
  ],
  tasks: (registry) => [
    importEfw2Task(registry),
    buildEfw2Task(registry.w2Comparisons),
    buildEfw2cTask(registry.w2Comparisons),
    withReadyOnly(printW2Task(registry.w2Comparisons), reviewW2s),
    withReadyOnly(printW3Task(registry.w2Comparisons), reviewW2s),
    withReadyOnly(printW2cTask(registry), reviewW2s),
    withReadyOnly(printW3cTask(registry), reviewW2s),
    deliverTask({
      name: 'deliver w2',
      command: 'SNDW2',
      title: 'E-mail W-2s and W-2cs',
      copies: w2CopySets,
      parameters: [employeeParameter, combineParameter],
      instructions: w2Instructions,
      correctionInstructions: w2cInstructions,
      original: printW2Task(registry.w2Comparisons),
      correction: printW2cTask(registry),
      review: reviewW2s,
    }),
    buildSsnvsTask,
    importSsnvsTask,
    deleteTask(employeesKind, 'employee', registry.records),
    historyTask(employeesKind, 'employee'),
  ],
};
