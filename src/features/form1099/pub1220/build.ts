import type { Company } from '../../../../specs/forms/company.ts';
import { hasGoldenParachute } from '../../../../specs/forms/returns/1099-nec.ts';
import { pub1220Of, type ReturnSpec } from '../../../../specs/forms/returns/declaration.ts';
import { localLinesOf, stateLinesOf } from '../../../../specs/forms/returns/state-lines.ts';
import {
  amountCodes,
  endOfFileRecord,
  issuerRecord,
  transmitterRecord,
} from '../../../../specs/irs/pub1220-records.ts';
import {
  endOfIssuerRecordOf,
  payeeRecordOf,
  pub1220,
  stateTotalRecordOf,
} from '../../../../specs/irs/pub1220.ts';
import { confidenceNotice } from '../../../engine/edition.ts';
import { rule, type Finding } from '../../../engine/edits.ts';
import { reviewFit } from '../../../engine/fixed/encode.ts';
import { layoutInYear, type RecordLayout } from '../../../engine/fixed/layout.ts';
import { FixedWriter } from '../../../engine/fixed/writer.ts';
import { sumFields } from '../../../records/totals.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import { FileDrafts, type EntryList } from '../../../services/filings/file-drafts.ts';
import { outParameter } from '../../../tasks/parameters.ts';
import { task } from '../../../tasks/task.ts';
import { once } from '../../../values/memo.ts';
import type { Row } from '../../../values/row.ts';
import { listed } from '../../../values/text.ts';
import type { ReturnSelection } from '../core/batch.ts';
import {
  buildReturns,
  choiceParameters,
  filedEntry,
  summaryOf,
  testParameter,
  type ReturnBuild,
} from '../core/building.ts';
import { buildCorrections, correctionsParameter } from '../core/corrections.ts';
import { isPerson } from '../core/payee.ts';
import { tradeNameOf } from '../core/payer.ts';
import type { ReturnChannel, ReturnGroup } from '../core/review.ts';
import { pub1220Correcting } from './correcting.ts';
import {
  forAddress,
  issuerValues,
  payeeValues,
  reportedState,
  transmitterValues,
} from './values.ts';
import { pub1220ReadBack } from './verify.ts';

export const pub1220Rules = {
  noForm: rule(
    'PUB1220-NO-FORM',
    'error',
    'A form goes into a Publication 1220 file only if Greenbar has its record layout.',
    'Build the other forms by name (--form), and ask the state how it wants this one.',
  ),
  noPlace: rule(
    'PUB1220-NO-PLACE',
    'warning',
    'Publication 1220 has no field for some boxes, the 2026 tips and overtime boxes among them.',
    'Ask the state whether it wants them, and how.',
  ),
  oneState: rule(
    'PUB1220-ONE-STATE',
    'warning',
    "A B record has room for one state's tax at most.",
    'Report the other states to each state directly.',
  ),
  unconfirmed: rule(
    'PUB1220-UNCONFIRMED',
    'warning',
    'The amount code for box 3 of Form 1099-NEC is not confirmed. Greenbar writes code 3.',
    "Check it against the state's specification.",
  ),
};

const fit = (layout: RecordLayout, values: Row, year: number): Finding[] =>
  reviewFit(layoutInYear(forAddress(layout, values), year), values);

export function isCarried(spec: ReturnSpec, name: string): boolean {
  if (!spec.pub1220) return false;
  const { amounts, slots, derived } = spec.pub1220;
  return (
    Object.values(amounts).includes(name) ||
    slots.some((slot) => slot.name === name) ||
    derived?.from.includes(name) === true
  );
}

const uncarried = once((spec: ReturnSpec) =>
  spec.boxes.map(({ name }) => name).filter((name) => !isCarried(spec, name)),
);

/** The field of the form that a field of the B record was made from. */
function keyedAs(spec: ReturnSpec, row: Row, name = ''): string {
  if (name === 'name') return isPerson(row) ? 'last_name' : 'business_name';
  return name.startsWith('amount_') ? (pub1220Of(spec).amounts[name.slice(-1)] ?? name) : name;
}

/** Checkboxes that share a code with another box, and have none without it. */
function lostCheckboxes(spec: ReturnSpec, row: Row, written: Row): string[] {
  const { derived } = pub1220Of(spec);
  return derived?.from.filter((name) => row[name] === true && !derived.read(written)[name]) ?? [];
}

function lostTaxes(spec: ReturnSpec, row: Row, company: Company, year: number): Finding[] {
  const lines = [...stateLinesOf(row), ...localLinesOf(row).filter(({ tax }) => tax !== 0)];
  if (lines.length === 0) return [];
  const { state = '' } = reportedState(spec, row, company, year);
  const hasRoom = isCarried(spec, 'state_tax');
  const lost = lines.find((line) => (hasRoom ? line.state !== state : line.tax !== 0));
  const message = hasRoom
    ? `Only ${state}'s tax is in the file.`
    : `The record for Form ${spec.name} has no place for state or local tax.`;
  return lost ? [{ rule: pub1220Rules.oneState, field: lost.name, message }] : [];
}

