// Listing payment files and their records, and taking records out of one that has not been sent.
import { basename } from 'node:path';
import type { Tax } from '../../../../specs/treasury/taxes.ts';
import { patterned } from '../../../engine/forms/kinds.ts';
import type { Workspace } from '../../../records/workspace.ts';
import { filingJson } from '../../../services/filings/describe.ts';
import { type Filing, findFiling, putFiling } from '../../../services/filings/filing.ts';
import { issueFilings } from '../../../services/filings/issuing.ts';
import { filingParameter } from '../../../services/filings/tasks.ts';
import { parameter, yesNo } from '../../../tasks/parameters.ts';
import { type Outcome, task } from '../../../tasks/task.ts';
import { usDate } from '../../../values/date.ts';
import { Refusal, UsageError } from '../../../values/errors.ts';
import { dollars } from '../../../values/money.ts';
import { counted } from '../../../values/text.ts';
import { periodLabel, shortDate, splitJson } from '../core/describe.ts';
import { splitOf } from '../core/split.ts';
import type { PaymentChannel } from './channel.ts';
import {
  channelOf,
  deleteFile,
  fileIdOf,
  filesToList,
  isOnDisk,
  linesOf,
  pathFor,
  paymentFiles,
  requireUnsent,
  writePaymentFile,
  type PaymentFileLine,
} from './files.ts';
import { fileOrFolder } from './parameters.ts';

export const listFilesTask = task({
  name: 'eftps list',
  command: 'DSPPAYFILES',
  title: 'List the EFTPS and ACH payment files',
  role: 'viewer',
  supportsJson: true,
  parameters: [],
  run({ library, year }) {
    const files = library.read((view) => filesToList(view, year));
    return {
      summary:
        files.length === 0 ? `No file of payments has been built for tax year ${year}.` : undefined,
      table:
        files.length === 0
          ? undefined
          : {
              headings: ['Filing', 'Year', 'Date', 'Seq', 'Lines', 'Amount', 'State', 'File'],
              rows: files.map((one) => [
                String(one.id),
                String(one.year),
                shortDate(fileIdOf(one).fileDate),
                String(fileIdOf(one).sequence),
                String(one.forms),
                dollars(BigInt(one.income)),
                one.state,
                basename(one.path),
              ]),
              right: [0, 3, 4, 5],
            },
      json: () =>
        files.map((one) => ({
          ...filingJson(one),
          file_date: fileIdOf(one).fileDate,
          sequence: fileIdOf(one).sequence,
        })),
    };
  },
});

export interface PaymentFile {
  readonly filing: Filing;
  readonly channel: PaymentChannel;
  readonly lines: readonly PaymentFileLine[];
}

export function paymentFile({ library, year }: Workspace, id: string): PaymentFile {
  const filing = library.read((view) => {
    const last =
      id === 'LAST' ? paymentFiles(view).findLast((one) => one.year === year) : undefined;
    return last ?? findFiling(view, year, id);
  });
  const channel = channelOf(filing);
  if (channel) return { filing, channel, lines: linesOf(library, filing) };
  throw new Refusal(`Filing ${filing.id} is not a payment file. See eftps list.`, {
    field: 'filing',
  });
}

export const showFileTask = task({
  name: 'eftps show',
  command: 'DSPPAYFILE',
  title: "List a payment file's records",
  role: 'viewer',
  audit: 'viewed',
  supportsJson: true,
  parameters: [filingParameter],
  run(workspace, values) {
    const { filing, lines } = paymentFile(workspace, values.filing);
    const { fileDate, sequence } = fileIdOf(filing);
    return {
      summary: `Filing ${filing.id}, file ${sequence} of ${usDate(fileDate)}, is ${filing.state}.`,
      table: {
        headings: ['Line', 'Co.', 'Payment', 'Tax', 'Settles', 'Amount'],
        rows: lines.map(({ row }, at) => [
          String(at + 1),
          row.company ?? '',
          row.payment ?? '',
          periodLabel({ tax: row.tax as Tax, quarter: row.quarter }),
          shortDate(row.date ?? ''),
          dollars(row.amount ?? 0),
        ]),
        right: [0, 5],
      },
      json: () =>
        lines.map(({ row }, at) => ({
          ...row,
          ...splitJson(splitOf(row), true),
          filing: filing.id,
          line: at + 1,
        })),
    };
  },
});

