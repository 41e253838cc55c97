import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { returnDueDate } from '../../../src/features/form1099/core/totals.ts';
import { specNamed, specsIn } from '../../../src/features/form1099/core/types.ts';
import { businessNameControl, personNameControl } from '../../../src/values/name-control.ts';
import { shared } from '../../support/folders.ts';
import { at, type Cells, Office } from '../../support/office.ts';
import { aBusiness, aPayee, built, payerWith, records1220, xmlOf } from '../../support/payees.ts';

const nec = { ...aPayee, box1a: '5000' };
const NEC = { form: '1099-NEC' };

test('the samples give the results in their README', async (context) => {
  const samples = shared(context, 'samples');
  const office = new Office();
  for (const kind of ['submitter', 'companies'])
    await office.run(`import ${kind}`, { file: join(samples, `${kind}.csv`) });
  for (const form of ['nec', 'misc', 'r']) {
    expect(
      await office.json('import payees', {
        file: join(samples, `payees-1099-${form}.csv`),
        form: `1099-${form}`,
      }),
    ).toMatchObject({ stored: true, notes: [] });
  }
  const payeesIn = async (texts: Cells) =>
    (await records1220(office, texts)).filter((record) => record[0] === 'B');
  expect((await office.json('check')).errors).toBe(0);
  expect((await payeesIn(NEC)).map((b) => at(b, 7, 10))).toEqual(['DELA', 'NORT', 'PARK', 'STON']);
  expect(at((await payeesIn(NEC))[0], 55, 66)).toBe('000000840000');
  expect((await payeesIn({ ...NEC, use_limits: 'Y' })).map((b) => at(b, 21, 24))).toEqual([
    'V-17',
    'V-18',
    'C-2 ',
  ]);
  expect(
    (await payeesIn({ form: '1099-MISC', use_limits: 'Y' })).map((b) => at(b, 187, 198)),
  ).toEqual(['000000075000', '000000000000']);
  expect((await payeesIn({ form: '1099-R' })).map((b) => at(b, 545, 549))).toEqual([
    '7    ',
    '7    ',
    '1   1',
  ]);
  expect(await xmlOf(office)).toContain('<TotalRecipientFormCnt>9<');
  expect((await office.exported('payees', NEC)).slice(0, 2)).toMatchObject([
    { tin: '412-55-0201', box1a: '8400.00', box1b: '1200.00' },
    { tin: '36-4100401' },
  ]);
});

