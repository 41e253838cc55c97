import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Face, face, slot, words } from '../../../specs/paper/face.ts';
import { ByteBuffer } from '../../../src/values/byte-buffer.ts';
import { pageTexts } from '../../../src/services/printing/core/plain-text.ts';
import type { FormPage } from '../../../src/services/printing/core/printout.ts';
import { pdfChunks } from '../../../src/services/printing/pdf/document.ts';
import { scratch } from '../../support/folders.ts';
import { readPdf } from './pdf.ts';

const copy = (title: string, left: number): Face =>
  face(
    title,
    words(title, [40, 760, 300, 770]),
    slot('name', 'Name', [left, 700, left + 200, 740]),
    slot('wages', 'Wages', [left, 680, left + 200, 692], { align: 'right' }),
  );

/** Few enough that a form is often filled like the one before it, or nearly so. */
const aForm = fc.record({
  face: fc.constantFrom(copy('Copy B', 50), copy('Copy C', 50), copy('Moved', 90)),
  values: fc.constantFrom(
    { name: 'Ann (Lee) \\ Co,\nPeoria', wages: '1,200.00' },
    { name: 'Ann (Lee) \\ Co,\nPeoria', wages: '1,200.00' },
    { name: 'Ann (Lee) \\ Co,\nPeoria' },
    { name: 'Łukasz Żak', wages: '1,200.00' },
    {},
  ),
});

const aPage = fc
  .tuple(fc.array(aForm, { minLength: 1, maxLength: 2 }), fc.boolean())
  .map(([forms, preprinted]) => ({
    preprinted,
    forms: forms.map((form, at) => ({ ...form, right: 0, down: at * 396 })),
  }));

const pages = fc.sample(aPage, { seed: 24, numRuns: 60 });

async function piecesOn(some: FormPage[]) {
  const path = join(scratch(), 'forms.pdf');
  writeFileSync(path, Buffer.concat([...pdfChunks(some, { title: 'Forms', notes: new Set() })]));
  return (await readPdf(path)).map(({ pieces }) => pieces);
}

test('a form among others is drawn as it is in a PDF of its own', async () => {
  const together = await piecesOn(pages);
  for (const [at, page] of pages.entries()) {
    const alone = [];
    for (const form of page.forms) alone.push(...(await piecesOn([{ ...page, forms: [form] }]))[0]);
    expect(together[at]).toEqual(alone);
  }
});

test('copies with no values still make a sound PDF', async () => {
  const forms = [0, 396].map((down) => ({ face: copy('B', 50), values: {}, right: 0, down }));
  const bytes = Buffer.concat([...pdfChunks([{ forms }], { title: 'Forms', notes: new Set() })]);
  const objects = bytes.toString('latin1').split('endobj');
  const drawings = objects.filter((one) => one.includes('/Subtype /Form'));
  // Two blanks, and the values.
  expect(drawings.map((one) => one.includes('endstream'))).toEqual([true, true, true]);
});

test('no two streams of an encrypted PDF start with the same block, though their pages are alike', () => {
  const page = { lines: ['The same'], cpi: 10, lpi: 6 };
  const options = { title: 'Report', password: 'sesame', notes: new Set<string>() };
  const text = Buffer.concat([...pdfChunks(Array(600).fill(page), options)]).toString('latin1');
  const blocks = [...text.matchAll(/>>\nstream\n(.{16})/gs)].map(([, block]) => block);
  expect(blocks.length).toBeGreaterThan(600);
  expect(new Set(blocks).size).toBe(blocks.length);
});

test('a listing says "As above" only for the values of the form before', () => {
  let above = '';
  const expected = pages
    .flatMap(({ forms }) => forms)
    .map((form) => {
      if (Object.keys(form.values).length === 0) return '';
      const [title, ...lines] = [...pageTexts([{ forms: [form] }])].join('').split('\n');
      const boxes = lines.join('\n');
      const shown = boxes === above ? '  As above.\n\n' : boxes;
      above = boxes;
      return `${title}\n${shown}`;
    });
  expect([...pageTexts(pages)].join('')).toBe(expected.join(''));
});

test.each([false, true])(
  'brackets and a backslash are text (preprinted: %s)',
  async (preprinted) => {
    const values = { name: 'A) (B \\ C,', wages: '\\' };
    const forms = [{ face: copy('', 50), values, right: 0, down: 0 }];
    const [pieces] = await piecesOn([{ forms, preprinted }]);
    expect(pieces.map(({ text }) => text).join(' ')).toBe(`${values.name} ${values.wages}`);
  },
);

test('hundredths are written as the number that they make', () => {
  const bytes = new ByteBuffer();
  fc.assert(
    fc.property(fc.integer({ min: -200_000, max: 200_000 }), (hundredths) => {
      bytes.addHundredths(hundredths);
      expect(bytes.take().toString()).toBe(String(hundredths / 100));
    }),
    { seed: 24 },
  );
});
