// What bank and EFTPS fields hold. Each is shown only on its entry screen.
import * as z from 'zod';
import { code, type Kind, patterned, secret } from '../../src/engine/forms/kinds.ts';
import { readBankAccount, readRoutingNumber, routingFlaw } from '../../src/values/bank.ts';

export const routingNumber: Kind<string> = secret({
  type: 'code',
  shape: 'Nine digits, the first group on a check',
  width: 9,
  schema: z.string().refine((digits) => routingFlaw(digits) === undefined),
  read(text, { repaired }) {
    if (!repaired || !/^[1-9]\d{7}$/.test(text)) return readRoutingNumber(text);
    const whole = readRoutingNumber(`0${text}`);
    repaired('leading zeros were put back');
    return whole;
  },
  write: (value) => value,
  isFull: (text) => text.length === 9,
});

export const bankAccount: Kind<string> = secret({
  type: 'code',
  shape: '4 to 17 digits or letters, with any leading zeros',
  width: 17,
  schema: z.string().regex(/^[A-Z\d]{4,17}$/),
  read: readBankAccount,
  write: (value) => value,
});

export const accountType = code({ C: 'Checking', S: 'Savings' });

export const pin = secret(patterned(/^\d{4}$/, 4, 'Four digits, with any leading zeros'));