describe('a payee', () => {
  test('has several forms and accounts without being entered again, and one change reaches them all', async () => {
    const office = await payerWith('1099-NEC', [nec]);
    const INT = { form: '1099-INT' };
    await office.import('payees', [{ company: '100', payee: 'v1', account: 'A', box1: '1' }], INT);
    await office.import(
      'payees',
      [{ company: '100', tin: aPayee.tin, account: 'B', box1: '2' }],
      INT,
    );
    await office.import('payees', [{ company: '100', payee: 'V1', city: 'Morton' }], NEC);
    expect(await office.exported('payees', { form: '1099-INT' })).toMatchObject(
      ['A', 'B'].map((account) => ({ payee: 'V1', account, last_name: 'Meer', city: 'Morton' })),
    );
  });

  test("is not renamed by another form's file that uses the same number", async () => {
    const office = await payerWith('1099-NEC', [nec]);
    await expect(
      office.import('payees', [{ ...aBusiness, payee: 'V1', box1: '1' }], { form: '1099-MISC' }),
    ).rejects.toThrow('This number belongs to Meer, Jonas');
  });

  test('stays when a return is deleted, and takes every return when deleted', async () => {
    const office = await (
      await payerWith('1099-NEC', [nec])
    ).import('payees', [{ ...aPayee, box1: '1' }], { form: '1099-MISC' });
    await office.run('delete return', { ...NEC, company: '100', payee: 'V1' });
    expect((await office.json('check')).returns.count).toBe(1);
    await office.run('delete payee', { company: '100', payee: 'V1' });
    expect((await office.json('check')).returns.count).toBe(0);
  });

  test('comes into the new year with no amounts, and only on forms that the year has', async () => {
    const office = await payerWith(
      '1099-R',
      [{ ...aPayee, box1: '9', distribution_code: '7', total_distribution: 'Y' }],
      {},
      2025,
    );
    await office.import('payees', [{ ...aPayee, box1: '9' }], { form: '1099-H' });
    await office.run('new-year');
    expect(await office.exported('payees', { form: '1099-R' })).toEqual([
      { ...aPayee, distribution_code: '7' },
    ]);
    expect((await office.json('check')).returns).toMatchObject({ count: 0, left_out: 1 });
    await expect(office.exported('payees', { form: '1099-H' })).rejects.toThrow(
      'up to 2025, not 2026',
    );
    const dropped = specsIn(2025).filter((spec) => !specsIn(2026).includes(spec));
    expect(dropped.map(({ name }) => name)).toEqual(['1099-H']);
  });

  test.each([
    ["O'Dell Jr", 'ODEL'],
    ['Di Santo', 'DISA'],
    ['Wu', 'WU'],
    ['Marsh-Kent', 'MARS'],
    ['de la Cruz', 'DELA'],
    ['Peña', 'PENA'],
  ])('%s has name control %s', (name, control) => {
    expect(personNameControl(name)).toBe(control);
  });

  test.each([
    ['B & R Tool', 'B&RT'],
    ['7th Ave Inc', '7THA'],
    ['Go! Cart', 'GOCA'],
    ['The Maple Group', 'MAPL'],
    ['The Maples', 'THEM'],
    ['Estate of Ida Flynn', 'FLYN'],
  ])('%s has name control %s', (name, control) => {
    expect(businessNameControl(name)).toBe(control);
  });

  test("a sole proprietor is filed under the owner's name, and a name control can be overridden", async () => {
    const [, , owner, trust] = await records1220(
      await payerWith('1099-NEC', [
        { ...nec, business_name: 'Fast Tow' },
        { ...aBusiness, box1a: '1', business_name: 'Ida Flynn Trust', name_control: 'flyn' },
      ]),
    );
    expect([at(owner, 7, 10), at(owner, 328, 335), at(trust, 7, 10)]).toEqual([
      'MEER',
      'FAST TOW',
      'FLYN',
    ]);
  });
});

describe('boxes follow the year', () => {
  test.each([
    [2025, 'box1a', 'box1'],
    [2026, 'box1', 'box1a'],
  ])('in %i the NEC reads %s, and exports %s', async (year, read, written) => {
    expect(
      (
        await (
          await payerWith('1099-NEC', [{ ...aPayee, [read]: '7' }], {}, year)
        ).exported('payees', NEC)
      )[0][written],
    ).toBe('7.00');
  });

  test("the MISC's box 14 is a golden parachute in 2024 and overtime in 2026", async () => {
    const row = { ...aPayee, box3: '9', box14: '7' };
    expect(
      at((await records1220(await payerWith('1099-MISC', [row], {}, 2024)))[2], 175, 186),
    ).toBe('000000000700');
    expect(await xmlOf(await payerWith('1099-MISC', [row]))).toContain(
      '<OvertimeCompensationAmt>7.00',
    );
    expect(await (await payerWith('1099-MISC', [row], {}, 2025)).findings()).toEqual([
      'BOX-NOT-IN-YEAR box14',
    ]);
  });

  test('each form is due on its own day', () => {
    expect(
      ['1099-NEC', '1099-MISC', '5498'].map((name) => returnDueDate(specNamed(name, 2026), 2026)),
    ).toEqual(['2027-02-01', '2027-03-31', '2027-06-01']);
  });
});

