import type { FormatInfo } from '../../engine/edition.ts';
import type { FileFinding } from '../../engine/fixed/verify.ts';
import { Workspace } from '../../records/workspace.ts';
import { attachList, ListDraft } from '../../store/attached-list.ts';
import type { Library, Transaction } from '../../store/library.ts';
import type { ThreadJob } from '../../tasks/second-thread.ts';
import type { Verifier } from '../formats/inspect.ts';
import type { FiledEntry, Filing } from './filing.ts';

// A file between its writing and its filing.

/** A file's bytes, with all that its filing will say of them. */
export interface FileContents {
  readonly format: FormatInfo;
  readonly path: string;
  /** It is gone through several times. A large file is a draft from `FileDrafts`, and so are its entries. */
  readonly chunks: Iterable<Uint8Array>;
  /** A second file that is uploaded with it, and is written beside it. */
  readonly manifest?: { readonly name: string; readonly bytes: Uint8Array };
  readonly entries: readonly FiledEntry[] | ListDraft<FiledEntry>;
  readonly companies: readonly string[];
  readonly forms: number;
  readonly income: bigint;
  readonly withheld: bigint;
  readonly resubmits?: string;
  /** The unsent filing that this file takes the place of, and may be written over. */
  readonly rewrites?: number;
  readonly test?: boolean;
  readonly transmissionId?: string;
  /** Further fields for the new filing. */
  readonly facts?: Partial<
    Pick<
      Filing,
      | 'year'
      | 'kind'
      | 'replaces'
      | 'again'
      | 'debit'
      | 'debit_date'
      | 'claims'
      | 'first_transaction'
    >
  >;
}

export interface ReadBackRequest {
  /** Where the file's draft is. */
  readonly draft: string;
  /** The name that it will have. */
  readonly name: string;
  readonly manifest?: Uint8Array;
}

export type ReadBackJob = ThreadJob<ReadBackRequest, FileFinding[]>;

export interface BuiltFile extends FileContents {
  /**
   * Reads the file as `verify` would. A format whose files may be large has a `readBackJob`. It is
   * null only for a format that has no verifier.
   */
  readonly verifier: Verifier | ReadBackJob | null;
  /** Runs under the library's lock, and refuses if what the file was made from has changed. */
  readonly confirm?: (transaction: Transaction) => void;
  /** Stores what belongs in the same save as the filing, such as its payments. */
  readonly record?: (transaction: Transaction, filing: Filing) => void;
}

function attached(
  library: Library,
  chunks: Iterable<Uint8Array>,
): Pick<Filing, 'bytes' | 'sha256'> {
  let bytes = 0;
  for (const chunk of chunks) bytes += chunk.length;
  return { bytes, sha256: library.attach(chunks) };
}

/** A file as a filing that has no number yet. Its entries go into the library, and its bytes unless they are there. */
export function unnumberedFiling(
  { library, year, operator }: Workspace,
  built: FileContents,
  { bytes, sha256 } = attached(library, built.chunks),
): Omit<Filing, 'id'> {
  const { entries } = built;
  return {
    year,
    format: built.format.name,
    agency: built.format.agency,
    state: 'built',
    built_at: new Date().toISOString(),
    built_by: operator,
    path: built.path,
    companies: built.companies.join(' '),
    forms: built.forms,
    income: String(built.income),
    withheld: String(built.withheld),
    resubmits: built.resubmits,
    test: built.test ? true : undefined,
    transmission_id: built.transmissionId,
    bytes,
    sha256,
    manifest_name: built.manifest?.name,
    manifest: built.manifest && library.attach([built.manifest.bytes]),
    entries: entries instanceof ListDraft ? entries.keep() : attachList(library, entries),
    ...built.facts,
  };
}
