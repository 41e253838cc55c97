import { excess, sum, taken, type WorksheetSpec } from './declaration.ts';
import { secondHand } from './employment.ts';

export const form945: WorksheetSpec = {
  form: '945',
  title: 'Annual return of withheld federal income tax',
  edition: {
    title: 'Form 945',
    ...secondHand,
    caution: `Lines 3 and 7 follow Publication 15, and the others are recalled. ${secondHand.caution}`,
  },
  quarterly: false,
  lines: [
    taken('1', 'Withheld from pensions, IRAs and winnings', 'pension_withholding'),
    taken('2', 'Backup withholding', 'backup_withholding'),
    sum('3', 'Total taxes', '1', '2'),
    taken('4', 'Deposits', 'deposits'),
    excess('5', 'Balance due', '3', '4'),
    excess('6', 'Overpayment', '4', '3'),
  ],
  tax: '3',
  balance: '5',
  record: { monthly: 'Line 7', daily: 'Form 945-A' },
};

/** The forms whose federal tax is ordinary withholding. On any other it is backup withholding. */
export const pensionForms = ['1099-R', 'W-2G'];
