import { returnSpecs } from '../../specs/forms/returns/index.ts';
import { resolveAll } from '../../specs/irs/iris-bindings.ts';
import { irisCsv, irisXml, tinMatchFormat } from '../../specs/irs/iris.ts';
import { portalHeadings } from '../../specs/irs/portal-headings.ts';
import { pub1220 } from '../../specs/irs/pub1220.ts';
import { efw2 } from '../../specs/ssa/efw2.ts';
import { efw2c } from '../../specs/ssa/efw2c.ts';
import type { FixedFormat } from '../engine/fixed/format.ts';
import type { FixedFile } from '../engine/fixed/reader.ts';
import type { ContentRules } from '../engine/fixed/verify.ts';
import { Pub1220Rules } from '../returns/pub1220/verify.ts';
import { Efw2cRules } from '../w2/corrections/edits.ts';
import { Efw2Rules } from '../w2/verify.ts';
import { type DescribedFormat, describeFixed } from './described.ts';

export interface KnownFormat {
  readonly format: FixedFormat;
  readonly contentRules: (file: FixedFile) => ContentRules;
}

/** The fixed-width files that Greenbar writes, verifies and shows. */
export const knownFormats: readonly KnownFormat[] = [
  { format: efw2, contentRules: (file) => new Efw2Rules(file) },
  { format: efw2c, contentRules: (file) => new Efw2cRules(file) },
  { format: pub1220, contentRules: (file) => new Pub1220Rules(file) },
];

export const allFormats: readonly DescribedFormat[] = [
  ...knownFormats.map(({ format }) => describeFixed(format)),
  {
    format: irisXml,
    structure:
      "A transmission has a manifest, and a submission for each payer and form. These are each form's own elements.",
    tables: () =>
      returnSpecs.flatMap(({ name, iris, form }) => {
        const rows = resolveAll(iris ?? {}, form).map(([element, binding]) => [
          element,
          form.fields
            .map((field) => field.name)
            .filter((field) => binding.carries(field))
            .join(' '),
          binding.isNew ? '5.0.7' : '',
        ]);
        return iris
          ? { title: name, table: { headings: ['Element', 'Columns', 'Since'], rows } }
          : [];
      }),
  },
  {
    format: irisCsv,
    structure: 'A row of headings, then a row for each return.',
    tables: () =>
      Object.entries(portalHeadings).map(([title, headings]) => ({
        title,
        table: {
          headings: ['Column', 'Heading'],
          rows: headings.map((heading, at) => [String(at + 1), heading]),
          right: [0],
        },
      })),
  },
  {
    format: tinMatchFormat,
    structure:
      'Each line is type;TIN;name;account, where the type is 1 for an EIN, 2 for an SSN and 3 for unknown.',
    tables: () => [],
  },
];
