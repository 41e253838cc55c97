// SSA's rules for anyone's EFW2 file, beyond what its layout says. They are the edit report's own edits.
import { publishedFigures } from '../../../data/figures.ts';
import type { Company } from '../../../specs/forms/company.ts';
import type { EmployerValues, W2InFile } from '../../../specs/ssa/efw2-records.ts';
import { efw2 } from '../../../specs/ssa/efw2.ts';
import { fault, runEdits } from '../../engine/edits.ts';
import { plainNumber, valuesOf, type FixedFile } from '../../engine/fixed/reader.ts';
import {
  placed,
  type ContentRules,
  type FileFinding,
  type ReadRecord,
} from '../../engine/fixed/verify.ts';
import { hasAmountIn } from '../../engine/fixed/writer.ts';
import { repeatedAmong } from '../../records/people.ts';
import { fixedReadBack } from '../../services/filings/read-back.ts';
import type { VerifiedFormat } from '../../services/formats/inspect.ts';
import { dollars } from '../../values/money.ts';
import { amountIn, textIn, valueIn } from '../../values/row.ts';
import { limitsEin, totalsBySsn } from './core/across-ein.ts';
import { companyFrom, isTerritory, puertoRicoTotal } from './core/efw2-values.ts';
import {
  conflicts,
  reviewEmployerRecord,
  reviewSubmitterRecord,
  type Faults,
} from './core/file-edits.ts';
import { w2Edits } from './core/review.ts';
import type { PersonTotals } from './edits/context.ts';
import { employerEdits, otherName } from './edits/employer.ts';

function wageFaults(w2: W2InFile, company: Company): Faults {
  const misplaced = isTerritory(company) ? ['box1', 'box2'] : ['territory_wages', 'territory_tax'];
  const stated = amountIn(w2, 'pr_total_wages');
  return [
    w2.third_party_sick_pay === true &&
      !company.third_party_sick_pay &&
      fault(
        'third_party_sick_pay',
        "Third-party sick pay is checked here, but not on the employer's RE record.",
      ),
    stated !== puertoRicoTotal(w2) &&
      fault(
        'pr_total_wages',
        `The Puerto Rico total is ${dollars(stated)}, but its four parts add up to ${dollars(puertoRicoTotal(w2))}.`,
      ),
    ...misplaced.map(
      (name) =>
        valueIn(w2, name) !== undefined &&
        fault(
          name,
          `This amount is in the wrong place for ${isTerritory(company) ? "a territory's W-2, which has its wages and tax in RO 363-384" : 'this tax jurisdiction'}.`,
        ),
    ),
  ];
}

/** An amount that cannot be read is reported once, not again by each edit that would take it as zero. */
const hasReadableAmounts = ({ isSound, layout, text }: ReadRecord): boolean =>
  isSound ||
  layout.slots.every(
    (slot) =>
      slot.type !== 'money' ||
      plainNumber(slot, text) !== undefined ||
      text.slice(slot.start - 1, slot.end).trim() === '',
  );

/** The SSNs that are on more than one RW record, and each record's SSN by its number. */
function ssnsIn(file: FixedFile): { ssns: Uint32Array; repeated: ReadonlySet<number> } {
  const ssns = new Uint32Array(file.length + 1);
  const slot = file.format.records
    .find(({ id }) => id === 'RW')
    ?.slots.find(({ name }) => name === 'ssn');
  for (let number = 1; slot && number <= file.length; number++) {
    const start = file.startOf(number, slot.end);
    if (start.startsWith('RW')) ssns[number] = plainNumber(slot, start) ?? 0;
  }
  const repeated = repeatedAmong(ssns);
  repeated.delete(0);
  return { ssns, repeated };
}

/** The totals of those who have several W-2s under one EIN. Only their records are read whole. */
function totalsByEin(
  file: FixedFile,
  { ssns, repeated }: ReturnType<typeof ssnsIn>,
): ReadonlyMap<string, ReadonlyMap<string, PersonTotals>> {
  const staffs = new Map<string, W2InFile[]>();
  let ein = '';
  for (const record of repeated.size === 0 ? [] : file) {
    if (record.layout?.id === 'RE') ein = limitsEin(companyFrom(valuesOf(record)));
    if (!repeated.has(ssns[record.number] ?? 0) || ein === '') continue;
    const next = file.record(record.number + 1);
    const w2 = { ...valuesOf(record), ...(next.layout?.id === 'RO' && valuesOf(next)) };
    if (!staffs.get(ein)?.push(w2)) staffs.set(ein, [w2]);
  }
  return new Map([...staffs].map(([one, w2s]) => [one, totalsBySsn(w2s)]));
}

