// A state's W-2 file, as an overlay on EFW2.
import { stateNumbers } from '../../data/state-numbers.ts';
import { states } from '../../data/states.ts';
import type { Edit } from '../../src/engine/edits.ts';
import { Grammar } from '../../src/engine/fixed/grammar.ts';
import {
  blank,
  constant,
  count,
  digits,
  overlay,
  type RecordLayout,
  type Slot,
  total,
} from '../../src/engine/fixed/layout.ts';
import { grouped } from '../../src/values/groups.ts';
import type { Row } from '../../src/values/row.ts';
import type { Company } from '../forms/company.ts';
import type { StateFigures } from '../forms/state-figures.ts';
import type { W2 } from '../forms/w2.ts';
import { efw2 } from '../ssa/efw2.ts';
import { type StateAccountPattern, accountSlot, isAccount } from './account.ts';
import {
  declaredFacts,
  type FileDeclaration,
  namedIn,
  type StateFormat,
  stateTest,
} from './format.ts';
import { type LocalLine, type StateAmounts, sumLines } from './shares.ts';

export interface WageContext {
  readonly w2: W2;
  readonly share: StateAmounts;
  /** The values of the RE record. */
  readonly employer: Company;
  readonly account: string;
  readonly figures: StateFigures;
  readonly year: number;
}

/** The fields that differ from SSA's, under each record's identifier. */
type Changes = Partial<Record<'RE' | 'RS' | 'RT' | 'RV' | 'RF', readonly Slot[]>>;

export interface W2Declaration extends FileDeclaration, Changes {
  /** The state wants a resident's W-2 even if it has no line for the state. */
  readonly takesResidents?: boolean;
  /** A record of the state's own, before the RA. */
  readonly header?: RecordLayout;
  /** Further values for an employee: one RS record is written for each row. */
  readonly wages?: (context: WageContext) => readonly Row[];
  readonly edits?: readonly Edit<Row, StateAmounts>[];
}

export interface StateW2 extends W2Declaration {
  readonly format: StateFormat;
}

export const ofEmployer = { of: 'RS', within: 'RE' };
export const ofFile = { of: 'RS', within: 'file' };

export const stateCodeSlot = (start: number, state: string, name = 'state_code'): Slot =>
  digits(start, start + 1, name, { required: true, codes: [stateNumbers[state] ?? ''] });

export const namedConstant = (start: number, name: string, literal: string): Slot => ({
  ...constant(start, start + literal.length - 1, literal),
  name,
});

/** Written as spaces, though the state takes zeros too. */
export const blankOrZeros = (start: number, end: number): Slot => ({
  ...blank(start, end),
  orZeros: true,
});

/** Positions 3 to 39 of an RV or RT, as many states have them. */
export const usualTotals: readonly Slot[] = [
  count(3, 9, 'state_record_count', ofEmployer),
  total(10, 24, 'state_wages', ofEmployer),
  total(25, 39, 'state_tax', ofEmployer),
];

/**
 * An RS record for each locality, with the state's own wages and tax on the first alone. Lines that
 * would give the same record are added up.
 */
export function recordForEach(
  lines: readonly LocalLine[],
  valuesOf: (line: LocalLine) => Row,
): Row[] {
  const alike = [...grouped(lines, (line) => JSON.stringify(valuesOf(line))).values()];
  const records = alike.map((same, at) => ({
    ...(same[0] && valuesOf(same[0])),
    ...(at > 0 && { state_wages: undefined, state_tax: undefined }),
    local_wages: sumLines(same, 'income'),
    local_tax: sumLines(same, 'tax'),
  }));
  return records.length === 0 ? [{}] : records;
}

/** A header's first characters are not its name, so it is chosen as a variant. */
export const choosingHeader = (header?: RecordLayout): StateFormat['chooseVariants'] =>
  header &&
  (() => (line) => (line.startsWith(header.slots[0]?.literal ?? '') ? header : undefined));

export function stateW2(
  state: string,
  account: StateAccountPattern | undefined,
  own: W2Declaration,
): StateW2 {
  const { header, RV, order = `RA ( RE ( RW RO? RS+ )+ RT RU? ${RV ? 'RV ' : ''})+ RF` } = own;
  const coded = [
    stateCodeSlot(3, state),
    accountSlot(248, 267),
    stateCodeSlot(274, state, 'tax_state_code'),
  ];
  const changes: Readonly<Record<string, readonly Slot[] | undefined>> = {
    RE: own.RE,
    RS: own.RS,
    RT: own.RT,
    RV,
    RF: own.RF,
  };
  const records = efw2.records
    .filter(({ id }) => namedIn(order).includes(id))
    .map((base) => (base.id === 'RS' ? overlay(base, coded) : base))
    .map((base) => (changes[base.id] ? overlay(base, changes[base.id] ?? []) : base));
  const format: StateFormat = {
    ...efw2,
    ...declaredFacts(efw2, own),
    name: `${state.toLowerCase()}-efw2`,
    title: `Forms W-2 for ${states[state] ?? ''}`,
    agency: state,
    editions: [
      {
        title: own.RS ? "EFW2 with the state's fields" : "EFW2 with SSA's state record",
        standing: 'second-hand',
        caution: "The state's own specification was not seen, and may ask for more.",
        ...own.edition,
      },
    ],
    agencyTest: own.test ?? stateTest,
    grammar: new Grammar(order),
    records: header ? [header, ...records] : records,
    chooseVariants: choosingHeader(header),
    yearField: { record: namedIn(order).includes('RE') ? 'RE' : 'RS', name: 'tax_year' },
    file: own.file ?? {},
    get account() {
      return records.some(({ slots }) => slots.some(isAccount)) ? account : undefined;
    },
    base: efw2,
    mark: own.mark,
  };
  return { ...own, format };
}
