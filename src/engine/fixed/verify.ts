import { isDate } from '../../values/date.ts';
import { heartbeat } from '../../values/heartbeat.ts';
import { once } from '../../values/memo.ts';
import { dollars } from '../../values/money.ts';
import type { Row } from '../../values/row.ts';
import { listed, printable } from '../../values/text.ts';
import { maskDigits } from '../../values/tin.ts';
import { rule, type Finding, type Rule } from '../edits.ts';
import { quoted } from '../forms/field.ts';
import { emptyField, fitRules } from './encode.ts';
import { Grammar } from './grammar.ts';
import {
  isAmount,
  isFiller,
  positionsOf,
  slotLabel,
  type Slot,
  type YearLayout,
} from './layout.ts';
import { blanked, bytesOf, numberIn, valuesOf, type FileRecord, type FixedFile } from './reader.ts';
import { soundValues } from './sound-record.ts';
import { Tally } from './tally.ts';
import { overLimit } from './writer.ts';

const rebuild = 'Have the program that wrote the file fix it, and build it again.';

export const fileRules = {
  length: rule(
    'FILE-RECORD-LENGTH',
    'error',
    "Every record has exactly the format's length, not counting its line end.",
    'Build the file again, and do not save it from an editor, which may trim spaces or re-encode accents.',
  ),
  recordId: rule(
    'FILE-RECORD-ID',
    'error',
    "Every record starts with one of the format's identifiers. There are no blank lines.",
    rebuild,
  ),
  order: rule(
    'FILE-ORDER',
    'error',
    'Records come in the order that the format lays down, and nothing follows the last.',
    rebuild,
  ),
  character: rule(
    'FILE-CHARACTER',
    'error',
    'The file holds only ASCII keyboard characters, with no byte-order mark.',
    'Write letters without accents, pad with spaces, and save as plain ASCII.',
  ),
  lowerCase: rule(
    'FILE-LOWER-CASE',
    'error',
    'Text is in capitals, except e-mail addresses.',
    rebuild,
  ),
  alignment: rule(
    'FILE-ALIGNMENT',
    'error',
    "Text starts at its field's first position, unless the layout aligns it at the right.",
    rebuild,
  ),
  punctuation: rule(
    'FILE-PUNCTUATION',
    'warning',
    'Some layouts allow little or no punctuation in names and addresses.',
    rebuild,
  ),
  filler: rule(
    'FILE-FILLER',
    'error',
    "A field that the tax year's layout does not use holds its filler only.",
    rebuild,
  ),
  number: rule(
    'FILE-NUMBER',
    'error',
    'Amounts, counts and numbers fill their fields with digits: no point, comma or space.',
    rebuild,
  ),
  code: rule('FILE-CODE', 'error', 'A coded field holds one of its codes.', rebuild),
  total: rule(
    'FILE-TOTAL',
    'error',
    'Each count and total agrees with the records that it covers.',
    rebuild,
  ),
  year: rule(
    'FILE-YEAR-UNKNOWN',
    'warning',
    "A file of a tax year that this release has no layout for is read by the nearest year's.",
    "Rely on the agency's own test for this file.",
  ),
};

/** A fault in a file, placed by record and position. */
export interface FileFinding extends Finding {
  readonly record: number;
  readonly recordId: string;
  readonly start: number;
  readonly end: number;
  /** In XML, the line takes the place of positions. */
  readonly line?: number;
}

/** `position 188-198`, or `line 12`. */
export const whereIn = (finding: FileFinding): string =>
  finding.line === undefined ? `position ${positionsOf(finding)}` : `line ${finding.line}`;

/** A record with its values, as a format's own rules see it. */
export interface ReadRecord<Values extends Row = Row> extends FileRecord {
  readonly layout: YearLayout;
  readonly values: Values;
  /** Each field is known to hold only the characters that its type takes. */
  readonly isSound: boolean;
}

/** The rules of one format that its layout cannot state. They see each record in turn. */
export interface ContentRules {
  see(record: ReadRecord): FileFinding[];
  finish(): FileFinding[];
}

/** Places a finding at the field that it names, in the first of the records that has that field. */
export function placed(
  finding: Finding,
  first: FileRecord,
  ...others: readonly FileRecord[]
): FileFinding {
  const name = finding.field ?? '';
  const record = [first, ...others].find(({ layout }) => layout?.byName.has(name)) ?? first;
  const { start, end } = record.layout?.byName.get(name) ?? {
    start: 1,
    end: Math.max(1, record.text.length),
  };
  return { ...finding, record: record.number, recordId: record.layout?.id ?? '', start, end };
}

