// What an agency holds: every form in the files that it has been sent, as last corrected.
import type { Company } from '../../../specs/forms/company.ts';
import type { FormatInfo } from '../../engine/edition.ts';
import { selects } from '../../records/company-selection.ts';
import { companyIn, numberKey } from '../../records/record-type.ts';
import { type Library, wholeOf } from '../../store/library.ts';
import { heartbeat } from '../../values/heartbeat.ts';
import { type Row, textIn } from '../../values/row.ts';
import {
  entriesOf,
  filingsOf,
  isForm,
  type FiledEntry,
  type FiledRow,
  type Filing,
} from './filing.ts';

/** One form, as the agency last took it. */
export interface FiledRecord {
  /** An ID that stays the same through all of the form's corrections. */
  readonly id: string;
  readonly entry: FiledEntry;
  /** The company as it stood in that file. */
  readonly company: Company;
  readonly filing: Filing;
}

/** Whose ledger: the agency that takes a format. */
export type ReceivingAgency = Pick<FormatInfo, 'agency' | 'name'>;

export const tinOf = (row: FiledRow): string => textIn(row, 'ssn') || textIn(row, 'tin');

export const personKey = (row: FiledRow): string =>
  `${companyIn(row)} ${numberKey(textIn(row, 'employee') || textIn(row, 'payee') || textIn(row, 'payment'))}`;

export const formKey = (type: string, row: FiledRow): string =>
  `${type} ${personKey(row)} ${textIn(row, 'account').toUpperCase()}`;

/** Whether the filing counts as sent. One whose fate is unknown does, so that nobody in it is sent twice. */
export const isStanding = ({ state }: Filing): boolean =>
  state === 'unknown' ||
  state === 'sent' ||
  state === 'accepted' ||
  state === 'accepted with errors';

/** Whether the agency turned this part of a file away. */
export const isRejected = (filing: Filing, { submission }: FiledEntry): boolean =>
  filing.state === 'rejected' ||
  (filing.rejected_submissions?.split(' ').includes(String(submission)) ?? false);

const limitOf = (library: Library): string | undefined =>
  library.read(({ limit }) => limit?.companies);

/** The forms of one file, each with its company. Those of a company that is hidden are left out. */
export function formsIn(library: Library, filing: Filing): FiledRecord[] {
  const limit = limitOf(library);
  let company: Row = {};
  return entriesOf(library, filing).flatMap((entry) => {
    if (entry.type === 'companies') company = entry.row;
    const id = entry.corrects ?? `${filing.id}.${entry.record}`;
    const isHidden = limit !== undefined && !selects(limit, companyIn(entry.row));
    return isForm(entry) && !isHidden ? { id, entry, company, filing } : [];
  });
}

/**
 * The filings that count as sent, oldest first, including those that the operator may not open. Test
 * filings have a separate ledger, for trying corrections.
 */
export const standingIn = (library: Library, year: number, test = false): Filing[] =>
  library
    .read((view) => filingsOf(wholeOf(view), year))
    .filter((filing) => isStanding(filing) && (filing.test ?? false) === test);

export const sentTo = (
  library: Library,
  year: number,
  { agency, name }: ReceivingAgency,
  test = false,
): Filing[] =>
  standingIn(library, year, test).filter(
    (filing) => filing.agency === agency || (filing.imported && filing.format === name),
  );

/** A debit that was rejected is free to be made again. */
export const claimsOf = ({ claims, debit_state }: Filing): string[] =>
  (claims?.split(' ') ?? []).filter(
    (claim) => debit_state !== 'rejected' || !claim.startsWith('debit/'),
  );

function replay(library: Library, filings: readonly Filing[]): FiledRecord[] {
  const held = new Map<string, FiledRecord>();
  const latest = new Map<string, FiledRecord>();
  for (const filing of filings) {
    for (const taken of formsIn(library, filing)) {
      heartbeat();
      const { type, row, corrects, voided } = taken.entry;
      if (isRejected(filing, taken.entry)) continue;
      const earlier = latest.get(formKey(type, row));
      // An original that is sent a second time takes the place of the first.
      if (earlier && !corrects && (filing.again ?? tinOf(earlier.entry.row) === tinOf(row)))
        held.delete(earlier.id);
      latest.set(formKey(type, row), taken);
      if (voided) held.delete(taken.id);
      else held.set(taken.id, taken);
    }
  }
  return [...held.values()];
}

const lastReplayed = new WeakMap<Library, { of: string; ledger: FiledRecord[] }>();

/** The forms that stand after these files. The same files give the same array. */
export function ledgerOf(library: Library, filings: readonly Filing[]): readonly FiledRecord[] {
  const of = JSON.stringify([limitOf(library), filings]);
  let known = lastReplayed.get(library);
  if (known?.of !== of)
    lastReplayed.set(library, (known = { of, ledger: replay(library, filings) }));
  return known.ledger;
}