/** An A record has two name lines, and a transfer agent takes the second. */
function displacedTradeName(company: Company): Finding[] {
  const name = company.transfer_agent && tradeNameOf(company);
  if (!name) return [];
  const message = `The file has no place for "${name}" beside the owner and the transfer agent.`;
  return [{ rule: pub1220Rules.noPlace, field: 'name', message }];
}

export const pub1220Channel: ReturnChannel = {
  forStates: true,
  carries: isCarried,
  submitter: (submitter, year) =>
    fit(transmitterRecord, transmitterValues(submitter, year, 1), year),
  payer: (company, year) => [
    ...fit(
      issuerRecord,
      { ...issuerValues(company, year), type_of_return: 'A', amount_codes: '1' },
      year,
    ),
    ...displacedTradeName(company),
  ],
  return(spec, row, company, year) {
    if (!spec.pub1220) {
      const message = `Greenbar has no Publication 1220 layout for Form ${spec.name}.`;
      return [{ rule: pub1220Rules.noForm, field: undefined, message }];
    }
    const form = spec.formIn(year);
    const written = payeeValues(spec, row, company, year);
    const findings = fit(payeeRecordOf(spec), written, year).map((one): Finding => ({
      ...one,
      field: keyedAs(spec, row, one.field),
    }));
    const left = [
      ...uncarried(spec).filter((name) => row[name] !== undefined),
      ...lostCheckboxes(spec, row, written),
    ];
    if (left.length > 0)
      findings.push({
        rule: pub1220Rules.noPlace,
        field: left[0],
        message: `The file has no place for ${listed(
          left.map((name) => form.label(name)),
          'or',
        )}.`,
      });
    findings.push(...lostTaxes(spec, row, company, year));
    if (spec.name === '1099-NEC' && hasGoldenParachute(row))
      findings.push({
        rule: pub1220Rules.unconfirmed,
        field: 'box3',
        message: 'Box 3 is written under amount code 3.',
      });
    return findings;
  },
};

function writeGroup(
  writer: FixedWriter,
  group: ReturnGroup,
  year: number,
  entries: EntryList,
): void {
  const { company, spec, rows } = group;
  const states = [
    ...new Set(
      (company.cfsf ? rows : []).flatMap(
        (row) => reportedState(spec, row, company, year).code ?? [],
      ),
    ),
  ].sort();
  // The A record lists the codes that its B records use, and one even if they use none.
  const boxes = sumFields(
    pub1220Of(spec).derived
      ? rows.map((row) => ({ ...row, ...pub1220Of(spec).derived?.write(row) }))
      : rows,
  );
  const used = amountCodes.filter((code) => boxes.has(pub1220Of(spec).amounts[code] ?? ''));
  const issuer = {
    ...issuerValues(company, year),
    cfsf: states.length > 0 || undefined,
    type_of_return: pub1220Of(spec).type,
    amount_codes: used.join('') || Object.keys(pub1220Of(spec).amounts)[0],
  };
  writer.add(forAddress(issuerRecord, issuer), issuer);
  entries.push({ record: writer.records, type: 'companies', row: company });
  for (const row of rows) {
    const values = payeeValues(spec, row, company, year);
    const correction = group.steps?.get(row)?.indicator;
    writer.add(
      forAddress(payeeRecordOf(spec), values),
      correction ? { ...values, correction } : values,
    );
    entries.push(filedEntry(group, row, writer.records));
  }
  writer.add(endOfIssuerRecordOf(spec));
  for (const state of states) writer.add(stateTotalRecordOf(spec), { cfsf_state: state });
}

function writePub1220(
  { year, submitter = {}, groups, count }: ReturnSelection,
  drafts: FileDrafts,
  out: string,
  test = false,
): BuiltFile {
  const [chunks, entries] = [drafts.newFile(), drafts.newEntries()];
  const writer = new FixedWriter(pub1220, year, chunks);
  entries.push({ record: 1, type: 'submitter', row: submitter });
  const transmitter = transmitterValues(submitter, year, count, test);
  writer.add(forAddress(transmitterRecord, transmitter), transmitter);
  for (const group of groups) writeGroup(writer, group, year, entries);
  writer.add(endOfFileRecord);
  writer.refuseMisfits();
  writer.finish();
  return {
    format: pub1220,
    verifier: pub1220ReadBack,
    path: out,
    chunks,
    entries,
    test,
    ...summaryOf(groups),
  };
}

export const buildPub1220Task = task({
  name: 'build pub1220',
  command: 'BLD1220',
  title: 'Build a Publication 1220 file, for states',
  role: 'clerk',
  audit: 'built',
  long: true,
  supportsJson: true,
  parameters: [
    ...choiceParameters,
    correctionsParameter,
    testParameter,
    outParameter('IRSTAX.txt'),
  ],
  run(workspace, { out, corrections, ...choice }) {
    const build: ReturnBuild = {
      format: pub1220,
      choice,
      channel: pub1220Channel,
      writesAhead: true,
      write: (batch, drafts) => [writePub1220(batch, drafts, out, choice.test)],
      notes: ({ year }) => confidenceNotice(pub1220, year),
    };
    return corrections
      ? buildCorrections(workspace, build, pub1220Correcting)
      : buildReturns(workspace, build);
  },
});
