// Puts filled forms onto paper: blank sheets, laser stock or continuous stock.
import type { Instructions } from '../../../../specs/paper/instructions.ts';
import type { Row } from '../../../values/row.ts';
import type { RecipientForm } from '../../furnishing/recipient-copies.ts';
import type { Addresser } from './envelope.ts';
import {
  backed,
  emptyPage,
  instructionPages,
  type InstructionPanel,
  isHalfPage,
} from './instruction-pages.ts';
import { gridPage } from './line-printer.ts';
import type { Offsets } from './printers.ts';
import type { FilledFace, FormPage, PrintPacket, Pitch, PlacedFace, Printout } from './printout.ts';

export const stocks = {
  B: 'Blank, two-up',
  '4': 'Blank, four-up',
  L: 'Preprinted laser',
  '1': 'Preprinted continuous, 1-wide',
  '2': 'Preprinted continuous, 2-wide',
};

/** The short names that commands take too: `--stock laser`. */
export const stockWords = { B: 'Two-up', '4': 'Four-up', L: 'Laser', '1': '1-wide', '2': '2-wide' };

export const isContinuous = (stock: string): boolean => stock === '1' || stock === '2';
export const isPreprinted = (stock: string): boolean => stock === 'L' || isContinuous(stock);

/** What one person, or one company, gets. */
export interface Statement {
  /** Statements of different groups, such as companies, never share a sheet. */
  readonly group: string;
  /** As a message names it. */
  readonly subject: string;
  readonly owner: NonNullable<PrintPacket['owner']>;
  /** The copies to print, in order. */
  readonly copies: readonly string[];
  /** One copy: a form, and any that it continues on. */
  forms(copy: string): readonly FilledFace[];
  /** Set if a copy goes to the recipient. Statements of one form share one object. */
  readonly instructions?: Instructions;
  /** The row that has the recipient's address, so that a missing one is reported. */
  readonly mailTo?: Row;
  /** How many of its forms a sheet holds, if not two. */
  readonly formsToPage?: number;
  /** The records behind it. */
  readonly records?: readonly RecipientForm[];
  /** It has the recipient's copy. */
  readonly isForRecipient?: boolean;
}

export interface PaperSettings extends Pitch {
  readonly stock: string;
  /** True if each statement starts a new sheet, so that it can be mailed or saved by itself. */
  readonly apart: boolean;
  /** The form takes a whole page, not half of one. */
  readonly wholePage?: boolean;
  readonly offsets: Offsets;
  /** What is printed for each form's instructions. */
  readonly panels?: ReadonlyMap<Instructions, readonly InstructionPanel[]>;
  /** The instructions go on the backs of the sheets. */
  readonly twoSided?: boolean;
  readonly addresser?: Addresser;
}

export type SheetPositions = readonly (readonly [right: number, down: number])[];

const [halfWidth, pageHeight] = [306, 792];

const formsDown = ({ wholePage }: PaperSettings, statement?: Statement): number =>
  statement?.formsToPage ?? (wholePage ? 1 : 2);

function placesOn(paper: PaperSettings, statement?: Statement): SheetPositions {
  const { stock, offsets } = paper;
  const count = formsDown(paper, statement);
  const pitch = pageHeight / count + (stock === 'L' ? offsets.gap : 0);
  const tops = Array.from({ length: count }, (_, at) => at * pitch);
  const lefts = stock === '4' ? [0, halfWidth] : [0];
  const { right, down } = stock === 'L' ? offsets : { right: 0, down: 0 };
  return tops.flatMap((top) => lefts.map((left) => [left + right, top + down] as const));
}

export function* onSheets(
  forms: Iterable<FilledFace>,
  places: SheetPositions,
  preprinted = false,
): Generator<FormPage> {
  let placed: PlacedFace[] = [];
  for (const { face, values, backdrop } of forms) {
    const [right = 0, down = 0] = places[placed.length] ?? [];
    if (placed.push({ face, values, backdrop, right, down }) < places.length) continue;
    yield { forms: placed, preprinted };
    placed = [];
  }
  if (placed.length > 0) yield { forms: placed, preprinted };
}

