// Forms 1099-NEC and 1099-MISC (Rev. December 2026).
import { shade } from '../face.ts';
import {
  accountBox,
  both,
  boxMakers,
  directSalesCaption,
  fatcaCaption,
  first,
  left,
  second,
  secondNotice,
  splitAddresses,
  stateRow,
} from './boxes.ts';
import { legends, type ReturnPaper } from './declaration.ts';

const tipsAndOvertime = (within: string): string =>
  `Where they are shown, these are already inside box ${within}. Use them, and the occupation code (TTOC), to work out the deductions on Schedule 1-A (Form 1040). Tips do not qualify if the only code is 000.`;

export const nec: ReturnPaper = {
  omb: '1545-0116',
  standing: 'agency',
  legend: legends.income,
  stock: { since: 2026, slots: [splitAddresses(576), secondNotice(269.6)] },
  boxes(find) {
    const { amount, withheld, check, occupations } = boxMakers(find);
    return [
      shade(first(684, 756)),
      amount('box1a', 'Nonemployee compensation', both(648, 684)),
      amount('box1b', 'Cash tips', first(612, 648)),
      occupations(second(612, 648)),
      amount('box1d', 'Overtime compensation', both(576, 612)),
      check('direct_sales', directSalesCaption, both(540, 576), [482.4, 558]),
      amount('box3', 'Excess golden parachute payments', both(504, 540)),
      withheld(both(468, 504)),
      stateRow('5', '6', '7'),
      shade([50.4, 468, left, 504]),
      accountBox([50.4, 432, left, 468]),
    ];
  },
  notice: {
    'Why you have this form.':
      'The payer did not treat you as an employee, and so took out no social security or Medicare tax. If you think you were an employee and the payer will not change the form, report the pay as wages and attach Form 8919. See Pub. 1779.',
    'Nonemployee compensation.':
      'If it is from self-employment, it goes on Schedule C or F (Form 1040), or on Form 1065 for a partnership, and you also need Schedule SE. Pay from a hobby or an occasional activity is other income on Schedule 1. You may need to pay estimated tax with Form 1040-ES.',
    'Cash tips and overtime.': tipsAndOvertime('1a'),
    'Box 2.':
      'A check means that you bought $5,000 or more of consumer products for resale. Income from selling them usually goes on Schedule C.',
    'Box 3.':
      'Excess golden parachute payments bear a 20% excise tax. See your return’s instructions.',
  },
};

export const misc: ReturnPaper = {
  omb: '1545-0115',
  standing: 'agency',
  legend: legends.income,
  stock: { since: 2026, slots: [splitAddresses(582), secondNotice(266)] },
  boxes(find) {
    const { amount, withheld, check, occupations } = boxMakers(find);
    return [
      amount('box1', 'Rents', first(720, 756)),
      amount('box2', 'Royalties', first(684, 720)),
      amount('box3', 'Other income', first(648, 684)),
      withheld(second(648, 684)),
      amount('box5', 'Fishing boat proceeds', first(618, 648)),
      amount('box6', 'Medical and health care payments', second(618, 648)),
      check('direct_sales', directSalesCaption, first(582, 618), [381.6, 584.5]),
      amount('box8', 'Substitute payments in lieu of dividends or interest', second(582, 618)),
      amount('box9', 'Crop insurance proceeds', first(552, 582)),
      amount('box10', 'Gross proceeds paid to an attorney', second(552, 582)),
      amount('box11', 'Fish purchased for resale', first(528, 552)),
      amount('box12', 'Section 409A deferrals', second(528, 552)),
      amount('box13a', 'Cash tips', first(504, 528)),
      occupations(second(504, 528)),
      find('golden_parachute')
        ? amount('golden_parachute', 'Excess golden parachute payments', first(468, 504))
        : amount('box14', 'Overtime compensation', first(468, 504)),
      amount('box15', 'Nonqualified deferred compensation', second(468, 504)),
      stateRow('16', '17', '18'),
      shade([50.4, 468, 244.8, 504]),
      check('fatca', fatcaCaption, [244.8, 468, left, 504], [266, 474]),
      accountBox([50.4, 432, left, 468]),
    ];
  },
  notice: {
    'Self-employment tax.':
      'It may be due on these amounts, with Schedule SE (Form 1040). You may also need to pay estimated tax with Form 1040-ES. See Pub. 334.',
    'Boxes 1 and 2.':
      'Rents and royalties usually go on Schedule E. Use Schedule C if they come from your business, as when you give tenants substantial services.',
    'Box 3.':
      'Prizes, awards, taxable damages and the like. This is other income on Schedule 1, unless it comes from your trade or business (Schedule C or F).',
    'Boxes 5 and 6.': 'Individuals report these on Schedule C.',
    'Box 7.':
      'A check means that you bought $5,000 or more of consumer products for resale. Income from selling them usually goes on Schedule C.',
    'Box 8.':
      'Payments in place of dividends or interest on securities that were lent. They are other income on Schedule 1.',
    'Box 9.': 'This goes on Schedule F.',
    'Box 10.':
      'Everything paid to an attorney in connection with legal services. Only the taxable part is income.',
    'Box 11.': 'Cash that you were paid for fish that you caught for sale.',
    'Boxes 12 and 15.':
      'Box 12 is pay deferred this year under a section 409A plan. Box 15 is income under a plan that fails section 409A, on which an additional tax is due.',
    'Cash tips and overtime.': tipsAndOvertime('3'),
  },
};
