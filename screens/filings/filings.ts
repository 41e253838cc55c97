import { basename } from 'node:path';
import { type Filing, filingLines, filingsOf } from '../../src/filings/filing.ts';
import { inspect } from '../../src/formats/inspect.ts';
import { localTime } from '../../src/values/date.ts';
import { counted } from '../../src/values/text.ts';
import type { Command } from '../kit/command-line.ts';
import { List } from '../kit/list.tsx';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';
import { openFileViewer } from './file-viewer.ts';

export function openFilings(session: Session, transfer: Command): void {
  const { library, year } = session.workspace;
  const showRecords = ({ path, sha256 }: Filing): void =>
    openFileViewer(session, basename(path), inspect(basename(path), library.attachment(sha256)));

  session.open(
    new List<Filing>(session, {
      id: 'FILINGS',
      title: 'Work with Filings',
      items: () => library.read((view) => filingsOf(view, year)).reverse(),
      corner: (count) => counted(count, 'filing'),
      context: () => `Tax year ${year}`,
      columns: [
        { heading: 'No.', width: 4, align: 'right', text: ({ id }) => String(id) },
        { heading: 'Built', width: 16, text: ({ built_at }) => localTime(built_at) },
        { heading: 'By', width: 8, text: ({ built_by }) => built_by },
        { heading: 'Format', width: 9, text: ({ format }) => format },
        { heading: 'Forms', width: 7, align: 'right', text: ({ forms }) => String(forms) },
        { heading: 'File', width: 19, text: ({ path }) => basename(path) },
      ],
      options: [
        { code: '5', label: 'Display records', run: showRecords },
        {
          code: '6',
          label: 'Transfer',
          run: ({ id }) => transfer.start(session, { filing: String(id) }, true),
        },
        {
          code: '8',
          label: 'Details',
          run: (filing) =>
            session.open(
              new Viewer(session, { id: 'FILING', title: 'Filing', lines: filingLines(filing) }),
            ),
        },
      ],
      empty: () => 'No file has been built for this tax year.',
      help: 'Each line is a file that was built. The library keeps its bytes, and exactly what went into it.',
    }),
  );
}
