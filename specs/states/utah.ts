// Utah State Tax Commission, withholding and mineral production file layouts.
import { blank, count, digits, money, text, tin, total } from '../../src/engine/fixed/layout.ts';
import { accountSlot } from './account.ts';
import { state } from './declaration.ts';
import { each } from './returns.ts';
import { withheld } from './shares.ts';
import { utahEdition, utahFile, withholdingAccount } from './utah-returns.ts';
import { ofEmployer, stateCodeSlot } from './w2.ts';

const common = {
  edition: utahEdition,
  file: utahFile,
  notes: ["The submitter's EIN must be the one that is registered for Taxpayer Access Point."],
};

export const utah = state('UT', {
  account: withholdingAccount,
  reconciliation: 'TC-941E for the fourth quarter',
  w2: {
    ...common,
    order: 'RA ( RE ( RW RO? RS+ )+ RT RU? RV? )+ RF',
    mark: /^RS49.{254}WTH/,
    RS: [blank(5, 9), tin(10, 18, 'ssn', { required: true }), blank(195, 247), blank(298, 512)],
    RV: [
      stateCodeSlot(3, 'UT'),
      accountSlot(10, 29),
      count(51, 57, 'state_record_count', ofEmployer),
      total(58, 72, 'state_wages', ofEmployer),
      total(73, 87, 'state_tax', ofEmployer),
    ],
  },
  w2c: {
    ...common,
    mark: /^RCS49.{369}WTH/,
    RCS: [
      blank(6, 15),
      blank(254, 255),
      blank(258, 343),
      digits(394, 395, 'was_tax_state_code', { caption: 'State code, as filed' }),
      digits(396, 397, 'tax_state_code', { required: true }),
      blank(442, 1024),
    ],
    namesNewState: true,
    notes: ['A change to the EIN or to Utah tax needs an amended TC-941E as well.'],
  },
  returns: {
    ...common,
    lineEndAfter: true,
    reportsIncome: true,
    forms: each(withheld),
    mark: /^B.{661}UT/,
    B: [
      text(663, 664, 'tax_state', { required: true, codes: ['UT'] }),
      accountSlot(665, 678),
      money(679, 691, 'state_income'),
      money(723, 734, 'state_tax'),
      money(735, 746, 'local_tax'),
      blank(747, 748),
    ],
    payee: () => ({ tax_state: 'UT' }),
  },
});
