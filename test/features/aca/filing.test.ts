import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countries } from '../../../data/countries.ts';
import { postalStates } from '../../../data/states.ts';
import { airRuleList } from '../../../src/features/aca/edits/rule-list.ts';
import { planOriginals } from '../../../src/features/aca/filing/plan.ts';
import { writeFormFiles } from '../../../src/features/aca/filing/write.ts';
import { issueFilings } from '../../../src/services/filings/issuing.ts';
import { submitter } from '../../../src/services/companies/submitter.ts';
import { shared } from '../../support/folders.ts';
import { aCompany, type Cells, type Office } from '../../support/office.ts';
import { differencesFrom } from '../../support/rule-list.ts';
import {
  acaOffice,
  acknowledge,
  all,
  build,
  covered,
  receipt,
  schemaFaults,
  send,
  staffOf,
} from './support.ts';

const codesIn = async (office: Office, file: string): Promise<string[]> =>
  (await office.json('verify', { file })).findings.map(({ code }: { code: string }) => code);

async function stageOf(office: Office) {
  const [{ obligations }] = await office.json('clients', { company: '100' });
  return obligations.find(({ group }: { group: string }) => group === 'aca').stage;
}

async function withSecondEmployer(office: Office) {
  await office.import('companies', [{ ...aCompany, company: '200', ein: '37-5550200' }]);
  await office.import('employees', staffOf(1, '200'));
  return office.import('coverage', [covered(1, { company: '200' })]);
}

const everyPart: Cells = {
  offer: '1N',
  hra_zip: '61603',
  hra_zip_02: '61602-1200',
  birth_date: '1980-01-02',
  cost_12: '0',
  covered_months: 'all',
  covered1_first_name: 'Teo',
  covered1_last_name: "D'Arcy",
  covered1_birth_date: '2024-03-04',
  covered1_months: 'Mar-Dec',
};

test("each of the IRS's rules is checked, or has a reason", (context) => {
  const lines = readFileSync(shared(context, 'reference', 'aca', 'business-rules-2024.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  const published = lines.map((line) => ({
    code: line.split(',')[0],
    severity: /,Reject,\w+,/.test(line) ? ('error' as const) : undefined,
  }));
  expect(published).toHaveLength(194);
  expect(differencesFrom(published, airRuleList)).toEqual([]);
});

