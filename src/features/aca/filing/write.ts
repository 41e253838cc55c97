// A plan as form files and their manifests. No file is ever in memory whole.
import { createHash, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import {
  airEnvelope,
  airManifest,
  airXml,
  coverageElement,
  telephoneOf,
  transmittalElement,
  type AirTransmission,
} from '../../../../specs/aca/air-elements.ts';
import {
  acaFormat,
  airDocuments,
  airLimits,
  formFileName,
  manifestName,
  manifestYear,
} from '../../../../specs/aca/air.ts';
import { textAt } from '../../../engine/xml/element.ts';
import { companies, numberOf } from '../../../records/companies.ts';
import { submitter } from '../../../services/companies/submitter.ts';
import type { BuiltFile } from '../../../services/filings/built-file.ts';
import type { FiledEntry } from '../../../services/filings/filing.ts';
import type { FiledRecord } from '../../../services/filings/ledger.ts';
import { PackedChunks } from '../../../services/filings/packed-chunks.ts';
import { readBackJob } from '../../../services/filings/read-back.ts';
import { Refusal } from '../../../values/errors.ts';
import { heartbeat } from '../../../values/heartbeat.ts';
import { coverageForms, transmittals } from '../core/records.ts';
import { claimOf } from '../core/sent.ts';
import type { AcaPlan, PlannedSubmission } from './plan.ts';
import { pairFindings, readFormFile } from './read.ts';

/** The IRS's identifier of a record, or of a submission: `1094C-27-00001234|1|2`. */
function linkTo({ filing, entry }: FiledRecord): string {
  return [filing.receipt, entry.submission, entry.recordId].filter(Boolean).join('|');
}

const transmittalEnd = ' </Form1094CUpstreamDetail>\n';

/** Form 1094-C up to where its forms go. */
function headOf(
  planned: PlannedSubmission,
  year: number,
  submissionId: number,
  forms: number,
): string {
  const { company, transmittal, isAuthoritative, replaces, corrects: was } = planned;
  const corrects = was && { id: linkTo(was), was: was.company };
  const whole = transmittalElement(company, transmittal, {
    year,
    submissionId,
    forms,
    isAuthoritative,
    replaces,
    corrects,
  });
  return airXml(whole, 1).slice(0, -transmittalEnd.length);
}

export const acaReadBack = readBackJob('read back aca', (bytes, { name, manifest = [] }) =>
  pairFindings(readFormFile(name, bytes), Buffer.from(manifest)),
);

class FormFile {
  readonly text = new PackedChunks();
  /** Numbered as `view` numbers a file's records. The submitter is in the manifest, and so is 0. */
  readonly entries: FiledEntry[];
  readonly submissions: PlannedSubmission[] = [];
  private readonly end: string;

  constructor(
    private readonly transmission: AirTransmission,
    private readonly mostBytes: number,
  ) {
    const [start, end] = airEnvelope(airDocuments.forms, transmission.year);
    this.text.add(start);
    this.end = end;
    this.entries = [{ record: 0, type: submitter.name, row: transmission.submitter }];
  }

  /** Takes as much of a submission as fits, and returns what is left of it. */
  take(planned: PlannedSubmission): PlannedSubmission | undefined {
    const { year } = this.transmission;
    const number = this.submissions.length + 1;
    const frame = headOf(planned, year, number, planned.forms.length) + transmittalEnd + this.end;
    const room = this.mostBytes - this.text.bytes - frame.length;
    const telephone = telephoneOf(planned.company, planned.transmittal);
    const body = new PackedChunks();
    let count = 0;
    for (const { row, corrects: was } of planned.forms) {
      heartbeat();
      const corrects = was && { id: linkTo(was), was: was.entry.row };
      const text = airXml(
        coverageElement(row, { year, recordId: count + 1, telephone, corrects }),
        2,
      );
      if (body.bytes + text.length > room && count + number > 1) break;
      body.add(text);
      count += 1;
    }
    const isWhole = count === planned.forms.length && room >= 0;
    // A company is divided only if it fills a file by itself.
    if (!isWhole && number > 1) return planned;
    this.text.add(headOf(planned, year, number, count));
    this.text.append(body);
    this.text.add(transmittalEnd);
    this.record({ ...planned, forms: planned.forms.slice(0, count) }, number);
    return count === planned.forms.length
      ? undefined
      : { ...planned, isAuthoritative: false, forms: planned.forms.slice(count) };
  }

  finish(folder: string, at: Date, replaces: number | undefined): BuiltFile {
    const { text, entries, submissions, transmission } = this;
    text.add(this.end);
    const hash = createHash('sha256');
    for (const chunk of text) hash.update(chunk);
    const name = formFileName(transmission.submitter.aca_tcc ?? '', at);
    const forms = submissions.reduce((sum, one) => sum + one.forms.length, 0);
    const facts = {
      name,
      bytes: text.bytes,
      sha256: hash.digest('hex'),
      submissions: submissions.length,
      forms,
    };
    const root = airManifest(transmission, facts, { uuid: randomUUID(), at });
    const [start, end] = airEnvelope(airDocuments.manifest, manifestYear(transmission.year, at));
    const manifest = Buffer.from(
      [start, ...root.children.map((one) => airXml(one, 1)), end].join(''),
    );
    const claims = submissions.flatMap(({ company, isAuthoritative }) =>
      isAuthoritative ? claimOf(company) : [],
    );
    return {
      format: acaFormat,
      path: join(folder, name),
      chunks: text,
      manifest: { name: manifestName(name), bytes: manifest },
      verifier: acaReadBack,
      entries,
      companies: [...new Set(submissions.map(({ company }) => numberOf(company)))],
      forms,
      income: 0n,
      withheld: 0n,
      test: transmission.test,
      resubmits: transmission.originalReceipt,
      transmissionId: textAt(root, 'ACABusinessHeader', 'UniqueTransmissionId'),
      facts: {
        kind: filingKinds[transmission.type],
        replaces,
        claims: claims.join(' ') || undefined,
      },
    };
  }

  private record(planned: PlannedSubmission, submission: number): void {
    const { company, transmittal, isAuthoritative, forms, replaces } = planned;
    const add = (entry: Omit<FiledEntry, 'record'>): number =>
      this.entries.push({ record: this.entries.length, submission, ...entry });
    this.submissions.push(planned);
    add({ type: companies.name, row: company, originalSubmission: replaces });
    if (isAuthoritative)
      add({
        type: transmittals.name,
        row: { ...transmittal, company: numberOf(company) },
        heading: true,
      });
    for (const [at, { row, corrects }] of forms.entries())
      add({
        type: coverageForms.name,
        row,
        recordId: at + 1,
        ...(corrects && { corrects: corrects.id, was: corrects.entry.row }),
      });
  }
}

const filingKinds = { O: undefined, C: 'correction', R: 'replacement' } as const;

export function writeFormFiles(
  { transmissions, kind, replaces }: Pick<AcaPlan, 'transmissions' | 'kind' | 'replaces'>,
  sender: Pick<AirTransmission, 'year' | 'submitter'>,
  folder: string,
  mostBytes = kind.type === 'R' ? airLimits.bytes : airLimits.bytesInOriginal,
): BuiltFile[] {
  const files: FormFile[] = [];
  for (const submissions of transmissions) {
    let open: FormFile | undefined;
    for (const planned of submissions)
      for (let left: PlannedSubmission | undefined = planned; left;) {
        if (!open) files.push((open = new FormFile({ ...sender, ...kind }, mostBytes)));
        left = open.take(left);
        if (left) open = undefined;
      }
  }
  if (kind.type === 'R' && files.length > 1)
    throw new Refusal(
      'No file was written: the replacement has grown past 100 MB, and cannot be split. Ask the AIR help desk, or file the forms as new originals (--unfiled).',
    );
  // The time is all that tells one file's name from another's.
  const now = Date.now();
  return files.map((file, at) => file.finish(folder, new Date(now + at), replaces));
}
