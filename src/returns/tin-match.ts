// The IRS's bulk TIN matching: lines of `type;tin;name;account`, which come back with one more field.
import { readFileSync } from 'node:fs';
import { type Payee, tinMatchResults } from '../../specs/forms/payee.ts';
import { tinMatchFormat } from '../../specs/irs/iris.ts';
import { nameCharacters } from '../../specs/irs/pub1220-records.ts';
import { standingNotice } from '../engine/edition.ts';
import { filingOutcome, issueFilings, numberedPath } from '../filings/filing.ts';
import { numberOf, selectCompanies } from '../records/companies.ts';
import { describeSubject } from '../records/findings.ts';
import { sortPeople } from '../records/people.ts';
import type { View } from '../store/library.ts';
import { companiesParameter, parameter, path } from '../tasks/parameters.ts';
import { task } from '../tasks/task.ts';
import { foldTo } from '../values/characters.ts';
import { attempt, Refusal } from '../values/errors.ts';
import { fullName } from '../values/name.ts';
import { counted, matchKey } from '../values/text.ts';
import { isPerson } from './payee.ts';
import { payees, returnType, specNamed } from './types.ts';
import { oneFormParameter } from './building.ts';

const linesInRequest = 100_000;

const nameOf = (payee: Payee): string =>
  foldTo(nameCharacters, isPerson(payee) ? fullName(payee) : (payee.business_name ?? ''))
    .toUpperCase()
    .slice(0, 40)
    .trim();

function payeesOf(view: View, year: number, selection?: string, form?: string): Payee[] {
  return selectCompanies(view, year, selection).flatMap((company) => {
    const all = sortPeople(payees, payees.list(view, year, numberOf(company)), '1');
    const withForm =
      form === undefined
        ? undefined
        : new Set(
            returnType(specNamed(form, year))
              .list(view, year, numberOf(company))
              .map(({ payee }) => payee),
          );
    return all.filter(({ payee }) => withForm?.has(payee) ?? true);
  });
}

function requestLine(payee: Payee): string {
  const type = payee.tin_type === undefined ? 3 : payee.tin_type === 'EIN' ? 1 : 2;
  return `${type};${payee.tin ?? ''};${nameOf(payee)};${matchKey(`${payee.company ?? ''}P${payee.payee ?? ''}`).slice(0, 20)}\r\n`;
}

export const buildTinMatchTask = task({
  name: 'build tin-match',
  command: 'BLDTIN',
  title: 'Build a TIN matching request',
  reports: true,
  parameters: [
    companiesParameter,
    oneFormParameter,
    parameter(
      'out',
      path,
      'File to write',
      'Its name must end in .txt. Over 100,000 payees are split into numbered files.',
      { required: true, suggested: 'TINMATCH.txt' },
    ),
  ],
  run(workspace, { company, form, out }) {
    const { library, year } = workspace;
    const all = library.read((view) => payeesOf(view, year, company, form));
    const asked = all.filter((payee) => payee.tin !== undefined && nameOf(payee) !== '');
    if (asked.length === 0)
      throw new Refusal(
        `No payee of company ${company} has a name and a TIN in ${year}, so no file was written.`,
      );
    const count = Math.ceil(asked.length / linesInRequest);
    const files = Array.from({ length: count }, (_, at) =>
      asked.slice(at * linesInRequest, (at + 1) * linesInRequest),
    ).map((rows, at) => ({
      format: tinMatchFormat,
      path: numberedPath(out, at, count),
      chunks: [Buffer.from(rows.map(requestLine).join(''))],
      entries: rows.map((row, index) => ({ record: index + 1, type: 'payees', row })),
      companies: [...new Set(rows.map(numberOf))],
      forms: rows.length,
      income: 0n,
      withheld: 0n,
    }));
    const leftOut =
      all.length === asked.length
        ? []
        : [`${counted(all.length - asked.length, 'payee')} with no name or no TIN left out.`];
    return filingOutcome(
      issueFilings(workspace, files),
      `Built a request for ${counted(asked.length, 'payee')}.`,
      [],
      [...leftOut, ...standingNotice(tinMatchFormat, year)],
    );
  },
});

/** Each line's result, by TIN and name. A duplicate request says nothing that the first did not. */
function readAnswer(bytes: Buffer): Map<string, string> {
  const text = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
  const results = new Map<string, string>();
  const unreadable: string[] = [];
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    const [, tin, name = '', result] =
      /^\s*\d?\s*;\s*([^;]*?)\s*;([^;]*);(?:[^;]*;)?\s*([0-8])\s*$/.exec(line) ?? [];
    if (result === undefined && line.trim() !== '')
      unreadable.push(
        `Line ${at + 1} is not type;TIN;name;account;result, with a result from 0 to 8.`,
      );
    if (result !== undefined && result !== '5')
      results.set(`${tin ?? ''} ${matchKey(name)}`, result);
  }
  if (unreadable.length > 0 || results.size === 0)
    throw new Refusal(
      "This is not the IRS's answer to a TIN matching request. Nothing was marked.",
      { details: unreadable.slice(0, 20) },
    );
  return results;
}

export const importTinMatchTask = task({
  name: 'import tin-match',
  command: 'IMPTIN',
  title: "Mark payees from the IRS's TIN matching answer",
  reports: true,
  parameters: [
    parameter(
      'file',
      path,
      'File to import',
      "The IRS's answer: the request's lines, each with its result.",
      { positional: true, required: true },
    ),
  ],
  run({ library, year }, { file }) {
    const results = readAnswer(attempt(`read ${file}`, () => readFileSync(file)));
    const answered = new Set<string>();
    const marked = library.write('import tin-match', (transaction) =>
      payeesOf(transaction, year).flatMap((payee) => {
        const key = `${payee.tin ?? ''} ${matchKey(nameOf(payee))}`;
        const row = { ...payee, tin_match: results.get(key) };
        if (row.tin_match === undefined) return [];
        answered.add(key);
        payees.put(transaction, year, row);
        return [row];
      }),
    );
    const meanings: Readonly<Record<string, string>> = tinMatchResults;
    const failed = marked.filter(({ tin_match = '' }) => '1234'.includes(tin_match));
    const unknown = results.size - answered.size;
    return {
      summary: `Marked ${counted(marked.length, 'payee')}: ${marked.length - failed.length} matched, ${failed.length} did not.`,
      notes:
        unknown === 0
          ? []
          : [
              `${counted(unknown, 'line is', 'lines are')} for a name and TIN that no payee has now, and changed nothing.`,
            ],
      report: () =>
        failed.map(
          (row) =>
            `${describeSubject({ type: payees, row })}: ${meanings[row.tin_match ?? ''] ?? ''}`,
        ),
      json: () => ({
        marked: marked.length,
        unknown,
        failed: failed.map(({ company, payee, tin_match }) => ({
          company,
          payee,
          result: tin_match,
        })),
      }),
    };
  },
});
