// A year that is too large to hold is read from the disk for each step, and must come out the same.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prepareBatch } from '../../../src/features/w2/core/batch.ts';
import { scannedStaff } from '../../../src/features/w2/core/employees.ts';
import { aCompany, anEmployee, aPerson, officeWith } from '../../support/office.ts';

const highlyPaid = { box1: '150000', box3: '150000', box4: '9300', box5: '150000', box6: '2175' };
const kinds = [
  anEmployee,
  aPerson,
  { ...anEmployee, ...highlyPaid },
  { ...anEmployee, third_party_sick_pay: 'Y', state1: 'WI', state1_wages: '9', state1_tax: '1' },
  { ...aPerson, state1: 'IL', state1_wages: '100' },
];

const staff = fc.uniqueArray(
  fc.record({
    company: fc.constantFrom('100', '101', '102'),
    employee: fc.constantFrom('1', '2', '3', '10', 'A7'),
    ssn: fc.constantFrom('321-55-0141', '321-55-0142', '321-55-0143'),
    kind: fc.constantFrom(...kinds),
  }),
  { minLength: 5, selector: ({ company, employee }) => `${company} ${employee}` },
);

const plain = ({ employers, findings, leftOut, w2Count }) => ({
  leftOut,
  w2Count,
  employers: employers.map(({ w2s, totals, hasSickPay }) => [
    [...w2s],
    w2s.length,
    totals,
    hasSickPay,
  ]),
  findings: findings.map(({ rule, row, field, message }) => [rule.code, row, field, message]),
});

test('scanned W-2s are chosen, ordered, added up and checked as those in memory are', async () => {
  const codes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(staff, async (people) => {
      const office = await officeWith([]);
      await office.import('companies', [
        { ...aCompany, company: '101', establishment: 'B' },
        { ...aCompany, company: '102', ein: '37-5550102' },
      ]);
      await office.import(
        'employees',
        people.map(({ kind, ...own }) => ({ ...kind, ...own })),
      );
      const keeps = (_type, { employee }) => employee !== '2';
      for (const choice of [{}, { combine: true }, { keeps }, { company: '101' }]) {
        const held = prepareBatch(office.workspace.library, 2026, choice);
        const fresh = office.signOn('lee').library;
        expect(plain(prepareBatch(fresh, 2026, { ...choice, read: scannedStaff }))).toEqual(
          plain(held),
        );
        for (const { rule } of held.findings) codes.add(rule.code);
      }
    }),
    { numRuns: 15 },
  );
  expect([...codes]).toEqual(
    expect.arrayContaining([
      'W2-SSN-TWICE',
      'W2-EIN-SS-WAGES-HIGH',
      'W2-STATE-ID',
      'W2-NOTHING-FEDERAL',
    ]),
  );
});
