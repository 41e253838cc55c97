// E-mail beside a new year, a restore, an undo and a deletion.
import { expect, test } from 'vitest';
import { aPayee } from '../../support/payees.ts';
import { mailOffice, staff } from './office.ts';

const first = { company: '100', employee: '1' };
const two = () => mailOffice(staff('a@example.com', 'b@example.com'));

test('a withdrawal that is imported into the new year stops the e-mail of the old one', async () => {
  const { office, server } = await two();
  await office.run('new-year');
  await office.import('employees', [{ ...first, consent_withdrawn: '2025-12-01' }]);
  await office.run('deliver w2', {}, office.signOn('lee', 2026));
  expect(server.received.map(({ to }) => to)).toEqual([['b@example.com']]);
});

test("a consent is recorded in the person's other year, and not for someone else with the number", async () => {
  const { office, server } = await mailOffice(staff({ consent_date: '' }, { consent_date: '' }));
  await office.run('new-year');
  await office.import('employees', [{ company: '100', employee: '2', ssn: '321-55-0188' }]);
  const consent = (employee: string) =>
    office.run('mail consent', { company: '100', employee, email: `${employee}@example.com` });
  expect((await consent('1')).notes).toEqual(['It is recorded for tax year 2026 too.']);
  await consent('2');
  await office.run('deliver w2', {}, office.signOn('lee', 2026));
  expect(server.received.map(({ to }) => to)).toEqual([['1@example.com']]);
});

test('a restore keeps a withdrawal, and takes back the rest of the record', async () => {
  const { office, server } = await two();
  const file = office.path('before.tar.gz');
  await office.run('backup', { file });
  await office.run('mail consent', { ...first, withdrawn: 'Y' });
  await office.import('employees', [{ ...first, box2: '1' }]);
  const { notes } = await office.run('restore', { file, check: 'Y' });
  expect(notes?.join('\n')).toMatch(/kept:\n.*has withdrawn/);
  await office.run('restore', { file });
  await office.run('deliver w2');
  expect(server.received.map(({ to }) => to)).toEqual([['b@example.com']]);
  expect((await office.exported('employees'))[0].box2).toBe('5000.00');
});

test('an undo or a deletion says that the person has a copy', async () => {
  const { office } = await mailOffice(staff('a@example.com', { consent_date: '' }));
  await office.import('employees', [{ ...first, box2: '4000' }]);
  await office.run('deliver w2');
  const said = async (name: string, texts: Record<string, string>) =>
    ((await office.run(name, texts)).notes ?? []).join(' ');
  expect(await said('imports undo', { id: 'last' })).toContain('already has their copy');
  expect(await said('delete employee', first)).toContain('already has their copy');
  expect(await said('delete employee', { ...first, employee: '2' })).toBe('');
});

test("a new hire who is given a deleted employee's number gets an original", async () => {
  const { office, server } = await two();
  await office.run('deliver w2');
  await office.run('delete employee', first);
  const gone = /1 person was given a W-2 of company 100 that has since been deleted/;
  expect((await office.run('deliver w2')).notes?.join(' ')).toMatch(gone);
  expect((await office.text('obligations list')).replace(/\s+/g, ' ')).toMatch(gone);

  const [one, other] = staff('c@example.com', 'b@example.com');
  await office.import('employees', [
    { ...one, ssn: '321-55-0188', first_name: 'Bo' },
    { ...other, ssn: '321-55-0189' },
  ]);
  await office.run('deliver w2');
  const corrected = server.received.filter(({ headers }) => /corrected/.test(headers));
  expect(server.received).toHaveLength(4);
  expect(corrected.map(({ to }) => to)).toEqual([['b@example.com']]);
});

test('a copy that the reporting limit leaves out is counted', async () => {
  const { office } = await mailOffice([]);
  const payee = { ...aPayee, email: 'p@example.com', consent_date: '2025-11-03', box1a: '3000' };
  const small = { ...payee, payee: 'V2', tin: '321-55-0172', email: 'q@example.com', box1a: '10' };
  await office.import('payees', [payee, small], { form: '1099-NEC' });
  const { sent, notes } = await office.json('deliver 1099', { use_limits: 'Y' });
  expect(sent).toBe(1);
  expect(notes).toContainEqual(expect.stringMatching(/^1 copy that can be e-mailed was left out/));
});
