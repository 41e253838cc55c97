import { acaFormat } from '../../../specs/aca/air.ts';
import { coverageInstructions } from '../../../specs/paper/1095-c.ts';
import {
  airManifestShape,
  coverageShape,
  transmittalShape,
} from '../../../specs/aca/air-shapes.ts';
import type { Shape } from '../../engine/xml/shape.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import { Workspace } from '../../records/workspace.ts';
import { changedForms } from '../../services/filings/outdated.ts';
import { withReadyOnly } from '../../services/filings/ready-only.ts';
import type { DescribedFormat } from '../../services/formats/described.ts';
import { deliverTask } from '../../services/mail/deliver.ts';
import { employeeParameter } from '../../services/printing/core/parameters.ts';
import { blankForCopies } from '../../services/printing/instructions.ts';
import { deleteTask, historyTask } from '../../tasks/record-tasks.ts';
import type { Row } from '../../values/row.ts';
import type { Feature } from '../feature.ts';
import { coverageForms, coverageKind, transmittalKind, transmittals } from './core/records.ts';
import { changedTransmittals, changesSinceSent } from './core/sent.ts';
import { codeEdits } from './edits/coverage-rules.ts';
import { acaRules, coverageEdits } from './edits/record-edits.ts';
import { airRuleList } from './edits/rule-list.ts';
import { airAnswers } from './filing/answer.ts';
import { buildAcaTask } from './filing/build.ts';
import { inspectAca } from './filing/inspect.ts';
import { acaObligations, coverageCopySets } from './obligations.ts';
import { acaPackage } from './package.ts';
import { print1095Task } from './print.ts';
import { acaReport, reportAcaTask } from './report.ts';

const rowsOf = ({ children = {} }: Shape, depth = 0): string[][] =>
  Object.entries(children).flatMap(([name, shape]) => [
    [
      `${'. '.repeat(depth)}${name}`,
      [shape.required && 'required', shape.repeats && 'repeats'].filter(Boolean).join(', '),
    ],
    ...rowsOf(shape, depth + 1),
  ]);

const described: DescribedFormat = {
  format: acaFormat,
  structure:
    'A transmission is a form file of at most 100 MB and its manifest. Each Form 1094-C has its Forms 1095-C inside it.',
  tables: () =>
    Object.entries({
      'Form 1094-C': transmittalShape,
      'Form 1095-C': coverageShape,
      Manifest: airManifestShape,
    }).map(([title, shape]) => ({
      title,
      table: { headings: ['Element', 'Use'], rows: rowsOf(shape) },
    })),
};

const reviewForms = (workspace: Workspace, choice: Row): readonly RecordFinding[] =>
  acaReport(workspace, choice).findings;

export const acaFeature: Feature = {
  records: [coverageForms, transmittals],
  kinds: [coverageKind, transmittalKind],
  formats: [described],
  verifiers: [inspectAca],
  rules: [...Object.values(acaRules), ...codeEdits, ...coverageEdits],
  ruleLists: [airRuleList],
  answers: [airAnswers],
  obligations: [acaObligations],
  copySources: [coverageCopySets],
  blanks: [blankForCopies('1095-C', () => coverageForms)],
  packageSources: [acaPackage],
  outdatedFinders: [changedForms(() => [coverageForms]), changedTransmittals],
  changeFinders: [
    {
      key: 'ACA',
      title: 'Forms 1094-C and 1095-C sent to the IRS',
      find: (workspace, company) => changesSinceSent(workspace, company).changes,
    },
  ],
  tasks: ({ records }) => [
    buildAcaTask,
    reportAcaTask,
    withReadyOnly(print1095Task, reviewForms),
    deliverTask({
      name: 'deliver 1095',
      command: 'SND1095',
      title: 'E-mail Forms 1095-C',
      copies: coverageCopySets,
      parameters: [employeeParameter],
      instructions: coverageInstructions,
      original: print1095Task,
      correction: print1095Task,
      review: reviewForms,
    }),
    deleteTask(coverageKind, 'coverage', records),
    historyTask(coverageKind, 'coverage'),
    deleteTask(transmittalKind, 'aca-employer', records),
    historyTask(transmittalKind, 'aca-employer'),
  ],
};
