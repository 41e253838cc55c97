// A large company's directory parses only the records that it shows. It must show what parsing them all would.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { decodeKeys, idle } from '../../screens/terminal/keys.ts';
import { filingStatusesJob } from '../../src/app/filing-statuses.ts';
import { coverageForms } from '../../src/features/aca/core/records.ts';
import { payees, returnType, specNamed } from '../../src/features/form1099/core/types.ts';
import { employees } from '../../src/features/w2/core/employees.ts';
import { listInBrief } from '../../src/records/brief.ts';
import type { RecordType } from '../../src/records/record-type.ts';
import type { Workspace } from '../../src/records/workspace.ts';
import { formKey } from '../../src/services/filings/ledger.ts';
import { openLibrary } from '../../src/store/file-library.ts';
import type { Transaction } from '../../src/store/library.ts';
import { picked, type Row } from '../../src/values/row.ts';
import { aClient, bureauOf, worker } from '../support/bureau.ts';
import { Clerk } from '../support/clerk.ts';
import { keys } from '../support/keys.ts';
import type { Office } from '../support/office.ts';

const nec = returnType(specNamed('1099-NEC', 2026), 2026);
const address = { address: '17 Bluff St', city: 'Peoria', state: 'IL', zip: '61603' };

/** 100,000.00 of wages. Two of these pass the wage base. */
const w2 = (employee: number, more: Row = {}): Row => ({
  company: '101',
  employee: `${employee}`,
  ssn: `32155${1000 + employee}`,
  first_name: 'Ann',
  last_name: 'Zed',
  ...address,
  ...{
    box1: 100_000_00,
    box2: 10_000_00,
    box3: 100_000_00,
    box4: 6200_00,
    box5: 100_000_00,
    box6: 1450_00,
  },
  ...more,
});

const form = (payee: number, more: Row = {}): Row => ({
  company: '101',
  payee: `${payee}`,
  tin: `32155${1000 + payee}`,
  tin_type: 'SSN',
  first_name: 'Ann',
  last_name: 'Zed',
  ...address,
  box1a: 5000_00,
  ...more,
});

function saveElsewhere(
  office: Office,
  change: (transaction: Transaction) => void,
  snapshotAfter = 1e9,
) {
  const other = openLibrary(office.data, { operator: 'kim', snapshotAfter });
  other.write('change', change);
  other.close();
}

/** Company 101 has 1,001 of each kind of person, and 102 has its EIN. */
async function largeCompany() {
  const office = await bureauOf([101]);
  await office.import('companies', [aClient(102, { ein: aClient(101).ein })]);
  const fill = (transaction: Transaction) => {
    // A payee with no form keeps the forms from running side by side with the payees.
    payees.put(transaction, 2026, { company: '101', payee: 'A', last_name: 'Nobody' });
    for (let at = 1; at <= 1001; at++) {
      coverageForms.put(transaction, 2026, picked(w2(at), ['company', 'employee']));
      employees.put(transaction, 2026, w2(at));
      nec.put(transaction, 2026, form(at));
    }
  };
  saveElsewhere(office, fill, 0);
  return office;
}

/** The screen as it is first painted, with nothing done between keys. */
function firstPage(workspace: Workspace, ...input: string[]) {
  const clerk = new Clerk(workspace);
  clerk.session.press(decodeKeys(idle, input.join('')).keys);
  return clerk;
}

const w2s = ['WRKEMP', keys.enter, keys.enter];
const necs = ['WRKRTN 1099-NEC', keys.enter, keys.enter];

test('the first page has a repeated TIN and the totals across an EIN, and the rest is read between keys', async () => {
  const office = await largeCompany();
  saveElsewhere(office, (transaction) => {
    employees.put(transaction, 2026, w2(900, { last_name: 'Abel' }));
    employees.put(transaction, 2026, w2(900, { company: '102' }));
    employees.put(transaction, 2026, w2(901, { last_name: 'Boyd' }));
    nec.put(transaction, 2026, form(900, { last_name: 'Abel', tin: '321551800' }));
  });
  const workspace = office.signOn('lee');
  const clerk = firstPage(workspace, ...w2s);
  expect(clerk.words).toMatch(
    /1,001 employees.*900 Abel, Ann \S+ 100,000.00 1 warning _ 901 Boyd, Ann \S+ 100,000.00 Ready _ 1 Zed/,
  );
  expect(workspace.library.readAhead()).toBe(true);
  await clerk.type();
  expect(workspace.library.readAhead()).toBe(false);
  expect(firstPage(workspace, ...necs).words).toMatch(
    /900 Abel, Ann \S+ 5,000.00 1 warning _ 1 Zed, Ann \S+ 5,000.00 Ready/,
  );
});

