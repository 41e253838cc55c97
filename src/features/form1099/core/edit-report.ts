import type { Company } from '../../../../specs/forms/company.ts';
import {
  partyAndOfficeFields,
  type ReturnRow,
} from '../../../../specs/forms/returns/declaration.ts';
import { maskedValue, shownValue, type Field } from '../../../engine/forms/field.ts';
import { captionedPairs } from '../../../engine/report.ts';
import { clientSections, type ReportStyle } from '../../../records/client-section.ts';
import { numberOf } from '../../../records/companies.ts';
import { describeCounts } from '../../../records/findings.ts';
import { sumByState } from '../../../records/totals.ts';
import { dollars, plainDollars } from '../../../values/money.ts';
import { lastNameFirst } from '../../../values/name.ts';
import { textIn, valueIn, type Row } from '../../../values/row.ts';
import { counted } from '../../../values/text.ts';
import type { ReturnBatch, ReturnSelection } from './batch.ts';
import { foldedForIris } from './iris-channel.ts';
import { nameControlOf } from './payee.ts';
import { ownerOf, payerNameControl } from './payer.ts';
import type { ReturnGroup } from './review.ts';
import { totals1096 } from './totals.ts';
import { returnType } from './types.ts';

const captionOf = ({ box = '', caption }: Field): string => `${box} ${caption}`.trim();

export function describeReturns({ count, groups }: ReturnSelection): string {
  return `${counted(count, 'return')} from ${counted(new Set(groups.map(({ company }) => company)).size, 'payer')}`;
}

export function leftOutNotes({ empty, underLimit }: ReturnSelection): string[] {
  return [
    ...(empty === 0 ? [] : [`${counted(empty, 'return')} with no amounts left out.`]),
    ...(underLimit === 0
      ? []
      : [`${counted(underLimit, 'return')} under the reporting limit left out.`]),
  ];
}

const foldedLines = (company: Company, row?: Row): string[] =>
  foldedForIris(company, row).map(([typed, filed]) => `  "${typed}" is filed as "${filed}"`);

function returnLines(
  group: ReturnGroup,
  row: ReturnRow,
  year: number,
  { detail, full_tin }: ReportStyle,
): string[] {
  const type = returnType(group.spec, year);
  const { form } = type;
  const folded = foldedLines(group.company, row);
  if (!detail && folded.length === 0) return [];
  const tin = form.field('tin');
  const heading = [
    textIn(row, 'payee'),
    textIn(row, 'account'),
    type.nameOf(row),
    tin && (full_tin ? shownValue : maskedValue)(tin, row.tin, row),
    `Name control ${nameControlOf(row)}`,
  ]
    .filter(Boolean)
    .join('  ');
  if (!detail) return [heading, ...folded];
  const address = [
    'address',
    'address2',
    'city',
    'state',
    'province',
    'zip',
    'postal_code',
    'country',
  ].map((name) => textIn(row, name));
  const boxes = form
    .columns(year, [row])
    .filter(({ name }) => valueIn(row, name) !== undefined && !partyAndOfficeFields.has(name));
  return [
    heading,
    `  ${address.filter(Boolean).join(', ')}`,
    ...folded,
    ...captionedPairs(
      boxes.map((field) => [captionOf(field), maskedValue(field, valueIn(row, field.name))]),
    ),
    '',
  ];
}

/** The amounts that have a total, in form order. */
function boxTotals(group: ReturnGroup, year: number): [Field, bigint][] {
  const { boxes } = totals1096(group);
  return group.spec.formIn(year).fields.flatMap((field): [Field, bigint][] => {
    const sum = boxes.get(field.name);
    return field.kind.type === 'money' && sum ? [[field, sum]] : [];
  });
}

export function* groupLines(
  group: ReturnGroup,
  year: number,
  style: ReportStyle,
): Generator<string> {
  const { company, spec, rows } = group;
  const { count, withheld, reported } = totals1096(group);
  yield `Form ${spec.name}`;
  const owner = ownerOf(company);
  if (owner)
    yield `The payer is filed as ${lastNameFirst(owner)}, name control ${payerNameControl(company)}`;
  yield* foldedLines(company);
  for (const row of rows) yield* returnLines(group, spec.asFiled(row, company), year, style);
  yield spec.transmittal ? 'Totals, in whole dollars as they are filed' : 'Form 1096 totals';
  const onTransmittal = (box: string, caption: string): string =>
    spec.transmittal ? caption : `${box} ${caption}`;
  yield* captionedPairs([
    [onTransmittal('3', 'Number of forms'), count.toLocaleString('en-US')],
    [onTransmittal('4', 'Federal tax withheld'), dollars(withheld)],
    [onTransmittal('5', 'Total amount reported'), dollars(reported)],
  ]);
  yield 'Totals of the boxes';
  yield* captionedPairs([
    ...boxTotals(group, year).map(([field, sum]): [string, string] => [
      captionOf(field),
      dollars(sum),
    ]),
    ...[...sumByState(spec.states ? rows : [], 'income')].flatMap(
      ([state, { income, tax }]): [string, string][] => [
        [`${state} income`, dollars(income)],
        [`${state} tax`, dollars(tax)],
      ],
    ),
  ]);
}

export function* returnReportLines(batch: ReturnBatch, style: ReportStyle = {}): Generator<string> {
  yield `Information return edit report for tax year ${batch.year}`;
  yield `${describeReturns(batch)}: ${describeCounts(batch.findings)}`;
  yield* leftOutNotes(batch);
  const sections = batch.groups.map((group, at) => ({
    company: group.company,
    lines: () => [
      ...(batch.groups[at - 1]?.company === group.company ? [''] : []),
      ...groupLines(group, batch.year, style),
    ],
  }));
  yield* clientSections(sections, batch.findings, style);
}

export function returnReportJson({ count, empty, underLimit, groups, year }: ReturnBatch): object {
  return {
    count,
    left_out: empty,
    under_limit: underLimit,
    forms: groups.map((group) => {
      const totals = totals1096(group);
      return {
        company: numberOf(group.company),
        form: group.spec.name,
        count: totals.count,
        withheld: plainDollars(totals.withheld),
        reported: plainDollars(totals.reported),
        totals: Object.fromEntries(
          boxTotals(group, year).map(([field, sum]) => [
            field.heading ?? field.name,
            plainDollars(sum),
          ]),
        ),
      };
    }),
  };
}
