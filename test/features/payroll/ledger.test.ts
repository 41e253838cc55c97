import { describe, expect, test } from 'vitest';
import { registry } from '../../../src/app/registry.ts';
import { shared } from '../../support/folders.ts';
import { type Cells, csv, Office } from '../../support/office.ts';
import { aCheck, crew, importTime, mapped, payrollOffice, register } from './payroll.ts';

const paid = async (checks: Cells[], staff = crew, company: Cells = {}) =>
  (await payrollOffice(staff, company)).import(
    'pay',
    checks.map((one, at) => ({ ...aCheck, check: String(at + 1), ...one })),
  );
const column = async (office: Office, name: string) =>
  (await register(office)).checks.map((check: Cells) => check[name]);
const w2 = async (office: Office) => (await office.exported('employees'))[0];
const payFindings = async (office: Office) =>
  (await office.json('report pay-edits')).findings.map(({ code }: Cells) => code);

test('the sample paychecks give the figures in their README, however often they are imported', async (context) => {
  const office = new Office();
  for (const kind of ['companies', 'employees', 'pay', 'pay'])
    await office.run(`import ${kind}`, { file: shared(context, 'samples', `${kind}.csv`) });
  expect((await register(office, { quarter: '1' })).totals).toMatchObject({
    checks: 4,
    federal_wages: '18600.00',
    social_security_wages: '18200.00',
    social_security_tips: '1200.00',
    medicare_wages: '19400.00',
  });
  expect(await payFindings(office)).toEqual([]);
});

describe('taxes', () => {
  const large = [
    { pay_date: '2026-09-30', gross: '100000' },
    { pay_date: '2026-03-31', gross: '100000' },
    { pay_date: '2026-12-15', gross: '10000' },
  ];

  test('the wage bases and Additional Medicare apply in pay-date order', async () => {
    const office = await paid(large);
    expect(await column(office, 'social_security_wages')).toEqual([
      '100000.00',
      '84500.00',
      '0.00',
    ]);
    expect(await column(office, 'social_security_tax')).toEqual(['6200.00', '5239.00', '0.00']);
    expect(await column(office, 'medicare_tax')).toEqual(['1450.00', '1450.00', '235.00']);
    expect(await column(office, 'employer_medicare')).toEqual(['1450.00', '1450.00', '145.00']);
    expect(await column(office, 'futa_tax')).toEqual(['42.00', '0.00', '0.00']);
    expect(await column(office, 'federal_tax')).toEqual(['0.00', '0.00', '0.00']);
  });

  test('voiding an early check moves the later ones, and importing again leaves it void', async () => {
    const office = await paid(large);
    await office.run('void', { company: '100', employee: '1', check: '2' });
    await office.import('pay', [{ ...aCheck, check: '2', ...large[1] }]);
    expect(await column(office, 'social_security_tax')).toEqual([undefined, '6200.00', '620.00']);
    await office.run('void', { company: '100', employee: '1', check: '2', undo: 'Y' });
    expect((await register(office)).totals.social_security_tax).toBe('11439.00');
  });

  test('an adjustment gives back only the wages that were under the base', async () => {
    const office = await paid([
      { gross: '185000' },
      { pay_date: '2026-02-01', entry_type: 'A', gross: '-1500' },
    ]);
    expect(await column(office, 'social_security_wages')).toEqual(['184500.00', '-1000.00']);
    expect(await column(office, 'social_security_tax')).toEqual(['11439.00', '-62.00']);
  });

  test('an opening balance counts toward the base, and a check that it covers is pointed out', async () => {
    const office = await paid([
      { pay_date: '2026-06-30', entry_type: 'O', gross: '184000' },
      { pay_date: '2026-07-15', gross: '1000', tips: '700' },
    ]);
    expect((await register(office)).checks[1]).toMatchObject({
      social_security_wages: '300.00',
      social_security_tips: '200.00',
    });
    await office.import('pay', [{ ...aCheck, check: '9', gross: '5' }]);
    expect(await payFindings(office)).toEqual(['PAY-TWICE']);
  });

  test('FICA that is given is kept and checked, a zero included', async () => {
    const office = await paid([{ gross: '1000', social_security_tax: '0', medicare_tax: '14.51' }]);
    expect((await register(office)).totals).toMatchObject({
      social_security_tax: '0.00',
      medicare_tax: '14.51',
      employer_social_security: '62.00',
    });
    expect(await office.text('check')).toContain('is 0.00, but 6.2% of 1,000.00 is 62.00');
    expect(await payFindings(office)).toEqual(['PAY-SS-TAX']);
  });

  test('Medicare-only employers and exempt employees have no such wages', async () => {
    const government = await paid([{ gross: '1000' }], crew, {
      employment_code: 'Q',
      kind_of_employer: 'S',
    });
    expect((await register(government)).totals).toMatchObject({
      social_security_wages: '0.00',
      medicare_tax: '14.50',
      futa_tax: '0.00',
    });
    const exempt = await paid([{ gross: '1000' }], [{ ...crew[0], fica_exempt: 'Y' }]);
    expect(await column(exempt, 'medicare_wages')).toEqual(['0.00']);
  });

  test('Pennsylvania taxes 401(k) deferrals, and Illinois does not', async () => {
    const office = await paid(
      ['IL', 'PA'].map((work_state) => ({ work_state, gross: '1000', pretax_401k: '100' })),
    );
    expect(await column(office, 'state_wages')).toEqual(['900.00', '1000.00']);
  });
});

