import { noteList } from '../../src/records/views.ts';
import { isSpoolOutdated } from '../../src/services/printing/spool/outdated.ts';
import {
  type SpooledFile,
  spooledFile,
  spooledFiles,
  spoolOf,
  viewLines,
} from '../../src/services/printing/spool/spool.ts';
import {
  holdSpooled,
  kindOfFile,
  releaseSpooled,
} from '../../src/services/printing/spool/tasks.ts';
import { localTime } from '../../src/values/date.ts';
import { counted, toAscii, wrap } from '../../src/values/text.ts';
import type { Command } from '../kit/command-line.ts';
import { Confirm } from '../kit/confirm.tsx';
import { lineChecks } from '../kit/kept.ts';
import { List } from '../kit/list.tsx';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';

function suggestedName({ title, format, each }: SpooledFile): string {
  const stem = toAscii(title)
    .replace(/[^A-Za-z0-9]+/g, '-')
    .toLowerCase();
  return each ? stem : `${stem}.${format === 'pdf' ? 'pdf' : 'txt'}`;
}

export function openSpool(session: Session, commandFor: (task: string) => Command): void {
  const { workspace } = session;
  const { library } = workspace;
  /** Rereads the spooled file. Refuses one that is still being written or has been deleted. */
  const fresh = ({ id }: SpooledFile): SpooledFile => spooledFile(workspace, String(id));

  const outdated = lineChecks(session, (id) => isSpoolOutdated(library, { id }));

  const send = ({ id, printer, copies = 1 }: SpooledFile): void =>
    commandFor('spool print').start(
      session,
      { file: String(id), printer, copies: String(copies) },
      true,
    );
  const save = (file: SpooledFile): void =>
    commandFor('spool save').start(
      session,
      { file: String(file.id), out: suggestedName(file) },
      true,
    );
  const linesShown = (file: SpooledFile): string[] => {
    noteList(session.workspace, `spool show ${file.id}`);
    return viewLines(library, fresh(file));
  };
  const display = (file: SpooledFile): void =>
    session.open(
      new Viewer(session, {
        id: 'DSPSPLF',
        title: 'Display Spooled File',
        context: `${file.id}  ${file.title}`,
        lines: linesShown(file),
        keys: [{ name: 'F6', label: 'Print', run: () => send(file) }],
      }),
    );
  const release = (files: readonly SpooledFile[]): void =>
    session.work('Releasing...', async () => {
      for (const file of files) session.say(await releaseSpooled(library, fresh(file)));
    });
  const remove = (files: readonly SpooledFile[]): void =>
    session.open(
      new Confirm(session, {
        title: 'Delete Spooled Files',
        lines: files.map(fresh).map(({ id, title, status }) => `${id}  ${title}  (${status})`),
        question: 'Delete?',
        onYes() {
          for (const { id } of files) spoolOf(library).remove(id);
          session.say(`Deleted ${counted(files.length, 'spooled file')}.`);
        },
      }),
    );

  session.open(
    new List<SpooledFile>(session, {
      id: 'WRKSPLF',
      title: 'Work with Spooled Files',
      items: () => spooledFiles(workspace).reverse(),
      liveKey: ({ id }) => id,
      prepareLine: ({ id, status }) => status !== 'Writing' && outdated.check(id),
      corner: (count) => counted(count, 'file'),
      columns: [
        { heading: 'No.', width: 4, align: 'right', text: ({ id }) => String(id) },
        { heading: 'What', width: 28, text: ({ title }) => title },
        { heading: 'Kind', width: 4, text: kindOfFile },
        { heading: 'Pages', width: 6, align: 'right', text: ({ pages }) => String(pages || '') },
        { heading: 'Made', width: 11, text: ({ at }) => localTime(at).slice(5) },
        {
          heading: 'Status',
          width: 8,
          text: ({ id, status }) =>
            status === 'Writing' ? status : outdated.status(id, 'Outdated', status),
        },
      ],
      options: [
        { code: '5', label: 'Display', run: display },
        { code: '1', label: 'Print', run: send },
        { code: '2', label: 'Save as', run: save },
        { code: '3', label: 'Hold', run: (file) => session.say(holdSpooled(library, fresh(file))) },
        { code: '4', label: 'Delete', runAll: remove },
        { code: '6', label: 'Release', runAll: release },
      ],
      detail: ({ by, printer, encrypted, message = '' }) =>
        wrap(
          `Made by ${by}${printer === undefined ? '' : ` for printer ${printer}`}${encrypted ? ', with a password' : ''}. ${message}`,
          78,
        ),
      empty: () => 'Nothing has been printed yet.',
      help: "Everything printed is kept here until it is deleted. The display masks TINs, and lists the boxes of a PDF form. Outdated means that a form's records have changed since it was made. Releasing a held file sends it to the printer that it was made for.",
    }),
  );
}
