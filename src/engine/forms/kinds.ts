import * as z from 'zod';
import { countries } from '../../../data/countries.ts';
import { postalStates } from '../../../data/states.ts';
import { type CountryCodes, readCountry, readZip } from '../../values/address.ts';
import { formatPhone, readPhone } from '../../values/contact.ts';
import { readDate, usDate } from '../../values/date.ts';
import { BadValue } from '../../values/errors.ts';
import { once } from '../../values/memo.ts';
import { dollars, largestAmount, plainDollars, readMoney } from '../../values/money.ts';
import type { Row, Value } from '../../values/row.ts';
import { listed, matchKey, printable } from '../../values/text.ts';
import { formatEin, formatSsn, maskEin, maskSsn, readTin, tinWrittenAs } from '../../values/tin.ts';

/** Codes, each with its meaning. */
export type CodeTable = Readonly<Record<string, string>>;

/** Where text comes from, which decides how some of it is read. */
export interface TextSource {
  /** A file may have been through a spreadsheet. Repairs are made, and reported here. */
  readonly repaired?: (what: string) => void;
  readonly impliedCents?: boolean;
  readonly countryCodes?: CountryCodes;
}

/** What a field holds: how it is read from text, checked, written, shown and keyed. */
export interface Kind<V extends Value = Value> {
  readonly type: 'text' | 'money' | 'number' | 'flag' | 'code' | 'tin' | 'date' | 'path';
  /** What to enter, in words, for help and the docs. */
  readonly shape: string;
  /** Columns on a screen. Longer text scrolls. */
  readonly width: number;
  /** The stored value. */
  readonly schema: Pick<z.ZodType<V>, 'safeParse'>;
  readonly choices?: CodeTable;
  /** It takes items with commas between, so an option that is given twice adds up. */
  readonly isList?: boolean;
  /** True if even the entry screen shows only asterisks. */
  readonly hidden?: boolean;
  /** Parses trimmed text that is not empty. Returns undefined for a zero or an unchecked box. */
  read(text: string, reading: TextSource): V | undefined;
  /**
   * The value as an export writes it. Other fields of the record may decide its form, as `tin_type`
   * does a TIN's.
   */
  write(value: V, row?: Row): string;
  /** The value as an entry screen shows it, if that differs from `write`. */
  show?(value: V): string;
  /** The value as lists, reports and history show it, if it is private. */
  mask?(value: V, row?: Row): string;
  /** True if no part of the value is shown, even in the message that refuses it. */
  readonly secret?: true;
  /** For a TIN of either kind: its record's `tin_type`, given how the number is written and what that was. */
  tinTypeAfter?(text: string, before: string): string;
  /** Whether nothing more can be entered, so that the cursor moves on. */
  isFull?(text: string): boolean;
}

/** Thousands of fields are declared at each start, and a schema is slow to make, so it is made when first used. */
function whenUsed<V extends Value>(make: () => z.ZodType<V>): Kind<V>['schema'] {
  let schema: z.ZodType<V> | undefined;
  return { safeParse: (value) => (schema ??= make()).safeParse(value) };
}

const longestText = 200;
const hasDigits = (count: number) => (text: string) => text.replace(/\D/g, '').length === count;

/** Free text, kept as given. Each format cuts it to its own width. */
export function text(width: number, longest = longestText): Kind<string> {
  return {
    type: 'text',
    shape: 'Text',
    width,
    schema: whenUsed(() =>
      z
        .string()
        .min(1)
        .max(longest)
        .refine((value) => printable(value) === value),
    ),
    read(value) {
      if (value.length <= longest) return value;
      throw new BadValue(`is longer than ${longest} characters. Shorten it.`);
    },
    write: (value) => value,
  };
}

/** An identifier of a set shape, kept in capitals. */
export function patterned(pattern: RegExp, width: number, shape: string): Kind<string> {
  return {
    type: 'code',
    shape,
    width,
    schema: whenUsed(() => z.string().regex(pattern)),
    read(value) {
      const capitals = value.toUpperCase();
      if (pattern.test(capitals)) return capitals;
      throw new BadValue(`has the wrong shape. It takes: ${shape}.`);
    },
    write: (value) => value,
    isFull: (value) => value.length === width,
  };
}