function withdraw({ library }: Workspace, filing: Filing): Outcome {
  const withdrawn = library.write('withdraw payment file', (transaction) =>
    putFiling(transaction, { ...requireUnsent(transaction, filing), state: 'withdrawn' }),
  );
  return {
    summary: `Filing ${filing.id} is withdrawn, and its tax is unpaid again.`,
    notes: [deleteFile(filing)],
    json: () => filingJson(withdrawn),
  };
}

export const removeTask = task({
  name: 'eftps remove',
  command: 'RMVPAYFILE',
  title: 'Remove payments from an unsent file',
  role: 'clerk',
  confirm:
    'Go on only if the file has not been imported or sent. The tax of these payments will be unpaid again.',
  supportsJson: true,
  parameters: [
    parameter('filing', filingParameter.kind, 'Filing', "The file's filing number.", {
      positional: true,
      required: true,
    }),
    parameter(
      'line',
      {
        ...patterned(/^\d{1,4}([, ]+\d{1,4})*$/, 30, 'Line numbers, such as 2 or 2,5'),
        isFull: () => false,
      },
      'Lines',
      'The lines to remove, as eftps show numbers them.',
    ),
    parameter('all', yesNo, 'Or the whole file', 'Withdraw the filing, and delete its file.'),
    parameter(
      'out',
      fileOrFolder,
      'File to write',
      'Left empty, the file is rewritten where it is.',
    ),
  ],
  async run(workspace, { filing: id, line, all, out }) {
    if ((line === undefined) === (all === undefined))
      throw new UsageError('Give either the lines to remove (--line), or --all.', {
        field: 'line',
      });
    const { filing, channel, lines } = paymentFile(workspace, id);
    if (filing.state !== 'built')
      throw new Refusal(
        filing.replaced_by === undefined
          ? `Filing ${filing.id} is ${filing.state}, so it cannot be changed. To stop a payment that was sent, cancel it with ${channel.format.agency}, and then here (deposits cancel).`
          : `Filing ${filing.id} was replaced by filing ${filing.replaced_by}. Look at that one's lines.`,
        { field: 'filing' },
      );
    const numbers = line?.split(/[, ]+/).map(Number) ?? [];
    const stray = numbers.find((one) => one < 1 || one > lines.length);
    if (stray !== undefined)
      throw new Refusal(
        `Filing ${filing.id} has ${counted(lines.length, 'line')}, and no line ${stray}.`,
        {
          field: 'line',
        },
      );
    const kept = all ? [] : lines.filter((_, at) => !numbers.includes(at + 1));
    if (kept.length === 0) return withdraw(workspace, filing);
    if (out === undefined && !isOnDisk(filing))
      throw new Refusal(
        `Filing ${filing.id} is no longer at ${filing.path}. If it has not been sent, say where to write it (--out).`,
        { field: 'out' },
      );
    const fileId = fileIdOf(filing);
    const file = writePaymentFile({
      channel,
      id: fileId,
      year: filing.year,
      path: pathFor(out ?? filing.path, channel, fileId, filing),
      lines: kept,
      replaces: filing,
    });
    const [rewritten] = (await issueFilings(workspace, [file])).filings as [Filing];
    return {
      summary: `${counted(lines.length - kept.length, 'payment')} removed. The other ${kept.length === 1 ? 'is' : `${kept.length} are`} now filing ${rewritten.id}.`,
      notes: [
        `It is written to ${rewritten.path}.`,
        rewritten.path === filing.path
          ? `Destroy any copy of filing ${filing.id}.`
          : deleteFile(filing),
      ],
      exported: true,
      json: () => filingJson(rewritten),
    };
  },
});