describe('an original', () => {
  test('is named, sized and summed as the IRS requires, and goes with its manifest', async () => {
    const office = await acaOffice([everyPart, {}]);
    const [{ path, xml, manifest, manifestPath }] = await build(office);
    expect(basename(path)).toMatch(/^1094C_Request_BB123_\d{8}T\d{9}Z\.xml$/);
    expect(xml).toContain('urn:us:gov:treasury:irs:ext:aca:air:ty26');
    expect(all(xml, 'AgeNum')).toEqual(['45']);
    const said = [
      'DocumentSystemFileNm',
      'AttachmentByteSizeNum',
      'ChecksumAugmentationNum',
      'TotalPayeeRecordCnt',
      'TotalPayerRecordCnt',
    ];
    expect(said.flatMap((name) => all(manifest, name))).toEqual([
      basename(path),
      String(xml.length),
      createHash('sha256').update(xml).digest('hex'),
      '2',
      '1',
    ]);
    expect([await codesIn(office, path), await codesIn(office, manifestPath)]).toEqual([[], []]);
    const shown = await office.text('view', { file: path });
    expect(shown).toMatch(/Record 4[^]*SSN +\*+1002/);
    expect(shown).not.toContain('321551002');
    await office.run('transfer', { to: office.path('outbox') });
    expect(readdirSync(office.path('outbox'))).toEqual([basename(path), basename(manifestPath)]);
  });

  test('is split by size, with one authoritative transmittal for all its forms', async () => {
    const office = await withSecondEmployer(await acaOffice(Array<Cells>(12).fill({})));
    const { workspace } = office;
    const sender = {
      year: 2026,
      submitter: workspace.library.read((view) => submitter.get(view, 2026, {}))!,
    };
    const { filings } = await issueFilings(
      workspace,
      writeFormFiles(planOriginals(workspace, {}), sender, office.folder, 8000),
    );
    const texts = filings.map(({ path }) => readFileSync(path, 'utf8'));
    expect(texts.length).toBeGreaterThan(2);
    expect(Math.max(...texts.map(({ length }) => length))).toBeLessThanOrEqual(8000);
    expect(new Set(all(texts.join(), 'SSN')).size).toBe(12);
    expect(all(texts.join(), 'RecordId')).toHaveLength(13);
    expect(all(texts.join(), 'TotalForm1095CALEMemberCnt')).toEqual(['12', '1']);
  });

  test('does not go twice, and a late form goes under a transmittal that is not authoritative', async () => {
    const office = await acaOffice();
    await send(office, (await build(office))[0], 'accepted');
    await office.import('employees', staffOf(1, '100', 2));
    await office.import('coverage', [covered(2)]);
    await expect(build(office)).rejects.toThrow('went to IRS AIR already');
    const [late] = await build(office, { unfiled: 'Y' });
    expect([all(late.xml, 'SSN'), all(late.xml, 'AuthoritativeTransmittalInd')]).toEqual([
      ['321551002'],
      ['0'],
    ]);
    await send(office, late, 'accepted');
    expect(await stageOf(office)).toBe('changed');
  });

  test("needs a TCC of AIR's shape and this year's Software ID", async () => {
    const office = await acaOffice();
    await office.import('submitter', [{ aca_tcc: 'DA123', aca_software_id: '25A0000001' }]);
    await expect(build(office)).rejects.toThrow(/not an ACA TCC[^]*MANIFEST-026/);
  });

  test("is outdated when a hire date changes Form 1094-C's counts", async () => {
    const office = await acaOffice();
    await build(office);
    expect(await stageOf(office)).toBe('built');
    await office.import('employees', [{ company: '100', employee: '1', hire_date: '2026-06-01' }]);
    expect(await stageOf(office)).toBe('outdated');
  });
});

