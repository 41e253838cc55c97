// What every print command ends with: spool the pages, then save or send them.
import { isError } from '../../engine/edits.ts';
import { allCompanies } from '../../records/company-selection.ts';
import { companyIn, type RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import {
  type Arguments,
  type Outcome,
  type Parameter,
  readArguments,
  type Task,
} from '../../tasks/task.ts';
import { today } from '../../values/date.ts';
import { UsageError } from '../../values/errors.ts';
import type { Row } from '../../values/row.ts';
import { clip, counted } from '../../values/text.ts';
import { recordPrinted } from '../furnishing/recipient-copies.ts';
import { checkPassword } from './core/parameters.ts';
import type { Printout } from './core/printout.ts';
import { isPdfName, saveSpooled, sendSpooled } from './spool/delivery.ts';
import { spooledFile } from './spool/spool.ts';
import { ownTin, spoolPrintout, type SpoolOptions } from './spool/writer.ts';

export interface Destination {
  /** The companies that were chosen, which the spooled file is named for. */
  readonly company?: string;
  readonly out?: string;
  readonly printer?: string;
  readonly copies?: number;
  readonly hold?: boolean;
  readonly each?: boolean;
  readonly password?: string;
}

const mostNotes = 20;

/**
 * Errors do not stop printing, since a clerk may print to proofread. The submitter's errors are
 * ignored, as it is not printed.
 */
export function noteErrors(findings: readonly RecordFinding[], notes: Set<string>): void {
  const errors = findings.filter((one) => isError(one) && companyIn(one.row) !== '');
  if (errors.length > 0)
    notes.add(
      `The edit report has ${counted(errors.length, 'error')} for these companies. Read it before you mail anything.`,
    );
}

export function passwordOf(given: string | undefined): string | undefined {
  if (given?.toUpperCase() === ownTin) return ownTin;
  if (given?.toUpperCase() !== '*ENV') return given;
  const password = process.env['GREENBAR_PDF_PASSWORD'];
  if (password) return checkPassword(password);
  throw new UsageError('GREENBAR_PDF_PASSWORD is not set. Set it, or give the password itself.', {
    field: 'password',
  });
}

const spoolTitle = ({ title }: Printout, { company = allCompanies }: Destination): string =>
  company.startsWith(allCompanies) ? title : `Co. ${clip(company, 20).trimEnd()} ${title}`;

function writingFor(printout: Printout, destination: Destination): SpoolOptions {
  const { out, printer, copies, hold, each } = destination;
  const password = passwordOf(destination.password);
  const named = out !== undefined && isPdfName(out) ? 'pdf' : 'text';
  const format = each ? 'pdf' : out === undefined ? printout.format : named;
  const misuse = [
    password !== undefined &&
      format === 'text' &&
      'Only a PDF can have a password. Name a file that ends in .pdf.',
    password !== undefined &&
      printer !== undefined &&
      'A printer cannot open a PDF that has a password. Leave out one or the other.',
    password === ownTin && !each && 'The password *TIN needs one PDF for each recipient (--each).',
  ].find(Boolean);
  if (misuse) throw new UsageError(misuse, { field: 'password' });
  return {
    format,
    each,
    password,
    printer,
    copies,
    hold,
    title: spoolTitle(printout, destination),
  };
}

export async function print(
  workspace: Workspace,
  printout: Printout,
  destination: Destination,
): Promise<Outcome> {
  const { library } = workspace;
  const { out, printer, copies = 1, hold } = destination;
  const { title, count, noun, recipientForms = [] } = printout;
  const id = await spoolPrintout(workspace, printout, writingFor(printout, destination));
  const file = spooledFile(workspace, String(id));
  const size = noun === 'page' ? '' : `${counted(count, noun)} on `;
  const said = [
    `Spooled file ${id}${hold ? ' is held' : ''}: ${size}${counted(file.pages, 'page')}.`,
  ];
  if (out !== undefined) said.push(await saveSpooled(library, file, out));
  if (printer !== undefined && !hold) said.push(await sendSpooled(library, file, printer, copies));
  if (out === undefined && printer === undefined) said.push('Print or save it from main menu 60.');
  if (recipientForms.length > 0)
    library.write('print copies', (transaction) =>
      recordPrinted(transaction, workspace.year, recipientForms, today()),
    );
  const notes = [...printout.notes];
  const more = notes.length - mostNotes;
  return {
    summary: said.join(' '),
    notes:
      more > 0
        ? [
            ...notes.slice(0, mostNotes),
            `There ${more === 1 ? 'is' : 'are'} ${counted(more, 'more note')}. Print fewer at a time to see them, or use --json.`,
          ]
        : notes,
    json: () => ({ spooled_file: id, title, count, pages: file.pages, out, printer, notes }),
  };
}

/**
 * A print command whose pages can also be had without spooling them, as a client's package does.
 * A caller that has chosen and checked the same forms gives its `batch`, to spare doing so again.
 */
export interface PrintoutTask<Batch = never> extends Task {
  readonly printout: (
    workspace: Workspace,
    given: Readonly<Record<string, string | undefined>>,
    batch?: Batch,
  ) => Promise<Printout>;
}

type PrintoutMaker<Values, Batch> = (
  workspace: Workspace,
  values: Values,
  batch?: Batch,
) => Printout | Promise<Printout>;

export function printoutTask<const P extends Parameter, Batch = never>({
  printout,
  ...declaration
}: Omit<Task, 'parameters' | 'run'> & {
  readonly parameters: readonly P[];
  readonly printout: PrintoutMaker<Arguments<P>, Batch>;
}): PrintoutTask<Batch> {
  const make = printout as PrintoutMaker<Row, Batch>;
  return {
    ...declaration,
    run: async (workspace, values) => print(workspace, await make(workspace, values), values),
    printout: async (workspace, given, batch) =>
      make(workspace, readArguments(declaration, given), batch),
  };
}
