// The exceptions. An error in a return is fatal to it, and one in a worker rejects that worker.
import { amountFields } from '../../specs/quarterly/totals.ts';
import { type Edit, edit, fault } from '../engine/edits.ts';
import { companies } from '../records/companies.ts';
import type { RecordType } from '../records/record-type.ts';
import { usDate } from '../values/date.ts';
import { type Cents, dollars, percentOf } from '../values/money.ts';
import { counted } from '../values/text.ts';
import { isRefusedSsn, isUnlikelySsn } from '../values/tin.ts';
import { employees } from '../w2/employees.ts';
import type { Draft } from './draft.ts';
import { quarterTotals, stateName, uiAccounts } from './records.ts';
import { listedBase } from './terms.ts';
import { months, type Worker } from './worker.ts';

/** An edit, with the type of record on which its fault is put right. */
export type UiEdit<Subject> = Edit<Subject, Draft> & { readonly mendIn: RecordType };

const on = <Subject>(
  mendIn: RecordType,
  edits: readonly Edit<Subject, Draft>[],
): UiEdit<Subject>[] => edits.map((one) => ({ ...one, mendIn }));

export const keyAccounts = 'under GO UI, option 10 (WRKUIACCT), or with import ui-accounts';

export const returnEdits: readonly UiEdit<Draft>[] = [
  ...on<Draft>(companies, [
    edit(
      'UI-EMPLOYER',
      'error',
      {
        rule: "A return has the employer's EIN and name.",
        remedy: "Key them on the company's record (ENTCO), or import companies.",
      },
      ({ company }) => [
        !company.ein && fault('ein', 'The company has no EIN.'),
        !company.name && fault('name', 'The company has no name.'),
      ],
    ),
    edit(
      'UI-NO-STATE',
      'error',
      {
        rule: 'Every paycheck is earned in a state.',
        remedy:
          'Give those paychecks a work state (WRKPAY), or mark the employee as outside unemployment insurance (WRKRATE).',
      },
      ({ state, workers }) =>
        state === '' &&
        fault(
          'state',
          `${counted(workers.length, 'employee was', 'employees were')} paid with no work state.`,
        ),
    ),
  ]),
  ...on<Draft>(uiAccounts, [
    edit(
      'UI-ACCOUNT',
      'error',
      {
        rule: 'A company that pays covered wages in a state has an unemployment account there.',
        remedy: `Key the number ${keyAccounts} (columns company, state, ui_account, ui_rate).`,
      },
      ({ state, account }) =>
        state !== '' &&
        !account.ui_account &&
        fault('ui_account', `The company has no ${stateName(state)} UI account number.`),
    ),
    edit(
      'UI-WAGE-BASE',
      'error',
      {
        rule: 'Taxable wages cannot be worked out without the wage base.',
        remedy: `Key the base from the rate notice ${keyAccounts} (column wage_base).`,
      },
      ({ state, year, wageBase, workers }) =>
        state !== '' &&
        wageBase === undefined &&
        workers.length > 0 &&
        fault('wage_base', `Greenbar does not know the ${year} wage base of ${stateName(state)}.`),
    ),
    edit(
      'UI-BASE-UNSURE',
      'warning',
      {
        rule: "Some states' wage bases are from memory, in doubt, or depend on the employer.",
        remedy:
          'Check the base against the rate notice, and key it on the state account, which ends this warning.',
      },
      ({ account, year, wageBase = 0, workers }) => {
        const base = account.wage_base === undefined ? listedBase(account, year) : undefined;
        const doubt = base?.caution ?? (base?.standing === 'recalled' && 'It is from memory.');
        return (
          workers.length > 0 &&
          !!doubt &&
          fault('wage_base', `The wage base is taken as ${dollars(wageBase)}. ${doubt}`)
        );
      },
    ),
    edit(
      'UI-RATE',
      'warning',
      {
        rule: "The contribution is the taxable wages times the employer's rate.",
        remedy: `Key the rate ${keyAccounts} (column ui_rate), or mark the employer as reimbursing.`,
      },
      ({ state, rate, workers }) =>
        state !== '' &&
        rate === undefined &&
        workers.length > 0 &&
        fault('ui_rate', 'There is no rate for the quarter, so no contribution is worked out.'),
    ),
    edit(
      'UI-RATE-UNLIKELY',
      'warning',
      {
        rule: 'A rate is keyed in percent: 3.35, and not 0.0335 or 33.5.',
        remedy: 'Check it against the rate notice.',
      },
      ({ rate = '0' }) =>
        /^(0\.0[0-5]\d\d|[2-9]\d(\.|$)|100$)/.test(rate) &&
        fault('ui_rate', `The rate is ${rate}%.`),
    ),
    edit(
      'UI-NO-PERIODS',
      'warning',
      {
        rule: "Weeks and the 12th-of-the-month counts come from pay periods. A check with none is taken to cover the employee's pay cycle up to its date, or else its month.",
        remedy:
          'Check the weeks and counts. To change them, give the paychecks their periods, or key quarter totals.',
      },
      ({ workers }) => {
        const count = workers.reduce((sum, one) => sum + one.undated_checks, 0);
        return (
          count > 0 &&
          fault(
            undefined,
            `${counted(count, 'paycheck has', 'paychecks have')} no pay period, so weeks and monthly counts are estimated.`,
          )
        );
      },
    ),
    edit(
      'UI-NO-COUNTS',
      'warning',
      {
        rule: 'A return counts those who worked or were paid for the period that has the 12th of each month.',
        remedy:
          'Key month1, month2 and month3 in the quarter totals, unless nobody was employed on those days.',
      },
      ({ workers }) =>
        workers.length > 0 &&
        !workers.some((one) => months.some((name) => one[name])) &&
        fault(
          undefined,
          `${counted(workers.length, 'employee was', 'employees were')} paid, but all three monthly counts are 0.`,
        ),
    ),
    edit(
      'UI-OTHER-STATES',
      'warning',
      {
        rule: "Wages paid in another state first are counted toward this state's base. Not every state allows that, and some count only the taxable part.",
        remedy:
          'Ask the state, and key its rule as "Other states count" on the state account, which ends this warning.',
      },
      ({ account, workers }) => {
        const credited = workers.filter((one) => one.credited !== 0);
        const sum = credited.reduce((total, one) => total + BigInt(one.credited), 0n);
        return (
          account.other_states === undefined &&
          credited.length > 0 &&
          fault(
            'other_states',
            `Wages in other states lower the taxable wages of ${counted(credited.length, 'employee')} by ${dollars(sum)}.`,
          )
        );
      },
    ),
  ]),
];

