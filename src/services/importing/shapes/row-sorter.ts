// Rows that say for themselves which form or box they are for, in a file that may have several.
import { quoted } from '../../../engine/forms/field.ts';
import type { Form } from '../../../engine/forms/form.ts';
import { once } from '../../../values/memo.ts';
import { dollars } from '../../../values/money.ts';
import { counted } from '../../../values/text.ts';
import { namesForm } from '../cells/boxes.ts';
import { formsInLabel } from '../cells/form-names.ts';
import { captionOf, formNameOf } from '../cells/targets.ts';
import type { RowError } from '../core/parsed-import.ts';
import type { SourceRow } from '../files/sheet.ts';
import { cellAt } from '../files/text-rows.ts';
import {
  boxAmount,
  boxName,
  boxNamedBy,
  centsIn,
  isAmountOn,
  isPaymentOn,
  reportable,
} from '../headings/amount-columns.ts';
import { holding, type ImportColumn, numberTarget, tinTarget } from '../headings/column.ts';
import { isZero } from '../headings/looks.ts';

export const cellOf = (row: SourceRow, column: ImportColumn | undefined): string =>
  cellAt(row, (column?.number ?? 0) - 1).trim();

const isInNoBox = /^(uncategorized|unmapped|none|n\/?a|not reportable|omit.*|not a .*|0|)$/i;

export class RowSorter {
  /** The box of each row's amount, by its line. */
  readonly boxes = new Map<number, string>();
  readonly faults = new Map<number, RowError[]>();
  private readonly passed = new Map<string, { line: number; count: number; cents: bigint }>();
  private readonly own: string;
  private readonly named = once((text: string) => boxNamedBy(this.form, text));
  private readonly formColumn;
  private readonly boxColumn;
  private readonly flagColumn;
  private readonly payments;
  private readonly taxes;
  private readonly others;
  private readonly keys;

  /** With `splitsForms`, each other form of the file is being imported too, so its rows are no fault. */
  constructor(
    private readonly form: Form,
    columns: readonly ImportColumn[],
    private readonly splitsForms = false,
  ) {
    const column = (target: string): ImportColumn | undefined =>
      columns.find((one) => one.target === target);
    this.own = formNameOf(form);
    this.formColumn = column('form_name');
    this.boxColumn = column(boxName);
    this.payments = columns.filter(({ target }) => isPaymentOn(form, target));
    this.taxes = columns.filter(
      ({ target }) => isAmountOn(form, target) && !isPaymentOn(form, target),
    );
    this.others = columns.filter(({ otherForm, given }) => otherForm !== undefined && !given);
    this.keys = [...holding(columns, tinTarget), ...holding(columns, numberTarget)];
    const flag = column(reportable);
    this.flagColumn = flag?.values.some((text) => /^[yt]/i.test(text)) ? flag : undefined;
  }

  /** The rows that belong to this import. */
  sort(rows: readonly SourceRow[]): readonly SourceRow[] {
    const sorts = this.formColumn ?? this.boxColumn ?? this.flagColumn ?? this.others[0];
    if (!sorts) return rows;
    const isMixed = rows.some((row) => this.named(cellOf(row, this.boxColumn)).otherForm);
    return rows.filter(
      (row) =>
        this.isReportable(row) &&
        this.isOfForm(row) &&
        this.isInBox(row, isMixed) &&
        this.hasOwnAmount(row),
    );
  }

  get notes(): string[] {
    return [...this.passed].flatMap(([what, { line, count, cents }]) =>
      this.splitsForms && what.startsWith('for ')
        ? []
        : `Passed over ${counted(count, 'row')}${cents === 0n ? '' : ` with ${dollars(cents)}`} ${what}, first on line ${line}.`,
    );
  }

  private pass(row: SourceRow, what: string, columns = this.payments): false {
    const { line = row.line, count = 0, cents = 0n } = this.passed.get(what) ?? {};
    const more = columns.reduce((sum, column) => sum + centsIn(cellOf(row, column)), 0n);
    this.passed.set(what, { line, count: count + 1, cents: cents + more });
    return false;
  }

  private refuse({ line }: SourceRow, column: ImportColumn | undefined, message: string): true {
    this.faults.set(line, [{ line, column: column?.heading, message }]);
    return true;
  }

  private hasAny(row: SourceRow, columns: readonly ImportColumn[]): boolean {
    return columns.some((column) => !isZero(cellOf(row, column)));
  }

  /** A list of vendors has the power company too, with no TIN. */
  private isReportable(row: SourceRow): boolean {
    const isOff = this.flagColumn && !/^[yt]/i.test(cellOf(row, this.flagColumn));
    if (!isOff || this.hasAny(row, [...this.keys, ...this.payments])) return true;
    return this.pass(row, 'of vendors who get no 1099 and have no TIN');
  }

  private isOfForm(row: SourceRow): boolean {
    if (!this.formColumn || !this.splitsForms) return true;
    const text = cellOf(row, this.formColumn);
    const [named] = formsInLabel(text);
    if (named === undefined)
      return this.refuse(
        row,
        this.formColumn,
        `${quoted(text)} names no form. Write it like 1099-NEC.`,
      );
    return named === this.own || this.pass(row, `for ${named}`);
  }

  private isInBox(row: SourceRow, isMixed: boolean): boolean {
    const [amount] = this.payments;
    const form = cellOf(row, this.formColumn);
    if (!this.boxColumn || !amount || !namesForm(form, this.own)) return true;
    const text = cellOf(row, this.boxColumn);
    const { target, otherForm } = this.named(text);
    if (otherForm !== undefined && form === '') return this.pass(row, `for ${otherForm}`);
    if (isInNoBox.test(text))
      return amount.target !== boxAmount || this.pass(row, 'in no box of the form');
    if (target === undefined)
      return this.refuse(
        row,
        this.boxColumn,
        `${quoted(text)} is not a box of ${this.own}. Write its number and caption.`,
      );
    if (
      isMixed &&
      form === '' &&
      (!isPaymentOn(this.form, target) || !/[a-z]{3}/i.test(text.replace(/box/i, '')))
    )
      return this.refuse(
        row,
        this.boxColumn,
        `${quoted(text)} is on more than one of the file's forms. Write the form before it.`,
      );
    if (amount.target !== boxAmount && amount.target !== target)
      return this.refuse(
        row,
        this.boxColumn,
        `The row names ${captionOf(this.form, target)}, but its amount is under ${quoted(amount.heading)}. Fix one of the two.`,
      );
    this.boxes.set(row.line, target);
    return true;
  }

  /** A summary has a column for each box, whatever its form. */
  private hasOwnAmount(row: SourceRow): boolean {
    const other = this.others.find((column) => !isZero(cellOf(row, column)));
    if (!other) return true;
    if (!this.hasAny(row, this.payments))
      return this.pass(row, `for ${other.otherForm ?? ''}`, this.others);
    const tax = this.taxes.find((column) => !isZero(cellOf(row, column)));
    const message = `The row has amounts for ${other.otherForm ?? ''} too, and this one could be either form's. Give each form a row of its own.`;
    return !tax || this.refuse(row, tax, message);
  }
}
