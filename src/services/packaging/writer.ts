// Writes clients' folders, several at a time, since a disk syncs dozens of files as soon as it does one.
import { readdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { numberOf } from '../../records/companies.ts';
import type { Workspace } from '../../records/workspace.ts';
import { requireWithinBounds } from '../../store/confinement.ts';
import { filesAtOnce, makeFolders, writeMany } from '../../store/many-files.ts';
import { stageOutput } from '../../store/output.ts';
import { today } from '../../values/date.ts';
import { ifPossible } from '../../values/errors.ts';
import { recordPrinted } from '../furnishing/recipient-copies.ts';
import { pagesOf } from '../printing/spool/writer.ts';
import type { ClientFolder } from './client-folder.ts';

export interface WrittenPackage {
  readonly company: string;
  readonly name: string;
  readonly folder: string;
  readonly files: readonly string[];
  readonly errors: number;
  readonly notes: readonly string[];
}

function described({ company, folder, pdfs, errors, missing }: ClientFolder): WrittenPackage {
  const number = numberOf(company);
  const files = pdfs.map(({ file }) => file);
  const strays = readdirSync(folder).filter((name) => !files.includes(name));
  return {
    company: number,
    name: company.name ?? '',
    folder,
    files,
    errors,
    notes: [
      ...missing,
      ...strays.map(
        (name) =>
          `The folder of company ${number} also has ${name}, which is not part of this package.`,
      ),
      ...pdfs.flatMap(({ printout }) => [...printout.notes]),
    ],
  };
}

export class PackageWriter {
  readonly written: WrittenPackage[] = [];
  private readonly waiting: ClientFolder[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly order: { readonly out: string; readonly as_printed?: boolean },
  ) {}

  /** No more wait than `writeMany` commits together, so that a package is written whole or not at all. */
  async add(client: ClientFolder): Promise<void> {
    requireWithinBounds(client.folder);
    if ([...this.waiting, client].flatMap(({ pdfs }) => pdfs).length > filesAtOnce)
      await this.flush();
    this.waiting.push(client);
  }

  /** Writes those that are waiting. */
  async flush(): Promise<void> {
    const clients = this.waiting.splice(0);
    if (clients.length === 0) return;
    const { pdfChunks } = await import('../printing/pdf/document.ts');
    makeFolders(clients.map(({ folder }) => folder));
    const files = clients.flatMap(({ folder, pdfs, password }) =>
      pdfs.map(({ file, printout }) => {
        const { title, notes } = printout;
        const chunks = pdfChunks(pagesOf(printout.packets()), { title, notes, password });
        return { path: join(folder, file), chunks };
      }),
    );
    try {
      await writeMany(`write to ${this.order.out}`, files, stageOutput);
    } catch (error) {
      // An empty folder would look like a client's package. One that has files is not removed.
      for (const { folder } of clients) ifPossible(() => rmdirSync(folder));
      throw error;
    }
    if (this.order.as_printed) for (const client of clients) this.countAsPrinted(client);
    this.written.push(...clients.map(described));
  }

  private countAsPrinted({ pdfs }: ClientFolder): void {
    const { library, year } = this.workspace;
    const copies = pdfs.flatMap(({ printout }) => printout.recipientForms ?? []);
    if (copies.length > 0)
      library.write('print copies', (transaction) =>
        recordPrinted(transaction, year, copies, today()),
      );
  }
}
