import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { specNamed } from '../../../src/features/form1099/core/types.ts';
import { recognizeBlank } from '../../../src/services/blanks/recognize.ts';
import { recipientPages } from '../../../src/services/printing/instructions.ts';
import { aField, standInBlank } from '../../support/blanks.ts';
import { shared } from '../../support/folders.ts';
import { anEmployee, type Office, officeWith } from '../../support/office.ts';
import { halves, overlaps, printed, readPdf } from './pdf.ts';
import { keyReturn } from './returns-data.ts';
import { standInLp } from './stand-in.ts';

const staff = [anEmployee, { ...anEmployee, employee: '2', ssn: '321-55-0100' }];
const copy = { fields: [aField] };

async function keep(office: Office, title: string, backs: string[], y = 500) {
  const pages = [
    { text: 'Attention' },
    ...backs.flatMap((text) => [copy, { text, y }]),
    copy,
    { text: 'Employers, Please Note' },
  ];
  writeFileSync(office.path('blank.pdf'), await standInBlank(title, pages));
  await office.run('blanks add', { path: office.path('blank.pdf') });
  return office;
}

const withBlank = async (people = staff) =>
  keep(await officeWith(people), '2026 Form W-2', ['Back 1', 'Back 2', 'Back 3']);
const contents = (pages: { text: string }[]) =>
  pages.map(
    ({ text }) => text.match(/Copy .(?=—)|Back \d|Attention|Please|A guide/g)?.join() ?? '',
  );
const notesOf = async (office: Office, what: string, texts = {}) =>
  (await office.run(`print ${what}`, texts)).notes?.join('\n');

test("each employee gets the backs of the IRS's copies, and no page meant for the employer", async () => {
  const office = await withBlank();
  const own = ['Copy B,Copy C', 'Copy 2,Back 1', 'Back 2,Back 3'];
  expect(contents(await printed(office, 'w2'))).toEqual([...own, ...own]);
  expect(await notesOf(office, 'w2')).not.toContain('enclose');
  expect(contents(await printed(office, 'w2', { copy: 'D' }))).toEqual(['Copy D,Copy D']);
});

test("the PDF holds the IRS's pages once, however many people there are", async () => {
  const drawings = async (people: typeof staff) => {
    const office = await withBlank(people);
    await printed(office, 'w2');
    // Each person's values are a form XObject too, which reaches beyond the page.
    return readFileSync(office.path('out.pdf'), 'latin1').split('/BBox [0 0 ').length - 1;
  };
  expect([await drawings([anEmployee]), await drawings(staff)]).toEqual([6, 6]);
});

test('they are in each encrypted PDF, and in a package', async () => {
  const office = await withBlank([anEmployee]);
  const inFolder = (folder: string, part: string) =>
    `${folder}/${readdirSync(folder, { recursive: true }).find((name) => name.includes(part))}`;
  await office.run('print w2', { each: 'Y', password: '*TIN', out: office.path('each') });
  await office.run('package', { out: office.path('all'), password: 'heron' });
  for (const pages of [
    await readPdf(inFolder(office.path('each'), 'W-2'), '321550141'),
    await readPdf(inFolder(office.path('all'), 'employee-copies'), 'heron'),
  ])
    expect(contents(pages).at(-1)).toBe('Back 2,Back 3');
});

test('on the back, each person has whole sheets, and four-up has one', async () => {
  const office = await withBlank();
  const sheets = ['Copy B,Copy C', 'Back 1,Back 2', 'Copy 2', 'Back 3'];
  expect(contents(await printed(office, 'w2', { instructions: 'back' }))).toEqual([
    ...sheets,
    ...sheets,
  ]);
  const sheet = ['Copy B,Copy C,Copy 2,Copy 2', 'Back 1,Back 2,Back 3'];
  const fourUp = await printed(office, 'w2', { instructions: 'back', stock: '4' });
  expect(contents(fourUp)).toEqual([...sheet, ...sheet]);

  const lp = standInLp(office);
  await office.run('print w2', { instructions: 'back', printer: 'front' });
  expect(lp.args()).toContain('sides=two-sided-long-edge');
});

