// Every return of the year, and all that can be done to one.
import { taxReturns } from '../../src/app/features.ts';
import {
  type ListedReturn,
  listReturns,
  noReturns,
  returnColumns,
} from '../../src/features/tax-returns/calendar.ts';
import { companiesIn } from '../../src/features/tax-returns/core/books.ts';
import { filingOf } from '../../src/features/tax-returns/core/filed.ts';
import { officialReturns } from '../../src/features/tax-returns/official/returns.ts';
import { chooseSheets, commandWord } from '../../src/features/tax-returns/reports.ts';
import { sheetLines } from '../../src/features/tax-returns/text.ts';
import { companies, namedCompanies, numberOf } from '../../src/records/companies.ts';
import { describeCounts } from '../../src/records/findings.ts';
import type { Outcome } from '../../src/tasks/task.ts';
import { usDate } from '../../src/values/date.ts';
import { Refusal } from '../../src/values/errors.ts';
import { capitalized, counted, wrap } from '../../src/values/text.ts';
import type { Command } from '../kit/command-line.ts';
import { List } from '../kit/list.tsx';
import type { PromptTexts } from '../kit/prompt.ts';
import type { Session } from '../kit/session.tsx';
import { EntryScreen } from '../records/entry.ts';
import { openFindings, type ScreensFor } from '../records/findings.ts';
import { keptUntilChange } from '../kit/kept.ts';

const textsOf = ({ sheet: { books, period } }: ListedReturn): PromptTexts => ({
  company: numberOf(books.company),
  ...(period.quarter !== undefined && { quarter: String(period.quarter) }),
});

function detailOf({ sheet }: ListedReturn): string[] {
  const findings = sheet.review();
  const filed = filingOf(sheet)?.filed_on;
  const { company, parts } = sheet.books;
  const name = parts
    ? capitalized(namedCompanies(companiesIn(sheet.books)))
    : companies.nameOf(company);
  return [
    `${name}: ${filed ? `filed on ${usDate(filed)}` : 'not marked as filed'}`,
    ...wrap(`${describeCounts(findings)}. ${findings[0]?.message ?? ''}`, 78),
  ];
}

export function openReturns(
  session: Session,
  company: string,
  commandFor: (task: string) => Command,
  screensFor: ScreensFor,
): void {
  const { workspace } = session;
  const all = keptUntilChange(session, () => listReturns(workspace, taxReturns, company));
  const start = (task: string, one: ListedReturn, prompt: boolean, more: PromptTexts = {}): void =>
    commandFor(task).start(session, { ...textsOf(one), ...more }, prompt);

  function keyFigures({ sheet: { keyedIn, period } }: ListedReturn): void {
    const screens = keyedIn && screensFor({ type: keyedIn.type, field: undefined }, workspace.year);
    if (!screens) throw new Refusal(`Form ${period.tax} comes from the 1099s. Change those.`);
    session.open(new EntryScreen(session, screens, { row: keyedIn.row }));
  }

  function check({ taxReturn, sheet: { books, period } }: ListedReturn): Outcome {
    const recheck = (): Outcome => {
      const sheets = chooseSheets(workspace, taxReturn, numberOf(books.company), period.quarter);
      return {
        findingsFrom: `the Form ${taxReturn.spec.form} worksheet`,
        findings: sheets.flatMap((one) => one.review()),
        report: () => sheets.flatMap((one) => sheetLines(one, one.review())),
        recheck,
      };
    };
    return recheck();
  }

  function amend(one: ListedReturn): void {
    const { amendment } = one.taxReturn;
    if (amendment) start(`report ${commandWord(amendment)}`, one, false);
    else if (one.status === 'Changed') start(`report ${commandWord(one.taxReturn)}`, one, false);
    else throw new Refusal('There is nothing to amend until a filed return has changed.');
  }

  /** A return that has changed since it was filed goes on its form of correction. */
  function fillIn(one: ListedReturn): void {
    const form = (one.status === 'Changed' && one.taxReturn.amendment) || one.taxReturn;
    if (!officialReturns[form.spec.form])
      throw new Refusal(`Form ${form.spec.form} has only a worksheet. Option 6 prints it.`);
    start(`print ${commandWord(form)}`, one, true, { official: 'Y' });
  }

  session.open(
    new List<ListedReturn>(session, {
      id: 'WRKTAXRTN',
      showsPay: {},
      title: 'Work with Tax Returns',
      items: (unfiledOnly) =>
        all().filter(({ status }) => !unfiledOnly || !['Filed', 'Amended'].includes(status)),
      subset: 'Still to file',
      corner: (count) => counted(count, 'return'),
      context: () => `Tax year ${workspace.year}   Companies ${company}`,
      columns: returnColumns,
      options: [
        {
          code: '5',
          label: 'Display',
          run: (one) => start(`report ${commandWord(one.taxReturn)}`, one, false),
        },
        {
          code: '1',
          label: 'Filed',
          run: (one) =>
            start('filings mark-filed', one, true, {
              form: one.sheet.spec.form,
              amended: one.status === 'Changed' ? 'Y' : undefined,
            }),
        },
        { code: '2', label: 'Figures', run: keyFigures },
        { code: '3', label: 'Amend', run: amend },
        {
          code: '4',
          label: 'Not filed',
          run: (one) => start('filings unmark-filed', one, false, { form: one.sheet.spec.form }),
        },
        {
          code: '6',
          label: 'Print',
          run: (one) => start(`print ${commandWord(one.taxReturn)}`, one, true),
        },
        { code: '7', label: 'IRS form', run: fillIn },
        { code: '8', label: 'Errors', run: (one) => openFindings(session, check(one), screensFor) },
      ],
      search:
        (text) =>
        ({ sheet }) =>
          [...companiesIn(sheet.books), sheet.spec.form].includes(text.toUpperCase()),
      detail: detailOf,
      empty: (unfiledOnly) =>
        unfiledOnly && all.last().length > 0 ? 'Every return is filed.' : noReturns,
      help: "Each line is a return. A + marks the one return of several companies that share an EIN. Option 2 keys what the paychecks cannot give. Option 7 fills in the IRS's own form, ready to sign. Once the return has gone, option 1 freezes its figures, and any later change makes it Changed. Option 3 then shows the old figures beside the new, and option 1 marks the amendment as filed. Find takes a company or a form.",
    }),
  );
}
