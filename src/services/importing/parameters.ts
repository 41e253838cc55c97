// Parameters that the importing tasks share.
import { companyNumber } from '../../../specs/forms/parts.ts';
import { code, text, wholeNumber } from '../../engine/forms/kinds.ts';
import { parameter, path, yesNo } from '../../tasks/parameters.ts';
import { countryCodeLists } from './cells/cell-reader.ts';
import { maskedTinChoices } from './cells/records.ts';
import { dateOrders } from './cells/spellings.ts';
import { periodKinds } from './core/date-range.ts';
import { repeatedChoices } from './core/person-rows.ts';
import { reusedChoices } from './event-keys.ts';
import { profileName } from './profiles/profile.ts';

export const fileParameter = parameter(
  'file',
  path,
  'File to import',
  'A row updates the record with the same key. A column that is left out keeps its value.',
  { positional: true, required: true },
);

export const companyParameter = parameter(
  'company',
  companyNumber,
  'Company',
  'The company of every row, where the file has no such column.',
);

export const profileParameter = parameter(
  'profile',
  text(24, 1000),
  'Profile',
  "A saved profile's name, or a profile's .json file.",
);

export const sumParameter = parameter(
  'sum',
  yesNo,
  'Add up rows',
  'Add up the amounts of all the rows that are for one person.',
);

export const importScanParameter = parameter(
  'scan',
  yesNo,
  'Scan only',
  'Say what would be added, changed and refused, and store nothing.',
);

export const skipRowsParameter = parameter(
  'skip_errors',
  yesNo,
  'Skip bad rows',
  'Store the rows that can be read. Otherwise one bad row stops the whole import.',
);

export const safetyParameters = [importScanParameter, skipRowsParameter] as const;

export const headingsParameter = parameter(
  'columns',
  text(40, 2000),
  'Columns',
  'What some columns hold, by heading or number: "Gross pay=box1,7=skip". 9=+box6 adds a column to a box.',
);

export const repeatedParameter = parameter(
  'repeated',
  code(repeatedChoices),
  'Repeated amounts',
  "What federal amounts are that stand on each of a person's state rows alike.",
);

export const reusedParameter = parameter(
  'reused',
  code(reusedChoices),
  'Reused numbers',
  'What a row is that has the number of a record on file, and another date.',
);

export const saveProfileParameter = parameter(
  'save_profile',
  profileName,
  'Save as profile',
  'Keep how the columns were read under this name, for the next file with these headings.',
);

/** These settle what a file leaves open. A screen asks for one only when it is needed. */
export const readingParameters = [
  parameter(
    'rejects',
    path,
    'File for bad rows',
    'Where the rejected rows go. When bad rows are skipped, the default is beside the file, as NAME.rejected.csv.',
  ),
  parameter('sheet', text(31), 'Sheet', "The name or number of a workbook's sheet."),
  headingsParameter,
  parameter(
    'dates',
    code(dateOrders),
    'Dates',
    'How to read a date such as 03/04/2026, where no other date in the file shows it.',
  ),
  parameter(
    'masked_tins',
    code(maskedTinChoices),
    'Masked TINs',
    'What to do with a TIN such as ***-**-1234.',
  ),
  parameter(
    'country_codes',
    code(countryCodeLists),
    'Country codes',
    'Which list two-letter country codes are from. It is needed only for a code that the two lists disagree on.',
  ),
  parameter(
    'start',
    wholeNumber(1, 999_999_999),
    'Starting number',
    'The first number to assign, instead of the one in the profile.',
  ),
] as const;

export const rangeParameters = [
  parameter(
    'from',
    text(10),
    'From',
    "The start of the range on the profile's date field: a date, a period as CCYYPP, or an offset from today such as -10.",
  ),
  parameter(
    'to',
    text(10),
    'To',
    'The end of the range, written in the same way. +0 is today, or this period.',
  ),
  parameter(
    'period',
    code(periodKinds),
    'Pay period',
    'Makes the range count pay periods of this kind instead of days.',
  ),
] as const;

export const againParameter = parameter(
  'again',
  yesNo,
  'Marked rows too',
  'Export the rows that the profile has marked as exported, too.',
);