type Flaw = readonly [Rule, string];

function textFlaw(slot: Slot, bytes: string): Flaw | undefined {
  if (slot.codes && !slot.codes.includes(bytes.trim())) {
    return [
      fileRules.code,
      slot.codes.length > 12 ? 'is not one of its codes' : `should be ${listed(slot.codes)}`,
    ];
  }
  if (slot.type === 'digits')
    return /\D/.test(bytes) ? [fileRules.number, 'should be all digits'] : undefined;
  if (slot.align ? bytes.endsWith(' ') : bytes.startsWith(' '))
    return [fileRules.alignment, `${slot.align ? 'ends' : 'starts'} with a space`];
  if (slot.characters?.foreign.test(bytes))
    return [fileRules.punctuation, 'has punctuation that the layout does not allow'];
  return !slot.keepCase && /[a-z]/.test(bytes)
    ? [fileRules.lowerCase, 'has lower case']
    : undefined;
}

const emptyOf = once(emptyField);

function fieldFlaw(slot: Slot, bytes: string): Flaw | undefined {
  const empty = emptyOf(slot);
  if (bytes === empty) return slot.required ? [fitRules.required, 'is required'] : undefined;
  if (slot.orSpaces && bytes.trim() === '') return undefined;
  const odd = /[^ -~]/.exec(bytes);
  if (odd) {
    const byte = odd[0].charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
    return [fileRules.character, `has byte 0x${byte} at position ${slot.start + odd.index}`];
  }
  if (isFiller(slot)) {
    if (slot.orZeros && /^0+$/.test(bytes)) return undefined;
    return [fileRules.filler, `should be ${slot.type === 'zeros' ? 'zeros' : 'spaces'}`];
  }
  if (slot.type === 'constant') return [fileRules.code, `should be ${empty}`];
  if (slot.type === 'flag') return bytes === '1' ? undefined : [fileRules.code, 'should be 0 or 1'];
  if (slot.type === 'mark')
    return bytes === slot.literal
      ? undefined
      : [fileRules.code, `should be ${slot.literal ?? ''} or a space`];
  if (slot.type === 'date')
    return isDate(bytes) ? undefined : [fileRules.number, 'should be a date as YYYYMMDD'];
  if (slot.type === 'text' || slot.type === 'digits') return textFlaw(slot, bytes);
  return numberIn(slot, bytes) === undefined
    ? [fileRules.number, 'should be all digits, with leading zeros']
    : undefined;
}

function totalFlaw(slot: Slot, bytes: string, expected: bigint): Flaw | undefined {
  const stated = BigInt(numberIn(slot, bytes) ?? 0);
  if (
    stated === expected ||
    (slot.orSpaces && (bytes.trim() === '' || slot.type === 'count') && stated === 0n)
  )
    return undefined;
  const of = slot.scope?.of ?? '';
  if (of === '*') return [fileRules.total, `is ${stated}, but this is record ${expected}`];
  return isAmount(slot)
    ? [
        fileRules.total,
        `is ${dollars(stated)}, but the ${of} records add up to ${dollars(expected)}`,
      ]
    : [fileRules.total, `is ${stated}, but the ${of} records number ${expected}`];
}

/** The part of a field that a message may quote. In a shifted record, any field can hold a TIN. */
function excerpt(slot: Slot, bytes: string): string {
  const shown = printable(bytes.trim().replace(/[^ -~]/g, '?'));
  if (shown === '') return ' (blank)';
  if (slot.secret) return '';
  return ` ${quoted(slot.private ? maskDigits(shown) : shown.replace(/[\d]{9,}/g, (run) => (isAmount(slot) ? run : maskDigits(run))))}`;
}

/** What is left to check in a sound record. */
const codesAndTotals = once(({ slots }: YearLayout) =>
  slots.filter(({ codes, scope }) => codes ?? scope),
);

/** A quick pass for a sound record's code or count. What it does not pass is judged from its bytes. */
function isRight(slot: Slot, values: Row, tally: Tally): boolean {
  const value = values[slot.name];
  if (!slot.scope)
    return (
      slot.type === 'text' &&
      !slot.orSpaces &&
      (value === undefined || slot.codes?.includes(String(value)) === true)
    );
  return slot.type === 'count' && !slot.codes && value === Number(tally.expected(slot, values));
}

