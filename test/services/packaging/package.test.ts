import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Stopped } from '../../../src/values/errors.ts';
import { bureauOf, inError, stagesOf, worker } from '../../support/bureau.ts';
import { markSent } from '../../support/filings.ts';
import type { Cells, Office } from '../../support/office.ts';
import { aPayee } from '../../support/payees.ts';
import { printed, readPdf } from '../printing/pdf.ts';

const pack = (office: Office, texts: Cells = {}, workspace = office.workspace) =>
  office.run('package', { out: office.path('out'), ...texts }, workspace);

const foldersIn = (office: Office) => readdirSync(office.path('out')).sort();
const folderOf = (office: Office, number: number) => office.path(`out/${number}-Client-${number}`);

async function textOf(office: Office, number: number, name: string, password?: string) {
  const pages = await readPdf(`${folderOf(office, number)}/${number}-2026-${name}.pdf`, password);
  return pages.map(({ text }) => text).join(' ');
}

const namesOf = (office: Office, number: number) =>
  readdirSync(folderOf(office, number))
    .map((file) => file.slice('101-2026-'.length, -'.pdf'.length))
    .sort();

test('each client gets its own folder, with its part of what was filed and nothing of another', async () => {
  const office = await bureauOf([101, 102]);
  await office.import('payees', [{ ...aPayee, company: '101', box1a: '3000' }], {
    form: '1099-NEC',
  });
  await office.efw2();
  await markSent(office, { receipt: 'KXW482' });
  await pack(office);

  expect(foldersIn(office)).toEqual(['101-Client-101', '102-Client-102']);
  const ofW2s = ['cover', 'proof', 'w2-employee-copies', 'w2-employer-copies', 'w3'];
  expect(namesOf(office, 102)).toEqual(ofW2s);
  expect(namesOf(office, 101)).toEqual([
    '1096',
    '1099-payer-copies',
    '1099-recipient-copies',
    ...ofW2s,
  ]);
  for (const name of namesOf(office, 101)) {
    const text = await textOf(office, 101, name);
    expect(text).toContain('Client 101');
    expect(text).not.toMatch(/Client 102|0102/);
  }
  const cover = await textOf(office, 101, 'cover');
  expect(cover).toMatch(/W-2 for SSA .*1 form Sent, with no verdict recorded. Receipt KXW482/);
  expect(cover).toMatch(/Still to be done .*IRS/);
  expect(await textOf(office, 101, 'proof')).toMatch(
    /\*\*\*-\*\*-0101.*50,000.00.*Meer.*Approved by/,
  );
  expect((await stagesOf(office))['W-2 Employees']).toBe('to do');
  await pack(office, { company: '101', as_printed: 'Y' });
  expect((await stagesOf(office))['W-2 Employees']).toBe('printed');
});

test('a proof alone can show whole TINs, and be encrypted', async () => {
  const office = await bureauOf([101]);
  await pack(office, { proof_only: 'Y', full_tin: 'Y', password: 'open-sesame' });
  expect(namesOf(office, 101)).toEqual(['cover', 'proof']);
  await expect(textOf(office, 101, 'cover')).rejects.toThrow(/password/i);
  expect(await textOf(office, 101, 'proof', 'open-sesame')).toContain('321-55-0101');
});

test('a client in error is warned on its cover page, or left out', async () => {
  const office = await bureauOf([101, 102], (number) => (number === 102 ? inError : {}));
  await pack(office, { ready_only: 'Y', proof_only: 'Y' });
  expect(foldersIn(office)).toEqual(['101-Client-101']);
  await pack(office, { company: '102', proof_only: 'Y' });
  expect(await textOf(office, 102, 'cover')).toContain('The proof lists 1 error');
  expect(await textOf(office, 102, 'proof')).toContain('W2-MEDICARE-LOW');
});

