// Who is e-mailed what, and why the others are not.
import type { Company } from '../../../specs/forms/company.ts';
import { numberOf } from '../../records/companies.ts';
import { describeSubject } from '../../records/findings.ts';
import { numberingOf, sortPeople } from '../../records/people.ts';
import { numberKey } from '../../records/record-type.ts';
import { Workspace } from '../../records/workspace.ts';
import { Refusal, Stopped } from '../../values/errors.ts';
import { grouped } from '../../values/groups.ts';
import { textIn } from '../../values/row.ts';
import { matchKey } from '../../values/text.ts';
import { maskTins } from '../../values/tin.ts';
import { filingStatuses } from '../filings/filing-status.ts';
import type { CopySource } from '../furnishing/copy-source.ts';
import { consentFault, personTypeOf, routeOf, type CopyRoute } from '../furnishing/deliveries.ts';
import {
  copyDigestOf,
  copyKeyOf,
  earlierWay,
  type RecipientForm,
} from '../furnishing/recipient-copies.ts';
import type { NextStep } from '../obligations/obligation.ts';
import type { PrintedPage, Printout } from '../printing/core/printout.ts';
import type { PrintoutTask } from '../printing/print.ts';
import { hasNumber } from '../printing/selection.ts';

/** What a feature says of the forms that one `deliver` command sends. */
export interface Mailing {
  readonly copies: CopySource;
  /** Its pages must name their `records`, as `formsPrintout` has them do. */
  readonly original: PrintoutTask;
  /** For a form that has been filed. It is run with the copy set's `correction.given`. */
  readonly correction?: PrintoutTask;
}

export type RoutedCopy = RecipientForm & CopyRoute & { readonly what: string };

/** One person's statements, which go in one PDF. */
export interface MailEnvelope {
  readonly copies: RoutedCopy[];
  readonly pages: PrintedPage[];
  readonly password: string;
  isCorrection: boolean;
}

export interface MailChoice {
  readonly form?: string;
  readonly employee?: string;
  readonly payee?: string;
}

const idOf = (form: RecipientForm): string => Object.values(copyKeyOf(form)).join(' ');

export const personIdOf = ({ type, company, person }: RoutedCopy): string =>
  `${numberOf(company)} ${numberKey(textIn(person, numberingOf(personTypeOf(type)).numberField))}`;

/** `Company 100, employee 7: Peña, Marisol`. */
export const describeRecipient = ({ type, person }: RoutedCopy): string =>
  describeSubject({ type: personTypeOf(type), row: person });

/** One company's copies, each with the way that it has to go. */
export function routedCopies(
  { library, year }: Workspace,
  { copies }: Mailing,
  company: Company,
  { form, employee, payee }: MailChoice,
): RoutedCopy[] {
  return library.read((view) =>
    copies(view, year, company)
      .filter(({ what, print }) => print && matchKey(what) === matchKey(form ?? what))
      .flatMap(({ what, type, rows }) =>
        sortPeople(type, rows, '1')
          .filter((row) => hasNumber(type, [row], employee ?? payee))
          .map((row) => ({
            what,
            type,
            company,
            row,
            ...routeOf(view, year, { type, company, row }),
          })),
      ),
  );
}

/** Fills envelopes from a company's printouts. A copy is taken from the first one that has it as it now stands. */
class Packer {
  readonly envelopes = new Map<string, MailEnvelope>();
  private readonly packed = new Set<string>();

  constructor(private readonly notes: Set<string>) {}