describe('post-w2', () => {
  test('a year with tips, overtime, deferrals, two states and pay past both limits passes every edit', async () => {
    const months = Array.from({ length: 12 }, (_, at) => ({
      pay_date: `2026-${String(at + 1).padStart(2, '0')}-28`,
      work_state: at < 8 ? 'IL' : 'WI',
      gross: '20000',
      tips: '1000',
      line1_code: 'OT',
      line1_hours: '10',
      line1_rate: '90',
      pretax_401k: '1500',
      roth_401k: '100',
      pretax_125: '300',
      pretax_hsa: '200',
      group_term_life: '50',
      reimbursement: '75',
      federal_tax: '4000',
      state_tax: '900',
    }));
    const office = await paid(months, [{ ...crew[0], tip_occupation1: '102', box12_DD: '7800' }], {
      state_id_WI: '036000000000001',
    });
    await office.run('post-w2');
    // A month has 19,550 under FICA, so the tenth reaches the base before its tips.
    expect(await w2(office)).toMatchObject({
      box1: '216600.00',
      box2: '48000.00',
      box3: '175500.00',
      box4: '11439.00',
      box5: '234600.00',
      box6: '3713.16',
      box7: '9000.00',
      box12_C: '600.00',
      box12_D: '18000.00',
      box12_W: '2400.00',
      box12_AA: '1200.00',
      box12_DD: '7800.00',
      box12_TP: '12000.00',
      box12_TT: '3600.00',
      retirement_plan: 'Y',
      state1: 'IL',
      state1_wages: '144400.00',
      state1_tax: '7200.00',
      state2: 'WI',
      state2_wages: '72200.00',
      state2_tax: '3600.00',
    });
    expect(await office.findings()).toEqual([]);
    expect((await office.json('post-w2')).changed).toBe(0);
  });

  test('a scan shows what would change, and changes nothing', async () => {
    const office = await paid([{ gross: '1000' }], [{ ...crew[0], box1: '5' }]);
    expect(await office.text('post-w2', { scan: 'Y' })).toMatch(/Box 1 +5\.00 -> 1,000\.00/);
    expect((await w2(office)).box1).toBe('5.00');
  });

  test('a box whose checks have gone is emptied, and entered ones stay', async () => {
    const office = await paid(
      [
        {
          gross: '1000',
          pretax_401k: '50',
          locality: 'Peoria',
          local_tax: '9',
          line1_code: 'DUES',
          line1_amount: '12',
        },
      ],
      [{ ...crew[0], box10: '500', state1: 'IN', state1_wages: '7', work_state: 'IL' }],
    );
    await office.run('post-w2');
    expect(await w2(office)).toMatchObject({
      state2: 'IL',
      locality1: 'Peoria',
      locality1_tax: '9.00',
      box14a_1: 'Union dues',
      box14a_1_amount: '12.00',
    });
    await office.run('delete paycheck', aCheck);
    await office.run('post-w2');
    const amounts = Object.entries(await w2(office)).filter(([, text]) =>
      /\.\d\d$/.test(text ?? ''),
    );
    expect(Object.fromEntries(amounts)).toEqual({ box10: '500.00', state1_wages: '7.00' });
  });

  test('nothing is posted while a check has an error', async () => {
    const office = await paid([
      { gross: '100', tips: '200' },
      { employee: '2', gross: '50' },
    ]);
    const { refused, notes } = await office.run('post-w2');
    expect([refused, notes?.[1]]).toEqual([true, expect.stringContaining('PAY-GROSS-LOW')]);
    expect((await office.exported('employees')).map(({ box1 }) => box1)).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("a code of the company's own feeds its box", async () => {
    const office = await payrollOffice();
    await office.import('pay-codes', [
      { company: '100', code: '457', type: 'D', federal: 'Y', feeds: 'box12_G' },
    ]);
    await office.import('pay', [
      { ...aCheck, gross: '1000', line1_code: '457', line1_amount: '80' },
    ]);
    await office.run('post-w2');
    expect(await w2(office)).toMatchObject({ box1: '920.00', box3: '1000.00', box12_G: '80.00' });
    await office.run('delete pay-code', { company: '100', code: '457' });
    expect(await payFindings(office)).toEqual(['PAY-CODE-UNKNOWN']);
  });
});

test('earnings are shown for the quarter and the year up to it', async () => {
  const office = await paid(
    ['01', '04', '07'].map((month) => ({ pay_date: `2026-${month}-15`, gross: '100' })),
  );
  const [{ employees }] = await office.json('report earnings', { quarter: '2' });
  expect(employees).toMatchObject([{ quarter: { gross: '100.00' }, year: { gross: '200.00' } }]);
});

test.each(['earnings', 'register'])(
  'report %s says so when no employee has the number',
  async (name) => {
    const office = await paid([{ pay_date: '2026-01-15', gross: '100' }]);
    const summary = async (employee: string) =>
      (await office.run(`report ${name}`, { employee })).summary;
    expect(await summary('77')).toMatch(/No employee has that number/);
    expect(await summary('001')).toBeUndefined();
  },
);

test('bad rows are listed with their lines, and nothing is stored', async () => {
  const office = await payrollOffice();
  const rows = [
    {},
    { employee: '77' },
    { pay_date: '2025-12-31' },
    { gross: '1O0' },
    { line1_code: 'NOPE' },
    { check: '' },
  ];
  const file = office.file(
    csv(rows.map((row, at) => ({ ...aCheck, check: `${at}`, gross: '5', ...row }))),
  );
  expect((await office.run('import pay', { file })).notes).toEqual([
    expect.stringMatching(/^Line 3, column employee: .*no employee "77"/),
    expect.stringMatching(/^Line 4, column pay_date: .*not in tax year 2026/),
    expect.stringMatching(/^Line 5, column gross: "1O0" is not an amount/),
    expect.stringMatching(/^Line 6, column line1_code: .*no pay code NOPE/),
    expect.stringMatching(/^Line 7, column check: Check is needed/),
  ]);
  expect(await office.exported('pay')).toEqual([]);
});

test('a check number that a spreadsheet has grouped is not taken for another check', async () => {
  await expect(paid([{ check: '5.001', gross: '5' }])).rejects.toThrow('column check');
});

test('a raise after the W-2s are filed is no change to them', async () => {
  const office = await paid([{ gross: '1000' }]);
  await office.run('post-w2');
  await office.efw2();
  await office.run('filings mark-sent', { id: 'last' });
  await office.import('employees', [{ company: '100', employee: '1', pay_rate: '21', box2: '5' }]);
  const changes = await office.text('filings changes');
  expect([changes.includes('Box 2'), changes.includes('Hourly rate')]).toEqual([true, false]);
});

test('an export is read back unchanged', async () => {
  const office = await paid([{ entry_type: 'A', hours: '-8', gross: '-160', medicare_tax: '0' }]);
  const file = office.file(await office.text('export pay'));
  expect(await office.json('import pay', { file })).toMatchObject({ unchanged: 1, rejected: 0 });
});

test("a clerk limited to one company works its payroll, and cannot reach another's", async () => {
  const office = await paid([{ gross: '100' }]);
  const [own, other] = [
    await office.captive('lee', { company: '100' }),
    await office.captive('kim', { company: '200' }),
  ];
  expect((await office.run('post-w2', {}, own)).summary).toContain('1 W-2 changed');
  await expect(office.run('void', aCheck, other)).rejects.toThrow('There is no company 100');
});

describe('the life of a company', () => {
  const running = async () => {
    const office = await paid([{ gross: '100' }]);
    await office.import('pay-codes', [{ company: '100', code: 'OT', multiplier: '1.75' }]);
    await mapped(office, ['CODE', 'X', 'VAC']);
    await importTime(office, 'SAGE-3', ['a,1,0,8,0,0,0,0']);
    await office.run('post-w2');
    return office;
  };
  const kept = ({ workspace }: Office, year: number) =>
    workspace.library.read((view) =>
      registry.records
        .filter(
          (type) =>
            type.belongsTo &&
            view.rows(type.places(year, { company: '100' })[0].collection).length > 0,
        )
        .map(({ name }) => name),
    );

  test('a new year keeps the setup and the rates, and none of the pay', async () => {
    const office = await running();
    await office.run('new-year');
    expect(kept(office, 2027)).toEqual(['pay-codes', 'mappings']);
    expect(await w2(office)).toMatchObject({ pay_rate: '20', clock_number: '000101' });
  });

  test('deleting an employee or the company leaves none of its payroll behind', async () => {
    const office = await running();
    await office.run('delete employee', { company: '100', employee: '1' });
    expect(kept(office, 2026)).toEqual(['pay-codes', 'mappings', 'time-batches']);
    await office.run('delete company', { company: '100' });
    expect(kept(office, 2026)).toEqual([]);
  });

  test('the import of employees who have since been paid cannot be undone', async () => {
    const office = await paid([{ gross: '100' }]);
    await expect(office.run('imports undo', { id: '3' })).rejects.toThrow('later work');
  });
});
