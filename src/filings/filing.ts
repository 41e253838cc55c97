import * as z from 'zod';
import type { FormatInfo } from '../engine/edition.ts';
import { isError } from '../engine/edits.ts';
import { countFindings, describeCounts, findingJson, findingLines } from '../records/findings.ts';
import type { RecordFinding } from '../records/record-type.ts';
import type { Workspace } from '../records/workspace.ts';
import type { StagedFile } from '../store/files.ts';
import type { Library, View } from '../store/library.ts';
import { stageOutput, textChunks } from '../store/output.ts';
import type { Outcome } from '../tasks/task.ts';
import { localTime } from '../values/date.ts';
import { Refusal } from '../values/errors.ts';
import { dollars, plainDollars } from '../values/money.ts';
import type { Row } from '../values/row.ts';

const filingSchema = z.object({
  id: z.int(),
  year: z.int(),
  format: z.string(),
  agency: z.string(),
  state: z.literal('built'),
  built_at: z.string(),
  built_by: z.string(),
  path: z.string(),
  /** Company numbers, with spaces between. */
  companies: z.string(),
  forms: z.int(),
  /** Totals in cents, as text because they may pass 2^53. */
  income: z.string(),
  withheld: z.string(),
  /** The agency's identifier of the rejected file that this one is sent in place of. */
  resubmits: z.string().optional(),
  test: z.literal(true).optional(),
  /** IRIS's unique transmission ID, by which its answer names the file. */
  transmission_id: z.string().optional(),
  bytes: z.int(),
  /** The file itself is the attachment of this name. */
  sha256: z.string(),
  /** The attachment that lists what went into the file: one `FiledEntry` a line. */
  entries: z.string(),
});

/** A file that was built. */
export type Filing = z.infer<typeof filingSchema>;

/** One record of the library, just as it went into a file. */
export interface FiledEntry {
  /** The number of its first record in the file, counted from 1. */
  readonly record: number;
  /** The name of its record type. */
  readonly type: string;
  readonly row: Row;
  readonly combinedFrom?: readonly Row[];
  /** Its submission and record IDs in an IRIS transmission. */
  readonly submission?: number;
  readonly recordId?: number;
}

export interface BuiltFile {
  readonly format: FormatInfo;
  readonly path: string;
  readonly chunks: readonly Uint8Array[];
  readonly entries: readonly FiledEntry[];
  readonly companies: readonly string[];
  readonly forms: number;
  readonly income: bigint;
  readonly withheld: bigint;
  readonly resubmits?: string;
  readonly test?: boolean;
  readonly transmissionId?: string;
}

/** Writes built files and remembers each. If they cannot all be remembered, none is written. */
export function issueFilings(
  { library, year, operator }: Workspace,
  files: readonly BuiltFile[],
): Filing[] {
  const staged: StagedFile[] = [];
  try {
    const described = files.map((built): Omit<Filing, 'id'> => {
      staged.push(stageOutput(built.path, built.chunks));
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
        bytes: built.chunks.reduce((sum, chunk) => sum + chunk.length, 0),
        sha256: library.attach(built.chunks),
        entries: library.attach(
          textChunks(jsonLines(built.entries)).map((chunk) => Buffer.from(chunk)),
        ),
      };
    });
    const filings = library.write(`build ${files[0]?.format.name ?? ''}`, (transaction) => {
      const first = transaction.rows('filings').length + 1;
      const numbered = described.map((filing, at) => ({ id: first + at, ...filing }));
      for (const filing of numbered) transaction.put('filings', String(filing.id), filing);
      return numbered;
    });
    for (const file of staged) file.commit();
    return filings;
  } finally {
    for (const file of staged) file.discard();
  }
}

function* jsonLines(values: readonly unknown[]): Generator<string> {
  for (const value of values) yield JSON.stringify(value);
}

/** A year's filings, oldest first. */
export function filingsOf(view: View, year: number): Filing[] {
  return view
    .rows('filings')
    .filter((row) => row['year'] === year)
    .map((row) => filingSchema.parse(row))
    .sort((a, b) => a.id - b.id);
}

/** The filing of that number, whatever its year, or the year's `last`. */
export function findFiling(view: View, year: number, id: string): Filing {
  const found = id === 'LAST' ? filingsOf(view, year).at(-1) : view.get('filings', id);
  if (found) return filingSchema.parse(found);
  const message =
    id === 'LAST'
      ? `No file has been built for tax year ${year}. Build one first.`
      : `There is no filing ${id}. List the filings to find its number.`;
  throw new Refusal(message, { field: 'filing' });
}

export function entriesOf(library: Library, filing: Filing): FiledEntry[] {
  const bytes = library.attachment(filing.entries);
  const entries: FiledEntry[] = [];
  for (
    let start = 0, end = bytes.indexOf('\n');
    end >= 0;
    start = end + 1, end = bytes.indexOf('\n', start)
  ) {
    entries.push(JSON.parse(bytes.toString('utf8', start, end)) as FiledEntry);
  }
  return entries;
}

export function filingLines(filing: Filing): string[] {
  const facts = {
    Filing: `${filing.id}: ${filing.format} for ${filing.agency}, tax year ${filing.year}${filing.test ? ', a test' : ''}`,
    Built: `${localTime(filing.built_at)} by ${filing.built_by}`,
    Resubmits: filing.resubmits,
    File: filing.path,
    Size: `${filing.bytes.toLocaleString('en-US')} bytes`,
    'SHA-256': filing.sha256,
    Companies: filing.companies,
    Forms: filing.forms.toLocaleString('en-US'),
    Paid: dollars(BigInt(filing.income)),
    Withheld: dollars(BigInt(filing.withheld)),
  };
  return Object.entries(facts).flatMap(([caption, value]) =>
    value === undefined ? [] : `${caption.padEnd(11)}${value}`,
  );
}

export function filingJson(filing: Filing): object {
  return {
    ...filing,
    companies: filing.companies.split(' '),
    income: plainDollars(BigInt(filing.income)),
    withheld: plainDollars(BigInt(filing.withheld)),
    entries: undefined,
  };
}

/** The end of a build that wrote its file. */
export function filingOutcome(
  filings: readonly Filing[],
  summary: string,
  warnings: readonly RecordFinding[],
  notes: readonly string[],
): Outcome {
  return {
    summary: warnings.length === 0 ? summary : `${summary} ${describeCounts(warnings)}.`,
    notes: [...findingLines(warnings), ...notes],
    report: () =>
      filings.flatMap((filing, at) => [...(at === 0 ? [] : ['']), ...filingLines(filing)]),
    json: () => ({
      filings: filings.map(filingJson),
      ...countFindings(warnings),
      findings: warnings.map(findingJson),
    }),
  };
}

/** The end of a build that found errors. */
export function refusedBuild(findings: readonly RecordFinding[], recheck?: () => Outcome): Outcome {
  return {
    recheck,
    refused: true,
    summary: `No file was written: ${describeCounts(findings)}.`,
    notes: findingLines(findings.filter(isError)),
    findings,
    json: () => ({ filings: [], ...countFindings(findings), findings: findings.map(findingJson) }),
  };
}
