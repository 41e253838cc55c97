// A profile's settings and rules, declared once for its screens, its JSON and its checks.
import { companyNumber } from '../../../../specs/forms/parts.ts';
import { field } from '../../../engine/forms/field.ts';
import type { ValuesOf } from '../../../engine/forms/form.ts';
import {
  code,
  date,
  type Kind,
  patterned,
  text,
  wholeNumber,
} from '../../../engine/forms/kinds.ts';
import { path, yesNo } from '../../../tasks/parameters.ts';
import { BadValue } from '../../../values/errors.ts';
import { countryCodeLists } from '../cells/cell-reader.ts';
import { maskedTinChoices } from '../cells/records.ts';
import { dateOrders } from '../cells/spellings.ts';
import { periodKinds } from '../core/date-range.ts';
import { limits } from '../core/limits.ts';
import { repeatedChoices } from '../core/person-rows.ts';

export const profileName = patterned(/^[A-Z0-9][\w-]{0,23}$/, 24, 'Letters, digits and dashes');
const position = wholeNumber(1, limits.lineLength);
const expression = text(50, 500);
const word = (choices: Readonly<Record<string, string>>): Kind<string> => ({
  ...code(choices),
  isFull: () => false,
});

const dateFormat: Kind<string> = {
  ...text(10),
  type: 'code',
  shape: 'Such as MM/DD/YY, DD.MM.CCYY or CYYMMDD',
  read(value) {
    const format = value.toUpperCase().replace('YYYY', 'CCYY');
    const parts = format.match(/C{0,2}YY|MM|DD|[^-/.: ]/g)?.map((part) => part.slice(-2));
    if (parts?.sort().join() === 'DD,MM,YY') return format;
    throw new BadValue('is not a date format. Write it like MM/DD/YY, DD.MM.CCYY or CYYMMDD.');
  },
};

export const delimiters: Readonly<Record<string, string>> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  pipe: '|',
  blank: ' ',
};

export const generalSettings = [
  field('name', profileName, 'Profile name', 'The name by which it is run.', { required: true }),
  field('description', text(40), 'Description', 'What the profile is for.'),
  field('file', path, 'File', 'The file to use when no other is named.'),
  field(
    'layout',
    word({ delimited: 'Columns', fixed: 'Fixed positions', automatic: 'Found by the import' }),
    'Layout',
    'Whether fields are in columns, as in CSV and workbooks, or at fixed positions. Automatic is for a profile that was saved from a preview.',
    { initial: 'delimited' },
  ),
  field(
    'encoding',
    word({ utf8: 'UTF-8', cp1252: 'Windows', cp037: 'EBCDIC' }),
    'Encoding',
    'Leave it empty for ordinary text. Packed and binary numbers need cp037 or cp1252.',
  ),
  field(
    'record_length',
    position,
    'Record length',
    'For a fixed file with no line ends, as an AS/400 sends in binary. Leave it empty if each record is a line.',
  ),
  field(
    'delimiter',
    word({
      comma: 'Commas',
      semicolon: 'Semicolons',
      tab: 'Tabs',
      pipe: 'Pipes',
      blank: 'Single spaces',
    }),
    'Delimiter',
    'What parts the columns. An import finds any but a blank by itself.',
  ),
  field(
    'headings',
    wholeNumber(0, 99),
    'Heading rows',
    'How many rows come before the first record, not counting blank ones. The last names the columns. An export writes at most one.',
  ),
  field(
    'select',
    expression,
    'Select records',
    'Only records for which this is true are taken, as in status = "A" and box1 > 0.',
  ),
] as const;

export const importSettings = [
  field('sheet', text(31), 'Sheet', "The name or number of a workbook's sheet."),
  field('company', companyNumber, 'Company', 'The company of every row, where the file has none.'),
  field(
    'start',
    wholeNumber(1, 999_999_999),
    'Starting number',
    'For a file with no company, employee or payee numbers: the first record gets this one, the second the next, and so on.',
  ),
  field('sum', yesNo, 'Add up rows', 'Add up the amounts of all the rows that are for one person.'),
  field(
    'unchanged',
    text(1, 1),
    'Leave-unchanged mark',
    'A field that holds only this character keeps the value on file.',
  ),
  field(
    'then',
    profileName,
    'Then run profile',
    'Another profile, whose file is merged in by number as part of the same import.',
  ),
] as const;

