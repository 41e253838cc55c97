import { describe, expect, test } from 'vitest';
import { registry } from '../../../src/app/registry.ts';
import { employees } from '../../../src/features/w2/core/employees.ts';
import { companies } from '../../../src/records/companies.ts';
import { seasonsOf } from '../../../src/services/obligations/board.ts';
import { owing, paying, setToday } from '../../features/deposits/books.ts';
import { paid, uiOffice } from '../../features/unemployment/quarterly.ts';
import { aClient, bureauOf, inError, stagesOf, worker } from '../../support/bureau.ts';
import { efw2c, markSent } from '../../support/filings.ts';
import type { Office } from '../../support/office.ts';
import { aBusiness, aPayee, built, payerWith } from '../../support/payees.ts';

const ssa = async (office: Office, company = '101') => (await stagesOf(office, company))['W-2 SSA'];
const change = (office: Office, cells: Record<string, string>, company = '101') =>
  office.import('employees', [{ company, employee: '1', ...cells }]);
const inIllinois = { state1: 'IL', state1_wages: '50000', state1_tax: '2475' };

describe('W-2s to SSA', () => {
  test('go from to do through built and sent to accepted', async () => {
    const office = await bureauOf([101]);
    const seen = [await ssa(office)];
    await office.efw2();
    seen.push(await ssa(office));
    await markSent(office);
    seen.push(await ssa(office));
    await office.run('filings mark', { as: 'accepted' });
    expect([...seen, await ssa(office)]).toEqual(['to do', 'built', 'sent', 'accepted']);
  });

  test("one client's error is that client's alone", async () => {
    const office = await bureauOf([101, 102], (number) => (number === 102 ? inError : {}));
    expect(await office.json('clients')).toMatchObject([
      { company: '101', name: 'Client 101', errors: 0, finished: false, due: '2027-02-01' },
      { company: '102', errors: 1, finished: false },
    ]);
    expect(await office.json('clients', { errors: 'Y' })).toHaveLength(1);
  });

  test("a fault in the submitter blocks the file, and is no client's error", async () => {
    const office = await bureauOf([101]);
    await office.import('submitter', [{ bso_user_id: '', name: 'Tallgrass' }]);
    expect(await ssa(office)).toBe('errors');
    expect(await office.json('clients')).toMatchObject([{ errors: 0 }]);
  });

  test('a change outdates the file for every client in it, until it is undone', async () => {
    const office = await bureauOf([101, 102, 103]);
    await office.efw2({ company: '101,102' });
    await office.run('build efw2', { company: '103', out: office.path('103.txt') });
    const all = async () => [await ssa(office), await ssa(office, '102'), await ssa(office, '103')];
    await change(office, { box2: '5100' });
    expect(await all()).toEqual(['outdated', 'outdated', 'built']);
    await change(office, { box5: '40000' });
    expect(await all()).toEqual(['errors', 'outdated', 'built']);
    await change(office, { box2: '5000', box5: '50000' });
    expect(await all()).toEqual(['built', 'built', 'built']);
  });

  test('a file stays outdated for the others once the changed client has gone by itself', async () => {
    const office = await bureauOf([101, 102]);
    await office.efw2();
    await change(office, { box2: '5100' });
    await office.run('build efw2', { company: '101', out: office.path('101.txt') });
    expect([await ssa(office), await ssa(office, '102')]).toEqual(['built', 'outdated']);
    await markSent(office);
    const [{ obligations }] = seasonsOf(office.workspace, registry.obligations, '102');
    expect(obligations[1]).toMatchObject({ stage: 'outdated', next: { task: 'build efw2' } });
    await office.run('build efw2', { unfiled: 'Y', out: office.path('102.txt') });
    expect([await ssa(office), await ssa(office, '102')]).toEqual(['sent', 'built']);
  });

  test.each([
    ['is deleted', (transaction) => companies.remove(transaction, 2026, { company: '101' })],
    [
      'loses all its W-2s',
      (transaction) => {
        for (const w2 of employees.list(transaction, 2026, '101'))
          employees.remove(transaction, 2026, w2);
      },
    ],
  ])('a file is outdated for the others when a client in it %s', async (_what, remove) => {
    const office = await bureauOf([101, 102]);
    await office.efw2();
    expect(await ssa(office, '102')).toBe('built');
    office.workspace.library.write('delete', remove);
    expect(await ssa(office, '102')).toBe('outdated');
    await office.efw2();
    expect(await ssa(office, '102')).toBe('built');
  });

  test('a change after sending is owed until its correction has gone', async () => {
    const office = await bureauOf([101]);
    await office.efw2();
    await markSent(office);
    await change(office, { address: '9 New St' });
    expect(await ssa(office)).toBe('sent');
    await change(office, { box2: '5100' });
    expect(await ssa(office)).toBe('changed');
    await efw2c(office);
    expect(await ssa(office)).toBe('built');
    await change(office, { box2: '5200' });
    expect(await ssa(office)).toBe('outdated');
    await efw2c(office);
    await markSent(office);
    expect(await ssa(office)).toBe('sent');
  });

  test('a late addition, a deletion and a rejection each reopen it', async () => {
    const office = await bureauOf([101, 102, 103]);
    await office.efw2();
    await markSent(office);
    await office.import('employees', [worker(101, 2)]);
    await office.run('delete employee', { company: '102', employee: '1' });
    expect([await ssa(office), await ssa(office, '102')]).toEqual(['to do', 'changed']);
    await office.run('filings mark', { as: 'rejected' });
    expect(await ssa(office, '103')).toBe('rejected');
  });

  test('a client is finished once its file has gone and its copies are mailed', async () => {
    const office = await bureauOf([101, 102]);
    await office.efw2();
    await markSent(office);
    await office.run('print w2');
    await office.run('copies mark-mailed', { company: '101' });
    expect(await office.json('clients', { unfinished: 'Y' })).toMatchObject([{ company: '102' }]);
  });
});

