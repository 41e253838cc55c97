// What goes into one client's folder of PDFs.
import { join } from 'node:path';
import type { Company } from '../../../specs/forms/company.ts';
import { isError } from '../../engine/edits.ts';
import { approvalLines, clientHeading, type ReportStyle } from '../../records/client-section.ts';
import { numberOf } from '../../records/companies.ts';
import { findingLines } from '../../records/findings.ts';
import { companyIn, type RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import { Refusal, Stopped } from '../../values/errors.ts';
import { toAscii } from '../../values/text.ts';
import { submitter } from '../companies/submitter.ts';
import type { Obligation } from '../obligations/obligation.ts';
import type { Printout } from '../printing/core/printout.ts';
import { reportPrintout, standardPitch } from '../printing/report.ts';
import type { Enclosure, FiledItem, PackageContents } from './contents.ts';
import { coverLines } from './cover.ts';

export interface PackageOrder extends ReportStyle {
  readonly out: string;
  readonly company: Company;
  readonly contents: readonly PackageContents[];
  readonly filed: readonly FiledItem[];
  readonly obligations: readonly Obligation[];
  readonly password?: string;
  readonly proof_only?: boolean;
}

interface MadeEnclosure {
  readonly file: string;
  readonly purpose: string;
  readonly printout: Printout;
}

/** A package whose forms have been chosen. Their pages are made as it is written. */
export interface ClientFolder {
  readonly company: Company;
  readonly folder: string;
  readonly password?: string;
  readonly pdfs: readonly MadeEnclosure[];
  readonly errors: number;
  /** Why each thing that is missing could not be made. */
  readonly missing: readonly string[];
}

/** The submitter's faults are the bureau's own business. */
export const ownFindings = (contents: readonly PackageContents[]): RecordFinding[] =>
  contents.flatMap(({ findings = [] }) => findings).filter(({ row }) => companyIn(row) !== '');

const folderName = (company: Company): string =>
  toAscii(`${numberOf(company)} ${company.name ?? ''}`)
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/-$/, '');

function proofOf(workspace: Workspace, order: PackageOrder): Enclosure[] {
  const proofs = order.contents.flatMap(({ proof }) => proof ?? []);
  if (proofs.length === 0) return [];
  const findings = findingLines(ownFindings(order.contents));
  const lines = [
    ...clientHeading(order.company, order),
    ...findings,
    ...proofs.flatMap((proof) => ['', ...proof()]),
    ...approvalLines(),
  ];
  const title = `Proof for company ${numberOf(order.company)}`;
  const purpose = 'Every form in full. Check it, sign the last page and return it.';
  return [
    {
      name: 'proof',
      purpose,
      printout: () => reportPrintout(workspace, title, lines, standardPitch),
    },
  ];
}

export async function clientFolder(
  workspace: Workspace,
  order: PackageOrder,
): Promise<ClientFolder> {
  const { library, year } = workspace;
  const { company, contents, obligations } = order;
  const number = numberOf(company);
  const fileOf = (name: string): string => `${number}-${year}-${name}.pdf`;
  const forms = order.proof_only ? [] : contents.flatMap(({ enclosures = [] }) => enclosures);
  const missing = new Set<string>();
  const enclosed: MadeEnclosure[] = [];
  for (const { name, purpose, printout } of [...proofOf(workspace, order), ...forms]) {
    try {
      enclosed.push({ file: fileOf(name), purpose, printout: await printout() });
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof Stopped) throw error;
      missing.add(error.message);
    }
  }
  for (const { printout } of enclosed)
    for (const lack of printout.toEnclose ?? []) missing.add(lack);
  const errors = ownFindings(contents).filter(isError).length;
  const cover = coverLines({
    company,
    sender: library.read((view) => submitter.get(view, year, {})),
    enclosed,
    missing: [...missing],
    filed: [...order.filed, ...contents.flatMap(({ filed = [] }) => filed)],
    obligations,
    errors,
  });
  const title = `Year-end package for company ${number}`;
  const pdfs = [
    {
      file: fileOf('cover'),
      purpose: '',
      printout: reportPrintout(workspace, title, cover, standardPitch),
    },
    ...enclosed,
  ];
  const folder = join(order.out, folderName(company));
  return { company, folder, password: order.password, pdfs, errors, missing: [...missing] };
}
