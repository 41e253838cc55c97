import { expect, test } from 'vitest';
import { Clerk } from '../support/clerk.ts';
import { keys } from '../support/keys.ts';
import { anEmployee, officeWith } from '../support/office.ts';
import { Pty } from '../support/pty.ts';

const many = Array.from({ length: 10_001 }, (_, at) => ({
  ...anEmployee,
  employee: String(at + 1),
}));

test('in a large year the main menu checks nothing, and long work is offered as a job', async () => {
  const office = await officeWith(many);
  const clerk = await new Clerk(office.workspace).type();
  expect(clerk.screen).toMatch(/W-2 Print & File +Not checked Due 02\/01/);
  await clerk.type('1', keys.enter, '5', keys.enter);
  expect(clerk.screen).toMatch(/Run in batch[ .]+Y/);
});

test('Ctrl-C stops an import part-way, and drops the keys typed ahead', async () => {
  const office = await officeWith([anEmployee]);
  const rows = Array.from({ length: 400_000 }, (_, at) => `100,${at + 2},Ada,Reyes,1.00`);
  office.file(['company,employee,first_name,last_name,box1', ...rows].join('\n'), 'many.csv');
  const pty = new Pty(office, { args: ['--year', '2026'] });
  await pty
    .type('import employees many.csv', keys.enter)
    .sees(/Read [\d,]+ rows.* Ctrl-C stops it/);
  await pty.type('1', keys.enter, '\x03').sees(/MAIN.*Stopped at your request/);
  expect(await office.exported('employees')).toHaveLength(1);
});

test('checking many records tells of its progress', async () => {
  const office = await officeWith(many);
  const told: string[] = [];
  office.workspace.progress = (message) => told.push(message);
  await office.run('check');
  expect(told).toEqual(['Checked 10,000 of 10,001 employees...']);
});