test('what is in a folder from before is named, and what cannot be printed is explained', async () => {
  const office = await bureauOf([101]);
  await office.import('companies', [{ company: '101', tax_jurisdiction: 'G' }]);
  await pack(office);
  expect(await textOf(office, 101, 'cover')).toMatch(/Not enclosed .*territory's own form/);
  writeFileSync(`${folderOf(office, 101)}/old.pdf`, '');
  expect((await pack(office)).notes?.join()).toContain('also has old.pdf');
});

test('a limited operator packages no other company, and still sees the receipt of a shared file', async () => {
  const office = await bureauOf([101, 102]);
  await office.efw2();
  await markSent(office, { receipt: 'KXW482' });
  const limited = await office.captive('lee', { role: 'clerk', company: '101' });
  const outcome = await pack(office, {}, limited);
  expect(foldersIn(office)).toEqual(['101-Client-101']);
  expect(JSON.stringify([outcome.notes, outcome.table])).not.toContain('102');
  expect(await textOf(office, 101, 'cover')).toMatch(/1 form .*KXW482/);
  await expect(pack(office, { company: '102' }, limited)).rejects.toThrow('102');
});

test("a client's package has each of its corrections, and no other client's", async () => {
  const office = await bureauOf([101, 102, 103]);
  await office.efw2();
  await markSent(office);
  const change = (company: string, box2: string) =>
    office.import('employees', [{ company, employee: '1', box2 }]);
  for (const company of ['101', '102']) {
    await change(company, '4321');
    await office.run('build efw2c', { out: office.path(`${company}.txt`) });
    await markSent(office);
  }
  // Filing 3 is the last correction, and is another client's.
  const reprint = await office.run('print w2c', { company: '101', out: office.path('c.pdf') });
  expect(reprint.notes?.join(' ')).toContain('those of filing 2');

  await change('101', '4444');
  await pack(office);
  const corrections = (number: number) =>
    namesOf(office, number).filter((name) => /^w2c/.test(name));
  expect([101, 102, 103].map(corrections)).toEqual([['w2c', 'w2c-filing-2'], ['w2c-filing-3'], []]);
  expect(await textOf(office, 101, 'w2c-filing-2')).toMatch(/5,?000.00.*4,?321.00/);
  expect(await textOf(office, 101, 'w2c')).toMatch(/4,?321.00.*4,?444.00/);

  // Printing the earlier correction again does not make the latest copy owed.
  await office.run('copies mark-mailed', { company: '101', printed_elsewhere: 'Y' });
  await pack(office, { company: '101', as_printed: 'Y' });
  expect((await stagesOf(office))['W-2 Employees']).toBe('furnished');
});

test('a return that was filed and then deleted has its zero copy in the package', async () => {
  const office = await bureauOf([101]);
  const [payee, form] = [{ ...aPayee, company: '101', box1a: '3000' }, '1099-NEC'];
  await office.import('payees', [payee], { form });
  await office.run('build iris-xml', { out: office.path('iris.xml') });
  await markSent(office, { receipt: '2026-68537508811-4386213b8' });
  await office.run('delete payee', { company: '101', payee: payee.payee });
  await pack(office);
  expect(await textOf(office, 101, '1099-corrected')).toContain('CORRECTED');
});

test.each([{}, { combine: 'Y', use_limits: 'Y' }])(
  "a package's forms are those that the print commands give, with %j",
  async (choice: Cells) => {
    const office = await bureauOf([101]);
    await office.import('employees', [{ ...worker(101, 1), employee: '2' }]);
    const payee = { ...aPayee, company: '101' };
    const payees = [
      { ...payee, box1a: '3000' },
      { ...payee, payee: '2', box1a: '4000' },
      { ...payee, payee: '3', tin: '321-55-0933', box1a: '5' },
    ];
    await office.import('payees', payees, { form: '1099-NEC' });
    await pack(office, choice);
    const ofW2s = { combine: choice['combine'] ?? 'N' };
    for (const [name, what, texts] of [
      ['w2-employee-copies', 'w2', ofW2s],
      ['w3', 'w3', ofW2s],
      ['1099-recipient-copies', '1099', choice],
      ['1099-payer-copies', '1099', { ...choice, copy: 'payer' }],
      ['1096', '1096', choice],
    ] as const) {
      const pages = await printed(office, what, texts);
      expect(await textOf(office, 101, name)).toBe(pages.map(({ text }) => text).join(' '));
    }
  },
);

test('a run that is stopped leaves whole packages, as many as it said', async () => {
  const numbers = Array.from({ length: 14 }, (_, at) => 101 + at);
  const office = await bureauOf(numbers);
  office.workspace.progress = (message) => {
    if (message.startsWith('Packaged 10 of')) throw new Stopped('Stopped.');
  };
  await expect(pack(office, { as_printed: 'Y' })).rejects.toThrow(Stopped);
  office.workspace.progress = () => undefined;
  expect(foldersIn(office)).toHaveLength(10);
  for (const number of numbers.slice(0, 10)) expect(namesOf(office, number)).toHaveLength(5);
  expect((await stagesOf(office, '110'))['W-2 Employees']).toBe('printed');
  expect((await stagesOf(office, '111'))['W-2 Employees']).toBe('to do');

  await pack(office);
  for (const number of numbers) expect(namesOf(office, number)).toHaveLength(5);
});
