import { readFileSync } from 'node:fs';
import type { Cells, Office } from './office.ts';

/** An IRIS receipt ID of the right shape. */
export const receipt = (n: number) => `2026-${String(n).padStart(11, '0')}-4a6c57eda`;

export const markSent = (office: Office, texts: Cells = {}) =>
  office.run('filings mark-sent', texts);

export const statesOf = async (office: Office) =>
  (await office.json('filings list')).map(({ state }) => state);

/** Builds an EFW2C file, and gives its records. */
export async function efw2c(office: Office, texts: Cells = {}) {
  const {
    refused,
    summary,
    notes = [],
  } = await office.run('build efw2c', { out: office.path('W2C.txt'), ...texts });
  if (refused) throw new Error([summary, ...notes].join('\n'));
  return readFileSync(office.path('W2C.txt'), 'latin1').split('\r\n').slice(0, -1);
}

const tag = (name: string, text?: string) =>
  text === undefined ? '' : `<${name}>${text}</${name}>`;

export const irisError = (code: string, text?: string, path?: string, value?: string) =>
  tag(
    'ErrorInformationGrp',
    tag('ErrorMessageCd', code) +
      tag('ErrorMessageTxt', text) +
      tag('ErrorValueTxt', value) +
      tag('ElementPathTxt', path),
  );

export const irisSubmission = (id: number, status: string, records: Record<number, string> = {}) =>
  tag(
    'SubmissionResultGrp',
    tag('SubmissionId', String(id)) +
      tag('SubmissionStatusCd', status) +
      Object.entries(records)
        .map(([record, errors]) => tag('RecordResultGrp', tag('RecordId', record) + errors))
        .join(''),
  );

/** An answer in the shape of the IRS's schema. */
export const irisAnswer = (id: string, status: string, submissions = '', errors = '') =>
  `<TransStatusOrAckResponse xmlns="urn:us:gov:treasury:irs:ir"><ResultGrp>${tag('SearchId', id)}${tag('TransmissionResultGrp', tag('TransmissionStatusCd', status) + errors)}${submissions}</ResultGrp></TransStatusOrAckResponse>`;

export const acknowledge = (office: Office, answer: string | Buffer) =>
  office.run('filings ack', { file: office.file(answer, 'answer.xml') });