/** What a preview keeps, for a file that is read as any import would read it. */
export const automaticSettings = [
  field('columns', text(40, 2000), 'Columns', 'What some columns hold, as --columns says it.'),
  field('dates', code(dateOrders), 'Dates', 'How to read a date such as 03/04/2026.'),
  field('masked_tins', code(maskedTinChoices), 'Masked TINs', 'What to do with a masked TIN.'),
  field(
    'country_codes',
    code(countryCodeLists),
    'Country codes',
    'Which list country codes are from.',
  ),
  field(
    'repeated',
    code(repeatedChoices),
    'Repeated amounts',
    "What federal amounts are that stand on each of a person's state rows alike.",
  ),
  field(
    'for_headings',
    patterned(/^[0-9A-F]{16}$/, 16, 'Sixteen hexadecimal digits'),
    'For headings',
    'A digest of the headings that it was saved for. It is offered for each file that has them.',
  ),
] as const;

export const exportSettings = [
  field(
    'sort',
    text(40),
    'Sort by',
    'Fields in order of importance, with a minus for descending: state, -box1.',
  ),
  field('mark', yesNo, 'Mark exported rows', 'Each record is exported by this profile only once.'),
] as const;

export const rangeSettings = [
  field(
    'range_field',
    text(24),
    'Date field for range',
    'The date by which a range chooses records.',
  ),
  field(
    'from',
    text(10),
    'Range from',
    'A date, a period as CCYYPP, or an offset from today such as -10.',
  ),
  field('to', text(10), 'Range to', 'The end of the range. +0 is today, or this period.'),
  field(
    'period',
    code(periodKinds),
    'Pay period',
    'Makes the range count pay periods of this kind instead of days.',
  ),
  field(
    'period_start',
    date,
    'A period starts on',
    'The first day of any one weekly or biweekly period.',
  ),
] as const;

export const subjectSettings = [
  field(
    'direction',
    code({ import: 'Import', export: 'Export' }),
    'Direction',
    'Whether it reads or writes a file.',
    { required: true },
  ),
  field('kind', text(12), 'Records', 'What the records are: companies, employees and so on.', {
    required: true,
  }),
  field('form', text(12), 'Form', 'For payees, the form.'),
] as const;

export const allSettings = [
  ...subjectSettings,
  ...generalSettings,
  ...importSettings,
  ...automaticSettings,
  ...exportSettings,
  ...rangeSettings,
] as const;

export const placeOptions = [
  field(
    'field',
    text(30),
    'Field',
    "A column's name, such as box1, or a name of your own for an auxiliary field.",
    { required: true },
  ),
  field('column', text(14), 'Column', "In a delimited file, the column's number or its heading."),
  field('from', position, 'From position', 'The first position in a fixed record, counted from 1.'),
  field('to', position, 'To position', 'The last position.'),
  field(
    'storage',
    word({ Z: 'Zoned', P: 'Packed', B: 'Binary' }),
    'Stored as',
    'Leave it empty for text and ordinary digits.',
  ),
  field(
    'decimals',
    wholeNumber(0, 9),
    'Decimal positions',
    'How many of the digits are decimals, in a number that has no point.',
  ),
  field(
    'date_format',
    dateFormat,
    'Date format',
    'CCYY is a year with its century. The C of CYYMMDD is 0 for 19 and 1 for 20.',
  ),
  field('time', yesNo, 'Hours and minutes', 'The file has 7:30 for 7.50.'),
  field('condition', expression, 'Condition', 'The field is filled only when this is true.'),
  field(
    'value',
    expression,
    'Computed as',
    'An expression that gives the value, such as regular + overtime.',
  ),
] as const;

export const importOptions = [
  field('default', text(30), 'Default', 'The value when the file has none.'),
  field(
    'test',
    text(10),
    'Test for',
    'For a checkbox: it is set when the file has this there, and cleared otherwise.',
  ),
  field(
    'auxiliary',
    yesNo,
    'Auxiliary',
    'The field is not stored. Conditions and computed fields use it by its name.',
  ),
] as const;

export const exportOptions = [
  field('heading', text(30), 'Heading', "The column's heading, if not the field's name."),
  field('no_point', yesNo, 'Leave out the point', 'The decimals are implied.'),
  field('zeros', yesNo, 'Leading zeros', 'A number fills its positions with zeros.'),
  field('minus_right', yesNo, 'Minus on the right', 'A loss is written 12.00-.'),
] as const;

export const allOptions = [...placeOptions, ...importOptions, ...exportOptions] as const;

/** Where one field is in the file, and how it is converted. A field may have several. */
export type ProfileRule = ValuesOf<(typeof allOptions)[number]> & { readonly field: string };

export type Profile = ValuesOf<(typeof allSettings)[number]> & {
  readonly name: string;
  readonly kind: string;
  readonly fields: readonly ProfileRule[];
};