/** One of a table's codes. Its meaning, written out, is taken too. */
export function code(choices: CodeTable, alsoCalled: CodeTable = {}): Kind<string> {
  const codes = Object.keys(choices);
  const width = Math.max(...codes.map((one) => one.length));
  const lookup = once(
    () =>
      new Map([
        ...codes.flatMap((one) =>
          [alsoCalled[one], choices[one]].flatMap((name) =>
            name === undefined ? [] : [[matchKey(name), one] as const],
          ),
        ),
        ...codes.map((one) => [matchKey(one), one] as const),
      ]),
  );
  const shape = codes.length <= 12 ? listed(codes) : `A code such as ${listed(codes.slice(0, 3))}`;
  return {
    type: 'code',
    shape,
    width,
    choices,
    schema: whenUsed(() => z.enum(codes)),
    read(value) {
      const found = lookup().get(value) ?? lookup().get(matchKey(value));
      if (found !== undefined) return found;
      throw new BadValue(
        `is not one of this field's codes. Use ${shape.replace(/^A code/, 'one')}.`,
      );
    },
    write: (value) => value,
    isFull: (value) => value.length === width,
  };
}

export const money: Kind<number> = {
  type: 'money',
  shape: 'Dollars and cents, such as 41200 or 41,200.00',
  width: 14,
  schema: whenUsed(() => z.int().min(-largestAmount).max(largestAmount)),
  read: (value, { impliedCents, repaired }) =>
    readMoney(value, { impliedCents, decimalComma: repaired !== undefined }) || undefined,
  write: plainDollars,
  show: dollars,
};

/** An amount for which zero and empty say different things. */
export const moneyOrZero: Kind<number> = {
  ...money,
  read: (value, reading) => money.read(value, reading) ?? 0,
};

/** A count or a year. */
export function wholeNumber(least: number, most: number): Kind<number> {
  const shape = `A whole number from ${least} to ${most}`;
  return {
    type: 'number',
    shape,
    width: String(most).length,
    schema: whenUsed(() => z.int().min(least).max(most)),
    read(value) {
      const whole = /^(\d+|\d{1,3}(,\d{3})+)(\.0)?$/.test(value)
        ? Number(value.replaceAll(',', ''))
        : NaN;
      if (whole >= least && whole <= most) return whole;
      throw new BadValue(`is not ${shape.toLowerCase()}.`);
    },
    write: String,
  };
}

export const taxYear = wholeNumber(1978, 2099);

export const flag: Kind<true> = {
  type: 'flag',
  shape: 'Y for yes; N or nothing for no',
  width: 1,
  schema: whenUsed(() => z.literal(true)),
  read(value) {
    if (/^(\*?YES|Y|X|TRUE|T|1)$/i.test(value)) return true;
    if (/^(\*?NO|N|FALSE|F|0)$/i.test(value)) return undefined;
    throw new BadValue('is neither yes nor no. Write Y, N or nothing.');
  },
  write: () => 'Y',
  isFull: (value) => value.length === 1,
};

/** Puts back the leading zeros that a spreadsheet drops from a number in a file. */
function withZeros(value: string, short: RegExp, length: number, reading: TextSource): string {
  if (!reading.repaired || !short.test(value)) return value;
  reading.repaired('leading zeros were put back');
  return value.padStart(length, '0');
}

function tin(
  shape: string,
  write: (tin: string, row?: Row) => string,
  mask: (tin: string, row?: Row) => string,
): Kind<string> {
  return {
    type: 'tin',
    shape,
    width: 11,
    schema: whenUsed(() => z.string().regex(/^\d{9}$/)),
    read: (value, reading) => readTin(withZeros(value, /^([1-9]\d{6,7}|0)$/, 9, reading)),
    write,
    mask,
    isFull: hasDigits(9),
  };
}

/** A TIN of one kind. Hyphens that say it is the other are not skipped. */
function only(type: 'SSN' | 'EIN', kind: Kind<string>): Kind<string> {
  return {
    ...kind,
    read(value, reading) {
      const written = tinWrittenAs(value) ?? type;
      if (written === type) return kind.read(value, reading);
      throw new BadValue(
        `is written like an ${written}, and this field takes an ${type}. Check the number, and write it like ${kind.write('123456789')}.`,
      );
    },
  };
}

