import { monthDay } from '../../src/deposits/describe.ts';
import { isLargeToScan, unpaidIn } from '../../src/deposits/outlook.ts';
import { paymentFiles } from '../../src/deposits/paying/files.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { today } from '../../src/values/date.ts';
import { type MenuDeclaration, signOff } from '../kit/menu.tsx';

function unsentFiles({ library }: Workspace): string {
  const count = library.read(paymentFiles).filter(({ state }) => state === 'built').length;
  return count === 0 ? '' : `${count} not sent`;
}

/** What is late, and the next date, in the main menu's columns. A large library's paychecks are not read. */
export function depositsStatus(workspace: Workspace): string {
  const unsent = unsentFiles(workspace).padStart(17);
  if (isLargeToScan(workspace)) return `${unsent}  Not checked`;
  const { year } = workspace;
  const unpaid = [year - 1, year, year + 1].flatMap((one) => unpaidIn(workspace, one, today()));
  const dates = unpaid.map(({ payBy }) => payBy).sort();
  const late = dates.filter((date) => date < today()).length;
  const next = dates[late];
  const due = next === undefined ? '' : `Due ${monthDay(next)}`;
  return `${unsent}  ${(late === 0 ? '' : `${late} late`).padEnd(11)} ${due}`.trimEnd();
}

export const depositsMenu: MenuDeclaration = {
  id: 'DEPOSITS',
  title: 'Tax Deposits',
  options: [
    [
      { number: 1, label: 'Work with deposits', command: 'WRKDEP', status: depositsStatus },
      { number: 2, label: 'Build an EFTPS payment file', command: 'BLDEFTPS' },
      { number: 3, label: 'Build an ACH credit file', command: 'BLDACH' },
      { number: 4, label: 'Work with payment files: send, remove', command: 'WRKPAYFILE' },
      { number: 5, label: 'Work with payments: record, cancel', command: 'WRKTAXPAY' },
      { number: 6, label: 'Work with keyed liabilities', command: 'WRKLIAB' },
    ],
    [
      { number: 10, label: 'Deposits due, paid and late', command: 'DSPDEP' },
      { number: 11, label: 'Liability by pay date', command: 'DSPLIAB' },
      { number: 12, label: 'Journal entries for payments', command: 'DSPTAXJRN' },
    ],
    [
      { number: 20, label: 'Enter/Update deposit terms', command: 'ENTDEPTRM' },
      { number: 21, label: 'Enter/Update EFTPS enrolments', command: 'ENTENROL' },
      { number: 22, label: 'Enter/Update the batch filer', command: 'ENTFILER' },
      { number: 23, label: 'Enrolment sheet', command: 'DSPENROL' },
    ],
    [{ number: 50, label: 'Go to deposit files and printing', command: 'GO DEPFILES' }, signOff],
  ],
};

export const depositFilesMenu: MenuDeclaration = {
  id: 'DEPFILES',
  title: 'Deposit Files and Printing',
  options: [
    [
      { number: 1, label: 'Import payments', command: 'IMPDEP' },
      { number: 2, label: 'Export payments', command: 'EXPDEP' },
      { number: 3, label: 'Import liabilities', command: 'IMPLIAB' },
      { number: 4, label: 'Import deposit terms', command: 'IMPDEPTRM' },
      { number: 5, label: 'Import enrolments', command: 'IMPENROL' },
    ],
    [
      { number: 10, label: 'Print the deposits due, paid and late', command: 'PRTDEP' },
      { number: 11, label: 'Print the liability by pay date', command: 'PRTLIAB' },
      { number: 12, label: 'Print the journal entries', command: 'PRTTAXJRN' },
      { number: 13, label: 'Print the enrolment sheet', command: 'PRTENROL' },
      signOff,
    ],
  ],
};