test('pages too long to share a back go on a further sheet, at full size', async () => {
  const office = await keep(
    await officeWith([anEmployee]),
    '2026 Form W-2',
    ['Back 1', 'Back 2'],
    100,
  );
  const pages = await printed(office, 'w2', { instructions: 'back', stock: '4' });
  expect(contents(pages).slice(1)).toEqual(['Back 1', 'Back 2', '']);
});

test('they can be left off, with a word of what the paper must have', async () => {
  const office = await withBlank();
  const none = { instructions: 'none', stock: '4' };
  expect(await printed(office, 'w2', none)).toHaveLength(2);
  expect(await notesOf(office, 'w2', none)).toContain(
    "Unless the paper has them, enclose the IRS's Notice",
  );
  await expect(office.run('print w2', { instructions: 'back', stock: 'L' })).rejects.toThrow(
    'comes with its instructions',
  );
});

test("without the year's blank nothing is reworded, and printing says what to enclose", async () => {
  const office = await keep(await officeWith([anEmployee]), '2025 Form W-2', ['Back 1']);
  expect(halves(await printed(office, 'w2')).join()).not.toMatch(/Back 1|earned income|EITC/i);
  expect(await notesOf(office, 'w2')).toMatch(
    /must enclose the IRS's Notice to Employee, with its earned income.*\(2025\) is not for 2026.*fw2\.pdf/,
  );
  for (const form of ['1099-DIV', '1099-INT', '1099-OID', '1099-PATR']) {
    keyReturn(office, specNamed(form, 2026), { box4: 10_00 });
    expect(halves(await printed(office, '1099', { form }))).toHaveLength(1);
    expect(await notesOf(office, '1099', { form })).toContain(
      `With each Form ${form} you must enclose the IRS's Instructions for Recipient`,
    );
  }
  keyReturn(office, specNamed('1099-NEC', 2026), { box1a: 900_00 });
  expect(await notesOf(office, '1099', { form: '1099-NEC' })).not.toContain('must enclose');
  const needed = (await office.json('blanks list')).filter((one) => one.needed);
  expect(needed.map(({ form }) => form)).toEqual(expect.arrayContaining(['W-2', '1099-DIV']));
});

test("a package's cover tells the client what is missing", async () => {
  const office = await officeWith([anEmployee]);
  await office.run('package', { out: office.path('all') });
  const [cover] = await readPdf(office.path('all/100-Blue-Heron-Cafe/100-2026-cover.pdf'));
  expect(cover.text).toContain("Not enclosed Give each recipient of Form W-2 the IRS's Notice");
});

test.for([
  ['paper/fw2-2026.pdf', [5, 7, 9]],
  ['paper/fw2c-2026.pdf', [6]],
  ['paper/f1099div-2024.pdf', [5]],
  ['forms/pdf/f1099int-2024.pdf', [5, 7]],
  ['forms/pdf/f1099c-2022.pdf', [4]],
  ['forms/pdf/f1099r-2025.pdf', [5, 7, 9]],
  ['aca/pdf/f1095c-2024.pdf', [2, 4]],
] as const)("the recipient's pages of %s are found", async ([file, numbers], context) => {
  const blank = await recognizeBlank(readFileSync(shared(context, 'reference', file)));
  expect(recipientPages(blank).map((page) => blank.pages.indexOf(page) + 1)).toEqual(numbers);
});

test("the back of a four-up W-2 has every word of the IRS's three pages", async (context) => {
  const path = shared(context, 'reference', 'paper', 'fw2-2026.pdf');
  const office = await officeWith([anEmployee]);
  await office.run('blanks add', { path });
  const official = await readPdf(path);
  const [, back] = await printed(office, 'w2', { stock: '4', instructions: 'back' });
  const letters = (...pages: { text: string }[]) =>
    pages
      .map(({ text }) => text)
      .join('')
      .replace(/ /g, '');
  expect(letters(back)).toBe(letters(official[4], official[6], official[8]));
  expect(overlaps(back)).toEqual([]);
  expect(back.pieces.filter(({ y }) => y < 18 || y > 774)).toEqual([]);
});