export const ssn = only('SSN', tin('Nine digits, such as 412-55-0101', formatSsn, maskSsn));
export const ein = only('EIN', tin('Nine digits, such as 36-4100301', formatEin, maskEin));

type TinKindRow = Readonly<{ tin_type?: string }>;

/** An SSN or an EIN, as its record's `tin_type` says. */
export const anyTin: Kind<string> = {
  ...tin(
    'Nine digits',
    (value, row?: TinKindRow) =>
      row?.tin_type === undefined ? value : (row.tin_type === 'EIN' ? formatEin : formatSsn)(value),
    (value, row?: TinKindRow) => (row?.tin_type === 'EIN' ? maskEin : maskSsn)(value),
  ),
  tinTypeAfter(text, before) {
    const written = tinWrittenAs(text) ?? before;
    return written === 'SSN' && /^[IA]TIN$/i.test(before) ? before : written;
  },
};

/** An EIN, unless its record's `tin_type` says that it is an SSN. */
export const einOrSsn: Kind<string> = {
  ...tin(
    ein.shape,
    (value, row?: TinKindRow) => (row?.tin_type === 'SSN' ? formatSsn : formatEin)(value),
    (value, row?: TinKindRow) => (row?.tin_type === 'SSN' ? maskSsn : maskEin)(value),
  ),
  tinTypeAfter(text, before) {
    const written = tinWrittenAs(text);
    return written === 'SSN' ? written : written === 'EIN' && /^SSN$/i.test(before) ? '' : before;
  },
};

export const zip: Kind<string> = {
  type: 'code',
  shape: 'Five or nine digits',
  width: 10,
  schema: whenUsed(() => z.string().regex(/^\d{5}(-\d{4})?$/)),
  read(value, reading) {
    if (/^\d{5}$/.test(value)) return value;
    const long = withZeros(value, /^[1-9]\d{6,7}$/, 9, reading);
    return readZip(withZeros(long, /^[1-9]\d{2,3}$/, 5, reading));
  },
  write: (value) => value,
  isFull: hasDigits(9),
};

export const state: Kind<string> = { ...code(postalStates), shape: 'A postal code such as IL' };

export const country: Kind<string> = {
  ...code(countries),
  shape: "The country's name, or SSA's code for it",
  width: 14,
  read: (value, reading) => readCountry(value, reading.countryCodes ?? 'ssa'),
  // SSA's codes clash with ISO's, so files carry the name.
  write: (value) => countries[value] ?? value,
  show: (value) => value,
  isFull: () => false,
};

export const phone: Kind<string> = {
  type: 'code',
  shape: 'Area code and number, such as 217-555-0140',
  width: 15,
  schema: whenUsed(() => z.string().regex(/^\d{7,15}$/)),
  read: readPhone,
  write: formatPhone,
};

export const date: Kind<string> = {
  type: 'date',
  shape: 'A date, such as 03/31/2026 or 2026-03-31',
  width: 10,
  schema: whenUsed(() => z.iso.date()),
  read: readDate,
  write: (value) => value,
  show: usDate,
  isFull: hasDigits(8),
};

/** Kept as text, so that it never passes through a float. */
export const percent: Kind<string> = {
  type: 'number',
  shape: 'A percentage, such as 3.35',
  width: 8,
  schema: whenUsed(() => z.string().regex(/^\d{1,3}(\.\d{1,5})?$/)),
  read(value) {
    const parts = /^(\d{0,3})(?:[.,](\d{0,5}))? ?%?$/.exec(value);
    if (!parts || !/\d/.test(value) || Number(parts[1]) > 100) {
      throw new BadValue('is not a percentage. Write it like 3.35.');
    }
    return `${Number(parts[1])}.${parts[2] ?? ''}`.replace(/\.?0*$/, '');
  },
  write: (value) => value,
};

/** The same kind, but never shown outside its entry screen. */
export const secret = (kind: Kind<string>): Kind<string> => ({
  ...kind,
  secret: true,
  mask: () => '(hidden)',
});

/** Never shown at all. Any text is taken, since a refusal would quote it. */
export const password: Kind<string> = {
  ...secret(text(48, Number.MAX_SAFE_INTEGER)),
  shape: 'Text, which shows as asterisks',
  hidden: true,
};
