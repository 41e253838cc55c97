import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { combinedFilingCodes } from '../../../data/combined-filing.ts';
import { returnSpecs } from '../../../specs/forms/returns/index.ts';
import { payeeVariant } from '../../../specs/irs/pub1220.ts';
import { amountCodes } from '../../../specs/irs/pub1220-records.ts';
import { registry } from '../../../src/app/registry.ts';
import { layoutInYear } from '../../../src/engine/fixed/layout.ts';
import { valuesOf } from '../../../src/engine/fixed/reader.ts';
import { splitOneLineName } from '../../../src/values/split-name.ts';
import { shared } from '../../support/folders.ts';
import { at, Office } from '../../support/office.ts';
import { aBusiness, aPayee, built, payerWith, records1220 } from '../../support/payees.ts';
import { shell } from '../../support/shell.ts';

const nec = { ...aPayee, box1a: '8400' };
const ids = (records: string[]) => records.map((record) => record[0]).join('');
const faults = (text: string | Buffer) =>
  registry
    .inspect('file', Buffer.from(text))
    .findings.filter(({ rule }) => rule.severity === 'error')
    .map(({ recordId, start, end, rule }) => `${recordId} ${start}-${end} ${rule.code}`);
const put = (record: string, start: number, text: string) =>
  record.slice(0, start - 1) + text + record.slice(start - 1 + text.length);

describe('writing', () => {
  test('records have 750 bytes with the line end inside, and are numbered', async () => {
    const records = await records1220(
      await payerWith('1099-NEC', [
        { ...nec, box4: '24' },
        { ...aBusiness, box1a: '100.05' },
      ]),
    );
    const [t, a, b, business, c, f] = records;
    expect(records.map((record) => at(record, 500, 507) + record.slice(748))).toEqual(
      [1, 2, 3, 4, 5, 6].map((number) => `0000000${number}\r\n`),
    );
    expect([at(t, 1, 5), at(t, 7, 20), at(t, 28), at(t, 296, 303), at(t, 518)]).toEqual([
      'T2026',
      '37555010000X00',
      ' ',
      '00000002',
      'I',
    ]);
    expect([at(a, 1, 31), at(a, 133)]).toEqual(['A2026      375550101BLUE NE14  ', '0']);
    expect([at(b, 1, 24), at(b, 55, 66), at(b, 91, 102), at(b, 288, 299)]).toEqual([
      'B2026 MEER2321550171V1  ',
      '000000840000',
      '000000002400',
      'MEER JONAS  ',
    ]);
    expect(at(business, 7, 11)).toBe('RIVE1');
    expect([at(c, 1, 9), at(c, 16, 33), at(f, 1, 30), at(f, 50, 57)]).toEqual([
      'C00000002',
      '000000000000850005',
      `F00000001${'0'.repeat(21)}`,
      '00000002',
    ]);
  });

  test('an earlier year is marked as prior, a test as a test, and only states are said to take it', async () => {
    const office = await payerWith('1099-NEC', [nec], {}, 2023);
    const [t] = await records1220(office, { test: 'Y' });
    expect([at(t, 6), at(t, 28)]).toEqual(['P', 'T']);
    expect((await office.run('build pub1220', { out: office.path('x') })).notes?.join()).toContain(
      'only states take this file',
    );
  });

  test('a loss has its sign in the first position, in the totals too', async () => {
    const [, , b, c] = await records1220(
      await payerWith('1099-B', [{ ...aPayee, property: 'XYZ', box1d: '-12.34' }]),
    );
    expect([at(b, 67, 78), at(c, 34, 51)]).toEqual(['-00000001234', '-00000000000001234']);
    await expect(
      records1220(await payerWith('1099-NEC', [{ ...nec, box1a: '-1' }])),
    ).rejects.toThrow('AMOUNT-NEGATIVE');
  });

  test('direct sales alone list code 1, with no amount', async () => {
    const [, a, b] = await records1220(
      await payerWith('1099-NEC', [{ ...aPayee, direct_sales: 'Y' }]),
    );
    expect([at(a, 28, 29), at(b, 55, 66), at(b, 547)]).toEqual(['1 ', '000000000000', '1']);
  });

  test('names lose their punctuation and break on a whole word, and a foreign place is one field', async () => {
    const abroad = {
      ...aBusiness,
      box1a: '1',
      business_name: "The O'Neill, Smith & Co. International Trading Company",
      address: '12 W. Elm St., #4',
      state: '',
      zip: '',
      city: 'Montréal',
      province: 'QC',
      postal_code: 'H2X 3C7',
      country: 'Canada',
    };
    const [, , b] = await records1220(await payerWith('1099-NEC', [abroad]));
    expect(
      [at(b, 287, 327), at(b, 328, 367), at(b, 368, 407), at(b, 448, 498)].map((text) =>
        text?.trimEnd(),
      ),
    ).toEqual([
      '1THE ONEILL SMITH & CO INTERNATIONAL',
      'TRADING COMPANY',
      '12 W ELM ST 4',
      'MONTREAL QC H2X 3C7 CANADA',
    ]);
  });

  test("Combined Federal/State filing codes the year's members, with a K record for each", async () => {
    const inState = (payee: string, state1: string, state1_tax: string) => ({
      ...nec,
      payee,
      tin: `32155018${payee}`,
      state1,
      state1_tax,
    });
    const rows = [
      inState('1', 'OH', '10'),
      inState('2', 'CO', '20'),
      inState('3', 'OH', '30'),
      inState('4', 'IL', '40'),
      inState('5', 'MO', '50'),
    ];
    const records = await records1220(await payerWith('1099-NEC', rows, { cfsf: 'Y' }));
    expect([ids(records), at(records[1], 6)]).toEqual(['TABBBBBCKKF', '1']);
    expect(records.slice(2, 7).map((b) => at(b, 747, 748))).toEqual(['39', '07', '39', '  ', '  ']);
    expect([
      at(records[9], 2, 9),
      at(records[9], 16, 33),
      at(records[9], 707, 724),
      at(records[9], 747, 748),
    ]).toEqual(['00000002', '000000000001680000', '000000000000004000', '39']);
    expect(ids(await records1220(await payerWith('1099-NEC', rows, {}, 2023), { cfsf: 'Y' }))).toBe(
      'TABBBBBCKKKF',
    );
    expect(new Set(Object.values(combinedFilingCodes)).size).toBe(
      Object.keys(combinedFilingCodes).length,
    );
  });

  test('a box that the file has no place for is pointed out', async () => {
    const office = await payerWith('1099-NEC', [{ ...nec, box1b: '5', tip_occupation1: '102' }]);
    expect((await office.run('build pub1220', { out: office.path('x') })).notes?.join()).toContain(
      'no place for Box 1b',
    );
  });
});

