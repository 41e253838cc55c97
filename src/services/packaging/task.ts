// `package`: a folder for each client, to hand over as it is.
import { basename } from 'node:path';
import type { Company } from '../../../specs/forms/company.ts';
import { namedCompanies, numberOf, selectCompanies } from '../../records/companies.ts';
import type { Workspace } from '../../records/workspace.ts';
import { shownPath } from '../../store/confinement.ts';
import {
  combineParameter,
  companiesParameter,
  parameter,
  path,
  yesNo,
} from '../../tasks/parameters.ts';
import { type Outcome, task, type Task } from '../../tasks/task.ts';
import { wholeTinsParameter } from '../../tasks/whole-tins.ts';
import { Refusal } from '../../values/errors.ts';
import { counted } from '../../values/text.ts';
import { withReadyOnly } from '../filings/ready-only.ts';
import type { DescribedFormat } from '../formats/described.ts';
import { declaredFor } from '../obligations/board.ts';
import type { ObligationSource } from '../obligations/obligation.ts';
import { passwordParameter } from '../printing/core/parameters.ts';
import { passwordOf } from '../printing/print.ts';
import { ownTin } from '../printing/spool/writer.ts';
import { clientFolder, ownFindings } from './client-folder.ts';
import type { PackageChoice, PackageContents, PackageSource } from './contents.ts';
import { filedItemsFor } from './filed.ts';
import { PackageWriter, type WrittenPackage } from './writer.ts';

export interface PackageDeclarations {
  readonly packageSources: readonly PackageSource[];
  readonly obligations: readonly ObligationSource[];
  readonly formats: readonly DescribedFormat[];
}

const parameters = [
  companiesParameter,
  parameter('out', path, 'Folder', 'Each client gets a folder inside this one.', {
    required: true,
    suggested: 'packages',
  }),
  parameter(
    'proof_only',
    yesNo,
    'Only the proof',
    'Make only the cover page and the proof, for a client who has yet to approve.',
  ),
  parameter(
    'as_printed',
    yesNo,
    'Count copies as printed',
    "The client will hand out the recipients' copies, so they are no longer owed. Otherwise a package changes no status.",
  ),
  {
    ...wholeTinsParameter,
    help: 'Show every digit of each SSN and EIN on the proof, for the client to check.',
  },
  {
    ...passwordParameter,
    rare: false,
    help: "Encrypts each PDF with AES-256. *ENV takes the password from GREENBAR_PDF_PASSWORD. *TIN gives each client its own EIN, which is weak: it is on every employee's W-2.",
  },
  combineParameter,
  parameter(
    'use_limits',
    yesNo,
    'Use limits',
    'Leave out the 1099s that are under the reporting limit.',
  ),
] as const;

function passwordFor(company: Company, password: string | undefined): string | undefined {
  if (password !== ownTin) return password;
  if (company.ein !== undefined) return company.ein;
  throw new Refusal(
    `Company ${numberOf(company)} has no EIN to serve as a password. Enter it, or leave the company out.`,
    { field: 'password' },
  );
}

function outcomeOf(
  written: readonly WrittenPackage[],
  empty: readonly string[],
  out: string,
): Outcome {
  const faulty = written.filter(({ errors }) => errors > 0).map(({ company }) => company);
  const notes = [
    ...(faulty.length > 0
      ? [
          `There are errors in ${namedCompanies(faulty)}, as each cover page says. To leave such companies out, use --ready-only.`,
        ]
      : []),
    ...(empty.length > 0
      ? [`No package for ${namedCompanies(empty)}: no forms and nothing filed.`]
      : []),
    ...new Set(written.flatMap((one) => one.notes)),
  ];
  return {
    summary: `Made ${counted(written.length, 'package')} in ${shownPath(out)}.`,
    notes,
    table: {
      headings: ['Folder', 'PDFs', 'Errors'],
      rows: written.map(({ folder, files, errors }) => [
        basename(folder),
        String(files.length),
        String(errors || ''),
      ]),
      right: [1, 2],
    },
    json: () => ({ packages: written, empty }),
  };
}

export function packageTask({ packageSources, obligations, formats }: PackageDeclarations): Task {
  const contentsOf = (
    workspace: Workspace,
    choice: Partial<PackageChoice>,
    company: Company,
  ): PackageContents[] =>
    packageSources.map((source) =>
      source(workspace, { ...choice, company: numberOf(company), detail: true }),
    );
  const chosen = ({ library, year }: Workspace, selection?: string): Company[] =>
    library.read((view) => selectCompanies(view, year, selection));

  const forAll = task({
    name: 'package',
    command: 'PACKAGE',
    title: 'Make a folder of PDFs for each client',
    role: 'clerk',
    audit: 'printed',
    long: true,
    supportsJson: true,
    parameters,
    async run(workspace, values) {
      const password = passwordOf(values.password);
      const clients = declaredFor(workspace, obligations, values.company).map((client) => ({
        ...client,
        password: passwordFor(client.company, password),
      }));
      const filedFor = filedItemsFor(workspace, formats);
      const writer = new PackageWriter(workspace, values);
      const { written } = writer;
      const empty: string[] = [];
      for (const client of clients) {
        const done = written.length + empty.length;
        workspace.progress(`Packaged ${done} of ${counted(clients.length, 'client')}...`);
        const contents = contentsOf(workspace, values, client.company);
        const filed = filedFor(numberOf(client.company));
        if (filed.length > 0 || contents.some((one) => one.proof ?? one.filed?.length))
          await writer.add(
            await clientFolder(workspace, { ...values, ...client, contents, filed }),
          );
        else empty.push(numberOf(client.company));
      }
      await writer.flush();
      if (written.length === 0)
        throw new Refusal(
          `These companies have no forms and have filed nothing for ${workspace.year}, so there is nothing to package.`,
          { field: 'company' },
        );
      return outcomeOf(written, empty, values.out);
    },
  });
  return withReadyOnly(forAll, (workspace, values: Partial<PackageChoice>) =>
    chosen(workspace, values.company).flatMap((one) =>
      ownFindings(contentsOf(workspace, values, one)),
    ),
  );
}