describe('information returns', () => {
  test('each form has its own dates, and a return under the limit is not owed', async () => {
    const office = await payerWith('1099-NEC', [{ ...aPayee, box1: '100' }]);
    await office.import('payees', [{ ...aBusiness, box1: '9000' }], { form: '1099-MISC' });
    const all = await office.json('obligations list');
    expect(all.map(({ what, to, due, stage }) => `${what} ${to} ${due} ${stage}`).sort()).toEqual([
      '1099-MISC IRS 2027-03-31 to do',
      '1099-MISC Payees 2027-02-01 to do',
      '1099-NEC IRS 2027-02-01 not required',
      '1099-NEC Payees 2027-02-01 not required',
    ]);
  });

  test('a test file moves nothing, and a deleted return must be corrected', async () => {
    const office = await payerWith('1099-NEC', [{ ...aPayee, box1: '9000' }]);
    const irs = async () => (await stagesOf(office, '100'))['1099-NEC IRS'];
    await built(office, 'pub1220', { test: 'Y' });
    expect(await irs()).toBe('to do');
    await built(office, 'iris-xml');
    expect(await irs()).toBe('built');
    await markSent(office);
    expect(await irs()).toBe('sent');
    await office.run('delete payee', { company: '100', payee: 'V1' });
    expect(await irs()).toBe('changed');
  });
});

describe('states', () => {
  test("a state's file is followed apart from SSA's", async () => {
    const office = await bureauOf([101], () => inIllinois);
    await office.run('build states', { out: office.path('states') });
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'built', 'W-2 SSA': 'to do' });
    await markSent(office);
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'sent' });
    await change(office, { state1_tax: '2500' });
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'changed' });
  });

  test('a mark that it was filed elsewhere holds only while its records do', async () => {
    const office = await bureauOf([101], () => inIllinois);
    const named = { company: '101', what: 'w-2', to: 'il' };
    await office.run('obligations mark-done', named);
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'marked done', 'W-2 SSA': 'to do' });
    await change(office, { state1_tax: '2500' });
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'changed' });
    await office.run('obligations unmark-done', named);
    expect(await stagesOf(office)).toMatchObject({ 'W-2 IL': 'to do' });
    await expect(office.run('obligations mark-done', { ...named, to: 'WI' })).rejects.toThrow(
      'Choose W-2 to SSA or W-2 to IL.',
    );
  });
});

describe('quarterly work', () => {
  test('a wage report and a 941 are open until their quarter ends', async () => {
    setToday('2026-03-20');
    const office = await uiOffice();
    await office.import('pay', [paid(1, '1000')]);
    expect(await stagesOf(office, '100')).toMatchObject({
      'UI Q1 IL': 'open',
      '941 Q1 IRS': 'open',
    });
    setToday('2026-04-02');
    expect(await stagesOf(office, '100')).toMatchObject({
      'UI Q1 IL': 'to do',
      '941 Q1 IRS': 'to do',
    });
    await office.run('build ui', { quarter: '1', out: office.path('ui.txt') });
    await office.run('filings mark-filed', { company: '100', form: '941', quarter: '1' });
    expect(await stagesOf(office, '100')).toMatchObject({
      'UI Q1 IL': 'built',
      '941 Q1 IRS': 'filed',
    });
    expect(await office.json('filings list')).toMatchObject([{ outdated: false }]);
    await office.import('pay', [paid(2, '1000')]);
    expect(await stagesOf(office, '100')).toMatchObject({
      'UI Q1 IL': 'outdated',
      '941 Q1 IRS': 'changed',
    });
    expect(await office.json('filings list')).toMatchObject([{ outdated: true }]);
  });

  test('a deposit is due, within a week at the last, until it is paid', async () => {
    setToday('2026-02-02');
    const office = await bureauOf([100]);
    await office.import('liabilities', [owing('2026-01-15', '5000')]);
    const deposits = async () =>
      (await office.json('obligations list')).filter(({ group }) => group === 'deposits');
    // February 15 is a Sunday, and the 16th is Washington's Birthday.
    expect(await deposits()).toMatchObject([{ stage: 'to do', due: '2026-02-17' }]);
    expect(await office.json('clients', { due_soon: 'Y' })).toHaveLength(0);
    setToday('2026-02-10');
    expect(await office.json('clients', { due_soon: 'Y' })).toHaveLength(1);
    await office.import('deposits', [paying('1', '2026-02-10', '5000')]);
    expect(await deposits()).toMatchObject([{ stage: 'paid' }]);
  });
});