function fieldFindings(record: ReadRecord, tally: Tally): FileFinding[] {
  const findings: FileFinding[] = [];
  // Report NUL padding once for each record, at the first NUL.
  const firstNul = record.isSound ? 0 : record.text.indexOf('\0') + 1;
  const text = firstNul === 0 ? record.text : blanked(record.text);
  const slots = record.isSound ? codesAndTotals(record.layout) : record.layout.slots;
  for (const slot of slots) {
    if (record.isSound && isRight(slot, record.values, tally)) continue;
    const bytes = bytesOf(
      slot,
      firstNul >= slot.start && firstNul <= slot.end ? record.text : text,
    );
    const malformed = fieldFlaw(slot, bytes);
    const flaw =
      malformed ?? (slot.scope && totalFlaw(slot, bytes, tally.expected(slot, record.values)));
    if (!flaw) continue;
    const label = slot.name === 'blank' ? 'Unused field' : slotLabel(record.layout, slot);
    findings.push({
      rule: flaw[0],
      field: slot.name,
      message: `${label}${malformed ? excerpt(slot, bytes) : ''} ${flaw[1]}.`,
      record: record.number,
      recordId: record.layout.id,
      start: slot.start,
      end: slot.end,
    });
  }
  return findings;
}

const inRecord = (record: FileRecord, broken: Rule, message: string): FileFinding =>
  placed({ rule: broken, field: undefined, message }, record);

const atIdentifier = (record: FileRecord, broken: Rule, message: string): FileFinding => ({
  ...inRecord(record, broken, message),
  field: 'record_id',
  end: record.layout?.id.length ?? 2,
});

function wholeFileFindings(file: FixedFile): FileFinding[] {
  const first = file.record(1);
  const findings: FileFinding[] = [];
  if (file.hasByteOrderMark) {
    findings.push({
      ...inRecord(first, fileRules.character, 'The file starts with a byte-order mark.'),
      end: 1,
    });
  }
  if (file.statedYear !== undefined && file.statedYear !== file.year) {
    findings.push(
      inRecord(
        first,
        fileRules.year,
        `The file is for ${file.statedYear}, and was read by the ${file.year} layout.`,
      ),
    );
  }
  return findings;
}

/** Every fault in a file, in the order of its records. */
export function verifyFixed(file: FixedFile, content?: ContentRules): FileFinding[] {
  const { grammar, recordLength, records } = file.format;
  const tally = new Tally(records);
  const seen = new Map<string, number>();
  const findings = wholeFileFindings(file);
  const expected = (after: string): string => `Expected ${listed([...grammar.after(after)])}.`;
  let last = Grammar.start;

  for (const record of file) {
    heartbeat();
    const { layout, text } = record;
    if (!layout) {
      const what =
        text.trim() === '' ? 'A blank line' : quoted(text.slice(0, 2).replace(/[^ -~]/g, '?'));
      findings.push(
        atIdentifier(
          record,
          fileRules.recordId,
          `${what} is not a record of this format. ${expected(last)}`,
        ),
      );
      continue;
    }
    if (!grammar.after(last).has(layout.id)) {
      const where = last === Grammar.start ? 'start the file' : `follow ${last}`;
      findings.push(
        atIdentifier(record, fileRules.order, `${layout.id} cannot ${where}. ${expected(last)}`),
      );
    }
    const { length = recordLength } = layout;
    if (text.length !== length) {
      findings.push(
        inRecord(
          record,
          fileRules.length,
          `The record has ${text.length} bytes instead of ${length}.`,
        ),
      );
    }
    const before = seen.get(layout.id) ?? 0;
    seen.set(layout.id, before + 1);
    if (before === layout.most) findings.push(placed(overLimit(layout), record));
    last = layout.id;

    const sound = soundValues(layout, text);
    const values = sound ?? valuesOf(record);
    const read = { number: record.number, text, layout, isSound: sound !== undefined, values };
    tally.note(layout.id, read.values);
    for (const finding of fieldFindings(read, tally)) findings.push(finding);
    for (const finding of content?.see(read) ?? []) findings.push(finding);
  }

  findings.push(...(content?.finish() ?? []));
  if (!grammar.after(last).has(Grammar.end)) {
    const message = `The file stops after this record, so it may be cut short. ${expected(last)}`;
    findings.push(inRecord(file.record(file.length), fileRules.order, message));
  }
  return findings.sort((a, b) => a.record - b.record || a.start - b.start);
}
