// Only the built program has a second thread, and only past 10,000 records.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { launcher } from '../../support/folders.ts';
import { anEmployee, aPerson, at, officeWith } from '../../support/office.ts';
import { shell } from '../../support/shell.ts';

const count = 10_001;
const numbers = Array.from({ length: count }, (_, place) => place + 1);
const tinOf = (number: number) => String(321550000 + number + Math.floor(number / 10_000));
const employees = numbers.map((one) => ({ ...anEmployee, employee: String(one), ssn: tinOf(one) }));
const payees = numbers.map((one) => ({
  ...aPerson,
  employee: undefined,
  ssn: undefined,
  payee: String(one),
  tin: tinOf(one),
  tin_type: 'SSN',
  box1a: '2500',
}));

const withoutGaps = (rows) => JSON.parse(JSON.stringify(rows));

test('a large year is built, read back and recorded in each format', async () => {
  const office = await officeWith(employees);
  await office.import('payees', withoutGaps(payees), { form: '1099-NEC' });
  for (const format of ['efw2', 'pub1220', 'iris-xml']) {
    expect(shell(office, '--year', '2026', 'build', format, '--out', format).status).toBe(0);
    expect(shell(office, 'verify', format).status).toBe(0);
    expect(await office.json('filings people', { filing: 'last' })).toHaveLength(count);
  }
  const total = readFileSync(office.path('efw2'), 'latin1')
    .split('\r\n')
    .find((record) => record.startsWith('RT'));
  expect([at(total, 3, 9), at(total, 10, 24)].map(Number)).toEqual([count, count * 50_000_00]);
  expect(readdirSync(join(office.data, 'attachments'))).toHaveLength(6);
});

test('what only the read-back finds comes back from the second thread', async () => {
  const office = await officeWith(employees);
  const [w2] = office.workspace.library.read((view) => view.rows('2026/100/employees'));
  // No entry screen or import would store such a ZIP code.
  office.workspace.library.write('damage', (transaction) =>
    transaction.put('2026/100/employees', '1', { ...w2, zip: '6160X' }),
  );
  const { status, stderr } = shell(office, '--year', '2026', 'build', 'efw2', '--out', 'W2.txt');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Record 3 \(company 100, employee 1\).*FILE-NUMBER/),
  ]);
  expect(existsSync(office.path('W2.txt'))).toBe(false);
  expect(readdirSync(join(office.data, 'attachments'))).toEqual([]);
});

test('the draft of a build that was killed is removed by the next command', async () => {
  const office = await officeWith(employees);
  const attachments = join(office.data, 'attachments');
  const args = [
    '--data',
    office.data,
    '--year',
    '2026',
    'build',
    'efw2',
    '--out',
    office.path('W2.txt'),
  ];
  const build = spawn(process.execPath, [launcher, ...args]);
  await vi.waitUntil(() => existsSync(attachments) && readdirSync(attachments).length > 0, {
    interval: 1,
    timeout: 30_000,
  });
  build.kill('SIGKILL');
  await once(build, 'exit');
  shell(office, 'filings', 'list');
  expect(readdirSync(attachments).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
