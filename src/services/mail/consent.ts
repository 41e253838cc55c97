// Recording a person's consent to e-mail, and its withdrawal.
import type { Consent } from '../../../specs/forms/consent.ts';
import { companyField, personNumber } from '../../../specs/forms/parts.ts';
import { date } from '../../engine/forms/kinds.ts';
import { numberingOf } from '../../records/people.ts';
import { describeKey, type RecordType } from '../../records/record-type.ts';
import { parameter, yesNo } from '../../tasks/parameters.ts';
import { task, type Task } from '../../tasks/task.ts';
import { today, usDate } from '../../values/date.ts';
import { Refusal, UsageError } from '../../values/errors.ts';
import { changed, textIn, type Row } from '../../values/row.ts';
import { inOtherYears } from '../furnishing/consents.ts';
import { personTypeOf } from '../furnishing/deliveries.ts';
import { mailbox } from './setup.ts';

/** The types of people who can consent: employees and payees. */
export const consentingTypes = (types: readonly RecordType[]): RecordType[] =>
  types.filter(
    (type) => type.person && personTypeOf(type) === type && type.form.field('consent_date'),
  );

export const consentTask = (types: readonly RecordType[]): Task =>
  task({
    name: 'mail consent',
    command: 'CHGCONSENT',
    title: 'Record a consent to e-mail, or its withdrawal',
    intro: 'For many people, import the columns email and consent_date.',
    role: 'clerk',
    parameters: [
      { ...companyField, required: true },
      parameter('employee', personNumber, 'Employee number', 'Give this or a payee.'),
      parameter('payee', personNumber, 'Or payee number', 'Give this or an employee.'),
      parameter('email', mailbox, 'E-mail', 'Leave it out to keep the address on file.'),
      parameter(
        'on',
        date,
        'Date',
        'The day of the consent or withdrawal. Leave it out for today.',
      ),
      parameter(
        'withdrawn',
        yesNo,
        'Withdrawn',
        'The person has withdrawn their consent, and gets paper from now on.',
      ),
    ],
    run({ library, year }, { email, on = today(), withdrawn, ...key }) {
      const [type, other] = consentingTypes(types).filter(
        (one) => textIn(key, numberingOf(one).numberField) !== '',
      );
      if (!type || other)
        throw new UsageError('Name one person: an --employee or a --payee.', { field: 'employee' });
      if (on > today()) throw new Refusal(`${usDate(on)} has not come yet.`, { field: 'on' });
      return library.write('record a consent', (transaction) => {
        const person: (Row & Consent) | undefined = type.get(transaction, year, key);
        const field = numberingOf(type).numberField;
        if (!person)
          throw new Refusal(`There is no ${describeKey(type, key)} in ${year}. Check the number.`, {
            field,
          });
        const address = email ?? person.email;
        if (!withdrawn && address === undefined)
          throw new Refusal('An address is needed (--email).', { field: 'email' });
        const records = [{ year, person }, ...inOtherYears(transaction, year, type, person)];
        const opposite = records
          .map((one) => (withdrawn ? one.person.consent_date : one.person.consent_withdrawn))
          .find((day) => day !== undefined && on < day);
        if (opposite !== undefined)
          throw new Refusal(
            `The ${withdrawn ? 'consent' : 'withdrawal'} on file is later: ${usDate(opposite)}. Check the date.`,
            { field: 'on' },
          );
        // The audit trail keeps the dates that these replace.
        const dates = withdrawn
          ? { consent_withdrawn: on }
          : { consent_date: on, consent_withdrawn: undefined };
        const entered = withdrawn && email === undefined ? dates : { email: address, ...dates };
        for (const one of records) type.put(transaction, one.year, changed(one.person, entered));
        const who = type.nameOf(person);
        return {
          summary: withdrawn
            ? `${who} now gets paper. Confirm that in writing (print consent --withdrawals).`
            : `${who} consented on ${usDate(on)} to e-mail at ${address ?? ''}.`,
          notes: records.slice(1).map((one) => `It is recorded for tax year ${one.year} too.`),
        };
      });
    },
  });
