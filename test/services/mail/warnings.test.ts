// What `deliver` says before anything has gone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { taskNamed } from '../../../src/app/tasks.ts';
import { aField, standInBlank } from '../../support/blanks.ts';
import { Clerk } from '../../support/clerk.ts';
import { markSent } from '../../support/filings.ts';
import { launcher } from '../../support/folders.ts';
import { keys } from '../../support/keys.ts';
import type { Office } from '../../support/office.ts';
import { aPayee } from '../../support/payees.ts';
import { mailOffice, pdfText, ssnOf, staff } from './office.ts';

const warned = (office: Office, name: string, values = {}) =>
  taskNamed(name).firstWarnings?.(office.workspace, values).join(' ');

test('the shell warns of a missing blank while the messages are still to go', async () => {
  // The second message must wait a minute, so the run cannot have ended.
  const { office, server } = await mailOffice(
    staff('a@example.com', 'b@example.com'),
    {},
    { per_minute: '1' },
  );
  const child = spawn(process.execPath, [launcher, '--data', office.data, 'deliver', 'w2']);
  onTestFinished(() => void child.kill());
  expect(String(await once(child.stderr, 'data'))).toMatch(/lack the IRS's Notice to Employee/);
  expect(server.received.length).toBeLessThan(2);
  child.kill();
  await once(child, 'exit');
});

test('a screen shows the warnings, and asks', async () => {
  const { office, server } = await mailOffice(staff({ email: 'a@example.com', box5: '1' }));
  const { words } = await new Clerk(office.workspace).type('SNDW2', keys.enter);
  expect(words).toMatch(/Notice to Employee.* finds \d errors?.* "Only those ready".* Go ahead\?/);
  expect(server.received).toEqual([]);
  expect(warned(office, 'deliver w2', { ready_only: true })).not.toContain('edit report');
});

test("a W-2 that goes without the IRS's notice tells the employee where to get it", async () => {
  const { office, server } = await mailOffice(staff('a@example.com'));
  await office.run('deliver w2');
  expect(await pdfText(server.received[0].pdf, ssnOf(1))).toContain('www.irs.gov/FormW2');
});

test("a W-2's blank ends the warning, and does not serve for a W-2c", async () => {
  const { office } = await mailOffice(staff('a@example.com'));
  const pages = [{ fields: [aField] }, { text: 'Notice to Employee', y: 700 }];
  writeFileSync(office.path('w2.pdf'), await standInBlank('2026 Form W-2', pages));
  await office.run('blanks add', { path: office.path('w2.pdf') });
  expect(warned(office, 'deliver w2')).toBe('');

  await office.run('deliver w2');
  await office.efw2();
  await markSent(office);
  await office.import('employees', [{ company: '100', employee: '1', box2: '4000' }]);
  expect(warned(office, 'deliver w2')).toContain('no blank of Form W-2c for 2026');
});

test("a 1099 draws the warning only if its instructions must be the IRS's own", async () => {
  const { office } = await mailOffice([]);
  const payee = { ...aPayee, email: 'p@example.com', consent_date: '2025-11-03' };
  await office.import('payees', [{ ...payee, box1a: '2500' }], { form: '1099-NEC' });
  expect(warned(office, 'deliver 1099')).toBe('');
  await office.import('payees', [{ ...payee, box1: '90' }], { form: '1099-INT' });
  expect(warned(office, 'deliver 1099')).toContain('no blank of Form 1099-INT for 2026');
});
