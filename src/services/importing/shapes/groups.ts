// A report that puts each person's payments under a row with the name, and over a row with the total.
import { paymentHeadings } from '../../../../specs/vendors/qualifiers.ts';
import type { Form } from '../../../engine/forms/form.ts';
import { dollars } from '../../../values/money.ts';
import { counted, matchKey } from '../../../values/text.ts';
import { isStreet, splitAddress, withoutTin } from '../cells/address-text.ts';
import { formsInText } from '../cells/form-names.ts';
import { nameKeys } from '../core/name-keys.ts';
import type { SourceRow } from '../files/sheet.ts';
import { centsIn, isAmountOn } from '../headings/amount-columns.ts';
import { totalLabel } from '../headings/body.ts';
import { nameTarget } from '../headings/column.ts';
import { isNumeric, looks } from '../headings/looks.ts';
import { meaningOf } from '../headings/meaning.ts';
import { wordsOf } from '../headings/words.ts';

export interface Grid {
  readonly headings: readonly string[];
  readonly rows: readonly SourceRow[];
}

export interface Ungrouped extends Grid {
  readonly notes: readonly string[];
  /** Each row is one of a person's payments. */
  readonly isGrouped: boolean;
}

interface PaymentGroup {
  readonly head: SourceRow;
  /** The index of the cell that has its label. */
  readonly at: number;
  /** The label, and then any lines of address and TIN under it. */
  readonly lines: string[];
  readonly details: SourceRow[];
  readonly kind: 'person' | 'box' | 'form' | 'section';
  total?: SourceRow;
}

/** The columns that stand in for what the labels said. */
const added = { person: 'Name', box: '1099 Box', form: 'Form', tin: 'Tax ID', address: 'Address' };

const firstFilled = ({ cells }: SourceRow): number => cells.findIndex((cell) => cell.trim() !== '');
const labelOf = (row: SourceRow): string => row.cells[firstFilled(row)]?.trim() ?? '';
const isLone = ({ cells }: SourceRow): boolean => cells.filter((one) => one.trim()).length === 1;

function kindOf(label: string): PaymentGroup['kind'] {
  if (
    /\bbox \d|^(nonemployee compensation|rents|royalties|other income)$/i.test(label) &&
    !isStreet(label)
  )
    return 'box';
  if (formsInText(label).length > 0) return 'form';
  return /^(department|dept|location|division|class)\b/i.test(label) ? 'section' : 'person';
}

/** The name in a total's label: `Total for Rita Voss`, `Rita Voss Total`. */
const totaled = (label: string): string | undefined =>
  /^(?:sub-?)?totals?(?: for)?:? +(.+)$|^(.+?)[ -]+(?:sub-?)?totals?:?$/is
    .exec(label)
    ?.slice(1)
    .find(Boolean);

class GroupFinder {
  readonly groups: PaymentGroup[] = [];
  /** The groups that each detail is in, and the rows that are in none. */
  readonly body = new Map<SourceRow, readonly PaymentGroup[]>();
  private open: PaymentGroup[] = [];

  constructor(private readonly amounts: readonly number[]) {}

  see(row: SourceRow, next: SourceRow | undefined): void {
    const [at, label] = [firstFilled(row), labelOf(row)];
    const inner = this.open.at(-1);
    if (this.closes(row, label)) return;
    const hasAmount = this.amounts.some((index) => isNumeric(row.cells[index]?.trim() ?? ''));
    const isMore = looks.tin(label) || isStreet(label) || splitAddress(label) !== undefined;
    if (!hasAmount && isLone(row) && inner?.details.length === 0 && isMore) {
      inner.lines.push(label);
    } else if (
      !hasAmount &&
      /\p{L}/u.test(label) &&
      next &&
      (isLone(row) || !next.cells[at]?.trim())
    ) {
      const kind = kindOf(label);
      const group = { head: row, at, lines: label.split(/\s*\n\s*/), details: [], kind };
      const earlier = this.open.findIndex((one) => one.kind === kind);
      this.open = [...(earlier < 0 ? this.open : this.open.slice(0, earlier)), group];
      this.groups.push(group);
    } else {
      if (totalLabel.test(label)) this.open = [];
      for (const group of this.open) group.details.push(row);
      this.body.set(row, this.open);
    }
  }

  private closes(row: SourceRow, label: string): boolean {
    const name = matchKey(totaled(label) ?? '');
    const isBare = /^(sub-?)?totals?:?$/i.test(label);
    const at = this.open.findLastIndex(({ lines }) =>
      isBare ? true : name !== '' && matchKey(lines.join('')).startsWith(name),
    );
    const group = this.open[at];
    // Where no group has a total of its own, a bare one is the report's.
    if (!group || (isBare && this.groups.length > 1 && !this.groups[0]?.total)) return false;
    group.total = row;
    const [first = ''] = group.lines;
    // A total has the name alone, where the label runs on into the address.
    const own = totaled(label) ?? first;
    if (first.startsWith(`${own} `)) group.lines.splice(0, 1, own, first.slice(own.length + 1));
    this.open = this.open.slice(0, at);
    return true;
  }
}

