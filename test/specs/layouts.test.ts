import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { efw2 } from '../../specs/ssa/efw2.ts';
import { registry } from '../../src/app/registry.ts';
import { Grammar } from '../../src/engine/fixed/grammar.ts';
import { layoutInYear, type Slot, widthOfSlot } from '../../src/engine/fixed/layout.ts';
import { FixedFile, valuesOf } from '../../src/engine/fixed/reader.ts';
import { verifyFixed } from '../../src/engine/fixed/verify.ts';
import { FixedWriter } from '../../src/engine/fixed/writer.ts';
import { shared } from '../support/folders.ts';

function anyValue(slot: Slot): fc.Arbitrary<string | number | true> {
  const width = widthOfSlot(slot);
  if (slot.codes) return fc.constantFrom(...slot.codes);
  if (slot.name === 'type_of_return' || slot.name === 'form_fields') return fc.constant('A');
  if (slot.type === 'date') return fc.constant('2026-02-28');
  if (slot.type === 'flag' || slot.type === 'mark') return fc.constant(true);
  if (slot.type === 'money' || slot.type === 'number')
    return fc.integer({ min: 1, max: 10 ** Math.min(width, 12) - 1 });
  if (slot.type === 'digits')
    return fc.string({
      unit: fc.constantFrom(...'0123456789'),
      minLength: width,
      maxLength: width,
    });
  return fc.string({
    unit: fc.constantFrom(...'ABZ019&-'),
    minLength: 1,
    maxLength: width,
    size: 'max',
  });
}

describe.each(registry.fixedFormats.map(({ format }) => format))('$name', (format) => {
  const years = Array.from(
    { length: format.years.until - format.years.since + 1 },
    (_, at) => format.years.since + at,
  );

  test.each([...format.records, ...(format.variants?.() ?? [])])(
    '$id ($title) tiles its record, and names each field once',
    ({ slots }) => {
      expect(slots.map(({ start }) => start)).toEqual([
        1,
        ...slots.slice(0, -1).map(({ end }) => end + 1),
      ]);
      expect(slots.at(-1)?.end).toBe(format.recordLength);
      const names = slots.filter(({ type }) => type !== 'blank').map(({ name }) => name);
      expect(new Set(names).size).toBe(names.length);
    },
  );

  test('every total has a field to add up', () => {
    for (const { type, name, scope } of format.records.flatMap(({ slots }) => slots)) {
      if (type !== 'total') continue;
      expect(
        [...format.records, ...(format.variants?.() ?? [])]
          .filter(({ id }) => id === scope?.of)
          .flatMap(({ slots }) => slots.map((slot) => slot.name)),
      ).toContain(name);
    }
  });

  test.each(years)('any %i file reads back as it was written, whatever its line ends', (year) => {
    const valuesFor = format.records.map((record) => {
      const slots = [...layoutInYear(record, year).byName.values()].filter(({ scope }) => !scope);
      const requiredKeys = slots
        .filter((slot, at) => slot.required || (at === 0 && record.onlyWithAmounts))
        .map(({ name }) => name);
      const fields = Object.fromEntries(
        slots.map((slot) => [
          slot.name,
          slot.name === format.yearField.name ? fc.constant(String(year)) : anyValue(slot),
        ]),
      );
      return fc.record(fields, { requiredKeys, noNullPrototype: true });
    });
    fc.assert(
      fc.property(
        fc.tuple(...valuesFor),
        fc.constantFrom('\r\n', '\n', '\r', ''),
        (values, lineEnd) => {
          const writer = new FixedWriter({ ...format, lineEnd }, year);
          format.records.forEach((record, at) => writer.add(record, values[at]));
          const file = new FixedFile(
            { ...format, chooseVariants: undefined },
            Buffer.concat(writer.finish()),
          );
          expect(writer.takeMisfits()).toEqual([]);
          expect(verifyFixed(file)).toEqual([]);
          const given = [...file].map((record) =>
            Object.fromEntries(
              Object.entries(valuesOf(record)).filter(
                ([name]) => !record.layout?.byName.get(name)?.scope,
              ),
            ),
          );
          expect(given).toEqual(values);
        },
      ),
      { numRuns: 25 },
    );
  });
});

test("every EFW2 field has the positions, type and years of SSA's table", (context) => {
  const table = readFileSync(shared(context, 'reference/w2/efw2.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  const types = { constant: 'const', flag: 'digits', count: 'digits', total: 'money' };
  const box = (name: string) => /^box(12_[A-Z]+$|[1-8](?!\d)|10)/.exec(name)?.[0];
  expect(
    efw2.records.flatMap(({ id, slots }) =>
      slots.map((slot) => [
        id,
        slot.start,
        slot.end,
        types[slot.type] ?? slot.type,
        box(slot.name),
        slot.since,
        slot.until,
      ]),
    ),
  ).toEqual(
    table.map(([id, start, end, , name, type, , , years]) => [
      id,
      Number(start),
      Number(end),
      type,
      box(name),
      /^202[46]\+/.test(years) ? parseInt(years) : undefined,
      years.endsWith('-2025') ? 2025 : undefined,
    ]),
  );
});

test('a grammar says what may follow each record', () => {
  const grammar = new Grammar('A ( B ( C D? E* )+ T )+ F');
  const after = (id: string) => [...grammar.after(id)].sort().join(' ');
  expect([Grammar.start, 'A', 'B', 'C', 'D', 'E', 'T', 'F'].map(after)).toEqual([
    'A',
    'B',
    'C',
    'C D E T',
    'C E T',
    'C E T',
    'B F',
    Grammar.end,
  ]);
});
