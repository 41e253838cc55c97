// `deliver`: e-mails each consenting recipient their own encrypted PDF.
import { formsWithOwnRules } from '../../../specs/forms/consent.ts';
import type { Instructions } from '../../../specs/paper/instructions.ts';
import { selectCompanies } from '../../records/companies.ts';
import { allCompanies } from '../../records/company-selection.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import { Workspace } from '../../records/workspace.ts';
import { companiesParameter, ofCompanies, parameter, yesNo } from '../../tasks/parameters.ts';
import type { Outcome, Parameter, Task } from '../../tasks/task.ts';
import { Refusal } from '../../values/errors.ts';
import { grouped } from '../../values/groups.ts';
import type { Row } from '../../values/row.ts';
import { counted } from '../../values/text.ts';
import { blankFor } from '../blanks/kept.ts';
import { type CompanyChoice, copyErrors, withReadyOnly } from '../filings/ready-only.ts';
import { withdrawnCopiesNote } from '../furnishing/copy-source.ts';
import type { CopyRoute } from '../furnishing/deliveries.ts';
import { requireOneCompany } from '../printing/selection.ts';
import {
  envelopesFor,
  filedAmong,
  personIdOf,
  routedCopies,
  sharedAddressNotes,
  type MailEnvelope,
  type MailChoice,
  type Mailing,
  type RoutedCopy,
} from './plan.ts';
import { deliveryOutcome } from './report.ts';
import { MailSender } from './sending.ts';
import { mailServerFile, noServerMessage, requireMailServer } from './server.ts';

interface MailingTask extends Mailing, Pick<Task, 'name' | 'command' | 'title'> {
  /** Those of the print command that choose or combine the forms. They are handed on to it. */
  readonly parameters: readonly Parameter[];
  /** The edits of the chosen forms. */
  readonly review: (workspace: Workspace, values: Row) => readonly RecordFinding[];
  /** What must go with a copy of the form. */
  readonly instructions: (year: number, form: string) => Instructions;
  /** What must go with its correction, where that is another form. */
  readonly correctionInstructions?: Instructions;
}

const mailScanParameter = parameter(
  'scan',
  yesNo,
  'Scan only',
  'Show who would be e-mailed and who needs paper, and send nothing.',
);

type MailValues = Row & MailChoice & CompanyChoice & { readonly scan?: boolean };

function ownRuleNotes(waiting: readonly RoutedCopy[]): string[] {
  const forms = formsWithOwnRules.filter((name) => waiting.some(({ what }) => what === name));
  return forms.map(
    (name) =>
      `E-mailing Form ${name} has further rules, which Greenbar does not check. See its instructions.`,
  );
}

function lackingBlankNotes(
  workspace: Workspace,
  { copies, instructions, correctionInstructions }: MailingTask,
  waiting: readonly RoutedCopy[],
): string[] {
  const { library, year } = workspace;
  const corrected = new Set(
    [...grouped(waiting, ({ company }) => company)].flatMap(([company, own]) =>
      filedAmong(workspace, copies, company, own).flatMap(({ filed }) => filed),
    ),
  );
  const originals = waiting.filter((one) => !correctionInstructions || !corrected.has(one));
  return [...new Set(originals.map(({ what }) => what))]
    .map((form) => instructions(year, form))
    .concat(corrected.size > 0 ? (correctionInstructions ?? []) : [])
    .filter(
      ({ form, guide }) => !guide?.isEnough && !library.read((view) => blankFor(view, form, year)),
    )
    .map(
      ({ form, official }) =>
        `Warning: the library has no blank of Form ${form} for ${year}, so the e-mailed PDFs lack the IRS's ${official}. Add the blank before you send (blanks add), or give each recipient those pages separately.`,
    );
}

const waitingIn = (copies: readonly RoutedCopy[]): RoutedCopy[] =>
  copies.filter(({ way }) => way === 'e-mail');

/** What is worth knowing before anything has gone. */
const warningsOf = (
  workspace: Workspace,
  mailing: MailingTask,
  copies: readonly RoutedCopy[],
): string[] => [
  ...lackingBlankNotes(workspace, mailing, waitingIn(copies)),
  ...sharedAddressNotes(copies),
];

const withdrawnNotes = (
  { library, year }: Workspace,
  { copies }: Mailing,
  { company: selection }: MailValues,
): string[] =>
  library.read((view) =>
    selectCompanies(view, year, selection).flatMap((company) =>
      copies(view, year, company).flatMap(
        (set) => withdrawnCopiesNote(view, year, company, set) ?? [],
      ),
    ),
  );

