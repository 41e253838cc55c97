import type { FormatInfo } from '../../engine/edition.ts';
import type { FixedFormat } from '../../engine/fixed/format.ts';
import type { Table } from '../../engine/report.ts';
import { once } from '../../values/memo.ts';
import { layoutTable } from './describe.ts';

/** A format as `greenbar formats` and the docs describe it. */
export interface DescribedFormat {
  readonly format: FormatInfo;
  readonly structure: string;
  readonly tables: () => { readonly title: string; readonly table: Table }[];
}

export function describeFixed(format: FixedFormat): DescribedFormat {
  const shared = once(() => new Set(format.records.flatMap(({ slots }) => slots)));
  return {
    format,
    structure: `Records have ${format.recordLength} bytes and come in the order ${format.grammar.text}.`,
    tables: () =>
      [
        ...format.records,
        ...(format.variants?.() ?? []).map((layout) => ({
          ...layout,
          slots: layout.slots.filter((slot) => !shared().has(slot) && slot.type !== 'blank'),
        })),
      ].map((layout) => ({ title: `${layout.id}: ${layout.title}`, table: layoutTable(layout) })),
  };
}
