// Long work tells of its progress, and Ctrl-C stops it there with nothing half done.
import { existsSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Session } from '../../screens/kit/session.tsx';
import { signOn } from '../../screens/main/sign-on.ts';
import { decodeKeys, idle } from '../../screens/terminal/keys.ts';
import { withLock } from '../../src/store/lock.ts';
import { Stopped } from '../../src/values/errors.ts';
import { check, setToday } from '../features/deposits/books.ts';
import { standInReturn } from '../support/blanks.ts';
import { bureauOf, worker } from '../support/bureau.ts';
import { Clerk } from '../support/clerk.ts';
import { keys } from '../support/keys.ts';
import type { Office } from '../support/office.ts';

/** Three clients, of which the first has paid 200 people. */
async function paidBureau() {
  setToday('2026-12-20');
  const office = await bureauOf([101, 102, 103]);
  const staff = Array.from({ length: 200 }, (_, at) => String(at + 1));
  await office.import(
    'employees',
    staff.map((employee) => worker(101, 1, { employee, ssn: `32155${1000 + Number(employee)}` })),
  );
  return office.import(
    'pay',
    staff.map((employee) =>
      check(employee, '2026-03-13', { company: '101', employee, gross: '10', federal_tax: '1' }),
    ),
  );
}

/** Types a command, and presses Ctrl-C once it has told of progress that matches. */
async function stopped({ workspace }: Office, command: string, at: RegExp) {
  const session = new Session(workspace, () => undefined);
  const watching = workspace.watching.bind(workspace);
  vi.spyOn(workspace, 'watching').mockImplementationOnce((show, work) =>
    watching((message) => {
      if (at.test(message)) session.stop();
      show(message);
    }, work),
  );
  const fail = vi.spyOn(session, 'fail');
  signOn(session);
  session.press(decodeKeys(idle, command + keys.enter).keys);
  await session.settled();
  expect(fail).toHaveBeenCalledWith(expect.any(Stopped));
  expect(session.top?.isMenu).toBe(true);
}

const revisionOf = ({ workspace }: Office) => workspace.library.read((view) => view.revision);

test.each([
  ['WRKCLIENT', /Looked at 1 of 3 clients/],
  ['WRKRECON', /Reconciled 1 of 3 companies/],
  ['report reconcile', /Reconciled 2 of 3 companies/],
  ['WRKRECON', /Worked through 128 records/],
  ['WRKTAXRTN', /Worked through 128 records/],
  ['WRKDEP', /Worked through 128 records/],
  ['WRKSTATE', /Worked through 128 records/],
  ['report deposits', /Worked through 128 records/],
  ['post-w2', /Worked through 128 records/],
  ['check', /Worked through 128 records/],
])('%s stops at %s, and changes nothing', async (command, at) => {
  const office = await paidBureau();
  const before = revisionOf(office);
  await stopped(office, command, at);
  expect(revisionOf(office)).toBe(before);
});

test('verify stops part-way through a file', async () => {
  const office = await paidBureau();
  await office.run('build efw2', { out: office.path('W2.txt') });
  await stopped(office, `verify ${office.path('W2.txt')}`, /Worked through 128 records/);
});

test('the search of a directory for errors stops, and leaves the whole list', async () => {
  const { workspace } = await paidBureau();
  const clerk = await new Clerk(workspace).type('WRKEMP', keys.enter, keys.enter);
  clerk.session.press(decodeKeys(idle, keys.F14).keys);
  clerk.session.stop();
  await clerk.type();
  expect(clerk.words).toMatch(/200 employees.*F14=Errors only.*Stopped at your request/);
});

test('a package that is stopped leaves whole folders for the clients before, and no other', async () => {
  const numbers = Array.from({ length: 20 }, (_, at) => 101 + at);
  const office = await bureauOf(numbers);
  const confirmed = `package --out ${office.path('out')}${keys.enter}Y`;
  await stopped(office, confirmed, /Packaged [1-9]\d* of 20/);
  const folders = readdirSync(office.path('out'));
  expect(folders.length).toBeGreaterThan(0);
  expect(folders.length).toBeLessThan(20);
  expect(folders.map((name) => parseInt(name))).toEqual(numbers.slice(0, folders.length));
  for (const name of folders)
    expect(readdirSync(office.path(`out/${name}`))).toContainEqual(expect.stringMatching(/w3/));
});

test("printing on the IRS's form stops before anything is written", async () => {
  const office = await paidBureau();
  await office.run('blanks add', { path: office.file(await standInReturn('941'), 'f941.pdf') });
  const out = office.path('941.pdf');
  await stopped(office, `print 941 --official --quarter 1 --out ${out}`, /Filled 0 of 1 return/);
  expect(existsSync(out)).toBe(false);
});

test.each([/Looking for what is to go/, /Writing the history/, /Putting the new library/])(
  'a disposal that is stopped at %s leaves the library whole',
  async (at) => {
    const office = await bureauOf([101, 102]);
    const stopping = (message: string) => {
      if (at.test(message)) throw new Stopped();
    };
    await expect(
      office.workspace.watching(stopping, () =>
        office.run('dispose', { company: '102', confirm: 'Y' }),
      ),
    ).rejects.toThrow(Stopped);
    expect(await office.exported('employees')).toHaveLength(2);
    expect(readdirSync(office.data).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  },
);

test('once it has saved, work is no longer stopped in the midst of its arithmetic', async () => {
  const office = await paidBureau();
  const told: string[] = [];
  await office.workspace.watching(
    (message) => told.push(message),
    async () => {
      office.workspace.library.write('fill', (transaction) =>
        transaction.put('filler', '1', { n: 1 }),
      );
      await office.run('report deposits');
    },
  );
  expect(told).toEqual([]);
});

test('a screen that is painted in the midst of a save does not let go of its lock', async () => {
  const { workspace, data } = await bureauOf([101]);
  const isStillHeld = workspace.library.write('fill', () => {
    workspace.library.read((view) => view.revision);
    return withLock(data, 'records', (lock) => !lock.tryTake('shared'));
  });
  expect(isStillHeld).toBe(true);
});
