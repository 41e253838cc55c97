import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dollars,
  largestAmount,
  percentOf,
  percentsOf,
  plainDollars,
  readMoney,
  Total,
} from '../../src/values/money.ts';

const cents = fc.integer({ min: -largestAmount, max: largestAmount });

test.each([
  ['41200', 41_200_00],
  ['41,200.00', 41_200_00],
  ['$1,234.5', 1_234_50],
  ['$7', 7_00],
  ['1234.5', 1_234_50],
  ['9,999,999,999.99', 9_999_999_999_99],
  ['9999999999999.99', largestAmount],
  ['.07', 7],
  ['12.', 12_00],
  ['0.29', 29],
  ['1 234.56', 1_234_56],
  ['(12.00)', -12_00],
  ['12.00-', -12_00],
  ['-$3', -3_00],
  ['$(4.10)', -4_10],
  ['$ -', 0],
  ['41200.000', 41_200_00],
  ['-0', 0],
])('%s is %i cents', (text, expected) => {
  expect(readMoney(text)).toBe(expected);
});

test.each([
  '',
  '.',
  '$',
  'abc',
  '1e3',
  '0x10',
  '1,23',
  '12,34.00',
  '0,123.00',
  '1.2.3',
  '1.234',
  '10.005',
  '--1',
  '(1',
  '1 2',
  '10000000000000',
])('%j is refused', (text) => {
  expect(() => readMoney(text)).toThrow();
});

test('a decimal comma is read only where it is allowed and cannot be a thousands separator', () => {
  expect(readMoney('1.234,50', { decimalComma: true })).toBe(1_234_50);
  expect(readMoney('12,5', { decimalComma: true })).toBe(12_50);
  expect(readMoney('1,234', { decimalComma: true })).toBe(1_234_00);
  expect(() => readMoney('12,50')).toThrow();
});

test('with implied cents, only bare digits are cents', () => {
  expect(readMoney('41200', { impliedCents: true })).toBe(412_00);
  expect(readMoney('412.5', { impliedCents: true })).toBe(412_50);
});

test('any dollars and cents are read exactly', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 9_999_999_999_999n), fc.bigInt(0n, 99n), (whole, part) => {
      expect(BigInt(readMoney(`${whole}.${String(part).padStart(2, '0')}`))).toBe(
        whole * 100n + part,
      );
    }),
  );
});

test('any amount reads back from both of its written forms', () => {
  fc.assert(
    fc.property(cents, (amount) => {
      expect([readMoney(dollars(amount)), readMoney(plainDollars(amount))]).toEqual([
        amount,
        amount,
      ]);
    }),
  );
});

test('amounts are written with two decimals, and commas on screens', () => {
  expect([
    plainDollars(5),
    plainDollars(-1_234_50),
    dollars(1_234_567_89),
    dollars(10n ** 17n),
  ]).toEqual(['0.05', '-1234.50', '1,234,567.89', '1,000,000,000,000,000.00']);
});

test('a total is exact past 2^53', () => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(cents, fc.constant(largestAmount)), { minLength: 30, maxLength: 60 }),
      (amounts) => {
        const total = new Total();
        amounts.forEach((amount) => total.add(amount));
        expect(total.value).toBe(amounts.reduce((sum, amount) => sum + BigInt(amount), 0n));
      },
    ),
  );
});

test('a percentage rounds half a cent up', () => {
  fc.assert(
    fc.property(fc.nat(99_999_999_999), (amount) => {
      expect(BigInt(percentOf(amount, '1.45'))).toBe((BigInt(amount) * 145n + 5_000n) / 10_000n);
    }),
  );
  expect(percentOf(10_00, '1.45')).toBe(15);
});

test('percentages of any size and sign are added exactly, and rounded once away from zero', () => {
  const amount = fc.oneof(cents, fc.integer({ min: -99_999_99, max: 99_999_99 }));
  fc.assert(
    fc.property(
      amount,
      amount,
      fc.constantFrom(62_000_000n, 9_000_000n, 123_457n),
      (a, b, rate) => {
        // The rate is in billionths, and 1.45% is 14,500,000 of them.
        const percent = `${rate / 10_000_000n}.${String(rate % 10_000_000n).padStart(7, '0')}`;
        const sum = BigInt(a) * 14_500_000n + BigInt(b) * rate;
        const expected = (sum + (sum < 0n ? -500_000_000n : 500_000_000n)) / 1_000_000_000n;
        expect(percentsOf([a, '1.45'], [b, percent])).toBe(Number(expected));
      },
    ),
    {
      numRuns: 500,
      examples: [
        [-10_00, 0, 9_000_000n],
        [-1, 0, 9_000_000n],
      ],
    },
  );
});