describe('verify', () => {
  const without = (name: string) => new RegExp(`<(irs:)?${name}>[^]*?</(irs:)?${name}>`);
  const digit = (name: string, from: number, to: number): [string, string] => [
    `<${name}>${from}<`,
    `<${name}>${to}<`,
  ];

  test("finds each fault in another program's form file, under the IRS's number", async () => {
    const office = await acaOffice([everyPart, {}]);
    const [{ xml, path, manifestPath }] = await build(office);
    rmSync(manifestPath);
    const cases: [string | RegExp, string, string][] = [
      [...digit('RecordId', 2, 1), '1095C-001'],
      ['air:ty26', 'air:ty25', '1094C-002-01 1095C-003'],
      ['<TaxYr>2026', '<TaxYr>2025', '1094C-002-01 1095C-004'],
      ['BUSINESS_TIN', 'UNKNOWN', '1094C-005-01'],
      [without('TINRequestTypeCd'), '', '1094C-005-01 1094C-067-01'],
      ['INDIVIDUAL_TIN', 'UNKNOWN', '1095C-006'],
      [without('MailingAddressGrp'), '', '1094C-008-02'],
      [without('ContactNameGrp'), '', '1094C-009-01'],
      [without('ContactPhoneNum'), '', '1094C-010-01'],
      [without('Form1095CAttachedCnt'), '', '1094C-026'],
      [...digit('Form1095CAttachedCnt', 2, 3), '1094C-027'],
      [without('TotalForm1095CALEMemberCnt'), '', '1094C-028'],
      [...digit('AggregatedGroupMemberCd', 2, 0), '1094C-030-01'],
      [...digit('AggregatedGroupMemberCd', 2, 1), '1094C-052-01 1094C-054-01 1094C-060-02'],
      [without('MinEssentialCvrOffrCd'), '', '1094C-038-03 1094C-041-02'],
      [without('ALEMemberFTECnt'), '', '1094C-045-02 1094C-081-01'],
      [without('TotalEmployeeCnt'), '', '1094C-048-01 1094C-050-01'],
      [
        ...digit('AuthoritativeTransmittalInd', 1, 0),
        '1094C-029 1094C-031-01 1094C-040-01 1094C-047 1094C-049',
      ],
      [...digit('CorrectedInd', 0, 1), '1094C-069 1094C-070'],
      [/<Form1095CUp[^]*<\/Form1095CUpstreamDetail>/, '', '1094C-027 1094C-087'],
      [/(<RecordId>2<[^]*?<CorrectedInd>)0/, '$11', '1095C-055-01'],
      [without('ALEContactPhoneNum'), '', '1095C-047'],
      [...digit('CoveredIndividualInd', 1, 0), '1095C-049'],
      [...digit('CoveredIndividualInd', 0, 1), '1095C-028-03 1095C-034-01'],
      [without('BirthDt'), '', '1095C-035-01 1095C-036-01 1095C-040-02'],
      [...digit('CoveredIndividualAnnualInd', 1, 0), 'Shared-001 Shared-002 Shared-003 Shared-004'],
      ['DArcy', 'D&apos;Arcy', 'XML-VALUE'],
      [/irs:SSN/g, 'SSN', 'XML-STRUCTURE'],
      [' lineNum="0"', '', 'XML-STRUCTURE'],
      ['<TaxYr>', '<!-- a note --><TaxYr>', 'ACA-FILE'],
      [/^/, '\ufeff', 'ACA-FILE'],
    ];
    for (const [from, to, expected] of cases) {
      writeFileSync(path, xml.replace(from, to));
      const found = new Set(await codesIn(office, path));
      expect(
        [...found]
          .filter((code) => code !== 'ACA-ALONE')
          .sort()
          .join(' '),
        String(from),
      ).toBe(expected);
    }
  });

  test('holds a manifest against its form file', async () => {
    const office = await acaOffice();
    const [{ xml, path, manifest, manifestPath }] = await build(office);
    const cases: [string, string, string[]][] = [
      ['Cd>O<', 'Cd>C<', ['MANIFEST-006-01']],
      ['Cd>O<', 'Cd>R<', ['MANIFEST-007-01', 'MANIFEST-021']],
      [...digit('PriorYearDataInd', 0, 1), ['MANIFEST-001']],
      [...digit('TotalPayeeRecordCnt', 1, 2), ['MANIFEST-013-01']],
      [...digit('TotalPayerRecordCnt', 1, 2), ['MANIFEST-014']],
      ['<PaymentYr>2026', '<PaymentYr>2020', ['MANIFEST-002', 'MANIFEST-026', '1094C-088']],
    ];
    for (const [from, to, expected] of cases) {
      writeFileSync(manifestPath, manifest.replace(from, to));
      expect(await codesIn(office, manifestPath)).toEqual(expected);
    }
    writeFileSync(manifestPath, manifest);
    writeFileSync(path, xml.replaceAll('\n', '\r\n'));
    expect(await codesIn(office, path)).toEqual(['MANIFEST-018', 'MANIFEST-025']);
  });
});

