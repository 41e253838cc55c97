// A Form 1095-C is kept beside its employee's record, which has the name, SSN and address.
import { acaFormat } from '../../../../specs/aca/air.ts';
import {
  type Coverage,
  coverageForm,
  identityFields,
  isBlankCoverage,
} from '../../../../specs/aca/coverage.ts';
import { type AleTransmittal, transmittalForm } from '../../../../specs/aca/transmittal.ts';
import type { Company } from '../../../../specs/forms/company.ts';
import { companies, numberOf, requireCompany } from '../../../records/companies.ts';
import { joiner } from '../../../records/joining.ts';
import { companyIn, keptIn, numberKey, type RecordType } from '../../../records/record-type.ts';
import { rebased } from '../../../records/saving.ts';
import type { CorrectionSeries } from '../../../services/filings/differences.ts';
import type { FiledWith } from '../../../services/filings/filing-status.ts';
import type { View } from '../../../store/library.ts';
import { kindOf, type RecordKind } from '../../../tasks/kinds.ts';
import { lastNameFirst } from '../../../values/name.ts';
import { differingFields, picked, type Row, textIn } from '../../../values/row.ts';
import { requireEmployee } from '../../payroll/core/admit.ts';
import { employees } from '../../w2/core/employees.ts';

const identityOf = (row: Row): Row => picked(row, identityFields);
const isIdentity = new Set(identityFields);

const own = keptIn<Coverage>(
  (year, company) => `${year}/${company}/1095-C`,
  (key) => numberKey(textIn(key, 'employee')),
);

// Built by assignment or spread, a row with every month's fields takes four times the memory.
const withEmployees = joiner('employee', (employee = {}, lines) =>
  Object.fromEntries([...Object.entries(identityOf(employee)), ...Object.entries(lines)]),
);

export const coverageForms: RecordType<Coverage> = {
  name: '1095-C',
  noun: '1095-C',
  form: coverageForm,
  keyFields: employees.keyFields,
  person: employees.person,
  parent: employees,
  briefFields: employees.briefFields,
  nameOf: lastNameFirst,
  places: (year, key) => [...employees.places(year, key), ...own.places(year, key)],
  remove: (transaction, year, key) => own.remove(transaction, year, key),
  get(view, year, key) {
    const lines = own.get(view, year, key);
    return lines && { ...identityOf(employees.get(view, year, key) ?? {}), ...lines };
  },
  admit(view, year, row) {
    if (row.ssn === undefined || row.last_name === undefined) requireEmployee(view, year, row);
    // A first form starts from the employee's whole record, W-2 boxes and all.
    return picked(
      row,
      Object.keys(row).filter((name) => coverageForm.field(name)),
    );
  },
  put(transaction, year, row) {
    const employee = employees.get(transaction, year, row) ?? {};
    const differing = differingFields(identityOf(employee), identityOf(row));
    if (differing.length > 0) employees.put(transaction, year, rebased(employee, row, differing));
    const lines = Object.keys(row).filter((name) => !isIdentity.has(name));
    own.put(transaction, year, picked(row, ['company', 'employee', ...lines]));
  },
  list(view, year, company) {
    const boxes = own.list(view, year, company);
    if (boxes.length === 0) return boxes;
    return withEmployees({ boxes, people: employees.list(view, year, company) }, (row) =>
      employees.get(view, year, row),
    );
  },
};

export const coverageKind: RecordKind = {
  ...kindOf(coverageForms, 'COV'),
  name: 'coverage',
  noun: 'coverage',
};

export const coverageSeries: CorrectionSeries = {
  type: coverageForms,
  isDue: (row) => !isBlankCoverage(row),
};
export const coverageFiledWith: FiledWith = { receiver: acaFormat, tracks: () => [coverageSeries] };

/** The forms of a company that are filed and printed. */
export const dueForms = (view: View, year: number, company: Company): Coverage[] =>
  coverageForms.list(view, year, numberOf(company)).filter((row) => !isBlankCoverage(row));

export const transmittals: RecordType<AleTransmittal> = {
  name: '1094-C',
  noun: '1094-C',
  form: transmittalForm,
  keyFields: ['company'],
  belongsTo: companies,
  lasting: true,
  nameOf: () => 'Form 1094-C',
  ...keptIn(
    (year, company) => `${year}/${company}/1094-C`,
    () => 'transmittal',
  ),
  admit(view, year, row) {
    requireCompany(view, year, companyIn(row));
    return row;
  },
};

export const transmittalKind: RecordKind = {
  ...kindOf(transmittals, 'ALE'),
  name: 'aca-employers',
  noun: 'Form 1094-C',
};
