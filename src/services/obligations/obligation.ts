// What a company owes, to whom, by when, and how far along it is.
import type { Company } from '../../../specs/forms/company.ts';
import type { RecordFinding } from '../../records/record-type.ts';
import type { Workspace } from '../../records/workspace.ts';
import type { IsoDate } from '../../values/date.ts';
import type { Row } from '../../values/row.ts';
import type { WorkSteps } from '../../values/steps.ts';

/** The board has a column for each, under this heading. */
export const obligationGroups = {
  copies: 'Copies',
  ssa: 'SSA',
  irs: 'IRS',
  states: 'States',
  returns: 'Returns',
  deposits: 'Deposits',
  aca: 'ACA',
} as const;

export type ObligationGroup = keyof typeof obligationGroups;

/** The most pressing first. */
const unfinishedStages = [
  'errors',
  // The records lack something without which the obligation cannot be worked out.
  'not known',
  'rejected',
  // A file was built, and its records have changed since.
  'outdated',
  // It was sent or printed, and its records have changed since.
  'changed',
  // It may have gone, and no receipt has come.
  'unconfirmed',
  'to do',
  // Greenbar has no file or paper for it.
  'by hand',
  'no amounts',
  // Its period has not ended.
  'open',
  // Its unsent file has companies that the operator may not open, so the file may be outdated.
  'shared',
  'built',
  'printed',
] as const;

/** The least certain first. */
const finishedStages = [
  'accepted with errors',
  'marked done',
  'sent',
  'filed',
  'paid',
  'furnished',
  'accepted',
  'not required',
] as const;

export const stages = [...unfinishedStages, ...finishedStages] as const;
export type ObligationStage = (typeof stages)[number];

export const isFinished = ({ stage }: { readonly stage: ObligationStage }): boolean =>
  stages.indexOf(stage) >= unfinishedStages.length;

/** What moves an obligation on. It is run with `--company` added, for one client or many. */
export interface NextStep {
  /** The board's option that runs it. Details runs any. */
  readonly kind: 'print' | 'build' | 'mark';
  /** A task's name. */
  readonly task: string;
  /** Its parameters, as they would be entered. */
  readonly given?: Readonly<Record<string, string>>;
}

export interface Obligation {
  readonly group: ObligationGroup;
  /** `W-2`, `941 Q4`. With `to`, it tells a company's obligations apart. */
  readonly what: string;
  /** `SSA`, `IL`, `Employees`. */
  readonly to: string;
  readonly due?: IsoDate;
  readonly stage: ObligationStage;
  /** The stage that it would be at, if errors were not in its way. */
  readonly heldStage?: ObligationStage;
  /** The stage in at most nine characters (eleven in a counted group), where its own name says too little: `Mailed`, `2 left`. */
  readonly status?: string;
  /** A sentence or two on where it stands. It names no person, so that it can be cached outside the records. */
  readonly detail: string;
  /** How many forms it has, and how many more people are on file with no amounts. */
  readonly count?: number;
  readonly blank?: number;
  /** The filings that its stage speaks of. */
  readonly filings?: readonly number[];
  /**
   * Unsent files that it has outdated and then left for a later one, each with the build that the
   * other clients in it need.
   */
  readonly leftOutdated?: readonly { readonly filing: number; readonly next?: NextStep }[];
  readonly next?: NextStep;
  /** Another way on. It takes a look at the client, so it is never offered for several at once. */
  readonly alternative?: NextStep;
}

/** An obligation with the records behind it. */
export interface DeclaredObligation extends Obligation {
  /** What the edits find. An error among them is in the way of an unfinished obligation. */
  readonly findings?: readonly RecordFinding[];
  /** Given if it can be marked as done outside Greenbar. The mark lapses when these rows change. */
  readonly covers?: readonly Row[];
  /** It may be different on a later day. Without this, its source says. */
  readonly isDated?: boolean;
}

/** One company in one tax year. */
export interface Client {
  /**
   * Its library holds only this company, those linked to it, their part of each filing, and what
   * belongs to no company. So code that reads every company costs no more than this one's share.
   */
  readonly workspace: Workspace;
  readonly company: Company;
  readonly number: string;
}

/** What a feature declares. It must work from `client.workspace` alone, and change nothing. */
export interface ObligationSource {
  /** Where its obligations go. If `owed` throws a `Refusal`, this column says that they are not known. */
  readonly group: ObligationGroup;
  /** What it declares, for that message: `Deposits`. No other source may have the same. */
  readonly title: string;
  readonly owed: (client: Client) => readonly DeclaredObligation[];
  /** Long work that `owed` will find done. The menus do it a step at a time, between keys. */
  readonly prepare?: (client: Client) => WorkSteps<void>;
  /** Its stages depend on today's date. Whether it has any obligation at all must not. */
  readonly isDated?: boolean;
  /** Companies that share one of these are linked, as those that share an EIN always are. */
  readonly linksOf?: (company: Company) => readonly string[];
}
