// How far a company's W-2s or information returns have got with one agency.
import { usDate, today } from '../../values/date.ts';
import { type Row, textIn } from '../../values/row.ts';
import { counted, listed } from '../../values/text.ts';
import { changedFields } from '../filings/changes.ts';
import {
  compareWithLedger,
  type CorrectionSeries,
  type CurrentRecord,
  type FiledAndCurrent,
} from '../filings/differences.ts';
import { entriesOf, type FiledEntry, type Filing, filingsOf } from '../filings/filing.ts';
import { formKey, isRejected, ledgerOf, type ReceivingAgency, sentTo } from '../filings/ledger.ts';
import { changedForms } from '../filings/outdated.ts';
import { wholeOf } from '../../store/library.ts';
import type { Client, NextStep, Obligation } from './obligation.ts';

export type Progress = Pick<
  Obligation,
  'stage' | 'status' | 'detail' | 'filings' | 'leftOutdated' | 'next' | 'alternative'
>;

export interface OwedForms {
  readonly receiver: ReceivingAgency;
  readonly series: readonly CorrectionSeries[];
  /** As a sentence names one: `W-2`. */
  readonly noun: string;
  /** Whether the agency wants a form that has amounts. Without this it wants them all. */
  readonly isOwed?: (record: CurrentRecord) => boolean;
  /** Whether a form that was sent, and has changed since, must be corrected. */
  readonly needsCorrection: (pair: FiledAndCurrent) => boolean;
  /** The build of originals. `unfiled` is added to it. */
  readonly build: Omit<NextStep, 'kind'>;
  /** The build of corrections, if there is one. */
  readonly correct?: Omit<NextStep, 'kind'>;
}

/** `filing 3`, or `filings 3 and 5`. */
export const namedFilings = (filings: readonly Filing[]): string =>
  `filing${filings.length === 1 ? '' : 's'} ${listed(
    filings.map(({ id }) => String(id)),
    'and',
  )}`;

const idsOf = (filings: readonly Filing[]): number[] => filings.map(({ id }) => id);

/** The progress of something that is wholly in these filings, all of which have gone. */
export function sentProgress(filings: readonly Filing[]): Progress {
  const inState = (state: Filing['state']): Filing[] =>
    filings.filter((one) => one.state === state);
  const lost = inState('unknown');
  if (lost.length > 0)
    return {
      stage: 'unconfirmed',
      detail: `It is not known whether ${namedFilings(lost)} arrived. Ask for its answer (filings status).`,
      filings: idsOf(lost),
    };
  const detail = filings
    .map(({ id, state, sent_at, receipt }) => {
      const when = sent_at === undefined ? '' : `, sent ${usDate(today(new Date(sent_at)))}`;
      return `Filing ${id}${when}${receipt ? `, receipt ${receipt}` : ''}: ${state === 'sent' ? 'no answer is recorded' : state}.`;
    })
    .join(' ');
  const stage = (['accepted with errors', 'sent'] as const).find((one) => inState(one).length > 0);
  return { stage: stage ?? 'accepted', detail, filings: idsOf(filings) };
}

interface FilingShare {
  readonly filing: Filing;
  /** The submitter, and the company's own entries. */
  readonly entries: readonly FiledEntry[];
  readonly keys: ReadonlySet<string>;
}

/** The company's part of each file that the agency does not hold, the latest first. */
function unheldShares({ workspace, number }: Client, { agency }: ReceivingAgency): FilingShare[] {
  const { library, year } = workspace;
  return library
    .read((view) => filingsOf(wholeOf(view), year))
    .filter((one) => one.agency === agency && !one.test && one.replaced_by === undefined)
    .filter((one) => ['built', 'rejected'].includes(one.state) || one.rejected_submissions)
    .reverse()
    .map((filing) => {
      const entries = entriesOf(library, filing).filter(
        ({ row }) => (textIn(row, 'company') || number) === number,
      );
      const keys = entries
        .filter((entry) => filing.state === 'built' || isRejected(filing, entry))
        .flatMap(({ type, row, combinedFrom = [row] }) =>
          combinedFrom.map((one) => formKey(type, one)),
        );
      return { filing, entries, keys: new Set(keys) };
    });
}

/** A form that must still go, as an original or as a correction. */
interface PendingForm {
  readonly key: string;
  readonly isCorrection: boolean;
}

const isOutdated = (
  client: Client,
  { series }: OwedForms,
  { filing, entries }: FilingShare,
): boolean =>
  changedForms(() => series.map(({ type }) => type))(client.workspace, filing, entries).length > 0;

const buildStep = ({ build, correct }: OwedForms, isOriginal: boolean): NextStep | undefined =>
  isOriginal
    ? { kind: 'build', task: build.task, given: { ...build.given, unfiled: 'Y' } }
    : correct && { kind: 'build', ...correct };

