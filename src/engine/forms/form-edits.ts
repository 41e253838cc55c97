import { byFieldNames } from '../../values/field-names.ts';
import { once } from '../../values/memo.ts';
import { dollars } from '../../values/money.ts';
import type { Row } from '../../values/row.ts';
import { needsTransliteration, toAscii } from '../../values/text.ts';
import { inYear } from '../../values/years.ts';
import { rule, type Finding } from '../edits.ts';
import { labelOf } from './field.ts';
import type { Form } from './form.ts';

export const formRules = {
  notInYear: rule(
    'BOX-NOT-IN-YEAR',
    'error',
    'A box or code may be used only in the tax years whose form has it.',
    'Empty the box, or check that you are working in the right tax year.',
  ),
  negative: rule(
    'AMOUNT-NEGATIVE',
    'error',
    'Amounts are totals for the year, and only a loss may be below zero.',
    'Enter the net amount for the year. A refund for an earlier year is a correction to that year.',
  ),
  notLatin: rule(
    'TEXT-NOT-LATIN',
    'warning',
    'Agency files hold Latin letters only, so other scripts are spelled out by sound.',
    "Enter the spelling on the person's Social Security card or IRS notice.",
  ),
};

const fieldsOf = once((form: Form) =>
  byFieldNames((names) =>
    names.map((name) => {
      const field = form.field(name);
      return field && { field, since: field.since, until: field.until };
    }),
  ),
);

/** The edits that follow from a form's declaration alone. */
export function reviewForm(form: Form, row: Row, year: number): Finding[] {
  const findings: Finding[] = [];
  const fields = fieldsOf(form)(row);
  let place = 0;
  for (const name in row) {
    const value = row[name];
    const known = fields[place++];
    if (value === undefined || !known) continue;
    const { field } = known;
    if (!inYear(known, year)) {
      const message = `${labelOf(field)} is not on the ${year} form.`;
      findings.push({ rule: formRules.notInYear, field: name, message });
    } else if (typeof value === 'number' && value < 0 && !field.signed) {
      const message = `${labelOf(field)} is ${dollars(value)}, which is below zero.`;
      findings.push({ rule: formRules.negative, field: name, message });
    } else if (typeof value === 'string' && needsTransliteration(value)) {
      const message = `${labelOf(field)} will be filed as ${toAscii(value).toUpperCase()}.`;
      findings.push({ rule: formRules.notLatin, field: name, message });
    }
  }
  return findings;
}
