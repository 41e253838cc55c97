import { Decimal } from 'decimal.js';
import { BadValue } from './errors.ts';
import { once } from './memo.ts';

/** A whole number of cents. */
export type Cents = number;

/** Thirteen whole digits: any amount, and the sum of a few, is exact in a JavaScript number. */
export const largestAmount: Cents = 9_999_999_999_999_99;

const pointStyle = /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.(\d*))?$/;
const commaStyle = /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?: \d{3})+),(\d{1,2})$/;
const signed = /^(?:-\$?|\$-) ?(.*)$|^\$? ?(.*?) ?-$|^\$? ?\( ?\$?(.*?) ?\)$/;

export interface MoneyStyle {
  /** Digits with no point are cents, as on the AS/400. */
  readonly impliedCents?: boolean;
  /** `1.234,50` is taken too. */
  readonly decimalComma?: boolean;
}

const usualStyle = /^\$?(?:\d{1,13}|[1-9]\d{0,2}(?:,\d{3}){1,3}(?=\.))(?:\.\d\d?)?$/;

/**
 * `1234`, `1234.5` or `$1,234.50`, as nearly every amount in a file is written. Undefined for any
 * other text, and for `1,234`, whose comma may be a decimal one.
 */
export function usualCents(text: string): Cents | undefined {
  if (!usualStyle.test(text)) return undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0) digits = digits * 10 + digit;
    else if (text[at] === '.') decimals = text.length - at - 1;
  }
  return digits * (decimals === 2 ? 1 : decimals === 1 ? 10 : 100);
}

/** Reads `1234.5`, `$1,234.50`, `(12.00)` and `12.00-`, digit by digit and never as a float. */
export function readMoney(text: string, style: MoneyStyle = {}): Cents {
  const usual = style.impliedCents ? undefined : usualCents(text);
  if (usual !== undefined) return usual;
  if (/^\$? ?-$/.test(text)) return 0; // A spreadsheet's accounting format shows zero as a dash.
  if (/\de[-+]?\d/i.test(text)) {
    throw new BadValue('is in scientific notation, which may have lost digits. Write it in full.');
  }
  const negative = signed.exec(text);
  const body = negative
    ? (negative[1] ?? negative[2] ?? negative[3] ?? '')
    : text.replace(/^\+?\$? ?/, '');
  const parts = pointStyle.exec(body) ?? (style.decimalComma ? commaStyle.exec(body) : null);
  if (!parts || !/\d/.test(body)) {
    throw new BadValue('is not an amount. Write dollars and cents, such as 1234.50.');
  }
  const [, whole = '', fraction] = parts;
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(body)) {
    throw new BadValue('could be thousands or a fraction of a cent. Write it with two decimals.');
  }
  if (fraction !== undefined && /[1-9]/.test(fraction.slice(2))) {
    throw new BadValue('has a fraction of a cent. Round it to two decimals.');
  }
  const cents =
    style.impliedCents && /^\d+$/.test(body) ? '' : (fraction ?? '').padEnd(2, '0').slice(0, 2);
  const amount = Number(whole.replace(/\D/g, '') + cents);
  if (amount > largestAmount) throw new BadValue('is too large to be an amount. Check the digits.');
  return negative && amount !== 0 ? -amount : amount;
}

/** `1234.50`, as exports write it. */
export function plainDollars(cents: Cents | bigint): string {
  const digits = String(cents < 0 ? -cents : cents).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** `1,234.50`, as screens and reports show it. */
export function dollars(cents: Cents | bigint): string {
  return plainDollars(cents).replace(/\B(?=(\d{3})+\.)/g, ',');
}

/** A rate is a whole number, in which a percent has twelve decimals. */
const hundredPercent = 100n * 10n ** 12n;
const rateOf = once((percent: string) => BigInt(new Decimal(percent).times(1e12).toFixed(0)));

/** Nearly every rate is also a whole number of millionths. One that is not is NaN. */
const million = 1_000_000;
const millionthsOf = once((percent: string) => {
  const unit = hundredPercent / BigInt(million);
  return rateOf(percent) % unit === 0n ? Number(rateOf(percent) / unit) : NaN;
});

type Percentages = readonly (readonly [Cents, string])[];

function largePercentsOf(parts: Percentages): Cents {
  let sum = 0n;
  for (const [cents, percent] of parts) sum += BigInt(cents) * rateOf(percent);
  return Number((sum + (sum < 0n ? -hundredPercent : hundredPercent) / 2n) / hundredPercent);
}

/** The sum of percentages of amounts, rounded once, with half a cent going away from zero. */
export function percentsOf(...parts: Percentages): Cents {
  let sum = 0;
  for (const part of parts) {
    const product = part[0] * millionthsOf(part[1]);
    sum += product;
    // Whole numbers are exact up to 2^53, and far quicker than a bigint.
    const isExact = Number.isInteger(part[0]) && Number.isSafeInteger(product);
    if (!isExact || !Number.isSafeInteger(2 * sum)) return largePercentsOf(parts);
  }
  const away = sum + (sum < 0 ? -million : million) / 2;
  return (away - (away % million)) / million;
}

export const percentOf = (cents: Cents, percent: string): Cents => percentsOf([cents, percent]);

/** A running sum that stays exact past 2^53. */
export class Total {
  private small = 0;
  private large = 0n;

  add(cents: Cents): void {
    const sum = this.small + cents;
    if (Number.isSafeInteger(sum)) {
      this.small = sum;
    } else {
      this.large += BigInt(this.small) + BigInt(cents);
      this.small = 0;
    }
  }

  get value(): bigint {
    return this.large + BigInt(this.small);
  }
}
