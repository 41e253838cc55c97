// From cells whose targets are known to a form's values. Headings, profiles and built-in files all end here.
import { companyForm } from '../../../../specs/forms/company.ts';
import { type Field, quoted } from '../../../engine/forms/field.ts';
import type { Form } from '../../../engine/forms/form.ts';
import type { TextSource } from '../../../engine/forms/kinds.ts';
import { Refusal } from '../../../values/errors.ts';
import { byPlace, once } from '../../../values/memo.ts';
import { plainDollars } from '../../../values/money.ts';
import type { Row, Value } from '../../../values/row.ts';
import { counted, trimmed } from '../../../values/text.ts';
import { noTin } from '../../../values/tin.ts';
import { type IncomingRow, type ReadRows, type RowError, rowError } from '../core/parsed-import.ts';
import { Question } from '../core/question.ts';
import { noteShape } from '../core/row-shapes.ts';
import { expandAddresses } from './addresses.ts';
import { amountField, checkYearAndForm, expandBox11, expandBox12, takeStateIds } from './boxes.ts';
import { cellReader, lostDigits } from './cell-reader.ts';
import { CellPlaces, DraftRecord, type ImportCell } from './draft.ts';
import { decoded } from './legend.ts';
import { expandNames, findTinType, takeTinPair } from './names.ts';
import { orderShownBy, showsDecimalComma, toTheCent } from './spellings.ts';
import { ownerPrefix } from './targets.ts';

export interface SourceRecord {
  readonly line: number;
  readonly cells: readonly ImportCell[];
  /** What is already known to be wrong with it. */
  readonly faults?: readonly RowError[];
}

/** What the user has said of a file, where it could be read two ways. */
export interface FileReading extends Pick<TextSource, 'countryCodes'> {
  readonly year?: number;
  readonly dates?: string;
  readonly maskedTins?: string;
  /** What stands before a column's number in `--columns`, where a file is read in parts. */
  readonly columnPrefix?: string;
  readonly progress?: (message: string) => void;
}

export const maskedTinChoices = {
  omit: 'Import the rows without them, keeping any TIN on file',
  reject: 'Reject the rows',
};