test.each<[string, Cells, string[]]>([
  ['1099-NEC', nec, []],
  ['1099-NEC', { ...nec, tin: '' }, ['SHAREDIRFORM023 tin']],
  ['1099-NEC', { ...nec, tin: '111111111' }, ['PAYEE-TIN tin']],
  [
    '1099-NEC',
    { ...nec, first_name: '', zip: '' },
    ['PAYEE-NAME first_name', 'SHAREDIRFORM016 zip'],
  ],
  [
    '1099-NEC',
    { ...nec, box1b: '4000', box1d: '1000.01' },
    ['NEC-PARTS box1a', 'NEC-TIPS tip_occupation1'],
  ],
  [
    '1099-NEC',
    { ...nec, box4: '5000.01', state1_tax: '1' },
    ['RETURN-STATE-LINE state1', 'F1099NEC001 box4'],
  ],
  [
    '1099-DIV',
    { box1a: '10', box1b: '6', box5: '5', box13: '1' },
    ['F1099DIV001 box1a', 'F1099DIV005 box12'],
  ],
  ['1099-INT', { box1: '10', box6: '1' }, ['F1099INT004 foreign_country']],
  ['1099-INT', { box10: '10' }, ['S1H012 undefined']],
  [
    '1099-K',
    { box1a: '10', box5a: '9', filer_kind: '1', payment_kind: '1' },
    ['F1099K001 box1a', 'F1099K026 transaction_count'],
  ],
  ['1099-R', { box1: '10' }, ['FIELD-REQUIRED distribution_code']],
  ['1099-R', { box1: '10', box2a: '10.01', distribution_code: '7' }, ['F1099R002 box1']],
  ['1099-R', { box1: '10', box2a: '0', distribution_code: '4G' }, []],
  ['1099-R', { box1: '10', distribution_code: '7y' }, []],
  ['1099-R', { box1: '10', distribution_code: '17' }, ['R-DISTRIBUTION-CODE distribution_code']],
  ['1099-R', { box1: '10', distribution_code: 'D' }, ['R-DISTRIBUTION-CODE distribution_code']],
  [
    '1099-SB',
    { box1: '10', policy_number: 'P', contact_city: 'Pekin' },
    ['RETURN-OTHER-ADDRESS contact_address'],
  ],
])('a %s with %j draws %j', async (form, boxes, expected) => {
  expect(await (await payerWith(form, [{ ...aPayee, ...boxes }])).findings()).toEqual(expected);
});

describe('options', () => {
  test.each<[string, number, Cells, number]>([
    ['1099-NEC', 2026, { box1a: '1999.99' }, 0],
    ['1099-NEC', 2026, { box1a: '2000' }, 1],
    ['1099-NEC', 2025, { box1a: '600' }, 1],
    ['1099-NEC', 2026, { box1a: '100', box4: '24' }, 1],
    ['1099-NEC', 2026, { box1a: '100', state1: 'IL', state1_tax: '1' }, 1],
    ['1099-NEC', 2026, { direct_sales: 'Y' }, 1],
    ['1099-MISC', 2026, { box1: '750' }, 0],
    ['1099-MISC', 2026, { box10: '600' }, 1],
    ['1099-MISC', 2026, { box2: '10' }, 1],
    ['1099-MISC', 2026, { box5: '0.01' }, 1],
    ['1099-INT', 2026, { box1: '9.99' }, 0],
    ['1099-K', 2026, { box1a: '25000', payment_kind: '2', transaction_count: '200' }, 0],
    ['1099-K', 2024, { box1a: '5000.01', payment_kind: '2', transaction_count: '1' }, 1],
    ['W-2G', 2025, { box1: '1200', wager_type: '7' }, 1],
    ['W-2G', 2026, { box1: '1200', wager_type: '7' }, 0],
  ])('under the limits, a %s for %i with %j counts %i', async (form, year, boxes, count) => {
    expect(
      (
        await (
          await payerWith(form, [{ ...aPayee, ...boxes }], {}, year)
        ).json('check', { use_limits: 'Y' })
      ).returns.count,
    ).toBe(count);
  });

  test("a limit is on all of a payee's accounts together", async () => {
    const office = await payerWith(
      '1099-NEC',
      ['A', 'B'].map((account) => ({ ...nec, account, box1a: '1000' })),
    );
    expect((await office.json('check', { use_limits: 'Y' })).returns.count).toBe(2);
  });

  test('combining adds up a TIN and its states, but not across distribution codes', async () => {
    const pension = (payee: string, distribution_code: string) => ({
      ...aPayee,
      payee,
      box1: '100',
      box4: '10',
      distribution_code,
      state1: 'IL',
      state1_tax: '5',
    });
    const office = await payerWith('1099-R', [
      pension('1', '7'),
      pension('2', '4'),
      pension('3', '7'),
    ]);
    expect(
      (await records1220(office, { combine: 'Y' }))
        .slice(2, 4)
        .map((b) => [at(b, 545), at(b, 55, 66), at(b, 723, 734)]),
    ).toEqual([
      ['7', '000000020000', '000000001000'],
      ['4', '000000010000', '000000000500'],
    ]);
  });

  test('the edit report has the 1096 totals, with tips not added in', async () => {
    const office = await payerWith('1099-NEC', [
      { ...nec, box1b: '800', tip_occupation1: '101', box3: '50', box4: '12' },
      { ...aBusiness, box1a: '0.25' },
    ]);
    expect((await office.json('check')).returns.forms).toMatchObject([
      { form: '1099-NEC', count: 2, withheld: '12.00', reported: '5050.25' },
    ]);
    expect(await office.text('check', { detail: 'Y' })).toMatch(
      /^(?![^]*321-?55)[^]*Name control MEER[^]*5 Total amount reported +5,050.25/,
    );
  });
});