describe('reading', () => {
  const sound = async () => records1220(await payerWith('1099-NEC', [nec]));
  const imported = async (text: string, form = '1099-NEC') => {
    const office = new Office();
    const outcome = await office.run('import pub1220', { file: office.file(text) });
    return { ...outcome, office, rows: await office.exported('payees', { form }) };
  };
  const oldLayout = (b: string) => put(b, 247, b.slice(286, 367).padEnd(121));

  test.each<[string, (record: string) => string]>([
    ['750 bytes with CR LF inside', (record) => record],
    ['752 bytes', (record) => `${record.slice(0, 748)}  \r\n`],
    ['no line ends', (record) => `${record.slice(0, 748)}  `],
    ['LF LF', (record) => `${record.slice(0, 748)}\n\n`],
    [
      'NUL padding',
      (record) =>
        `${record.slice(0, 748)}  `.replace(/ {2,}/g, (spaces) => '\0'.repeat(spaces.length)),
    ],
    ['the layout of 2020', (record) => (record[0] === 'B' ? oldLayout(record) : record)],
  ])('%s', async (_what, reshape) => {
    const { rows } = await imported((await sound()).map(reshape).join(''));
    expect(rows).toMatchObject([
      {
        payee: 'V1',
        tin: '321-55-0171',
        first_name: 'JONAS',
        last_name: 'MEER',
        zip: '61554',
        box1a: '8400.00',
      },
    ]);
  });

  test('an overpunched sign is a loss', async () => {
    const records = await records1220(
      await payerWith('1099-B', [{ ...aPayee, property: 'XYZ', box1d: '-12.34' }]),
    );
    expect(
      (await imported(records.with(2, put(records[2], 67, '00000000123M')).join(''), '1099-B'))
        .rows,
    ).toMatchObject([{ box1d: '-12.34' }]);
  });

  test('a file that is cut short, or does not balance, stores nothing', async () => {
    const records = await sound();
    expect(await imported(records.slice(0, 3).join(''))).toMatchObject({ refused: true, rows: [] });
    expect(await imported(records.with(2, put(records[2], 66, '1')).join(''))).toMatchObject({
      refused: true,
      rows: [],
    });
  });

  test("a payer's field that cannot be read is left out with a word", async () => {
    const records = await sound();
    const { notes } = await imported(records.with(1, put(records[1], 216, '6160X    ')).join(''));
    expect(notes).toContainEqual(
      expect.stringMatching(/^Record 2: the payer's zip 6160X .* left out/),
    );
  });

  test('importing our own file again changes nothing, and keeps the names as typed', async () => {
    const office = await payerWith('1099-NEC', [
      { ...nec, last_name: 'Peña' },
      { ...nec, account: 'B', last_name: 'Peña' },
    ]);
    const { summary } = await office.run('import pub1220', {
      file: office.file(await built(office, 'pub1220')),
    });
    expect([summary, (await office.exported('payees', { form: '1099-NEC' }))[0].last_name]).toEqual(
      [expect.stringContaining('0 added, 0 changed, 2 unchanged'), 'Peña'],
    );
  });

  test("two commands turn an old system's file into portal files, and a FIRE TCC is not taken for IRIS's", async () => {
    const office = new Office();
    office.file(await built(await payerWith('1099-NEC', [nec], {}, 2025), 'pub1220'), 'IRSTAX');
    expect([
      shell(office, 'import', 'pub1220', 'IRSTAX').status,
      shell(office, 'build', 'iris-csv', '--out', 'portal').status,
    ]).toEqual([0, 0]);
    expect(readFileSync(office.path('portal/1099-NEC_2025_100_001.csv'), 'utf8')).toContain(
      'SSN,321-55-0171,I,,,JONAS,,MEER',
    );
    office.workspace.year = 2025;
    expect(
      Object.keys((await office.exported('submitter'))[0]).filter((name) => name.endsWith('tcc')),
    ).toEqual(['fire_tcc']);
  });

  test.each([
    ['MEER JONAS', 'MEER', 'JONAS||MEER', false],
    ['JONAS A MEER JR', 'MEER', 'JONAS|A|MEER', false],
    ['DE LA CRUZ FELIX', 'DELA', 'FELIX||DE LA CRUZ', false],
    ['FELIX DE LA CRUZ', 'DELA', 'FELIX||DE LA CRUZ', false],
    ['WU BO', 'WU', 'BO||WU', false],
    ['MEER, JONAS A', '', 'JONAS|A|MEER', false],
    ['ORTEGA RUIZ LUIS', 'ORTE', 'RUIZ|LUIS|ORTEGA', true],
    ['JONAS MEER', '', 'JONAS||MEER', true],
    ['JOHN JOHNSON', 'JOHN', 'JOHN||JOHNSON', true],
    ['ANN & BO LEE', 'LEE', 'ANN|& BO|LEE', true],
  ])('%s with name control %j is split as %s', (line, control, parts, doubtful) => {
    const { name, doubtful: found } = splitOneLineName(line, control);
    expect([[name.first_name, name.middle_name, name.last_name].join('|'), found]).toEqual([
      parts,
      doubtful,
    ]);
  });

  test('a doubtful split is listed for review', async () => {
    const records = await sound();
    expect(
      (await imported(records.with(2, put(records[2], 7, '    ')).join(''))).notes?.join(),
    ).toContain('Record 3: check the name. "MEER JONAS"');
  });

  test.each<[string, number, number, string, string[]]>([
    ['an amount that the A record does not list', 1, 28, '4', ['B 55-66 PUB1220-CONFLICT']],
    ['a sequence number out of order', 2, 507, '9', ['B 500-507 FILE-TOTAL']],
    ['a wrong payee total', 0, 303, '2', ['T 296-303 PUB1220-CONFLICT']],
    ['another year', 2, 2, '2025', ['B 2-5 PUB1220-CONFLICT']],
    ['a sign where none is allowed', 2, 91, '-', ['B 91-102 FILE-NUMBER']],
  ])('verify places %s', async (_what, index, start, text, expected) => {
    const records = await sound();
    expect(faults(records.with(index, put(records[index], start, text)).join(''))).toEqual(
      expected,
    );
  });
});

describe("other programs' files", () => {
  const amountsOf = (values: Record<string, unknown>, prefix: string) =>
    amountCodes.map((code) => Number(values[prefix + code] ?? 0));

  test('the B record of each form reads to the values in its JSON', (context) => {
    const folder = shared(context, 'reference/pub1220/samples/moov');
    const names = readdirSync(folder).filter((name) => /^payeeRecordWith.*\.ascii$/.test(name));
    expect(names).toHaveLength(33);
    for (const name of names) {
      const spec = returnSpecs.find(
        (one) =>
          `payeeRecordWith${one.name.replaceAll('-', '')}.ascii`.toUpperCase() ===
          name.toUpperCase(),
      );
      const text = readFileSync(join(folder, name), 'latin1');
      const json = JSON.parse(readFileSync(join(folder, name.replace('ascii', 'json')), 'utf8'));
      const layout = layoutInYear(payeeVariant(spec, text), 2022);
      const values = valuesOf({ number: 1, text, layout });
      expect(
        [
          values.name_control,
          values.tin,
          values.name,
          values.address,
          values.city,
          values.state,
          values.zip,
        ],
        name,
      ).toEqual([
        json.payees_name_control,
        json.payees_tin,
        json.first_payee_name_line,
        json.payee_mailing_address,
        json.payee_city,
        json.payee_state,
        json.payee_zip_code,
      ]);
      expect(amountsOf(values, 'amount_'), name).toEqual(amountsOf(json, 'payment_amount_'));

      // Their names for the form's own fields are not ours, so those are compared as a set of values.
      const plain = (value: unknown) =>
        String(value)
          .replace(/T00:00:00Z$/, '')
          .replace(/^0+/, '');
      const theirs = Object.entries(json)
        .filter(
          ([key]) =>
            !/^(record_|payment_(year|amount)|payee|payers_|corrected_|type_of_tin|first_payee|second_payee|foreign_country_ind)/.test(
              key,
            ),
        )
        .map(([, value]) => plain(value))
        // The JSON of 1099-LTC and 1099-OID each has a value that the record leaves blank.
        .filter((value) => text.slice(543).replaceAll('-', '').includes(value.replaceAll('-', '')));
      const ours = layout.slots
        .filter(({ start }) => start > 543)
        .map((slot) => (values[slot.name] === true ? slot.literal : values[slot.name]) ?? '')
        .map(plain);
      expect(ours.filter(Boolean).sort(), name).toEqual(theirs.filter(Boolean).sort());
    }
  });

  test("moov's file imports, and verify finds its K record's state code and tax totals", async (context) => {
    const file = shared(context, 'reference/pub1220/samples/moov/oneTransactionFile.ascii');
    expect(faults(readFileSync(file))).toEqual(
      expect.arrayContaining([
        'K 707-724 FILE-NUMBER',
        'K 725-742 FILE-NUMBER',
        'K 747-748 FILE-CODE',
      ]),
    );
    const office = new Office();
    await office.run('import pub1220', { file });
    const { payees } = JSON.parse(readFileSync(file.replace('ascii', 'json'), 'utf8'))
      .payment_persons[0];
    expect(
      (await office.exported('payees', { form: '1099-MISC' })).map(
        ({ tin, business_name, box7 }) => [
          tin?.replace('-', ''),
          business_name,
          Number(box7) * 100,
        ],
      ),
    ).toEqual(
      payees.map((payee) => [
        payee.payees_tin,
        payee.first_payee_name_line,
        payee.payment_amount_7,
      ]),
    );
  });

  test("fire-1099's file imports with nothing lost, and verify finds its NUL bytes and the X at T 29", async (context) => {
    const file = shared(
      context,
      'reference/pub1220/samples/fire-1099/valid_all_MISC.generated.txt',
    );
    expect(faults(readFileSync(file))).toEqual(
      expect.arrayContaining(['T 6-6 FILE-CHARACTER', 'T 29-29 FILE-CODE']),
    );
    const office = new Office();
    await office.run('import pub1220', { file });
    const { payees } = JSON.parse(readFileSync(file.replace('generated.txt', 'json'), 'utf8'));
    const rows = await office.exported('payees', { form: '1099-MISC' });
    expect(
      rows.map(({ business_name, box1, box10 }) => [
        business_name,
        Number(box1) * 100,
        Number(box10) * 100,
      ]),
    ).toEqual(
      payees.map((payee) => [
        payee.first_payee_name_line,
        Number(payee.payment_amount_1),
        Number(payee.payment_amount_C),
      ]),
    );
    expect(rows[0].unplaced).toContain('amount code 9 9.00');
  });
});