const maskedTin = /^[X*#•]{2}[-X*#• ]*(\d{4})?$/i;
/** What the W-2 instructions for box a, and Form W-9, say to write while a number is awaited. */
const appliedFor = /^applied[ -]?for$/i;

/** A form may have a field of its own that is named as a compound is. */
const compoundNames = /^(tax_year|form_name|box11_is_457|state\d+(_and)?_id)$/;

class RecordReader {
  readonly repairs = new Map<string, number[]>();
  readonly errors: RowError[] = [];
  private readonly places = { own: new CellPlaces(), owner: new CellPlaces() };
  private line = 0;

  constructor(
    private readonly form: Form,
    private readonly records: () => Iterable<SourceRecord>,
    private readonly reading: FileReading,
  ) {}

  private readonly dateOrder = once(() => {
    if (this.reading.dates !== undefined) return this.reading.dates;
    const orders = new Set(this.textsOf('date').flatMap((text) => orderShownBy(text) ?? []));
    return orders.size === 1 ? [...orders][0] : undefined;
  });

  private readonly hasDecimalCommas = once(() => this.textsOf('money').some(showsDecimalComma));

  private readonly isOwnField = byPlace(
    (target) => this.form.field(target) !== undefined && !compoundNames.test(target),
  );

  private readonly repaired = (column: string, what: string): void => {
    const key = `Column ${column}: ${what}`;
    if (!this.repairs.get(key)?.push(this.line)) this.repairs.set(key, [this.line]);
  };

  private readonly readersOf = once((form: Form) =>
    byPlace(
      once((target: string) => {
        const field = form.field(target);
        return field && { name: field.name, read: this.readerOf(field) };
      }),
    ),
  );

  read({ line, cells, faults = [] }: SourceRecord): IncomingRow {
    this.line = line;
    for (const fault of faults) this.errors.push(fault);
    const own = new DraftRecord(this.form, this.repaired, this.places.own);
    const owner = new DraftRecord(companyForm, this.repaired, this.places.owner);
    let [place, hasCompounds] = [0, false];
    for (const cell of cells) {
      const isField = this.isOwnField(cell.target, place++);
      hasCompounds ||= !isField;
      if (isField || !cell.target.startsWith(ownerPrefix)) this.add(own, cell);
      else this.add(owner, { ...cell, target: cell.target.slice(ownerPrefix.length) });
    }
    if (hasCompounds) this.expand(own, owner);
    if (hasCompounds) this.guarded(undefined, () => takeTinPair(own));
    const lastDigits = this.takeMaskedTin(own);
    const row: IncomingRow = { line, values: this.valuesOf(own) };
    const hasOwner = owner.cells.inOrder.length > 0;
    if (!hasOwner && lastDigits === undefined && !own.isNameWhole) return row;
    return {
      line,
      values: row.values,
      owner: hasOwner ? this.valuesOf(owner) : undefined,
      lastDigits,
      isNameWhole: own.isNameWhole,
    };
  }

  private expand(own: DraftRecord, owner: DraftRecord): void {
    this.guarded(undefined, () => {
      checkYearAndForm(own, this.reading.year);
      for (const cell of takeStateIds(own)) this.add(owner, cell);
      expandBox11(own);
      expandBox12(own, (cell) => this.amountOf(cell));
    });
  }

  private amountOf(cell: ImportCell): number {
    return Number(this.valueOf({ ...amountField, name: cell.label }, cell) ?? 0);
  }

  /** A cell that is one of its heading's codes, or a workbook's number, as its field should read it. */
  private textOf({ form }: DraftRecord, cell: ImportCell): string {
    const { target, legend, numberMark, label } = cell;
    const field = form.field(target);
    let text = cell.text.trim();
    this.guarded(label, () => {
      if (legend && text !== '') text = decoded(text, legend, field);
      const isAmount = field?.kind.type === 'money' || target.startsWith('box12_amount');
      if (numberMark === 'formula' && isAmount) {
        text = toTheCent(text);
        this.repaired(label, "a formula's result was rounded to the cent");
      } else if (numberMark === 'long') {
        this.repaired(
          label,
          'check a number of 16 digits, of which a spreadsheet may keep only 15,',
        );
      } else if (numberMark === 'inexact') {
        throw new Refusal(lostDigits);
      }
    });
    return text;
  }

  private textsOf(type: string): string[] {
    const texts: string[] = [];
    for (const { cells } of this.records()) {
      for (const { target, text } of cells)
        if (text !== '' && this.form.field(target)?.kind.type === type) texts.push(text.trim());
    }
    return texts;
  }

  private guarded(column: string | undefined, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.refuse(column, error);
    }
  }

  private refuse(column: string | undefined, error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    const found = rowError(this.line, column ?? error.field, error);
    // A PIN or bank number that is under the wrong heading must not be repeated.
    const isSecret = !found.question && this.form.fields.some(({ kind }) => kind.secret);
    const message = found.message.replace(/^"[^"]*\d{4}[^"]*"/, 'The value');
    this.errors.push(isSecret ? { ...found, message } : found);
  }

  private add(draft: DraftRecord, given: ImportCell): void {
    const text = given.legend || given.numberMark ? this.textOf(draft, given) : trimmed(given.text);
    const cell = text === given.text ? given : { ...given, text };
    const earlier = draft.cells.setIfEmpty(cell);
    if (earlier && text !== '') this.join(draft, earlier, cell);
  }

  /** Two columns may fill one field, as long as they agree. */
  private join(draft: DraftRecord, earlier: ImportCell, cell: ImportCell): void {
    if (cell.adds ?? earlier.adds) {
      this.guarded(cell.label, () => {
        const sum = this.amountOf(earlier) + this.amountOf(cell);
        draft.cells.set({ ...earlier, text: plainDollars(sum) });
      });
      return;
    }
    if (cell.text === earlier.text) return;
    this.guarded(cell.label, () => {
      const field = draft.form.field(cell.target);
      const [was, is] = [earlier, cell].map((one) => (field ? this.valueOf(field, one) : one.text));
      if (was === undefined) draft.cells.set(cell);
      if (was === undefined || is === undefined || was === is) return;
      const fault = `${quoted(cell.text, field?.kind)} differs from an earlier column for the same field.`;
      if (earlier.number === undefined || cell.number === undefined)
        throw new Refusal(`${fault} Remove one of the two.`);
      const [first, second] = [earlier, cell].map(
        ({ number = 0 }) => `${this.reading.columnPrefix ?? ''}${number}=skip`,
      );
      throw new Question(`${fault} Leave one out (--columns ${first} or ${second}).`, 'columns', {
        [second ?? '']: `Use column ${earlier.number}, ${earlier.label}`,
        [first ?? '']: `Use column ${cell.number}, ${cell.label}`,
      });
    });
  }

  private takeMaskedTin(draft: DraftRecord): string | undefined {
    const cell = draft.cells.get('ssn') ?? draft.cells.get('tin');
    if (cell && appliedFor.test(cell.text)) draft.cells.set({ ...cell, text: noTin });
    const masked = cell && maskedTin.exec(cell.text);
    if (!masked) return undefined;
    draft.take(cell.target);
    const fault = `${quoted(cell.text)} is masked. Use a file that has whole numbers, or import without them (--masked-tins omit).`;
    if (this.reading.maskedTins === 'omit') this.repaired(cell.label, 'a masked TIN was left out');
    else if (this.reading.maskedTins === 'reject')
      this.errors.push({ line: this.line, column: cell.label, message: fault });
    else
      this.errors.push(
        rowError(this.line, cell.label, new Question(fault, 'masked_tins', maskedTinChoices)),
      );
    return masked[1] ?? '';
  }

  private valuesOf(draft: DraftRecord): Row {
    this.guarded(undefined, () => expandAddresses(draft));
    findTinType(draft);
    expandNames(draft);
    const values: Record<string, Value | undefined> = {};
    const readerAt = this.readersOf(draft.form);
    let place = 0;
    for (const cell of draft.cells.inOrder) {
      const reader = cell && readerAt(cell.target, place++);
      if (!reader) continue;
      try {
        values[reader.name] = cell.text === '' ? undefined : reader.read(cell.text);
      } catch (error) {
        this.refuse(cell.label, error);
      }
    }
    noteShape(values);
    return values;
  }

  private valueOf(field: Field, { text }: ImportCell): Value | undefined {
    return this.readerOf(field)(text);
  }

  private readerOf(field: Field): (text: string) => Value | undefined {
    return cellReader(field, {
      countryCodes: this.reading.countryCodes,
      repaired: (what) => this.repaired(field.name, what),
      dateOrder: this.dateOrder,
      hasDecimalCommas: this.hasDecimalCommas,
    });
  }
}

/** `records` may be called again, to see what the rest of the file says of a date or an amount. */
export function readRecords(
  form: Form,
  records: () => Iterable<SourceRecord>,
  reading: FileReading,
): ReadRows {
  const reader = new RecordReader(form, records, reading);
  const rows: IncomingRow[] = [];
  const spoiled: IncomingRow[] = [];
  for (const record of records()) {
    const errorsBefore = reader.errors.length;
    const row = reader.read(record);
    (reader.errors.length === errorsBefore ? rows : spoiled).push(row);
    const count = rows.length + spoiled.length;
    if (count % 10_000 === 0) reading.progress?.(`Read ${counted(count, 'row')}...`);
  }
  const notes = [...reader.repairs].map(
    ([what, lines]) =>
      `${what} on ${counted(lines.length, 'row')}, first on line ${lines[0] ?? 0}.`,
  );
  return { rows, spoiled, errors: reader.errors, notes };
}
