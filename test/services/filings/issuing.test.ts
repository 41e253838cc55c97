import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { efw2 } from '../../../specs/ssa/efw2.ts';
import { verifiedEfw2 } from '../../../src/features/w2/verify.ts';
import { allFilings, entriesOf } from '../../../src/services/filings/filing.ts';
import { issueFilings } from '../../../src/services/filings/issuing.ts';
import { verifierOf } from '../../../src/services/formats/inspect.ts';
import { attachedList, ListDraft } from '../../../src/store/attached-list.ts';
import { Refusal } from '../../../src/values/errors.ts';
import { anEmployee, officeWith } from '../../support/office.ts';

/** An office that has built a W-2 file, and a way to issue a changed copy of it. */
async function built() {
  const office = await officeWith([anEmployee]);
  await office.run('build efw2', { out: office.path('first.txt') });
  const { library } = office.workspace;
  const filings = () => library.read(allFilings);
  const [first] = filings();
  const copy = (name: string, change = (text: string) => text) => ({
    format: efw2,
    verifier: verifierOf(verifiedEfw2),
    path: office.path(name),
    chunks: [Buffer.from(change(library.attachment(first.sha256).toString()))],
    entries: entriesOf(library, first),
    companies: ['100'],
    forms: 1,
    income: 0n,
    withheld: 0n,
  });
  return { office, filings, copy };
}

test('a file that verify would refuse stops the whole build, and its person is named', async () => {
  const { office, filings, copy } = await built();
  const bad = copy('bad.txt', (text) => text.replace(/^RW\d{3}/m, 'RW666'));
  await expect(issueFilings(office.workspace, [copy('good.txt'), bad])).rejects.toThrow(
    expect.objectContaining({
      message: expect.stringContaining('bad.txt did not pass verify'),
      details: [expect.stringMatching(/^Record 3 \(company 100, employee \w+\), position 3-11/)],
    }),
  );
  expect(['good.txt', 'bad.txt'].filter((name) => existsSync(office.path(name)))).toEqual([]);
  expect(filings()).toHaveLength(1);
});

test('a file whose records changed meanwhile is neither written nor recorded', async () => {
  const { office, filings, copy } = await built();
  const confirm = () => {
    throw new Refusal('Changed meanwhile.');
  };
  await expect(issueFilings(office.workspace, [{ ...copy('late.txt'), confirm }])).rejects.toThrow(
    'Changed meanwhile.',
  );
  expect(existsSync(office.path('late.txt'))).toBe(false);
  expect(filings()).toHaveLength(1);
});

test('a build that is refused leaves nothing of the file that it had drafted', async () => {
  const office = await officeWith([{ ...anEmployee, box5: '1' }]);
  const outcome = await office.run('build efw2', { out: office.path('W2.txt') });
  expect(outcome.findings.map(({ rule }) => rule.code)).toContain('W2-MEDICARE-LOW');
  expect(
    ['attachments', 'unfinished'].flatMap((one) => readdirSync(join(office.data, one))),
  ).toEqual([]);
  expect(existsSync(office.path('W2.txt'))).toBe(false);
});

test('entries that go to the disk as they are made are kept whole and in order', async () => {
  const { library } = (await officeWith([])).workspace;
  for (const count of [0, 1000, 2345]) {
    const values = Array.from({ length: count }, (_, at) => ({ at, name: 'Ibáñez'.repeat(100) }));
    const list = new ListDraft(library.startAttachment());
    for (const one of values) list.push(one);
    expect([...list]).toEqual(values);
    expect(attachedList(library, list.keep())).toEqual(values);
  }
});