function totalNotes({ headings }: Grid, amounts: readonly number[], group: PaymentGroup): string[] {
  const { total, details } = group;
  return amounts.flatMap((at) => {
    const stated = centsIn(total?.cells[at]);
    const sum = details.reduce((all, { cells }) => all + centsIn(cells[at]), 0n);
    if (!total || stated === 0n || stated === sum) return [];
    return `Line ${total.line} gives ${dollars(stated)} as the total of ${headings[at] ?? ''}, but the rows above it add up to ${dollars(sum)}. Check that no row is missing.`;
  });
}

/** What a group's label says of each of its rows, by the heading of the column that takes it. */
function labelCells({ kind, lines }: PaymentGroup): [heading: string, text: string][] {
  const [label = '', ...more] = lines;
  if (kind === 'section') return [];
  const tin = more.map((line) => withoutTin(line).tin).find(Boolean) ?? '';
  const address = more.map((line) => withoutTin(line).text.trim()).filter(Boolean);
  return [
    [added[kind], label],
    [added.tin, tin],
    [added.address, address.length > 1 ? address.join('\n') : ''],
  ];
}

/** Gives each payment its person's name, as a flat list would have it. Any other grid stays as it is. */
export function ungrouped(form: Form, grid: Grid): Ungrouped {
  const { headings, rows } = grid;
  const flat = { ...grid, notes: [], isGrouped: false };
  const meanings = headings.map((heading) => meaningOf(form, heading));
  const amounts = meanings.flatMap(({ target, guess, doubts }, at) => {
    const words = wordsOf(headings[at] ?? '').join(' ');
    const isPayment = paymentHeadings.some((one) => one.test(words)) || /^gross\b/.test(words);
    return isAmountOn(form, target ?? guess) || doubts || isPayment ? at : [];
  });
  const [first] = rows;
  if (!first || amounts.some((at) => isNumeric(first.cells[at] ?? '')) || amounts.length === 0)
    return flat;

  const finder = new GroupFinder(amounts);
  for (const [at, row] of rows.entries()) finder.see(row, rows[at + 1]);
  const { groups, body } = finder;
  const people = groups.filter(({ kind, details }) => kind === 'person' && details.length > 0);
  const names = meanings.flatMap(({ target = '' }, at) =>
    nameTarget.test(target) || /^(employee|payee)$/.test(target) ? at : [],
  );
  // Rows that name other people are under a heading of some other sort, such as a client's.
  const isOwn = ({ lines: [label = ''], details }: PaymentGroup): boolean =>
    details.every(({ cells }) => {
      const said = names.map((at) => cells[at]?.trim() ?? '').filter((one) => looks.words(one));
      return said.every((one) =>
        nameKeys(label).some((key) => key.includes(matchKey(one)) || nameKeys(one).includes(key)),
      );
    });
  if (!groups.some(({ details }) => details.length > 0) || !people.every(isOwn)) return flat;

  const isNamed = people.every(
    ({ head, at, details }) =>
      (!isLone(head) && headings[at] !== '') ||
      details.every(({ cells }) => names.some((index) => looks.words(cells[index] ?? ''))),
  );
  const said = new Map(groups.map((group) => [group, labelCells(group)]));
  const more = [
    ...new Set([...said.values()].flat().flatMap(([name, text]) => (text ? name : []))),
  ].filter((name) => name !== added.person || !isNamed);
  const filled = [...body].map(([row, within]): SourceRow => {
    const cells = Array.from({ length: Math.max(headings.length, row.cells.length) }, (_, at) => {
      const inherited = within.find(
        ({ head, at: own }) => !isLone(head) && (isNamed || own !== at),
      );
      return (row.cells[at] ?? '') || (inherited?.head.cells[at] ?? '');
    });
    const labels = within.flatMap((group) => said.get(group) ?? []);
    const extra = more.map((name) => labels.find(([one, text]) => one === name && text)?.[1] ?? '');
    return { line: row.line, marks: row.marks, cells: [...cells, ...extra] };
  });
  const note = `The rows are grouped under ${counted(people.length, 'name')}, and were added up for each.`;
  return {
    headings: [...headings, ...more],
    rows: filled,
    notes: [
      ...(people.length > 0 ? [note] : []),
      ...groups.flatMap((group) => totalNotes(grid, amounts, group)),
    ],
    isGrouped: people.length > 0,
  };
}
