import type { ChangeFinder } from '../../services/filings/pending.ts';
import { type PackageSource, pagesFrom } from '../../services/packaging/contents.ts';
import { correctionEnclosures } from '../../services/packaging/corrections.ts';
import { prepareReturns } from './core/batch.ts';
import { groupLines } from './core/edit-report.ts';
import { changedReturns, isOfReturns } from './printing/choose-corrected.ts';
import { print1096Task } from './printing/print-1096.ts';
import { print1099Task } from './printing/print-1099.ts';

/** These are the returns as they now stand, so it needs no finder of changes. */
const copiesTask = print1099Task([]);

export const returnsPackage: PackageSource = (workspace, choice) => {
  const { library, year } = workspace;
  const batch = prepareReturns(library, year, choice);
  const { groups, findings } = batch;
  if (groups.length === 0) return {};
  const forms = groups.map(({ spec }) => spec.name).join(', ');
  return {
    findings,
    proof: () =>
      groups.flatMap((one, at) => [...(at > 0 ? [''] : []), ...groupLines(one, year, choice)]),
    enclosures: [
      {
        name: '1099-recipient-copies',
        purpose: `Form ${forms}. Give each recipient their own pages.`,
        printout: pagesFrom(copiesTask, workspace, choice, { batch }),
      },
      {
        name: '1099-payer-copies',
        purpose: `Form ${forms}. Keep these copies with your records.`,
        printout: pagesFrom(copiesTask, workspace, choice, { given: { copy: 'payer' }, batch }),
      },
      {
        name: '1096',
        purpose:
          'Form 1096, the totals of each form. It is a file copy: do not send it to the IRS.',
        printout: pagesFrom(print1096Task, workspace, choice, { batch }),
      },
    ],
  };
};

export function correctedReturnsPackage(finders: readonly ChangeFinder[]): PackageSource {
  const print = print1099Task(finders);
  return (workspace, choice) => ({
    enclosures: correctionEnclosures(workspace, choice, {
      name: '1099-corrected',
      what: 'Corrected returns',
      print,
      given: { corrections: 'Y' },
      isWanted: isOfReturns,
      changes: changedReturns(finders, workspace, choice),
    }),
  });
}
