import { quoted, readValue } from '../../../engine/forms/field.ts';
import { money, state } from '../../../engine/forms/kinds.ts';
import { plainDollars } from '../../../values/money.ts';
import { matchKey } from '../../../values/text.ts';
import { type ImportCell, cellFault, type DraftRecord } from './draft.ts';
import { formsInLabel } from './form-names.ts';
import { formNameOf } from './targets.ts';

type ReadAmount = (cell: ImportCell) => number;

function box12Pairs(draft: DraftRecord): [code: ImportCell, amount: ImportCell][] {
  const pairs: [ImportCell, ImportCell][] = [];
  for (const target of draft.cells.targets.filter((one) => one.startsWith('box12_'))) {
    const slot = /^box12_(?:code|amount|pair)(\d+)$/.exec(target)?.[1];
    if (slot === undefined) continue;
    const [code, amount, both] = ['code', 'amount', 'pair'].map((part) =>
      draft.take(`box12_${part}${slot}`),
    );
    const either = code ?? amount;
    if (either) pairs.push([code ?? { ...either, text: '' }, amount ?? { ...either, text: '' }]);
    for (const piece of both?.text.split(/[;\n]|,? (?=[a-z]{1,2}\b)/i) ?? []) {
      const [, letters = '', rest = ''] =
        /^\s*([a-z]*)(?:\s*[:=]|\s+-\s|-)?\s*(.*)$/is.exec(piece) ?? [];
      if (both)
        pairs.push([
          { ...both, text: letters },
          { ...both, text: rest },
        ]);
    }
  }
  return pairs;
}

/** Box 12 as code and amount pairs. They are the whole box, so a code that is not among them is emptied. */
export function expandBox12(draft: DraftRecord, readAmount: ReadAmount): void {
  const pairs = box12Pairs(draft);
  const [first] = pairs;
  if (!first) return;
  const codes = Object.keys(
    draft.form.groups.find((group) => group.locate('box12_D'))?.codeField?.kind.choices ?? {},
  );
  const sums = new Map<string, number>();
  for (const [code, amount] of pairs) {
    const cents = readAmount(amount);
    const letters = code.text.toUpperCase();
    if (cents === 0) continue;
    if (!codes.includes(letters)) {
      throw cellFault(
        code,
        letters === ''
          ? `${quoted(amount.text)} has no box 12 code. Add a column for the code, or head the column with it, as in box12_D.`
          : `${quoted(code.text)} is not a box 12 code. Use one such as D or DD.`,
      );
    }
    sums.set(letters, (sums.get(letters) ?? 0) + cents);
  }
  for (const code of codes) {
    const own = draft.cells.get(`box12_${code}`);
    const sum = sums.get(code);
    if (own?.text && sum !== undefined && readAmount(own) !== sum)
      throw cellFault(
        own,
        `Code ${code} also has another amount among the box 12 pairs. Remove one of the two.`,
      );
    draft.fill(first[1], { [`box12_${code}`]: sum === undefined ? '' : plainDollars(sum) });
  }
}

export const amountField = { name: 'amount', kind: money, caption: 'Amount', help: '' };

export function expandBox11(draft: DraftRecord): void {
  const tick = draft.take('box11_is_457');
  const amount = tick && /^(y|yes|x|t|true|1)$/i.test(tick.text) ? draft.take('box11') : undefined;
  if (amount) draft.fill(amount, { box11_457: amount.text, box11: '' });
}

/** An account number beside a state belongs to the company. Gives the company's cells. */
export function takeStateIds(draft: DraftRecord): ImportCell[] {
  const cells: ImportCell[] = [];
  for (const target of draft.cells.targets.filter((one) => one.endsWith('_id'))) {
    const [, line = '', both] = /^(state\d+)(_and)?_id$/.exec(target) ?? [];
    const cell = line === '' ? undefined : draft.take(target);
    if (!cell) continue;
    const [, code = '', rest = ''] = /^([a-z]{2}\b)?[\s/-]*(.*)$/is.exec(cell.text) ?? [];
    const hasState = both !== undefined && (draft.text(line) === '' || draft.text(line) === code);
    if (hasState) draft.fill(cell, { [line]: code });
    const id = hasState ? rest : cell.text;
    if (id === '') continue;
    const postal = readValue({ ...amountField, name: cell.label, kind: state }, draft.text(line));
    if (postal === undefined)
      draft.repaired(cell.label, 'a state ID with no state beside it was left out');
    else cells.push({ ...cell, target: `state_id_${postal}`, text: id });
  }
  return cells;
}

/** Whether a cell that names a form, if only as `R` or `1099`, allows this one. */
export function namesForm(text: string, name: string): boolean {
  const said = matchKey(text).replace(/^FORM/, '');
  const spellings = ['', name, name.slice(5), ...(name.startsWith('1099') ? ['1099'] : [])];
  return spellings.map(matchKey).includes(said) || formsInLabel(text).includes(name);
}

/** A row that says which year or form it is for must be for this one. */
export function checkYearAndForm(draft: DraftRecord, year: number | undefined): void {
  const stated = draft.take('tax_year');
  if (stated?.text && year !== undefined && ![year, year % 100].includes(Number(stated.text))) {
    throw cellFault(
      stated,
      `The row is for ${quoted(stated.text)}, and you are in tax year ${year}. Change the year (--year).`,
    );
  }
  const form = draft.take('form_name');
  const name = formNameOf(draft.form);
  if (form && !namesForm(form.text, name))
    throw cellFault(
      form,
      `The row is for ${quoted(form.text)}, not ${name}. Import it with that form's rows${name === 'W-2' ? '' : ', or leave the form out (--form) to import every row as its own'}.`,
    );
}
