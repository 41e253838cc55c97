// Hours, rates and percentages as whole millionths, which is exact and fast enough for a year's checks.
import type { Cents } from './money.ts';

const million = 1_000_000n;

export function millionths(decimal: string | undefined): bigint {
  if (decimal === undefined) return 0n;
  const [whole = '', fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(6, '0'));
}

/** Half goes away from zero, so that a reversal undoes its original to the cent. */
export function divided(dividend: bigint, divisor: bigint): bigint {
  const half = (dividend < 0n === divisor < 0n ? divisor : -divisor) / 2n;
  return (dividend + half) / divisor;
}

/** Decimal text with at least `places` decimals, and more only where they are needed. */
export function decimalOf(value: bigint, places = 0): string {
  const digits = String(value < 0n ? -value : value).padStart(7, '0');
  const fraction = digits.slice(-6).replace(/0+$/, '').padEnd(places, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -6)}${fraction && '.'}${fraction}`;
}

export const sumOf = (decimals: readonly (string | undefined)[]): bigint =>
  decimals.reduce((sum, one) => sum + millionths(one), 0n);

export function roundedTo(decimal: string | undefined, places: number): string | undefined {
  if (decimal === undefined) return undefined;
  const step = 10n ** BigInt(6 - places);
  return decimalOf(divided(millionths(decimal), step) * step);
}

export const times = (a: string, b: string): string =>
  decimalOf(divided(millionths(a) * millionths(b), million));

export const over = (a: string, b: string): string =>
  decimalOf(divided(millionths(a) * million, millionths(b)));

/** Hours at a rate in dollars. */
export const extended = (hours: string, rate: string): Cents =>
  Number(divided(millionths(hours) * millionths(rate), million * 10_000n));

export function percentage(percent: string): (cents: Cents) => Cents {
  const share = millionths(percent);
  return (cents) => (cents === 0 ? 0 : Number(divided(BigInt(cents) * share, 100n * million)));
}