function withLeftOutdated(
  client: Client,
  owed: OwedForms,
  shares: readonly FilingShare[],
  progress: Progress,
): Progress {
  const leftOutdated = shares
    .filter(({ filing }) => filing.state === 'built' && filing.companies.includes(' '))
    .filter(
      (share) => !progress.filings?.includes(share.filing.id) && isOutdated(client, owed, share),
    )
    .map(({ filing }) => ({
      filing: filing.id,
      next: buildStep(owed, filing.kind !== 'correction'),
    }));
  return leftOutdated.length === 0 ? progress : { ...progress, leftOutdated };
}

function pendingProgress(
  client: Client,
  owed: OwedForms,
  shares: readonly FilingShare[],
  pending: readonly PendingForm[],
): Progress {
  const { noun } = owed;
  const latest = pending.map(({ key, isCorrection }) =>
    shares.find(
      ({ filing, keys }) => keys.has(key) && (filing.kind === 'correction') === isCorrection,
    ),
  );
  const used = shares.filter((share) => latest.includes(share)).reverse();
  const built = used.filter(({ filing }) => filing.state === 'built');
  const outdated = built.filter((share) => isOutdated(client, owed, share));
  const rejected = used.filter((share) => !built.includes(share));
  const unbuilt = pending.filter((_, at) => !latest[at]);
  const stepFor = (forms: readonly PendingForm[]): NextStep | undefined =>
    buildStep(
      owed,
      forms.some(({ isCorrection }) => !isCorrection),
    );
  const about = (some: readonly FilingShare[], words: (named: string) => string) => {
    const filings = some.map(({ filing }) => filing);
    return { detail: words(namedFilings(filings)), filings: idsOf(filings) };
  };

  if (rejected.length > 0)
    return {
      stage: 'rejected',
      ...about(rejected, (named) => `It was rejected in ${named}. Fix it, and file it again.`),
      next: stepFor(pending),
    };
  if (outdated.length > 0)
    return {
      stage: 'outdated',
      ...about(outdated, (named) => `Its records have changed since ${named}. Build it again.`),
      next: stepFor(pending),
    };
  if (unbuilt.length === 0)
    return {
      stage: 'built',
      ...about(built, (named) => `It is in ${named}, and not marked as sent.`),
    };
  const originals = unbuilt.filter(({ isCorrection }) => !isCorrection).length;
  const corrections = unbuilt.length - originals;
  const sentences = [
    originals > 0 && `${counted(originals, `${noun} is`, `${noun}s are`)} in no file yet.`,
    corrections > 0 && `${counted(corrections, noun)} changed after being sent: correct it.`,
    built.length > 0 && `The others are in ${about(built, String).detail}, not marked as sent.`,
  ];
  return {
    stage: corrections > 0 ? 'changed' : 'to do',
    detail: sentences.filter(Boolean).join(' '),
    filings: built.length > 0 ? about(built, String).filings : undefined,
    next: stepFor(unbuilt),
  };
}

export interface FormProgress extends Progress {
  /** The records that have amounts. */
  readonly covers: readonly Row[];
}

/** Undefined if the company has no such form, and the agency holds none. */
export function formProgress(client: Client, owed: OwedForms): FormProgress | undefined {
  const { workspace, number } = client;
  const { library, year } = workspace;
  const ledger = ledgerOf(library, sentTo(library, year, owed.receiver));
  const { pairs, unfiled } = compareWithLedger(workspace, ledger, owed.series, number);
  if (pairs.length + unfiled.length === 0) return undefined;
  const covers = [
    ...pairs.flatMap(({ now }) => now?.sources ?? []),
    ...unfiled.map(({ row }) => row),
  ];
  const originals = unfiled.filter((one) => owed.isOwed?.(one) ?? true);
  const pending = [
    ...originals.map(({ type, row }) => ({ key: formKey(type.name, row), isCorrection: false })),
    ...pairs
      .filter((pair) => (!pair.now || changedFields(pair).length > 0) && owed.needsCorrection(pair))
      .map(({ type, was, now }) => ({
        key: formKey(type.name, now?.row ?? was.entry.row),
        isCorrection: true,
      })),
  ];
  const shares = unheldShares(client, owed.receiver);
  const whole = (progress: Progress): FormProgress => ({
    ...withLeftOutdated(client, owed, shares, progress),
    covers,
  });
  if (pending.length > 0) {
    const progress = pendingProgress(client, owed, shares, pending);
    const isPartlySent = progress.stage === 'to do' && pairs.length > 0;
    return whole({ ...progress, ...(isPartlySent && { status: `${originals.length} left` }) });
  }
  const filings = [...new Set(pairs.map(({ was }) => was.filing))].sort((a, b) => a.id - b.id);
  return whole(
    filings.length > 0
      ? sentProgress(filings)
      : { stage: 'not required', detail: `No ${owed.noun} has to be filed.` },
  );
}