/** Each check is rounded by itself, so the quarter may be a cent out for each. */
function taxFault(
  field: string,
  what: string,
  [tax, wages]: readonly [Cents, Cents],
  rate: string | undefined,
  checks: number,
): ReturnType<Edit<Worker>['test']> {
  if (rate === undefined) return false;
  const expected = percentOf(wages, rate);
  return (
    Math.abs(tax - expected) > (checks || 14) &&
    fault(
      field,
      `${what} is ${dollars(tax)}, but ${rate}% of ${dollars(wages)} is ${dollars(expected)}.`,
    )
  );
}

const mendPay = 'Put the paychecks right (WRKPAY), or the quarter totals (WRKQTOT).';

export const workerEdits: readonly UiEdit<Worker>[] = [
  ...on<Worker>(employees, [
    edit(
      'UI-NAME',
      'error',
      { rule: 'A state takes no wages without a name.', remedy: "Key the employee's name." },
      (one) => [
        !one.last_name && fault('last_name', 'The last name is missing.'),
        !one.first_name && fault('first_name', 'The first name is missing.'),
      ],
    ),
    edit(
      'UI-SSN',
      'error',
      {
        rule: 'A state credits wages by SSN.',
        remedy: 'Key the SSN, or nine zeros if it has been applied for.',
      },
      ({ ssn }) => ssn === undefined && fault('ssn', 'The SSN is missing.'),
    ),
    edit(
      'UI-SSN-UNLIKELY',
      'warning',
      {
        rule: 'A state cannot credit wages to a number that SSA never issued.',
        remedy: "Check it against the employee's card.",
      },
      ({ ssn }) =>
        ssn !== undefined &&
        (isRefusedSsn(ssn) || isUnlikelySsn(ssn)) &&
        fault('ssn', 'The SSN is not one that SSA issues.'),
    ),
    edit(
      'UI-ADDRESS',
      'warning',
      {
        rule: "An employee has a city and a state. Where the state's file carries the address, one who has none is rejected.",
        remedy: "Key the employee's address.",
      },
      (one) =>
        (!one.city || !(one.state ?? one.country)) &&
        fault(one.city ? 'state' : 'city', 'The address has no city and state.'),
    ),
    edit(
      'UI-COMBINED',
      'warning',
      {
        rule: 'Employee records with one SSN are one person to the state, with one wage base.',
        remedy: 'If they are two people, correct the SSN.',
      },
      ({ combined }) =>
        combined !== undefined &&
        fault('ssn', `The pay of employee ${combined}, who has the same SSN, is included.`),
    ),
  ]),
  ...on<Worker>(quarterTotals, [
    edit(
      'UI-NEGATIVE',
      'error',
      {
        rule: 'A negative figure is never filed, or netted against another.',
        remedy: 'Date the adjustment in the quarter that it corrects, and amend that quarter.',
      },
      (one) => [
        ...amountFields.map(
          ({ name, caption }) =>
            one[name] < 0 && fault(name, `${caption}: ${dollars(one[name])} is negative.`),
        ),
        one.hours < 0 && fault('hours', `Hours: ${one.hours} is negative.`),
      ],
    ),
    edit(
      'UI-TAXABLE-OVER-TOTAL',
      'error',
      {
        rule: 'Taxable wages are a part of the total wages.',
        remedy: 'Correct the keyed taxable wages, or empty them to have them worked out.',
      },
      ({ taxable_wages: taxable, ui_wages: total }) =>
        taxable > total &&
        total >= 0 &&
        fault(
          'taxable_wages',
          `Taxable wages (${dollars(taxable)}) are ${dollars(taxable - total)} more than total wages (${dollars(total)}).`,
        ),
    ),
    edit(
      'UI-TAXABLE-OVER-BASE',
      'error',
      {
        rule: "A year's taxable wages in a state are no more than its wage base.",
        remedy: 'Correct the keyed taxable wages, or empty them to have them worked out.',
      },
      ({ taxable_wages: taxable, earlier_taxable: earlier }, { wageBase = Infinity }) =>
        taxable > 0 &&
        earlier + taxable > wageBase &&
        fault(
          'taxable_wages',
          `Taxable wages of ${dollars(taxable)} and ${dollars(earlier)} in earlier quarters are ${dollars(earlier + taxable - wageBase)} over the base of ${dollars(wageBase)}.`,
        ),
    ),
    edit(
      'UI-EMPLOYEE-TAX',
      'error',
      {
        rule: "Where employees pay too, the tax withheld is their wages times the employee's rate.",
        remedy: mendPay,
      },
      (one, { account }) =>
        taxFault(
          'ui_tax',
          "The employee's UI tax",
          [one.ui_tax, account.employee_uncapped ? one.ui_wages : one.taxable_wages],
          account.employee_rate,
          one.checks,
        ),
    ),
    edit(
      'UI-DISABILITY-TAX',
      'warning',
      { rule: 'Disability tax is the disability wages times the rate.', remedy: mendPay },
      (one, { account }) =>
        taxFault(
          'sdi_tax',
          'Disability tax',
          [one.sdi_tax, one.sdi_wages],
          account.sdi_rate,
          one.checks,
        ),
    ),
    edit(
      'UI-KEYED-OVER-PAY',
      'warning',
      {
        rule: "Keyed wages take the place of the quarter's paychecks, and are not added to them.",
        remedy: 'Delete the quarter totals if the paychecks are right.',
      },
      ({ replaced_wages: paid, ui_wages: keyed }) =>
        paid !== undefined &&
        fault(
          'ui_wages',
          `Total wages are keyed as ${dollars(keyed)}, but the paychecks come to ${dollars(paid)}.`,
        ),
    ),
    edit(
      'UI-OPENING',
      'warning',
      {
        rule: "An opening balance counts in the quarter of its date, though it may hold earlier quarters' pay.",
        remedy: 'If it does, key quarter totals for this quarter and the earlier ones.',
      },
      ({ opening, ui_wages: total }) =>
        opening !== undefined &&
        fault(
          'ui_wages',
          `Total wages of ${dollars(total)} include the opening balance of ${usDate(opening)}.`,
        ),
    ),
  ]),
];
