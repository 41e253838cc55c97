// What payroll fields hold besides money. Hours and rates are decimal text, never floats.
import * as z from 'zod';
import { type Kind, patterned, text } from '../../src/engine/forms/kinds.ts';
import { BadValue } from '../../src/values/errors.ts';

function decimal(what: string, example: string, signed: boolean): Kind<string> {
  return {
    type: 'number',
    shape: `A number, such as ${example}`,
    width: 9,
    schema: z.string().regex(signed ? /^-?\d{1,9}(\.\d{1,6})?$/ : /^\d{1,9}(\.\d{1,6})?$/),
    read(value) {
      const plain = value
        .replace(/^\+?\$?/, '')
        .replace(/^(.*)-$/, '-$1')
        .replace(/,(?=\d{3}(,\d{3})*\.)/g, '')
        .replace(/,(?=\d\d?$)/, '.');
      const [, sign, whole = '', fraction = ''] =
        /^(-?)0*(\d{0,9})(?:\.(\d{0,6})0*)?$/.exec(plain) ?? [];
      if (sign === undefined || !/\d/.test(plain) || (sign !== '' && !signed))
        throw new BadValue(`is not ${what}. Write it like ${example}, with six decimals at most.`);
      const digits = `${whole || '0'}.${fraction}`.replace(/\.?0*$/, '');
      return digits === '0' ? undefined : sign + digits;
    },
    write: (value) => value,
  };
}

export const hours = decimal('a number of hours', '37.5', true);
export const rate = decimal('a rate', '18.25', false);
export const quantity = decimal('a number', '12.5', true);

export const payCode = patterned(/^[A-Z0-9][A-Z0-9_-]{0,7}$/, 8, 'Up to 8 letters or digits');

/** `5.001` is a spreadsheet's 5001, and must not be taken for another check. */
export const checkNumber: Kind<string> = {
  ...patterned(
    /^(?!\d{1,3}([. ]\d{3})+$)[A-Z0-9][A-Z0-9 #._-]{0,23}$/,
    12,
    'Up to 24 letters, digits or dashes',
  ),
  isFull: () => false,
};

/** A department, a job or another identifier of the user's own. It is never cut to fit a file. */
export const label = (width: number): Kind<string> => ({ ...text(width, 40), type: 'code' });

export const payCycles = { W: 'Weekly', B: 'Biweekly', S: 'Semimonthly', M: 'Monthly' };
