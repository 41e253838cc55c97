// Reads the rows under a sheet's headings as a form's values.
import { returnSpecs } from '../../../../specs/forms/returns/index.ts';
import { quoted } from '../../../engine/forms/field.ts';
import type { Form } from '../../../engine/forms/form.ts';
import { Refusal } from '../../../values/errors.ts';
import { once } from '../../../values/memo.ts';
import { counted } from '../../../values/text.ts';
import type { ImportCell } from '../cells/draft.ts';
import { formsInLabel } from '../cells/form-names.ts';
import { type FileReading, readRecords, type SourceRecord } from '../cells/records.ts';
import { formNameOf } from '../cells/targets.ts';
import type { RowError } from '../core/parsed-import.ts';
import type { RowsAdvice } from '../core/person-rows.ts';
import { Question } from '../core/question.ts';
import type { Sheet, SourceRow } from '../files/sheet.ts';
import { cellAt, cellCountOf } from '../files/text-rows.ts';
import { addressSetOf } from '../headings/address-columns.ts';
import { boxAmount, boxName, reportable } from '../headings/amount-columns.ts';
import { holding, type ImportColumn, numberTarget } from '../headings/column.ts';
import { paymentDateColumn } from '../headings/columns.ts';
import {
  askForName,
  checkColumns,
  type ColumnCase,
  refuseAdjustments,
} from '../headings/doubts.ts';
import type { Assignment } from '../headings/given.ts';
import { isZero } from '../headings/looks.ts';
import { cellOf, RowSorter } from '../shapes/row-sorter.ts';
import { checkSurroundings } from '../shapes/surroundings.ts';
import { columnViews } from './column-views.ts';
import { csvRejects, reasonColumn } from './rejects.ts';
import type { ReadFile } from './request.ts';
import { type SheetTable, tableOf } from './table.ts';

/** The field for the state of an amount's line, on a form or on a paycheck. */
const stateFieldOf = (target: string): string | undefined =>
  /^tax\d+_amount$/.test(target)
    ? target.replace('amount', 'state')
    : /^state\d+/.exec(target)?.[0];

export interface SheetReading extends FileReading {
  /** The user's word on some of the columns. */
  readonly assignments: readonly Assignment[];
  /** Each form that the sheet has is being imported, so rows of the others are no fault. */
  readonly splitsForms?: boolean;
}

export function shapeErrors(row: SourceRow, headings: readonly string[]): RowError[] {
  if (cellCountOf(row) === headings.length) return [];
  const { line, cells } = row;
  const named = headings.findLastIndex((heading) => heading !== '' && heading !== reasonColumn) + 1;
  if (cells.length >= named && cells.length <= headings.length) return [];
  const remedy =
    cells.length < named
      ? 'Look for a missing cell, or a file that was cut short.'
      : 'Put quotes around a value that has the separator in it.';
  const message = `The row has ${counted(cells.length, 'cell')}, but there are ${counted(headings.length, 'heading')}. ${remedy}`;
  return [{ line, message }];
}

const isKey = (target: string): boolean => /^(company|employee|payee)$/.test(target);

/** Makes each row's cells, with the targets that differ from row to row settled. */
function recordMaker(
  { columns, headings }: SheetTable,
  sorter: RowSorter,
  dates: ImportColumn | undefined,
): (row: SourceRow) => SourceRecord {
  const used = columns.filter(
    ({ target }) => target !== undefined && target !== boxName && target !== reportable,
  );
  const inSets = used.filter(({ addressSet }) => addressSet !== undefined);
  const formsIn = once(formsInLabel);
  // Columns are built up in several ways, and objects of one shape are much quicker to read.
  const sources = used.map((column) => ({
    own: column.target ?? '',
    label: column.heading || String(column.number),
    words: column.words,
    number: column.number,
    state: column.state,
    addressSet: column.addressSet,
    legend: column.legend,
    adds: column.adds,
    rewriting: column.rewriting,
  }));
  return (row) => {
    const misshapen = shapeErrors(row, headings);
    const set = inSets.length > 0 ? addressSetOf(inSets, row.cells) : undefined;
    const cells: ImportCell[] = [];
    for (const source of sources) {
      const { own, label, words, number, state, addressSet, legend, adds, rewriting } = source;
      const cell = cellAt(row, number - 1);
      const text = rewriting ? rewriting.read(cell) : cell;
      const target = own === boxAmount ? sorter.boxes.get(row.line) : own;
      // The cells of a misshapen row may have shifted, but its key still shows whose sums are affected.
      if (target === undefined || (misshapen.length > 0 && !isKey(target))) continue;
      if (addressSet !== undefined && addressSet !== set) continue;
      // Under `1099 Type`, a cell such as `None` says nothing of the form.
      if (target === 'form_name' && !words.startsWith('form') && formsIn(text).length === 0)
        continue;
      cells.push({
        target,
        label,
        text,
        number,
        legend,
        adds,
        numberMark: row.marks?.[number - 1],
      });
      const line = state !== undefined && stateFieldOf(target);
      if (line) cells.push({ target: line, label, text: /[1-9]/.test(text) ? state : '' });
    }
    const year = dates && /\b(?:19|20)\d\d\b|(?<=[-/.])\d\d$/.exec(cellOf(row, dates))?.[0];
    if (year) cells.push({ target: 'tax_year', label: dates.heading, text: year });
    return { line: row.line, cells, faults: sorter.faults.get(row.line) ?? misshapen };
  };
}

