import { isAmount } from '../../src/engine/fixed/layout.ts';
import { bytesOf, type FileRecord } from '../../src/engine/fixed/reader.ts';
import { maskedText, recordLines } from '../../src/formats/describe.ts';
import { findingsByRecord, type Inspection } from '../../src/formats/inspect.ts';
import { describeInspection } from '../../src/formats/tasks.ts';
import { briefStatus } from '../../src/records/findings.ts';
import { dollars } from '../../src/values/money.ts';
import { wrap } from '../../src/values/text.ts';
import { positionsOf } from '../../src/engine/fixed/layout.ts';
import { List } from '../kit/list.tsx';
import type { Session } from '../kit/session.tsx';
import { Viewer } from '../kit/viewer.tsx';

/** A record's names and its first amount, to know it by. */
function gistOf(record: FileRecord): string {
  const slots = record.layout?.slots ?? [];
  const text = maskedText(record);
  const names = slots
    .filter(({ name }) => /^((first|last)_)?name$/.test(name))
    .map((slot) => bytesOf(slot, text).trim());
  const amount = slots
    .filter(isAmount)
    .map((slot) => bytesOf(slot, text))
    .find((bytes) => /^\d*[1-9]\d*$/.test(bytes));
  return [...names, amount === undefined ? '' : dollars(BigInt(amount))].join(' ').trim();
}

/** Anyone's agency file as a list of records, each of which opens field by field. */
export function openFileViewer(session: Session, name: string, inspection: Inspection): void {
  const { file } = inspection;
  const faults = findingsByRecord(inspection);
  const all = Array.from({ length: file.length }, (_, at) => at + 1);

  const showFields =
    (withEmpty: boolean) =>
    (number: number): void => {
      const lines = recordLines(file.record(number), faults.get(number) ?? [], withEmpty);
      session.open(
        new Viewer(session, { id: 'RECORD', title: 'Display Record', context: name, lines }),
      );
    };
  const showBytes = (): void => {
    const lines = {
      length: file.length,
      at: (index: number) => maskedText(file.record(index + 1)),
    };
    session.open(
      new Viewer(session, {
        id: 'BYTES',
        title: 'Display File',
        context: name,
        lines,
        ruler: true,
      }),
    );
  };

  session.open(
    new List<number>(session, {
      id: 'DSPFILE',
      title: 'Records of a File',
      items: (faultsOnly) => (faultsOnly ? [...faults.keys()] : all),
      context: () => `${name.slice(0, 24)}  ${describeInspection(inspection)}`,
      subset: 'Faults only',
      columns: [
        { heading: 'Record', width: 7, align: 'right', text: String },
        { heading: 'ID', width: 3, text: (number) => file.record(number).layout?.id ?? '?' },
        { heading: 'Kind', width: 17, text: (number) => file.record(number).layout?.title ?? '' },
        { heading: 'Holds', width: 28, text: (number) => gistOf(file.record(number)) },
        {
          heading: 'Faults',
          width: 10,
          text: (number) => (faults.has(number) ? briefStatus(faults.get(number) ?? []) : ''),
        },
      ],
      options: [
        { code: '5', label: 'Display', run: showFields(false) },
        { code: '6', label: 'Display with empty fields', run: showFields(true) },
      ],
      positionTo: (numbers, text) => numbers.findIndex((number) => number >= Number(text)),
      search: (text) => (number) =>
        maskedText(file.record(number)).toUpperCase().includes(text.toUpperCase()),
      detail: (number) =>
        (faults.get(number) ?? []).flatMap((fault) =>
          wrap(`Position ${positionsOf(fault)}: ${fault.message}`, 78),
        ),
      empty: () => 'No record has a fault.',
      keys: () => [{ name: 'F11', label: 'Bytes', run: showBytes }],
      help: 'Each line is one record of the file, with TINs masked. Position to takes a record number.',
    }),
  );
}