function chooseCopies(workspace: Workspace, mailing: Mailing, values: MailValues): RoutedCopy[] {
  const { library, year } = workspace;
  const { company: selection = allCompanies } = values;
  const copies = library
    .read((view) => selectCompanies(view, year, selection))
    .flatMap((company) => routedCopies(workspace, mailing, company, values));
  if (copies.length === 0)
    throw new Refusal(
      `Nobody${ofCompanies(selection)} has such a form for ${year}. Check the company, the form and the number.`,
    );
  requireOneCompany(
    copies,
    values.payee === undefined ? 'employee' : 'payee',
    values.employee ?? values.payee,
  );
  return copies;
}

/** The printouts count the errors too, but only once the messages have gone. */
function errorWarnings(
  workspace: Workspace,
  { review }: MailingTask,
  values: MailValues,
): string[] {
  const count = values.ready_only ? 0 : copyErrors(review(workspace, values)).length;
  return count === 0
    ? []
    : [
        `Warning: the edit report (check) finds ${counted(count, 'error')}, and the forms go as they are. To leave those companies out, use --ready-only.`,
      ];
}

/** What a screen shows before it asks whether to go ahead. */
function cautionsOf(workspace: Workspace, mailing: MailingTask, values: MailValues): string[] {
  requireMailServer(workspace.library);
  const copies = chooseCopies(workspace, mailing, values);
  const count = (way: CopyRoute['way']): number => copies.filter((one) => one.way === way).length;
  if (count('e-mail') === 0) return [];
  return [
    `${counted(count('e-mail'), 'copy is', 'copies are')} waiting to be e-mailed, and ${count('paper')} will need paper. E-mail cannot be taken back.`,
    ...warningsOf(workspace, mailing, copies),
    ...errorWarnings(workspace, mailing, values),
  ];
}

async function deliver(
  workspace: Workspace,
  mailing: MailingTask,
  values: MailValues,
): Promise<Outcome> {
  const { library } = workspace;
  const server = values.scan ? undefined : requireMailServer(library);
  const copies = chooseCopies(workspace, mailing, values);
  const waiting = waitingIn(copies);
  const notes = new Set([
    ...warningsOf(workspace, mailing, copies),
    ...ownRuleNotes(waiting),
    ...withdrawnNotes(workspace, mailing, values),
  ]);
  const given = Object.fromEntries(
    mailing.parameters.map(({ name }) => [
      name,
      values[name] === true ? 'Y' : values[name]?.toString(),
    ]),
  );
  // One company's pages at a time, so that a run for every client takes little memory.
  async function* envelopes(): AsyncGenerator<MailEnvelope> {
    for (const [company, own] of grouped(waiting, (one) => one.company))
      yield* await envelopesFor(workspace, mailing, company, own, given, notes);
  }
  if (!server) {
    if (!mailServerFile(library).read()) notes.add(noServerMessage);
    const planned: MailEnvelope[] = [];
    for await (const one of envelopes()) planned.push({ ...one, pages: [] });
    return deliveryOutcome({ copies, planned, attempts: [], notes });
  }

  const sender = await MailSender.to(workspace, server, new Set(waiting.map(personIdOf)).size);
  let stopped: string | undefined;
  try {
    for await (const envelope of envelopes())
      if (!(await sender.send(envelope, notes)))
        notes.add(
          'Some records changed, or were e-mailed by someone else, during this run. Run it again for those.',
        );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    stopped = error.message;
  } finally {
    sender.close();
  }
  return deliveryOutcome({ copies, attempts: sender.attempts, notes, stopped });
}

export const deliverTask = (mailing: MailingTask): Task =>
  withReadyOnly(
    {
      name: mailing.name,
      command: mailing.command,
      title: mailing.title,
      intro: 'Only people with an address and a recorded consent are sent one.',
      role: 'clerk',
      audit: ({ scan }: MailValues) => (scan ? undefined : 'exported'),
      long: true,
      prefersBatch: true,
      supportsJson: true,
      cautions: (workspace, values: MailValues) =>
        values.scan ? [] : cautionsOf(workspace, mailing, values),
      firstWarnings(workspace, values: MailValues) {
        if (values.scan) return [];
        requireMailServer(workspace.library);
        const copies = chooseCopies(workspace, mailing, values);
        return waitingIn(copies).length === 0
          ? []
          : [
              ...warningsOf(workspace, mailing, copies),
              ...errorWarnings(workspace, mailing, values),
            ];
      },
      parameters: [companiesParameter, ...mailing.parameters, mailScanParameter],
      run: (workspace, values) => deliver(workspace, mailing, values),
    },
    mailing.review,
  );
