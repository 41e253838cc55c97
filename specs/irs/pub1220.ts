import type { FixedFormat } from '../../src/engine/fixed/format.ts';
import { Grammar } from '../../src/engine/fixed/grammar.ts';
import {
  blank,
  overlay,
  type RecordLayout,
  type Slot,
  text,
} from '../../src/engine/fixed/layout.ts';
import { once } from '../../src/values/memo.ts';
import { pub1220Of, type ReturnSpec } from '../forms/returns/declaration.ts';
import { returnSpecs } from '../forms/returns/index.ts';
import {
  earlierPayeeSlots,
  endOfFileRecord,
  endOfIssuerRecord,
  issuerRecord,
  payeeRecord,
  place,
  stateTotalRecord,
  transmitterRecord,
} from './pub1220-records.ts';

/** For a foreign address, the city, state and ZIP code become one field. */
export const abroad = once((layout: RecordLayout) => {
  const start = layout.slots.find(({ name }) => name === 'city')?.start ?? 0;
  return overlay(layout, [
    text(start, start + 50, 'city', {
      required: true,
      caption: 'Foreign city and country',
      ...place,
    }),
  ]);
});

const beforeTaxYear2021 = once((layout: RecordLayout) => overlay(layout, earlierPayeeSlots));

/** Operators see the form's own box numbers in place of amount codes. */
function captioned({ slots }: RecordLayout, { form, pub1220 }: ReturnSpec): Slot[] {
  return slots.flatMap((slot) => {
    const name = slot.name.startsWith('amount_')
      ? pub1220?.amounts[slot.name.slice(-1)]
      : undefined;
    return name === undefined
      ? []
      : { ...slot, caption: form.label(name), signed: slot.signed ?? form.field(name)?.signed };
  });
}

export const payeeRecordOf = once((spec: ReturnSpec) =>
  overlay(
    overlay(payeeRecord, [blank(544, 748)]),
    [...captioned(payeeRecord, spec), ...pub1220Of(spec).slots],
    { title: spec.name, form: spec.form },
  ),
);

export const endOfIssuerRecordOf = once((spec: ReturnSpec) =>
  overlay(endOfIssuerRecord, captioned(endOfIssuerRecord, spec)),
);
export const stateTotalRecordOf = once((spec: ReturnSpec) =>
  overlay(stateTotalRecord, captioned(stateTotalRecord, spec)),
);

export const specOfType = (type: string): ReturnSpec | undefined =>
  returnSpecs.find(({ pub1220 }) => pub1220?.type === type);

/** In the later layout, positions 247-286 hold two amounts and spaces. In the earlier, a name. */
export const hasEarlierLayout = (record: string): boolean =>
  /[A-Za-z]/.test(record.slice(247, 287)) &&
  !/^([-+\d]\d{10}[\d{}A-R]| {12}){2} {16}$/.test(record.slice(246, 286));

/** The shape of a B record of a form, whichever layout and kind of address it has. */
export function payeeVariant(spec: ReturnSpec | undefined, record: string): RecordLayout {
  const isEarlier = hasEarlierLayout(record);
  const current = spec ? payeeRecordOf(spec) : payeeRecord;
  const layout = isEarlier ? beforeTaxYear2021(current) : current;
  return record[isEarlier ? 246 : 286] === '1' ? abroad(layout) : layout;
}

function chooseVariants(): (record: string) => RecordLayout | undefined {
  let spec: ReturnSpec | undefined;
  return (record) => {
    const id = record.charAt(0);
    if (id === 'A') spec = specOfType(record.slice(25, 27).trim());
    if (id === 'T' && record[28] === '1') return abroad(transmitterRecord);
    if (id === 'A' && record[51] === '1') return abroad(issuerRecord);
    if (id === 'B') return payeeVariant(spec, record);
    if (id === 'C') return spec && endOfIssuerRecordOf(spec);
    return id === 'K' ? spec && stateTotalRecordOf(spec) : undefined;
  };
}

export const pub1220: FixedFormat = {
  name: 'pub1220',
  title: 'Information returns for the states (Publication 1220)',
  agency: 'a state',
  years: { since: 2022, until: 2026 },
  editions: [
    {
      title: "IRS Publication 1220 for tax year 2025, from others' transcriptions",
      standing: 'second-hand',
      caution:
        'There is no 2026 edition, so tips and overtime have no place. The amount code of 1099-NEC box 3 is not confirmed.',
    },
  ],
  agencyTest:
    "The IRS has closed FIRE, so only states take this file now. Use the state's own test upload.",
  recordLength: 750,
  lineEnd: '\r\n',
  lineEndInside: true,
  grammar: new Grammar('T ( A B+ C K* )+ F'),
  records: [
    transmitterRecord,
    issuerRecord,
    payeeRecord,
    endOfIssuerRecord,
    stateTotalRecord,
    endOfFileRecord,
  ],
  variants: () => returnSpecs.filter((spec) => spec.pub1220).map(payeeRecordOf),
  chooseVariants,
  yearField: { record: 'T', name: 'tax_year' },
};
