// Tells a sheet's records from the totals, repeated headings and footers among them.
import type { Form } from '../../../engine/forms/form.ts';
import { dollars } from '../../../values/money.ts';
import { counted } from '../../../values/text.ts';
import type { SourceRow } from '../files/sheet.ts';
import { cellAt } from '../files/text-rows.ts';
import { centsIn, isAmountOn } from './amount-columns.ts';
import type { ImportColumn } from './column.ts';

export const totalLabel =
  /^\W*((grand|report|payroll|company|department) )?(sub-?)?totals?( for .*| ?[:(].*|\W*)$|^sum$/i;

export function recordRows(
  form: Form,
  columns: readonly Pick<ImportColumn, 'heading' | 'target'>[],
  rows: readonly SourceRow[],
): { records: SourceRow[]; notes: string[] } {
  const indexes = (test: (target: string) => boolean): number[] =>
    columns.flatMap(({ target = '' }, at) => (test(target) ? at : []));
  const keys = indexes((target) => /^(employee|payee|ssn|tin|tin_ssn|tin_ein|ein)$/.test(target));
  const amounts = indexes((target) => isAmountOn(form, target));
  const isTotal = (row: SourceRow): boolean =>
    keys.every((at) => !/\d/.test(cellAt(row, at)) || totalLabel.test(cellAt(row, at))) &&
    row.cells.some((cell) => totalLabel.test(cell));
  const isHeading = (row: SourceRow): boolean =>
    columns.every(({ heading }, at) => heading === cellAt(row, at));
  const isFooter = ({ cells }: SourceRow): boolean =>
    columns.length > 2 &&
    /[a-z].* .* |^page \d/i.test(cells.find(Boolean) ?? '') &&
    cells.filter(Boolean).length === 1;

  const end = rows.findLastIndex((row) => !isFooter(row)) + 1;
  const records = rows.slice(0, end).filter((row) => !isTotal(row) && !isHeading(row));
  const differences = (total: SourceRow): string[] =>
    amounts.flatMap((at) => {
      const stated = centsIn(total.cells[at]);
      const sum = records.reduce(
        (all, row) => (row === total ? all : all + centsIn(row.cells[at])),
        0n,
      );
      if (stated === sum || stated === 0n) return [];
      return `Line ${total.line} gives ${dollars(stated)} as the total of ${columns[at]?.heading ?? ''}, but the rows add up to ${dollars(sum)}. Check that no row is missing.`;
    });

  const last = rows[end - 1];
  const hasOnlyAmounts =
    last &&
    records.length > 1 &&
    last === records.at(-1) &&
    last.cells.every((cell, at) => cell === '' || amounts.includes(at));
  if (hasOnlyAmounts && differences(last).length === 0) records.pop();

  if (records.length === rows.length) return { records, notes: [] };
  const taken = new Set(records);
  const passed = rows.filter((row) => !taken.has(row));
  const totals = passed.filter(isTotal);
  const notes = totals.length === 1 ? totals.flatMap(differences) : [];
  if (passed[0]) {
    notes.unshift(
      `Passed over ${counted(passed.length, 'row')} of totals, headings or footers, first on line ${passed[0].line}.`,
    );
  }
  return { records, notes };
}