describe('TIN matching', () => {
  test("the request has a line for each payee, and the IRS's answer marks them until the name changes", async () => {
    const office = await payerWith('1099-NEC', [
      { ...nec, last_name: "O'Meer" },
      { ...aBusiness, box1a: '1', business_name: 'B & R Tool, Inc.' },
    ]);
    const request = await built(office, 'tin-match');
    expect(request).toBe('2;321550171;JONAS OMEER;100PV1\r\n1;375550172;B & R TOOL INC;100PV2\r\n');
    const { summary } = await office.run('import tin-match', {
      file: office.file(request.replace('V1', 'V1;3').replace('V2', 'V2;0')),
    });
    expect([summary, await office.findings()]).toEqual([
      'Marked 2 payees: 1 matched, 1 did not.',
      ['PAYEE-TIN-MATCH tin'],
    ]);
    await office.import('payees', [{ company: '100', payee: 'V1', last_name: 'Meer' }], NEC);
    expect(await office.findings()).toEqual([]);
  });

  test('an answer can be scanned, is stored whole or not at all, and can be undone', async () => {
    const office = await payerWith('1099-NEC', [nec]);
    const answer = (await built(office, 'tin-match')).replace('V1', 'V1;3');
    const file = office.file(answer, 'answer.txt');
    expect(await office.json('import tin-match', { file, scan: 'Y' })).toMatchObject({
      stored: false,
      failed: [{ company: '100', payee: 'V1', result: '3' }],
    });
    const cut = await office.run('import tin-match', { file: office.file(`${answer}2;3215`) });
    expect([cut.refused, cut.notes?.[0]]).toEqual([true, expect.stringMatching(/^Line 2: /)]);
    expect(await office.findings()).toEqual([]);

    await office.run('import tin-match', { file });
    expect(await office.findings()).toEqual(['PAYEE-TIN-MATCH tin']);
    await office.run('imports undo', { id: 'last' });
    expect(await office.findings()).toEqual([]);
  });

  test('the request itself is not taken for an answer', async () => {
    const office = await payerWith('1099-NEC', [nec]);
    await expect(
      office.run('import tin-match', { file: office.file(await built(office, 'tin-match')) }),
    ).rejects.toThrow('Nothing was marked');
  });
});

test("a payee number with a space never takes the place of another payee's account", async () => {
  const form = '1099-NEC';
  const office = await payerWith(form, [{ ...aPayee, payee: '1', account: 'A', box1a: '2500' }]);
  await expect(
    office.import('payees', [{ ...aBusiness, payee: '1 A', box1a: '9' }], { form }),
  ).rejects.toThrow(/Give this one another number or account/);
  expect(await office.exported('payees', { form })).toMatchObject([
    { payee: '1', account: 'A', box1a: '2500.00' },
  ]);
});