test('whatever others save, the lines and the first page are those of the whole records', async () => {
  const office = await largeCompany();
  const step = fc.record({
    number: fc.constantFrom(1, 2, 500, 1001, 1002),
    name: fc.record({
      last_name: fc.constantFrom('Zed', 'Ábel', 'O"Hara'),
      middle_name: fc.constantFrom(undefined, 'Q'),
      suffix: fc.constantFrom(undefined, 'Jr'),
    }),
    payee: fc.constantFrom<Row>(
      {},
      { account: 'X1' },
      { business_name: 'Acme', tin_type: 'EIN' },
      { business_name: 'Acme', classification: 'B' },
    ),
    tin: fc.constantFrom('321551001', '321551700', '321559999'),
    way: fc.nat(4),
  });
  const staying = office.signOn('lee');
  const linesOf = (type: RecordType, rows: readonly Row[]) =>
    rows
      .map((row) =>
        JSON.stringify([type.nameOf(row), picked(row, [...type.keyFields, 'ssn', 'tin'])]),
      )
      .join();
  for (const { number, name, payee, tin, way } of fc.sample(step, 6)) {
    const change = (transaction: Transaction) => {
      if (way === 0) nec.remove(transaction, 2026, form(number));
      else nec.put(transaction, 2026, form(number, { ...name, ...payee, tin }));
      if (way === 0) employees.remove(transaction, 2026, w2(number));
      else employees.put(transaction, 2026, w2(number, { ...name, ssn: tin }));
    };
    saveElsewhere(office, change, way === 1 ? 0 : 1e9);
    const whole = office.signOn('lee');
    for (const type of [employees, coverageForms, payees, nec] as RecordType[]) {
      whole.library.read((view) => type.get(view, 2026, { ...w2(1), ...form(1) }));
      const expected = linesOf(
        type,
        whole.library.read((view) => type.list(view, 2026, '101')),
      );
      expect(
        linesOf(
          type,
          staying.library.read((view) => listInBrief(view, type, 2026, '101')),
        ),
      ).toBe(expected);
    }
    for (const input of [w2s, necs])
      expect(firstPage(office.signOn('lee'), ...input).screen).toBe(
        firstPage(whole, ...input).screen,
      );
  }
});

test('a line that another operator has deleted says so, and cannot be opened', async () => {
  const office = await largeCompany();
  const clerk = firstPage(office.signOn('lee'), ...w2s);
  saveElsewhere(office, (transaction) => employees.remove(transaction, 2026, w2(1001)));
  await clerk.type(keys.end, keys.enter);
  expect(clerk.words).toMatch(
    /1001 Zed, Ann \S+ Deleted.*Someone has deleted company 101, employee 1001/,
  );
});

test("the thread's statuses of what was filed are those that the screen would work out", async () => {
  const office = await bureauOf([101]);
  await office.import(
    'employees',
    [2, 3, 4].map((number) => worker(101, number)),
  );
  await office.efw2();
  await office.run('filings mark-sent', { filing: '1', receipt: 'WFID01' });
  await office.import('employees', [worker(101, 2, { box2: '1' }), worker(101, 5)]);
  const workspace = { folder: office.data, operator: 'lee', year: 2026 };
  const { usual, others } = await filingStatusesJob.run({
    workspace,
    type: 'employees',
    company: '101',
  });
  const statuses = [1, 2, 3, 4, 5].map((number) => others.get(formKey('', w2(number))) ?? usual);
  expect(statuses).toEqual(['Filed', 'Changed', 'Filed', 'Filed', 'Not filed']);
});

test('an operator who is limited by company cannot skim another', async () => {
  const { library } = await (await largeCompany()).captive('lee', { company: '102' });
  expect(library.read((view) => view.skim?.('2026/101/employees'))).toBeUndefined();
  expect(library.read((view) => listInBrief(view, employees, 2026, '101'))).toEqual([]);
});

test('a reload that takes long shows its progress, and when stopped says that its lines are old', async () => {
  const office = await largeCompany();
  const clerk = await new Clerk(office.signOn('lee')).type(...w2s, keys.F14);
  saveElsewhere(office, (transaction) => employees.put(transaction, 2026, w2(1, { box5: 100 })));
  let now = Date.now();
  const seen: string[] = [];
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 150));
  onTestFinished(() => clock.mockRestore());
  vi.spyOn(clerk.session as unknown as { changed(): void }, 'changed').mockImplementation(() => {
    seen.push(clerk.words);
    clerk.session.stop();
  });
  await clerk.type(keys.F5);
  expect(seen[0]).toMatch(/Worked through \d+ records... Ctrl-C stops it/);
  expect(clerk.words).toMatch(/Old lines. Press F5.*None has an error.*Stopped at your request/);
  clock.mockRestore();
  await clerk.type(keys.F5);
  expect(clerk.words).toMatch(/Errors only.* 1 Zed, Ann \S+ 100,000.00 \d errors?/);
});