function shapeOf(form: Form, { columns, records, isGrouped }: SheetTable): RowsAdvice {
  const name = formNameOf(form);
  const adds = returnSpecs.find((spec) => spec.name === name)?.combines ?? name === 'W-2';
  const isByBox = columns.some(({ target }) => target === boxName);
  const dates = paymentDateColumn(columns);
  const events = columns.filter(
    (one) => one === dates || (!one.target && /^((check|invoice) )?number$/.test(one.words)),
  );
  const byLine = once(() => new Map(records.map((row) => [row.line, row])));
  return {
    isPayments: adds && (isGrouped || (isByBox && dates !== undefined)),
    isByBox,
    eventOf: (line) => events.map((one) => byLine().get(line)?.cells[one.number - 1]).join(),
  };
}

function unusedNotes({ columns, records }: SheetTable, splitsForms = false): string[] {
  const unused = columns.filter(
    (one) =>
      one.target === undefined &&
      one.heading !== reasonColumn &&
      records.some((row) => cellOf(row, one) !== ''),
  );
  const named = (all: readonly ImportColumn[]): string =>
    all
      .map(({ heading, number }) => (heading === '' ? `number ${number}` : quoted(heading)))
      .join(', ');
  const forms = new Set(unused.map(({ otherForm }) => otherForm));
  return [...forms].flatMap((form) => {
    const own = named(unused.filter(({ otherForm }) => otherForm === form));
    if (form === undefined) return `Columns not used: ${own}.`;
    return splitsForms
      ? []
      : `Columns of ${form} were not used: ${own}. Import the file again for that form.`;
  });
}

function requireHeadings({ form, columns, assignments }: ColumnCase, table: SheetTable): void {
  const isKnown = ({ target, otherForm }: ImportColumn): boolean =>
    (target ?? otherForm) !== undefined;
  if (assignments.length > 0 || (table.headingRows > 0 && columns.some(isKnown))) return;
  refuseAdjustments(form, columns);
  const examples = form.fields.slice(0, 4).map(({ name }) => name);
  throw new Question(
    `No row of headings was found. Add one that names the columns, such as ${examples.join(', ')}, say what each holds (--columns), or make a profile that says where each field is.`,
    'columns',
    {},
  );
}

/** Greenbar's own columns may bring amounts before names. Any other file that adds nameless people was misread. */
function namelessRefusal(about: ColumnCase): Refusal | undefined {
  const used = about.columns.filter(({ target }) => target !== undefined);
  const isOwn =
    used.every(({ heading, target }) => heading === target) ||
    holding(used, numberTarget).some(({ heading, target }) => heading === target);
  const message =
    'The row would add a person who has no name. Give it a name, or import the list of people first.';
  return askForName(about) ?? (isOwn ? undefined : new Refusal(message, { field: 'last_name' }));
}

export function readRows(form: Form, sheet: Sheet, reading: SheetReading): ReadFile {
  const { assignments, columnPrefix, splitsForms, year } = reading;
  if (sheet.isEmptyList) return { rows: [], spoiled: [], errors: [], notes: [] };
  const table = tableOf(form, sheet, assignments);
  const { columns, records, headings } = table;
  const views = columnViews(form, table, columnPrefix);
  const isFilled = (column: ImportColumn): boolean =>
    records.some((row) => !isZero(cellOf(row, column)));
  const about = { form, columns, isFilled, assignments, columnPrefix };
  try {
    requireHeadings(about, table);
    checkSurroundings(about, table.around, year);
    checkColumns(about);
  } catch (error) {
    if (error instanceof Question) error.columns = views;
    throw error;
  }

  const sorter = new RowSorter(form, columns, splitsForms);
  const own = sorter.sort(records);
  const shape = shapeOf(form, table);
  const recordOf = recordMaker(
    table,
    sorter,
    shape.isPayments ? paymentDateColumn(columns) : undefined,
  );
  const read = readRecords(
    form,
    function* () {
      for (const row of own) yield recordOf(row);
    },
    reading,
  );
  return {
    ...read,
    notes: [...table.notes, ...sorter.notes, ...unusedNotes(table, splitsForms), ...read.notes],
    columns: views,
    rejects: csvRejects(headings, records),
    nameless: namelessRefusal(about),
    shape,
  };
}
