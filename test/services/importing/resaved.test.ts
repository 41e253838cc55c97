// Other programs' files, after an editor or a spreadsheet has saved them again.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { anEmployee, Office, officeWith } from '../../support/office.ts';

async function returnsFile(format: string) {
  const office = await officeWith([]);
  const payee = { company: '100', payee: '1', tin: '37-5550172', business_name: 'Rene Tool' };
  const address = { address: '9 Mill St', city: 'Peoria', state: 'IL', zip: '61602' };
  await office.import('payees', [{ ...payee, ...address, box1a: '5000' }], { form: '1099-NEC' });
  await office.run(`build ${format}`, { out: office.path('built') });
  return readFileSync(office.path('built'), 'utf8');
}

async function payeeIn(kind: string, bytes: Buffer) {
  const office = new Office();
  await office.run(`import ${kind}`, { file: office.file(bytes, 'file') });
  return (await office.exported('payees', { form: '1099-NEC' }))[0];
}

test.each<[string, BufferEncoding]>([
  ['windows-1252', 'latin1'],
  ['ISO-8859-1', 'latin1'],
  ['windows-1252', 'utf8'],
  ['UTF-16', 'utf16le'],
])('IRIS XML that declares %s and is in %s keeps its accents', async (declared, encoding) => {
  const xml = (await returnsFile('iris-xml')).replace('UTF-8', declared).replace('Rene', 'René');
  expect(await payeeIn('iris', Buffer.from(xml, encoding))).toMatchObject({
    business_name: 'René Tool',
  });
});

test('a Publication 1220 file is read from UTF-16', async () => {
  const bytes = Buffer.from(`\ufeff${await returnsFile('pub1220')}`, 'utf16le');
  expect(await payeeIn('pub1220', bytes)).toMatchObject({ box1a: '5000.00' });
});

describe('a Publication 1220 file', () => {
  const withoutLineEnds = (text: string) => text.replaceAll('\r\n', '  ');

  test.each<[string, (text: string) => Buffer]>([
    ['UTF-8 that counts letters', (text) => Buffer.from(text.replace('RENE ', 'RENÉ '))],
    ['UTF-8 that counts bytes', (text) => Buffer.from(text.replace('RENE TOOL ', 'RENÉ TOOL'))],
    [
      'UTF-8 with no line ends',
      (text) => Buffer.from(withoutLineEnds(text).replace('RENE ', 'RENÉ ')),
    ],
    [
      'no-break spaces',
      (text) => Buffer.from(text.replace('RENE ', 'RENÉ ').replaceAll(' ', '\u00a0')),
    ],
    ['Windows-1252', (text) => Buffer.from(text.replace('RENE ', 'RENÉ '), 'latin1')],
  ])('keeps its accents and its positions in %s', async (_, saved) => {
    expect(await payeeIn('pub1220', saved(await returnsFile('pub1220')))).toMatchObject({
      business_name: 'RENÉ TOOL',
      address: '9 MILL ST',
      state: 'IL',
      zip: '61602',
      box1a: '5000.00',
    });
  });

  async function imported(record: number, extra: string) {
    const lines = (await returnsFile('pub1220')).split('\r\n');
    const line = lines[record - 1] ?? '';
    lines[record - 1] = line.slice(0, 100) + extra + line.slice(100);
    const office = new Office();
    const outcome = await office.run('import pub1220', { file: office.file(lines.join('\r\n')) });
    return { office, ...outcome, notes: outcome.notes?.join('\n') };
  }

  test.each([1, 2])('is refused if record %i has a letter too many', async (record) => {
    const { refused, notes } = await imported(record, 'X');
    expect(refused).toBe(true);
    expect(notes).toContain(`Record ${record}, position 500-507: The sequence number starts after`);
  });

  test('gives no submitter if the fields of its T record have moved far', async () => {
    const { office, notes } = await imported(1, 'XXXXX');
    expect(notes).toContain('Record 1 has 753 bytes instead of 750');
    expect(await office.exported('submitter')).toEqual([]);
  });
});

test('an EFW2 record that is too long is named by its own number', async () => {
  const office = await officeWith([anEmployee]);
  const lines = (await office.efw2()).map((line, at) => (at === 2 ? `${line}X` : line));
  const file = office.file(lines.join('\r\n'), 'long.txt');
  await expect(office.run('import efw2', { file })).rejects.toMatchObject({
    details: [expect.stringMatching(/^Record 3: .*513/)],
  });
});

describe('a .PRR file', () => {
  async function imported(saved: (text: string) => string) {
    const from = await officeWith([anEmployee]);
    const text = await from.text('export employees', { format: 'writeup' });
    const office = await officeWith([]);
    const file = office.file(saved(text), 'G00100.PRR');
    const { notes } = await office.run('import employees', { file, company: '100' });
    return { notes: notes?.join('\n'), employees: await office.exported('employees') };
  }

  test.each<[string, (text: string) => string]>([
    ['semicolons', (text) => `sep=;\r\n${text.replaceAll(',', ';')}`],
    ['tabs', (text) => text.replaceAll(',', '\t')],
    ['a last empty column', (text) => text.replace('\r\n', ',\r\n')],
  ])('is read with %s', async (_, saved) => {
    expect((await imported(saved)).employees).toMatchObject([{ employee: '1', box2: '5000.00' }]);
  });

  test('does not make an employee of a title', async () => {
    expect(await imported((text) => `Staff${','.repeat(89)}\r\n${text}`)).toEqual({
      notes: expect.stringMatching(/Line 1: .*If it is a title/),
      employees: [],
    });
  });
});
