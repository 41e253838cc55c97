// A build's files between their writing and their filing: on the disk, and being read back.
import { basename } from 'node:path';
import { isLargeYear, isTooLargeToHold } from '../../records/size.ts';
import type { Workspace } from '../../records/workspace.ts';
import { ListDraft } from '../../store/attached-list.ts';
import { AttachmentDraft } from '../../store/attachment-draft.ts';
import { SecondThread } from '../../tasks/second-thread.ts';
import type { BuiltFile, FileContents } from './built-file.ts';
import type { FiledEntry } from './filing.ts';
import { judgeReadBack } from './read-back.ts';

const slowToSync = 1 << 23;

export type EntryList = FiledEntry[] | ListDraft<FiledEntry>;

export interface DraftedFile {
  /** The library's copy, which is what was read back. */
  readonly copy: AttachmentDraft;
  /** Waits for the read-back. It refuses a file that failed, and otherwise gives the warnings. */
  warnings(): Promise<string[]>;
}

export class FileDrafts {
  private readonly started: AttachmentDraft[] = [];
  private readonly files = new Map<FileContents['chunks'], DraftedFile>();

  constructor(
    private readonly workspace: Workspace,
    private readonly thread: SecondThread,
  ) {}

  /** For a format to write a file into. It is then that file's `chunks`. */
  newFile(): AttachmentDraft {
    const draft = this.workspace.library.startAttachment();
    this.started.push(draft);
    return draft;
  }

  /** For a file's entries. Where their rows are in memory anyway, they are written during the read-back. */
  newEntries(): EntryList {
    return isTooLargeToHold(this.workspace) ? new ListDraft(this.newFile()) : [];
  }

  entriesOf({ entries }: FileContents): ListDraft<FiledEntry> {
    if (entries instanceof ListDraft) return entries;
    const list = new ListDraft<FiledEntry>(this.newFile());
    for (const entry of entries) list.push(entry);
    return list;
  }

  /** Puts the file on the disk and starts its read-back, unless that has been done. */
  drafted(file: BuiltFile): DraftedFile {
    const drafted = this.files.get(file.chunks) ?? this.draft(file);
    this.files.set(file.chunks, drafted);
    return drafted;
  }

  discard(): void {
    for (const draft of this.started) draft.discard();
  }

  private draft(file: BuiltFile): DraftedFile {
    const { chunks, verifier, path, manifest } = file;
    const copy = chunks instanceof AttachmentDraft ? chunks : this.newFile();
    if (copy !== chunks) for (const chunk of chunks) copy.add(chunk);
    if (copy.bytes > slowToSync) copy.syncMeanwhile();
    if (verifier === null) return { copy, warnings: () => Promise.resolve([]) };
    const reading =
      typeof verifier === 'function'
        ? { result: () => verifier(path, Buffer.concat([...chunks]))?.findings }
        : this.thread.start(verifier, {
            draft: copy.path,
            name: basename(path),
            manifest: manifest?.bytes,
          });
    return { copy, warnings: async () => judgeReadBack(file, await reading.result()) };
  }
}

/** Whatever the work has not filed is discarded. `mayBeLarge` readies a second thread for the read-back. */
export async function withFileDrafts<T>(
  workspace: Workspace,
  work: (drafts: FileDrafts) => Promise<T>,
  mayBeLarge = false,
): Promise<T> {
  const thread = new SecondThread({ isWorthStarting: mayBeLarge && isLargeYear(workspace) });
  const drafts = new FileDrafts(workspace, thread);
  try {
    return await work(drafts);
  } finally {
    thread.close();
    drafts.discard();
  }
}
