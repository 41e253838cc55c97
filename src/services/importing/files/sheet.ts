import { Refusal } from '../../../values/errors.ts';
import { matchKey } from '../../../values/text.ts';
import { Question } from '../core/question.ts';

/** A workbook's number that its column must judge: a formula's fraction of a cent, or 16 digits or more. */
export type NumberMark = 'formula' | 'long' | 'inexact';

/** One row of a user's file, with the line that it starts on. */
export interface SourceRow {
  readonly line: number;
  /** It may be a getter, so a copy of the row must name it. For one cell of many rows, see `cellAt`. */
  readonly cells: readonly string[];
  /** By the cell's index. */
  readonly marks?: Readonly<Record<number, NumberMark>>;
}

/** A grid of text: a delimited file, a JSON array or one sheet of a workbook. Blank rows are left out. */
export interface Sheet {
  readonly name: string;
  readonly rows: readonly SourceRow[];
  readonly note?: string;
  /** JSON's `[]`, which has no records and so no headings. */
  readonly isEmptyList?: boolean;
}

export interface TextChoices {
  readonly delimiter?: string;
  readonly encoding?: string;
}

/** The sheets of any file that has rows and columns. Its bytes say what it is, whatever its name. */
export async function readSheets(bytes: Buffer, choices: TextChoices = {}): Promise<Sheet[]> {
  if (['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4))) {
    return (await import('./workbook.ts')).readWorkbook(bytes);
  }
  const { decodeText } = await import('./decode.ts');
  const { text, note } = decodeText(bytes, choices.encoding);
  if (/^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text)) {
    return (await import('./json.ts')).readJson(text).map((sheet) => ({ ...sheet, note }));
  }
  if (/^\s*<[?!a-z]/i.test(text)) {
    throw new Refusal(
      'This is XML or a web page, not rows and columns. Save it as CSV or .xlsx. For an IRIS transmission, use import iris.',
    );
  }
  const { readDelimited } = await import('./delimited.ts');
  return [{ name: '', rows: readDelimited(text, choices.delimiter), note }];
}

/** The sheet of that name or number. With none named, the only one that is of use. */
export function chooseSheet(
  sheets: readonly Sheet[],
  wanted: string | undefined,
  isOfUse: (sheet: Sheet) => boolean = () => true,
): Sheet {
  const ask = (why: string, among: readonly Sheet[]): Question =>
    new Question(
      `${why} Name one (--sheet): ${among.map(({ name }) => name).join(', ')}.`,
      'sheet',
      Object.fromEntries(among.map(({ name, rows }) => [name, `${rows.length} rows`])),
    );
  if (wanted !== undefined && sheets[0]?.name !== '') {
    const found =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => matchKey(name) === matchKey(wanted)) ??
      sheets[Number(wanted) - 1];
    if (!found) throw ask(`The file has no sheet ${wanted}.`, sheets);
    return found;
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const useful = filled.length > 1 ? filled.filter(isOfUse) : filled;
  if (useful.length > 1) throw ask('The file has several sheets that could be imported.', useful);
  const chosen = useful[0] ?? filled[0] ?? sheets[0] ?? { name: '', rows: [] };
  if (filled.length < 2) return chosen;
  return { ...chosen, note: `Sheet ${chosen.name} was read, and the others were passed over.` };
}
