import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registry } from '../../src/app/registry.ts';
import { emptyField } from '../../src/engine/fixed/encode.ts';
import { layoutInYear, widthOfSlot } from '../../src/engine/fixed/layout.ts';
import { valuesOf } from '../../src/engine/fixed/reader.ts';
import { soundValues } from '../../src/engine/fixed/sound-record.ts';

const layouts = registry.fixedFormats.flatMap(({ format }) =>
  [...format.records, ...(format.variants?.() ?? [])].map((one) =>
    layoutInYear(one, format.years.until),
  ),
);

function filled(slot, seed: number) {
  const width = widthOfSlot(slot);
  if (seed % 3 === 0 && !slot.required) return emptyField(slot);
  if (slot.type === 'text' && !slot.align)
    return 'AB C'
      .slice(0, 1 + (seed % 4))
      .padEnd(width)
      .slice(0, width);
  if (slot.type === 'flag') return '1';
  const isNumber = ['digits', 'number', 'money', 'count', 'total'].includes(slot.type);
  return isNumber ? `${seed}7`.padStart(width, '0').slice(-width) : emptyField(slot);
}

test('a sound record has the same values as one that is read field by field', () => {
  let sound = 0;
  fc.assert(
    fc.property(fc.constantFrom(...layouts), fc.infiniteStream(fc.nat()), (layout, seeds) => {
      const text = layout.slots.map((slot) => filled(slot, seeds.next().value)).join('');
      const values = soundValues(layout, text);
      if (!values) return;
      sound += 1;
      expect(Object.entries(values)).toEqual(Object.entries(valuesOf({ number: 1, text, layout })));
    }),
    { numRuns: 300 },
  );
  expect(sound).toBeGreaterThan(200);
});