describe("the IRS's answer", () => {
  test('a real acknowledgement rejects its filing', async (context) => {
    const file = shared(
      context,
      'reference',
      'aca',
      'samples',
      'Ack_AATS1094C-18-00005964_02-07-2018_11-11-02AM_UTC.xml',
    );
    const office = await acaOffice();
    await build(office);
    await office.run('filings mark-sent', { receipt: 'AATS1094C-18-00005964' });
    expect(await office.json('filings ack', { file })).toMatchObject({
      filings: [{ state: 'rejected' }],
      findings: [{ code: '1094C-087', company: '100' }],
    });
  });

  test('an error opens the person, at the field', async () => {
    const office = await acaOffice([{}, everyPart]);
    await send(office, (await build(office))[0]);
    const { findings, summary } = await acknowledge(
      office,
      { id: `${receipt(1)}|1`, status: 'Accepted with Errors ' },
      { id: `${receipt(1)}|1|2`, code: 'Shared-008', path: '/a/CoveredIndividualGrp[2]/SSN' },
    );
    expect(summary).toContain('accepted with errors');
    expect(findings).toMatchObject([
      { type: { name: '1095-C' }, row: { employee: '2' }, field: 'covered1_ssn' },
    ]);
  });

  test('a fault in the manifest rejects every submission, named or not', async () => {
    const office = await withSecondEmployer(await acaOffice());
    await send(office, (await build(office))[0]);
    expect(
      (await acknowledge(office, { id: `${receipt(1)}|1`, code: 'MANIFEST-016' })).summary,
    ).toContain('Filing 1 is rejected');
  });
});

describe('corrections and replacements', () => {
  test('a correction cites the latest accepted record, and Form 1094-C goes in a file of its own', async (context) => {
    const office = await acaOffice([{}, {}], 2025);
    await send(office, (await build(office))[0], 'accepted');
    await office.import('coverage', [covered(1, { cost_01: '100' })]);
    await expect(build(office, { corrections: 'Y' })).rejects.toThrow('no change needs');
    await office.import('employees', [{ company: '100', employee: '2', ssn: '321-55-7777' }]);
    await office.import('aca-employers', [{ company: '100', employees: '70' }]);
    const [transmittal, form] = await build(office, { corrections: 'Y' });
    expect(all(transmittal.xml, 'CorrectedUniqueSubmissionId')).toEqual([`${receipt(1)}|1`]);
    expect(all(transmittal.xml, 'RecordId')).toEqual([]);
    const said = [
      'CorrectedInd',
      'AuthoritativeTransmittalInd',
      'CorrectedUniqueRecordId',
      'CorrectedRecRecipientTIN',
      'SSN',
    ];
    expect(said.flatMap((name) => all(form.xml, name))).toEqual([
      '0',
      '1',
      '0',
      `${receipt(1)}|1|2`,
      '321551002',
      '321557777',
    ]);
    expect(all(form.manifest, 'TransmissionTypeCd')).toEqual(['C']);
    for (const one of [transmittal, form]) await send(office, one, 'accepted');
    expect(await stageOf(office)).toBe('accepted');
    await office.import('coverage', [covered(2, { cost: '90' })]);
    const [second] = await build(office, { corrections: 'Y' });
    expect(all(second.xml, 'CorrectedUniqueRecordId')).toEqual([`${receipt(3)}|1|1`]);
    await office.run('print 1095', { corrections: 'Y', out: office.path('c.txt') });
    expect(readFileSync(office.path('c.txt'), 'utf8').match(/CORRECTED +X/g)).toHaveLength(1);
    for (const one of [transmittal, form]) expect(await schemaFaults(context, one)).toEqual([]);
  });

  test('a correction needs the receipt, and a deleted form is said to stay with the IRS', async () => {
    const office = await acaOffice([{}, {}]);
    await build(office);
    await expect(office.run('filings mark-sent', { receipt: 'ABC' })).rejects.toThrow(
      'not an AIR receipt',
    );
    await office.run('filings mark-sent');
    await office.run('delete coverage', { company: '100', employee: '2' });
    expect(await office.text('filings changes')).toContain('no way to withdraw');
    await expect(build(office, { corrections: 'Y' })).rejects.toThrow('ACA-NO-RECEIPT');
  });

  test('a replacement of a replacement cites the first receipt', async (context) => {
    const office = await acaOffice([{}], 2025);
    await send(office, (await build(office))[0], 'rejected');
    await send(office, (await build(office, { replace: '1' }))[0], 'rejected');
    const [third] = await build(office, { replace: '2' });
    expect([
      all(third.manifest, 'TransmissionTypeCd'),
      all(third.manifest, 'OriginalReceiptId'),
    ]).toEqual([['R'], [receipt(1)]]);
    expect(all(third.xml, 'AuthoritativeTransmittalInd')).toEqual(['1']);
    expect(await schemaFaults(context, third)).toEqual([]);
  });

  test('only the rejected submission of a partly accepted file is replaced', async (context) => {
    const office = await withSecondEmployer(await acaOffice([{}], 2025));
    await send(office, (await build(office))[0]);
    const { summary } = await acknowledge(office, {
      id: `${receipt(1)}|2`,
      status: 'Rejected',
      code: '1094C-004-01',
    });
    expect(summary).toContain('partly rejected');
    const [again] = await build(office, { replace: '1' });
    expect([all(again.xml, 'EmployerEIN'), all(again.xml, 'OriginalUniqueSubmissionId')]).toEqual([
      ['375550200'],
      [`${receipt(1)}|2`],
    ]);
    expect(all(again.manifest, 'OriginalReceiptId')).toEqual([]);
    expect(await schemaFaults(context, again)).toEqual([]);
  });
});

