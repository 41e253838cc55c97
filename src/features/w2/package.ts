import { type PackageSource, pagesFrom } from '../../services/packaging/contents.ts';
import { correctionEnclosures } from '../../services/packaging/corrections.ts';
import type { W2Comparison } from '../feature.ts';
import { prepareBatch } from './core/batch.ts';
import { employees } from './core/employees.ts';
import { isAllZero } from './core/review.ts';
import { employerLines } from './edit-report.ts';
import { changedW2s, type CorrectionSources, isW2c } from './printing/choose-w2c.ts';
import { printW2cTask } from './printing/print-w2c.ts';
import { printW2Task } from './printing/print-w2.ts';
import { printW3Task } from './printing/print-w3.ts';

const employerCopiesTask = printW2Task([]);
const w3Task = printW3Task([]);

/** The comparisons with other records give the bureau a note, and stay off the client's proof. */
export function w2Package(comparisons: readonly W2Comparison[]): PackageSource {
  const employeeCopiesTask = printW2Task(comparisons);
  return (workspace, choice) => {
    const { library, year } = workspace;
    if (library.read((view) => employees.list(view, year, choice.company)).every(isAllZero))
      return {};
    const batch = prepareBatch(library, year, choice);
    const { employers, findings } = batch;
    return {
      findings,
      proof: () => [
        'Form W-2',
        ...employers.flatMap((one) => [...employerLines(one, year, choice)]),
      ],
      enclosures: [
        {
          name: 'w2-employee-copies',
          purpose: 'Form W-2, Copies B, C and 2. Give each employee their own pages.',
          printout: pagesFrom(employeeCopiesTask, workspace, choice, { batch }),
        },
        {
          name: 'w2-employer-copies',
          purpose: 'Form W-2, Copy D. Keep it with your records.',
          printout: pagesFrom(employerCopiesTask, workspace, choice, {
            given: { copy: 'employer' },
            batch,
          }),
        },
        {
          name: 'w3',
          purpose: 'Form W-3, the totals of your W-2s. It is a file copy: do not send it to SSA.',
          printout: pagesFrom(w3Task, workspace, choice, { batch }),
        },
      ],
    };
  };
}

export function w2cPackage({ changeFinders }: CorrectionSources): PackageSource {
  const print = printW2cTask({ changeFinders, w2Comparisons: [] });
  return (workspace, choice) => ({
    enclosures: correctionEnclosures(workspace, choice, {
      name: 'w2c',
      what: 'Form W-2c',
      print,
      isWanted: isW2c,
      changes: changedW2s(changeFinders, workspace, choice),
    }),
  });
}
