import {
  payrollAccounts,
  type AccountRole,
  type LedgerAccount,
  type LedgerTransaction,
} from '../../../../specs/payroll/write-up.ts';
import { date, wholeNumber } from '../../../engine/forms/kinds.ts';
import { requireCompany } from '../../../records/companies.ts';
import type { RecordType } from '../../../records/record-type.ts';
import { sumFields } from '../../../records/totals.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { readUserFile } from '../../../services/importing/files/read-file.ts';
import { safetyParameters } from '../../../services/importing/parameters.ts';
import { importTask } from '../../../services/importing/pipeline.ts';
import { recordImport } from '../../../services/importing/record-import.ts';
import { parameter, yesNo } from '../../../tasks/parameters.ts';
import { type Task, task } from '../../../tasks/task.ts';
import { Refusal } from '../../../values/errors.ts';
import { dollars, plainDollars } from '../../../values/money.ts';
import { amountIn, type Row, textIn } from '../../../values/row.ts';
import { counted, listed } from '../../../values/text.ts';
import type { JournalSource } from '../../feature.ts';
import { mappingsFor } from '../core/mappings.ts';
import { ledgerOf } from '../ledger/ledger.ts';
import {
  delivered,
  fileToRead,
  fileToWrite,
  oneCompany,
  scanParameter,
} from '../ledger/parameters.ts';
import { accounts, transactions } from './books.ts';
import { accountFor, journalOf } from './journal.ts';

const importOpeningTask = importTask({
  name: 'import opening',
  command: 'IMPOPEN',
  title: 'Import opening balances from a Write-Up CS .PRR file',
  parameters: [
    fileToRead('Its employees must be on file. import employees reads the same file.'),
    oneCompany,
    parameter('as_of', date, 'Figures as of', "The last pay date in the file's current period.", {
      required: true,
    }),
    ...safetyParameters,
  ],
  async read(workspace, { file, company, as_of }) {
    const { loadOpening } = await import('./opening.ts');
    const load = loadOpening(file, readUserFile(file), company, workspace.year, as_of);
    return recordImport(workspace, { what: 'opening balances', loads: [load] });
  },
});

const importLedgerTask = (ending: string, type: RecordType): Task =>
  importTask({
    name: `import ${ending.toLowerCase()}`,
    command: `IMP${ending}`,
    title: `Import ${type.name} from a Write-Up CS .${ending} file`,
    parameters: [fileToRead('Importing it twice doubles nothing.'), oneCompany, scanParameter],
    async read(workspace, { file, company }) {
      const { loadLedgerFile } = await import('./ledger-files.ts');
      const load = loadLedgerFile(type, file, readUserFile(file), company);
      // An entry with a line left out would not balance.
      return recordImport(workspace, { what: type.name, loads: [load], isIndivisible: true });
    },
  });

const monthParameter = parameter(
  'month',
  wholeNumber(1, 12),
  'Month',
  'The month of the pay dates, from 1.',
);

function booksOf(
  { library, year }: Workspace,
  company: string,
  sources: readonly JournalSource[] = [],
) {
  return library.read((view) => ({
    ledger: ledgerOf(view, year, requireCompany(view, year, company)),
    mapped: mappingsFor(view, year, company, ''),
    deposits: sources.flatMap((source) => source(view, year, company)),
    chart: accounts.list(view, year, company),
    imported: transactions.list(view, year, company),
  }));
}

/** The paychecks' entries and the tax payments', by date. */
function entriesIn(
  { ledger, mapped, deposits }: ReturnType<typeof booksOf>,
  month?: number,
): Row[] {
  return [
    ...journalOf(ledger, mapped, month),
    ...deposits.filter((line: LedgerTransaction) => month === undefined || line.month === month),
  ].sort((a: LedgerTransaction, b: LedgerTransaction) =>
    textIn(a, 'date').localeCompare(textIn(b, 'date')),
  );
}

