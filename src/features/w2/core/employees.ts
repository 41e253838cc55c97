import { w2Form, type W2 } from '../../../../specs/forms/w2.ts';
import { listInBrief } from '../../../records/brief.ts';
import { withTin } from '../../../records/people.ts';
import { keptIn, numberKey, type RecordType } from '../../../records/record-type.ts';
import type { View } from '../../../store/library.ts';
import { businessDays } from '../../../values/business-day.ts';
import { isoDate, type IsoDate } from '../../../values/date.ts';
import { lastNameFirst, nameFields } from '../../../values/name.ts';
import { changed, textIn } from '../../../values/row.ts';
import type { Sequence } from '../../../values/sequence.ts';

const collectionOf = (year: number, company: string): string => `${year}/${company}/employees`;

const storage = keptIn<W2>(collectionOf, (key) => numberKey(textIn(key, 'employee')));

/** SSA's verification is of these, and lapses when one of them changes. */
const verifiedFields = ['ssn', 'first_name', 'last_name'] as const;

/** An employee's record is their W-2 for the year. */
export const employees: RecordType<W2> = {
  name: 'employees',
  noun: 'employee',
  form: w2Form,
  keyFields: ['company', 'employee'],
  person: { numberField: 'employee', tinField: 'ssn' },
  briefFields: ['company', 'employee', 'ssn', ...nameFields],
  nameOf: lastNameFirst,
  ...storage,
  put(transaction, year, w2) {
    const before = w2.ssn_match === undefined ? undefined : storage.get(transaction, year, w2);
    const isStale =
      before !== undefined &&
      before.ssn_match === w2.ssn_match &&
      verifiedFields.some((name) => before[name] !== w2[name]);
    storage.put(transaction, year, isStale ? changed(w2, { ssn_match: undefined }) : w2);
  },
};

/** A company's W-2s that have one SSN. No others are parsed. */
export const staffWithSsn = (view: View, year: number, company: string, ssn: string): W2[] =>
  withTin(listInBrief(view, employees, year, company), 'ssn', ssn).flatMap(
    (one) => employees.get(view, year, one) ?? [],
  );

/** One way to read a company's W-2s. */
export type StaffReader = (view: View, year: number, company: string) => Sequence<W2>;

export const heldStaff: StaffReader = (view, year, company) => employees.list(view, year, company);

/** For more W-2s than should be in memory at once. */
export const scannedStaff: StaffReader = (view, year, company) =>
  view.scan?.(collectionOf(year, company)) ?? heldStaff(view, year, company);

/** January 31, which no federal holiday can move further than a weekend does. */
export const w2DueDate = (year: number): IsoDate =>
  businessDays.onOrAfter(isoDate(year + 1, 1, 31));
