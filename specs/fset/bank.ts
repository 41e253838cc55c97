import { field } from '../../src/engine/forms/field.ts';
import { form, type RowOf, section } from '../../src/engine/forms/form.ts';
import { code, phone, text } from '../../src/engine/forms/kinds.ts';
import { companyField } from '../forms/parts.ts';
import { accountType, bankAccount, routingNumber } from '../treasury/kinds.ts';

const required = { required: true };

export const debitAccountForm = form('Illinois UI debit account', [
  section('', [
    companyField,
    field('routing', routingNumber, 'Routing number', 'Of the bank that IDES debits.', required),
    field('bank_name', text(40), 'Bank', "The bank's name.", required),
    field('bank_account', bankAccount, 'Account number', 'The account that IDES debits.', required),
    field(
      'kind',
      accountType,
      'Kind of account',
      "Checking is sent as 1 and savings as 2. Illinois's guide does not explain its codes, so this is recalled.",
      { ...required, initial: 'C' },
    ),
    field(
      'holder_kind',
      code({ B: 'Business', P: 'Personal' }),
      'Held as',
      "Business is sent as 1 and personal as 2. Illinois's guide does not explain its codes, so this is recalled.",
      { ...required, initial: 'B' },
    ),
    field('holder', text(40), 'Name on the account', "Left empty, it is the company's name."),
  ]),
  section('Whom IDES asks about a debit', [
    field('contact_first_name', text(20), 'First name', "The contact's first name.", required),
    field('contact_middle_name', text(20), 'Middle name', 'Only its initial is sent.'),
    field('contact_last_name', text(25), 'Last name', "The contact's last name.", required),
    field('contact_phone', phone, 'Telephone', "Left empty, it is the company's contact's."),
    field('contact_email', text(40), 'E-mail', "Left empty, it is the company's contact's."),
  ]),
]);

export type DebitAccount = RowOf<typeof debitAccountForm>;