test("awkward names, and every state and country, are valid against the IRS's schemas", async (context) => {
  const pieces = [
    'Ann',
    "O'Neil",
    'Peña',
    'Łuk',
    '李',
    'Ж',
    ' ',
    '  ',
    '-',
    '--',
    '#',
    '&',
    '<',
    '"',
    '.',
    ',',
    '/',
    '(',
    '%',
    '7',
    '★',
    'ß',
    '—',
    'Wolfeschlegelsteinhausen',
  ];
  const awkward = fc.array(fc.constantFrom(...pieces), { maxLength: 5 });
  const texts = fc.sample(
    fc.tuple(awkward, awkward).map(([before, after]) => `${before.join('')}x${after.join('')}`),
    2500,
  );
  const next = () => texts.pop()!;
  const places: Cells[] = [
    ...Object.keys(postalStates).map((state) => ({ state })),
    ...Object.values(countries).map((country) => ({
      country,
      state: '',
      zip: '',
      province: next(),
      postal_code: 'H2X #3--C7',
    })),
  ];
  const office = await acaOffice([everyPart], 2025);
  const staff = staffOf(places.length, '100', 2).map((one, at) => ({
    ...one,
    first_name: next(),
    middle_name: next(),
    last_name: next(),
    address: next(),
    address2: next(),
    city: next(),
    ...places[at],
  }));
  await office.import('employees', staff);
  await office.import(
    'coverage',
    staff.map(({ employee }) => covered(employee!)),
  );
  await office.import('companies', [
    {
      ...aCompany,
      name: 'Café #1 -- "Ørsted" & Sons, Inc.',
      contact_name: "Zoë O'Hara, Controller",
    },
  ]);
  await office.import('aca-employers', [
    {
      company: '100',
      member1_name: next(),
      member1_ein: '37-5550300',
      in_group_01: 'N',
      offer_98: 'Y',
      dge_name: next(),
      dge_ein: '37-5550400',
      dge_address: next(),
      dge_city: next(),
      dge_state: 'IL',
      dge_zip: '62701',
      dge_contact: 'Lee Park',
      dge_phone: '217-555-0100',
    },
  ]);
  const [built] = await build(office);
  expect(all(built.xml, 'RecordId')).toHaveLength(places.length + 1);
  expect(built.xml).not.toMatch(/--|#/);
  expect(await schemaFaults(context, built)).toEqual([]);
});

test("the user's schemas of another year are used, and said to be so", async (context) => {
  const schema = shared(context, 'reference', 'aca', 'xsd-2025');
  const office = await acaOffice();
  const { notes } = await office.run('build aca', { out: office.path('aca'), schema });
  expect(notes?.join()).toMatch(/are for tax year 2025[^]*inferred[^]*Software ID/);
});