/** Every copy of the first form, then every copy of the one that it continues on. */
function inSets(statement: Statement, copies: readonly string[]): FilledFace[] {
  const byCopy = copies.map((copy) => statement.forms(copy));
  return (byCopy[0] ?? []).flatMap((_, at) => byCopy.flatMap((forms) => forms[at] ?? []));
}

function withInstructions(statement: Statement, paper: PaperSettings): FormPage[] {
  const { stock, twoSided } = paper;
  const panels = (statement.instructions && paper.panels?.get(statement.instructions)) ?? [];
  const forms = inSets(statement, statement.copies);
  const places = placesOn(paper, statement);
  const sheetsOf = (all: readonly FilledFace[]): FormPage[] => [
    ...onSheets(all, places, stock === 'L'),
  ];
  if (twoSided) return backed(sheetsOf(forms), panels);
  const [first] = panels;
  const fillsSheet = places.length === 2 && forms.length % 2 === 1 && first && isHalfPage(first);
  return fillsSheet
    ? [...sheetsOf([...forms, first]), ...instructionPages(panels.slice(1), false)]
    : [...sheetsOf(forms), ...instructionPages(panels, stock === '4')];
}

function ownSheets(statement: Statement, paper: PaperSettings): PrintPacket {
  const pages = withInstructions(statement, paper);
  const addressed = pages[0] && paper.addresser?.(pages[0]);
  if (addressed) pages[0] = addressed.first;
  if (addressed?.cover) pages.unshift(addressed.cover, ...(paper.twoSided ? [emptyPage] : []));
  return { pages, items: 1, owner: statement.owner, records: statement.records };
}

function* sharedSheets(
  statements: readonly Statement[],
  paper: PaperSettings,
  only?: string,
): Generator<PrintPacket> {
  const groups = new Map<string, Statement[]>();
  for (const one of statements)
    (groups.get(one.group) ?? groups.set(one.group, []).get(one.group))?.push(one);
  let items = 0;
  for (const group of groups.values()) {
    const forms = function* (): Generator<FilledFace> {
      for (const statement of group) {
        const copies = statement.copies.filter((copy) => copy === (only ?? copy));
        items += copies.length / statement.copies.length;
        yield* inSets(statement, copies);
      }
    };
    for (const page of onSheets(forms(), placesOn(paper, group[0]), paper.stock === 'L')) {
      yield { pages: [page], items };
      items = 0;
    }
  }
}

/** The parts of a continuous form are carbons, so each form is struck once, or once on each side. */
function continuousForms(
  statement: Statement,
  paper: PaperSettings,
  notes: Set<string>,
): PrintPacket {
  const { right, down } = paper.offsets;
  const lefts = paper.stock === '2' ? [0, 2 * halfWidth] : [0];
  const pages = statement.forms(statement.copies[0] ?? '').map((form) =>
    gridPage(
      lefts.map((left) => ({ ...form, right: left + right, down })),
      pageHeight / formsDown(paper, statement),
      paper,
      ({ label }) =>
        notes.add(`Too long for the line printer, and cut: ${statement.subject}, ${label}.`),
    ),
  );
  return { pages, items: 1, owner: statement.owner };
}

export const copiesIn = (statements: readonly Statement[]): string[] => [
  ...new Set(statements.flatMap(({ copies }) => copies)),
];

export function formsPrintout(
  heading: Pick<Printout, 'title' | 'noun' | 'notes'>,
  statements: readonly Statement[],
  paper: PaperSettings,
): Printout {
  const { stock, apart } = paper;
  return {
    ...heading,
    count: statements.length,
    records: statements.flatMap(({ records = [] }) => records),
    recipientForms: statements.flatMap((one) => (one.isForRecipient ? (one.records ?? []) : [])),
    format: isContinuous(stock) ? 'text' : 'pdf',
    *packets() {
      if (isContinuous(stock)) {
        for (const one of statements) yield continuousForms(one, paper, heading.notes);
      } else if (apart) {
        for (const one of statements) yield ownSheets(one, paper);
      } else if (stock === 'L') {
        // Stock comes in a stack for each copy.
        for (const copy of copiesIn(statements)) yield* sharedSheets(statements, paper, copy);
      } else {
        yield* sharedSheets(statements, paper);
      }
    },
  };
}