const journalTask = (sources: readonly JournalSource[]): Task =>
  task({
    name: 'report journal',
    command: 'DSPJRN',
    title: 'Payroll journal entries',
    role: 'viewer',
    supportsJson: true,
    parameters: [oneCompany, monthParameter],
    run(workspace, { company, month }) {
      const lines = entriesIn(booksOf(workspace, company, sources), month);
      const side = (cents: number): string => (cents > 0 ? dollars(cents) : '');
      const total = (sign: number): string =>
        dollars(
          sumFields(
            lines.map((line: LedgerTransaction) => ({
              side: Math.max(0, sign * amountIn(line, 'amount')),
            })),
          ).get('side') ?? 0n,
        );
      const rows = lines.map((line: LedgerTransaction) => [
        textIn(line, 'reference'),
        textIn(line, 'account'),
        textIn(line, 'description').replace(/, [\d/]+$/, ''),
        side(amountIn(line, 'amount')),
        side(-amountIn(line, 'amount')),
      ]);
      return {
        table: {
          headings: ['Entry', 'Account', 'Description', 'Debit', 'Credit'],
          rows: [...rows, ['', '', 'Total', total(1), total(-1)]],
          right: [3, 4],
        },
        json: () =>
          lines.map((line: LedgerTransaction) => ({
            ...line,
            amount: plainDollars(amountIn(line, 'amount')),
          })),
      };
    },
  });

const clientId = (company: string): string => `G${company.padStart(5, '0').slice(-5)}`;

const exportAccountsTask = task({
  name: 'export gla',
  command: 'EXPGLA',
  title: 'Export the chart of accounts as a Write-Up CS .GLA file',
  role: 'clerk',
  audit: 'exported',
  long: true,
  parameters: [oneCompany, fileToWrite],
  async run(workspace, { company, out }) {
    const { chart, mapped, ledger } = booksOf(workspace, company);
    const roles = Object.keys(payrollAccounts) as AccountRole[];
    const needed = [
      ...roles.map((role): Row => {
        const [, type, description] = payrollAccounts[role];
        return { account: accountFor(mapped, role), type, description };
      }),
      ...[...ledger.codes.values()].flatMap(({ code = '', type = '', description }) =>
        mapped('ACCOUNT', code) === undefined
          ? []
          : {
              account: accountFor(mapped, 'WAGES', code),
              type: 'DX'.includes(type) ? 'L' : 'E',
              description,
            },
      ),
    ];
    const rows = new Map<string, Row>();
    const all: readonly LedgerAccount[] = [...chart, ...needed];
    for (const row of all)
      if (!rows.has(textIn(row, 'account'))) rows.set(textIn(row, 'account'), row);
    const { ledgerFileChunks } = await import('./ledger-files.ts');
    return delivered(
      out,
      ledgerFileChunks(accounts, [...rows.values()]),
      counted(rows.size, 'account'),
      [`Write-Up looks for a name such as ${clientId(company)}.GLA.`],
    );
  },
});

const exportJournalTask = (sources: readonly JournalSource[]): Task =>
  task({
    name: 'export glt',
    command: 'EXPGLT',
    title: "Export a month's journal as a Write-Up CS .GLT file",
    role: 'clerk',
    audit: 'exported',
    long: true,
    parameters: [
      oneCompany,
      { ...monthParameter, required: true },
      fileToWrite,
      parameter(
        'imported',
        yesNo,
        'Imported entries too',
        "Add the month's transactions that were read from .GLT files.",
      ),
    ],
    async run(workspace, { company, month, out, imported: withImported }) {
      const books = booksOf(workspace, company, sources);
      const { chart, imported } = books;
      const payroll = entriesIn(books, month);
      const own = new Set(payroll.map((line: LedgerTransaction) => line.reference));
      const prefix = `${workspace.year}-${String(month).padStart(2, '0')}`;
      const others = imported.filter(
        (line) => textIn(line, 'date').startsWith(prefix) && !own.has(line.reference),
      );
      const lines = [...(withImported ? others : []), ...payroll];
      if (lines.length === 0)
        throw new Refusal(`Month ${month} has no entries. See report journal.`, { field: 'month' });
      const known = new Set(chart.map((row) => row.account));
      const missing = [
        ...new Set(lines.map((line: LedgerTransaction) => textIn(line, 'account'))),
      ].filter((one) => !known.has(one));
      const { ledgerFileChunks } = await import('./ledger-files.ts');
      return delivered(out, ledgerFileChunks(transactions, lines), counted(lines.length, 'line'), [
        ...(chart.length > 0 && missing.length > 0
          ? [
              `The imported chart of accounts lacks ${listed(missing, 'and')}. Table ACCOUNT gives payroll your own numbers.`,
            ]
          : []),
        `Write-Up looks for a name such as ${clientId(company)}${'ABCDEFGHIJKL'.charAt(month - 1)}0.GLT.`,
      ]);
    },
  });

export const writeUpTasks = (sources: readonly JournalSource[]): Task[] => [
  importOpeningTask,
  importLedgerTask('GLA', accounts),
  importLedgerTask('GLT', transactions),
  journalTask(sources),
  exportAccountsTask,
  exportJournalTask(sources),
];