describe('a built file whose records change', () => {
  test('is outdated in the list, and is warned of when shown, copied or marked', async () => {
    const office = await bureauOf([101, 102]);
    await office.efw2();
    await change(office, { department: 'BAR' });
    expect(await office.json('filings list')).toMatchObject([{ outdated: false }]);
    await change(office, { box2: '5100' });
    await office.import('companies', [{ company: '102', name: 'Renamed' }]);
    expect((await office.run('filings list')).table?.rows[0]).toContain('outdated');
    for (const [name, texts] of [
      ['filings show', {}],
      ['transfer', { to: office.path('pc') }],
      ['filings mark-sent', {}],
    ] as const) {
      const { notes = [] } = await office.run(name, texts);
      expect(notes.join('\n')).toMatch(/filing 1 is outdated. 2 records in it have changed/);
      expect(notes.join('\n')).toContain('Company 101, employee 1');
    }
    expect(await office.json('filings list')).toMatchObject([{ state: 'sent', outdated: false }]);
  });

  test('is outdated by any of the records of a combined form', async () => {
    const office = await bureauOf([101]);
    await office.import('employees', [worker(101, 2, { ssn: worker(101).ssn })]);
    await office.efw2({ combine: 'Y' });
    expect(await ssa(office)).toBe('built');
    await change(office, { employee: '2', box2: '1' });
    expect(await office.json('filings list')).toMatchObject([{ outdated: true }]);
  });
});

describe('the new year', () => {
  test('counts what is left, and can leave the working year as it is', async () => {
    const office = await bureauOf([101, 102]);
    await office.run('working-year', { tax_year: '2026' });
    await office.efw2({ company: '101' });
    const { notes = [] } = await office.run('new-year', { keep_working_year: 'Y' });
    expect(notes[0]).toContain(
      'Tax year 2026 is not finished: 2 clients have 4 obligations left (2 not printed, 1 built but not sent and 1 not sent). The first is due 02/01/2027.',
    );
    expect([await office.text('working-year'), office.workspace.year]).toEqual(['2026', 2026]);
    const next = await office.run('clients', {}, office.signOn('dana', 2027));
    expect(next.notes?.[0]).toContain('Tax year 2026 is not finished');
  });
});

test("a limited operator sees only their clients, with the truth of a file that has others'", async () => {
  const office = await bureauOf([101, 201]);
  await office.import('companies', [aClient(202, { ein: aClient(101).ein })]);
  await office.efw2();
  await markSent(office);
  const pat = await office.captive('pat', { role: 'viewer', company: '1XX' });
  const { json, summary } = await office.run('clients', {}, pat);
  expect(json?.()).toMatchObject([
    { company: '101', obligations: [{ stage: 'to do' }, { stage: 'sent' }] },
  ]);
  expect(summary).toContain('1 client,');
  expect((await office.run('copies list', {}, pat)).json?.()).toMatchObject([{ company: '101' }]);
});

test('a limited operator is not told that a file with a hidden client is up to date', async () => {
  const office = await bureauOf([101, 102, 201]);
  await office.efw2({ company: '101,201' });
  await office.run('build efw2', { company: '102', out: office.path('102.txt') });
  const pat = await office.captive('pat', { role: 'clerk', company: '1XX' });
  const owed = () => seasonsOf(pat, registry.obligations).map(({ obligations }) => obligations[1]);
  const before = owed();
  expect(before.map(({ stage }) => stage)).toEqual(['shared', 'built']);

  await change(office, { box2: '5100' }, '201');
  expect(await ssa(office)).toBe('outdated');
  expect(owed()).toEqual(before);
  expect(JSON.stringify(before)).not.toContain('201');

  // A build of 101 alone would leave it in two files.
  await change(office, { box2: '5100' });
  expect(owed()[0]).toMatchObject({ stage: 'outdated', next: undefined });
  expect(owed()[0].detail).toContain('Ask a supervisor to build it again.');
});
