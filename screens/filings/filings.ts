import { basename } from 'node:path';
import { states } from '../../data/states.ts';
import { registry } from '../../src/app/registry.ts';
import { selectionOf } from '../../src/records/company-selection.ts';
import { describeDebit } from '../../src/services/filings/describe.ts';
import { filingsOf, findFiling, type Filing } from '../../src/services/filings/filing.ts';
import { outdatedIn } from '../../src/services/filings/outdated.ts';
import { formatOf } from '../../src/services/filings/tasks.ts';
import { localTime } from '../../src/values/date.ts';
import { dollars } from '../../src/values/money.ts';
import { capitalized, counted } from '../../src/values/text.ts';
import { maskTins } from '../../src/values/tin.ts';
import type { Command } from '../kit/command-line.ts';
import { lineChecks } from '../kit/kept.ts';
import { List, type ListOption } from '../kit/list.tsx';
import type { FunctionKey } from '../kit/screen.ts';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';
import { openFileViewer } from './file-viewer.ts';

function stateOf({ state, rejected_submissions, debit_state }: Filing): string {
  if (rejected_submissions) return 'Partly rejected';
  if (debit_state?.endsWith('rejected') && state !== 'rejected') return 'Debit rejected';
  return capitalized(state.replace(' with', ','));
}

const agencyOf = ({ agency }: Filing): string =>
  agency.replace(/^(the|a) /, '').replace(/^Illinois.*/, 'IL');

const titleOf = ({ format }: Filing): string =>
  registry.formats.find((one) => one.format.name === format)?.format.title ?? format;

const detailOf = (filing: Filing): string[] => [
  `${basename(filing.path)}, by ${filing.built_by}${filing.receipt ? `, receipt ${filing.receipt}` : ''}: ${titleOf(filing)}`,
  `Paid ${dollars(BigInt(filing.income))}${filing.companies && `, withheld ${dollars(BigInt(filing.withheld))}, company ${selectionOf(filing.companies.split(' '))}`}`,
  filing.debit === undefined ? `SHA-256 ${filing.sha256}` : `Debit ${describeDebit(filing) ?? ''}`,
];

/** `commandNamed` finds a command of the ===> line. */
export function openFilings(session: Session, commandNamed: (name: string) => Command): void {
  const { library, year } = session.workspace;
  const outdated = lineChecks(session, (id) => {
    const filing = library.read((view) => findFiling(view, year, String(id)));
    return outdatedIn(registry.outdatedFinders, session.workspace, filing).length > 0;
  });
  const show = (filing: Filing, lines: string[]): void =>
    session.open(new Viewer(session, { id: 'FILING', title: `Filing ${filing.id}`, lines }));
  const showRecords = (filing: Filing): void => {
    const bytes = library.attachment(filing.sha256);
    const state = filing.agency in states ? filing.agency : undefined;
    if (['iris-csv', 'tin-match'].includes(filing.format))
      show(
        filing,
        bytes
          .toString()
          .split(/\r?\n/)
          .map((line) => maskTins(line)),
      );
    else
      openFileViewer(
        session,
        basename(filing.path),
        registry.inspect(basename(filing.path), bytes, state),
      );
  };
  const option = (
    code: string,
    label: string,
    command: string,
    prompt = true,
  ): ListOption<Filing> => ({
    code,
    label,
    run: ({ id }) => commandNamed(command).start(session, { filing: String(id) }, prompt),
  });
  const key = (name: FunctionKey['name'], label: string, command: string): FunctionKey => ({
    name,
    label,
    run: () => commandNamed(command).start(session, {}, false),
  });
  const compare = (filings: readonly Filing[]): void => {
    const [second, first] = filings.map(({ id }) => String(id));
    if (filings.length === 2) commandNamed('CMPFILING').start(session, { first, second }, false);
    else session.alert('Type 4 beside two filings to compare them.');
  };
  const send = (filings: readonly Filing[]): void =>
    commandNamed('SNDFILING').start(session, { filing: filings.map(({ id }) => id).join() }, false);

  session.open(
    new List<Filing>(session, {
      id: 'FILINGS',
      title: 'Work with Filings',
      items: () => library.read((view) => filingsOf(view, year)).reverse(),
      liveKey: ({ id }) => id,
      prepareLine: ({ id }) => outdated.check(id),
      corner: (count) => counted(count, 'filing'),
      context: () => `Tax year ${year}`,
      columns: [
        { heading: 'No.', width: 4, align: 'right', text: ({ id }) => String(id) },
        { heading: 'Built', width: 11, text: ({ built_at }) => localTime(built_at).slice(5) },
        { heading: 'Format', width: 14, grows: true, text: formatOf },
        { heading: 'For', width: 7, text: agencyOf },
        {
          heading: 'Co.',
          width: 5,
          text: ({ companies }) => (companies.includes(' ') ? 'Many' : companies),
        },
        { heading: 'Forms', width: 5, align: 'right', text: ({ forms }) => String(forms) },
        {
          heading: 'State',
          width: 16,
          text: (one) => outdated.status(one.id, 'Outdated', stateOf(one)),
        },
      ],
      options: [
        { code: '5', label: 'View', run: showRecords },
        option('1', 'Mark sent', 'MRKSENT'),
        option('2', 'Verdict', 'MRKFILING'),
        option('3', 'People', 'DSPFILED', false),
        { code: '4', label: 'Compare', runAll: compare },
        option('6', 'Copy', 'TFRFILE'),
        { code: '7', label: 'Send', runAll: send },
        {
          code: '8',
          label: 'Details',
          run: ({ id }) => commandNamed('DSPFILING').start(session, { filing: String(id) }, false),
        },
        option('9', 'Errors', 'DSPACK', false),
      ],
      detail: detailOf,
      keys: () => [
        key('F6', 'Read answer', 'RCVACK'),
        key('F7', 'Get answers', 'RCVSTS'),
        key('F10', 'Corrections', 'GO CORRECT'),
      ],
      empty: () => 'No file has been built for this tax year.',
      help: 'Each line is a file that was built. The library keeps its bytes, and exactly what went into it. Option 7 sends it to the Illinois gateway or IRIS; option 1 is for a file that went another way. Once it is sent, later changes to its people become corrections. F7 asks the gateways for their answers, F6 reads an answer from a file, and option 9 lists its errors again. Outdated means that its records have changed since it was built: option 8 says which. Unknown means that the reply was lost: press F7 before anything else.',
    }),
  );
}
