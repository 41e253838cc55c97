// What a line of work puts into a client's package.
import type { ReportStyle } from '../../records/client-section.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import type { IsoDate } from '../../values/date.ts';
import type { Printout } from '../printing/core/printout.ts';
import type { PrintoutTask } from '../printing/print.ts';

export interface PackageChoice extends ReportStyle {
  /** One company's number. */
  readonly company: string;
  readonly combine?: boolean;
  readonly use_limits?: boolean;
}

/** One PDF of the package. */
export interface Enclosure {
  /** The end of its file's name: `w2-employee-copies`. */
  readonly name: string;
  /** What it is and what to do with it, for the cover page. */
  readonly purpose: string;
  /** A `Refusal` leaves it out, and the cover page gives the reason. */
  readonly printout: () => Printout | Promise<Printout>;
}

/** Something that went to an agency for the client. */
export interface FiledItem {
  readonly what: string;
  readonly on: IsoDate;
  readonly receipt?: string;
  /** What is known of it, in a few words: `Sent`, `Accepted`. */
  readonly standing: string;
}

export interface PackageContents {
  /** What the edits find. Its errors hold the client back under `--ready-only`. */
  readonly findings?: readonly RecordFinding[];
  /** Its part of the proof: each form in full, and the totals. */
  readonly proof?: () => Iterable<string>;
  readonly enclosures?: readonly Enclosure[];
  /** What was filed without a file that Greenbar built. Those are listed already. */
  readonly filed?: readonly FiledItem[];
}

/** What a feature declares. It changes nothing, and gives nothing of any other company. */
export type PackageSource = (workspace: Workspace, choice: PackageChoice) => PackageContents;

/** A print command's pages for the client, on blank paper. */
export const pagesFrom =
  <Batch>(
    { printout }: PrintoutTask<Batch>,
    workspace: Workspace,
    { company, combine, use_limits }: PackageChoice,
    {
      given,
      batch,
    }: { readonly given?: Readonly<Record<string, string>>; readonly batch?: Batch } = {},
  ) =>
  (): Promise<Printout> =>
    printout(
      workspace,
      {
        company,
        combine: combine ? 'Y' : undefined,
        use_limits: use_limits ? 'Y' : undefined,
        ...given,
      },
      batch,
    );
