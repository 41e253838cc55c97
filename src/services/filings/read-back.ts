// A built file is read as `verify` would read it, before anything is written or recorded.
import { basename } from 'node:path';
import { isError } from '../../engine/edits.ts';
import { whereIn, type FileFinding } from '../../engine/fixed/verify.ts';
import { withBytesOf, type FileBytes } from '../../store/file-bytes.ts';
import { Refusal } from '../../values/errors.ts';
import { textIn, valueIn } from '../../values/row.ts';
import { inspectAs, type VerifiedFormat } from '../formats/inspect.ts';
import type { FileContents, ReadBackJob, ReadBackRequest } from './built-file.ts';
import type { FiledRow } from './filing.ts';

/** The verifier of a format whose files may be large. It can run on the second thread. */
export const readBackJob = (
  name: string,
  findingsIn: (bytes: FileBytes, request: ReadBackRequest) => readonly FileFinding[],
): ReadBackJob => ({
  name,
  run: (request) =>
    withBytesOf(request.draft, (bytes) => findingsIn(bytes, request)).map((finding) => {
      // An edit's function cannot go between threads.
      const { code, severity, rule, remedy } = finding.rule;
      return { ...finding, rule: { code, severity, rule, remedy } };
    }),
});

export const fixedReadBack = (known: VerifiedFormat): ReadBackJob =>
  readBackJob(`read back ${known.format.name}`, (bytes) => inspectAs(known, bytes).findings);

const faultsShown = 20;

/** For each fault, whose record it is: ` (company 100, employee 12)`. */
function ownersOf({ entries }: FileContents, faults: readonly FileFinding[]): string[] {
  const rows: FiledRow[] = faults.map(() => ({}));
  for (const { record, row } of entries)
    for (const [at, fault] of faults.entries()) if (record <= fault.record) rows[at] = row;
  return rows.map((row) => {
    const keys = ['company', 'employee', 'payee'].flatMap((name) =>
      valueIn(row, name) === undefined ? [] : `${name} ${textIn(row, name)}`,
    );
    return keys.length === 0 ? '' : ` (${keys.join(', ')})`;
  });
}

const refusal = ({ path }: FileContents, details: readonly string[]): Refusal =>
  new Refusal(
    `No file was written, because ${basename(path)} did not pass verify. Fix the records named below, and build it again.`,
    { details },
  );

/**
 * Refuses a file that `verify` would refuse, and returns the warnings of one that passes. There are
 * no findings for a file that its verifier did not recognize.
 */
export function judgeReadBack(
  file: FileContents,
  findings: readonly FileFinding[] | undefined,
): string[] {
  if (!findings) throw refusal(file, [`It would not be taken for ${file.format.name}.`]);
  const faults = findings.filter(isError).slice(0, faultsShown);
  if (faults.length > 0) {
    const owners = ownersOf(file, faults);
    throw refusal(
      file,
      faults.map(
        (one, at) =>
          `Record ${one.record}${owners[at] ?? ''}, ${whereIn(one)}: ${one.rule.code}: ${one.message}`,
      ),
    );
  }
  return findings.map(
    ({ record, rule, message }) =>
      `Record ${record}: warning ${rule.code}: ${message} ${rule.remedy}`,
  );
}
