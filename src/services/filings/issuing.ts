import { dirname, join } from 'node:path';
import { Workspace } from '../../records/workspace.ts';
import { makeFolder, type StagedFile } from '../../store/files.ts';
import { stageOutput } from '../../store/output.ts';
import type { Outcome } from '../../tasks/task.ts';
import { attempt } from '../../values/errors.ts';
import { counted } from '../../values/text.ts';
import { unnumberedFiling, type BuiltFile } from './built-file.ts';
import { FileDrafts, withFileDrafts } from './file-drafts.ts';
import { addFilings, findFiling, putFiling, type Filing } from './filing.ts';
import { describeDisplaced, displacedBy, type DisplacedFiling } from './written-file.ts';

// The only way in which an agency's file reaches the disk: verified, then recorded as a filing.

export interface IssuedFiles {
  readonly filings: readonly Filing[];
  /** What the verifiers warned of. */
  readonly fileWarnings: readonly string[];
  /** The unsent filings whose files were moved out of the way. */
  readonly moved: readonly DisplacedFiling[];
}

/** A build's outcome, telling of the files that it moved. */
export function withMoves(outcome: Outcome, { moved }: IssuedFiles): Outcome {
  if (moved.length === 0) return outcome;
  const { summary = '', notes = [], json } = outcome;
  return {
    ...outcome,
    summary: `${summary} It moved ${counted(moved.length, 'unsent file')} out of its way.`,
    notes: [...moved.map(describeDisplaced), ...notes],
    json: () => ({
      ...(json?.() as object),
      moved: moved.map(({ filing, to }) => ({ filing: filing.id, path: to })),
    }),
  };
}

function stageMove({ library }: Workspace, { filing, to }: DisplacedFiling): StagedFile {
  attempt(`make the folder ${dirname(to)}`, () => makeFolder(dirname(to)));
  return stageOutput(to, [library.attachment(filing.sha256)]);
}

/**
 * Verifies the files, writes them and records each. If one fails at any step, none is written.
 * An unsent filing's file that one of them would replace is moved aside first.
 */
export async function issueFilings(
  workspace: Workspace,
  files: readonly BuiltFile[],
  drafts?: FileDrafts,
): Promise<IssuedFiles> {
  if (!drafts) return withFileDrafts(workspace, (own) => issueFilings(workspace, files, own));
  const [first] = files;
  if (!first) return { filings: [], fileWarnings: [], moved: [] };
  const drafted = files
    .map((file) => ({ file, ...drafts.drafted(file) }))
    .map((one) => ({ ...one, entries: drafts.entriesOf(one.file) }));
  const staged: StagedFile[] = [];
  const moved = displacedBy(workspace, files);
  try {
    for (const one of moved) staged.push(stageMove(workspace, one));
    // These are written under temporary names while the second thread reads back.
    for (const { file, copy } of drafted) {
      const { path, manifest } = file;
      staged.push(stageOutput(path, copy));
      if (manifest) staged.push(stageOutput(join(dirname(path), manifest.name), [manifest.bytes]));
    }
    workspace.progress('Reading the file back...');
    let fileWarnings: string[] = [];
    for (const one of drafted) fileWarnings = fileWarnings.concat(await one.warnings());
    const described = drafted.map(({ file, copy, entries }) =>
      unnumberedFiling(workspace, { ...file, entries }, { bytes: copy.bytes, sha256: copy.keep() }),
    );
    const filings = workspace.library.write(`build ${first.format.name}`, (transaction) => {
      for (const { confirm } of files) confirm?.(transaction);
      for (const { filing, to } of moved)
        putFiling(transaction, {
          ...findFiling(transaction, filing.year, String(filing.id)),
          path: to,
        });
      const added = addFilings(transaction, described);
      for (const [at, filing] of added.entries()) files[at]?.record?.(transaction, filing);
      return added;
    });
    for (const file of staged) file.commit();
    return { filings, fileWarnings, moved };
  } finally {
    for (const file of staged) file.discard();
  }
}