export class Efw2Rules implements ContentRules {
  private company: Company = {};
  private year: number;
  private employee: ReadRecord[] = [];
  private recordsBySsn = new Map<string, number>();
  private needsOptionalTotal = false;
  private hasStateRecord = false;
  private previous = '';
  private readonly namesByEin = new Map<string, { name: string; record: number }>();
  private readonly repeated: ReadonlySet<number>;
  private readonly totalsByEin: ReturnType<typeof totalsByEin>;

  constructor(file: FixedFile) {
    this.year = file.statedYear ?? file.year;
    const found = ssnsIn(file);
    this.repeated = found.repeated;
    this.totalsByEin = totalsByEin(file, found);
  }

  see(record: ReadRecord): FileFinding[] {
    const { id } = record.layout;
    const findings = id === 'RO' ? [] : this.finishEmployee();
    const own = conflicts([
      this.previous === 'RT' &&
        id !== 'RU' &&
        this.needsOptionalTotal &&
        fault(
          undefined,
          'An RU record is missing before this one: the employer has RO amounts to total.',
        ),
      id === 'RV' &&
        !this.hasStateRecord &&
        fault(undefined, 'There is an RV record, but the employer has no RS record.'),
    ]);
    this.previous = id;
    if (id === 'RA') own.push(...reviewSubmitterRecord(record.values, this.year));
    if (id === 'RE') findings.push(...this.startEmployer(record));
    if (id === 'RW' || id === 'RO') this.employee.push(record);
    if (id === 'RO' && hasAmountIn(record.layout, record.values)) this.needsOptionalTotal = true;
    if (id === 'RS') this.hasStateRecord = true;
    for (const finding of own) findings.push(placed(finding, record));
    return findings;
  }

  finish(): FileFinding[] {
    return this.finishEmployee();
  }

  private startEmployer(record: ReadRecord<EmployerValues>): FileFinding[] {
    const { values } = record;
    this.company = companyFrom(values);
    this.year = Number(values.tax_year) || this.year;
    this.recordsBySsn = new Map();
    this.needsOptionalTotal = false;
    this.hasStateRecord = false;
    const { ein = '', name = '' } = values;
    const named = this.namesByEin.get(ein) ?? { name, record: record.number };
    this.namesByEin.set(ein, named);
    return [
      ...reviewEmployerRecord(employerEdits, values, this.year),
      ...otherName(name, named.name, `Record ${named.record}`),
    ].map((finding) => placed(finding, record));
  }

  private finishEmployee(): FileFinding[] {
    const records = this.employee;
    this.employee = [];
    const [wages, optional] = records;
    if (wages?.layout.id !== 'RW' || !records.every(hasReadableAmounts)) return [];
    const w2: W2InFile = optional ? { ...wages.values, ...optional.values } : wages.values;
    const ssn = textIn(w2, 'ssn');
    const earlier = this.recordsBySsn.get(ssn);
    const mayRecur = /^\d{9}$/.test(ssn) ? this.repeated.has(Number(ssn)) : ssn !== '';
    if (mayRecur) this.recordsBySsn.set(ssn, wages.number);
    const context = {
      year: this.year,
      acrossEin: () => this.totalsByEin.get(limitsEin(this.company))?.get(ssn),
      seesWholeEin: true,
      company: this.company,
      figures: publishedFigures[this.year] ?? {},
      twin: () => (earlier === undefined ? undefined : `record ${earlier}`),
    };
    const findings = runEdits(w2Edits, w2, context);
    findings.push(...conflicts(wageFaults(w2, this.company)));
    return findings.map((finding) => placed(finding, wages, ...records));
  }
}

export const verifiedEfw2: VerifiedFormat = {
  format: efw2,
  contentRules: (file) => new Efw2Rules(file),
};

export const efw2ReadBack = fixedReadBack(verifiedEfw2);