  async take(
    copies: readonly RoutedCopy[],
    printout: () => Promise<Printout>,
    isCorrection: boolean,
  ): Promise<void> {
    const wanted = new Map(copies.map((one) => [idOf(one), one]));
    for (const id of this.packed) wanted.delete(id);
    if (wanted.size === 0) return;
    const made = await printout();
    for (const { pages, owner, records = [] } of made.packets()) {
      const own = records.flatMap((form) => {
        const copy = wanted.get(idOf(form));
        return copy && copyDigestOf(copy) === copyDigestOf(form) ? copy : [];
      });
      const [first] = own;
      if (!first || !owner) continue;
      // Two accounts under one number must never open with each other's TIN.
      const key = `${personIdOf(first)} ${owner.tin}`;
      const envelope = this.envelopes.get(key) ?? {
        copies: [],
        pages: [],
        password: owner.tin,
        isCorrection,
      };
      envelope.copies.push(...own);
      envelope.pages.push(...pages);
      envelope.isCorrection &&= isCorrection;
      this.envelopes.set(key, envelope);
      for (const one of own) this.packed.add(idOf(one));
    }
    for (const note of made.notes) this.notes.add(note);
  }
}

/** The printout of a correction refuses when nothing has changed since it was filed. */
async function unlessNone(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal) || error instanceof Stopped) throw error;
  }
}

/** Those whose person holds an earlier version of a form that has been filed, set by set. */
export function filedAmong(
  workspace: Workspace,
  source: CopySource,
  company: Company,
  waiting: readonly RoutedCopy[],
): { filed: RoutedCopy[]; differing: RoutedCopy[]; given?: NextStep['given'] }[] {
  const changed = waiting.filter(({ copy }) => earlierWay(copy) !== undefined);
  if (changed.length === 0) return [];
  const sets = workspace.library.read((view) => source(view, workspace.year, company));
  return sets.flatMap(({ what, correction }) => {
    const own = changed.filter((one) => one.what === what);
    if (own.length === 0 || !correction) return [];
    const statusOf = filingStatuses(workspace, correction.filedWith, company);
    const filed = own.filter(({ row }) => statusOf(row) !== 'Not filed');
    const differing = filed.filter(({ row }) => statusOf(row) === 'Changed');
    return { filed, differing, given: correction.given };
  });
}

/**
 * The envelopes for one company's copies that are waiting to be e-mailed. Someone who holds an
 * earlier version gets the correction if the form was filed, and otherwise the form, marked.
 */
export async function envelopesFor(
  workspace: Workspace,
  { copies: source, original, correction }: Mailing,
  company: Company,
  waiting: readonly RoutedCopy[],
  given: Readonly<Record<string, string | undefined>>,
  notes: Set<string>,
): Promise<MailEnvelope[]> {
  const packer = new Packer(notes);
  const printout =
    (task: PrintoutTask, more?: Readonly<Record<string, string>>) => (): Promise<Printout> =>
      task.printout(workspace, { ...given, company: numberOf(company), each: 'Y', ...more });
  const changed = waiting.filter(({ copy }) => earlierWay(copy) !== undefined);
  for (const { filed, differing, given: more } of filedAmong(workspace, source, company, waiting)) {
    if (correction) await unlessNone(() => packer.take(filed, printout(correction, more), true));
    // What differs from the filed form and yet has no correction is only its address.
    await packer.take(differing, printout(original, { mark: 'R' }), false);
  }
  await packer.take(changed, printout(original, { mark: 'C' }), true);
  await packer.take(waiting, printout(original), false);
  return [...packer.envelopes.values()];
}

/** Warns of each address that is given for people with different TINs. */
export function sharedAddressNotes(copies: readonly RoutedCopy[]): string[] {
  const consenting = copies.filter(({ person }) => consentFault(person) === undefined);
  return [...grouped(consenting, ({ person }) => person.email?.toLowerCase())].flatMap(
    ([address = '', same]) => {
      const people = new Map(
        same.map((one) => [textIn(one.person, numberingOf(personTypeOf(one.type)).tinField), one]),
      );
      if (people.size < 2 || !same.some(({ way }) => way === 'e-mail')) return [];
      return `Warning: ${people.size} people have the same address, ${maskTins(address)}. ${[...people.values()].map(describeRecipient).join('; ')}. Each PDF opens only with its own TIN.`;
    },
  );
}
