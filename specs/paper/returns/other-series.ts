// Stock options, contributions to accounts, and gambling winnings.
import { attachedCopies, legends, type ReturnPaper } from './declaration.ts';
import { attachLegend } from './retirement.ts';

const optionCaptions = {
  date_granted: 'Date option granted',
  date_exercised: 'Date option exercised',
  box4: 'Fair market value per share on exercise date',
  shares: 'No. of shares transferred',
};

const winningsLegend = `${legends.furnished} ${attachLegend}`;

export const otherSeries: Readonly<Record<string, ReturnPaper>> = {
  '3921': {
    omb: '1545-2129',
    standing: 'second-hand',
    parties: ['Transferor', 'Employee'],
    legend: legends.item,
    captions: {
      ...optionCaptions,
      box3: 'Exercise price per share',
      corporation_name: 'If other than TRANSFEROR, corporation whose stock is being transferred',
      corporation_address: 'Its address',
    },
    notice: {
      'What this is.':
        'You exercised an incentive stock option. The amount by which box 4 exceeds box 3, for each share, may count for the alternative minimum tax (Form 6251). Keep this form to work out your gain or loss when you sell. See Pub. 525.',
    },
  },
  '3922': {
    omb: '1545-2129',
    standing: 'recalled',
    parties: ['Corporation', 'Employee'],
    legend: legends.furnished,
    captions: {
      ...optionCaptions,
      box3: 'Fair market value per share on grant date',
      box5: 'Exercise price paid per share',
      title_date: 'Date legal title transferred',
      box8: 'Exercise price per share determined as if the option was exercised on the date shown in box 1',
    },
    notice: {
      'What this is.':
        'You bought stock through an employee stock purchase plan. No income arises until you sell or give away the stock. Keep this form to work it out then. See Pub. 525.',
    },
  },
  '5498': {
    omb: '1545-0747',
    standing: 'recalled',
    parties: ['Trustee/Issuer', 'Participant'],
    legend: legends.furnished,
    captions: {
      box2: 'Rollover contributions',
      box3: 'Roth IRA conversion amount',
      box4: 'Recharacterized contributions',
      box5: 'FMV of account',
      box6: 'Life insurance cost included in box 1',
      box9: 'SIMPLE contributions',
      box10: 'Roth IRA contributions',
      box13a: 'Postponed/late contrib.',
      postponed_year: 'Year',
      postponed_code: 'Code',
      box15a: 'FMV of certain specified assets',
    },
    notice: {
      'Contributions.':
        'Keep this form; do not attach it to your return. Boxes 1 and 10 include what you put in for this year up to the next April deadline. Pub. 590-A says what you may deduct. Conversions go on Form 8606.',
      'Boxes 11 to 12b.':
        'A check means that you must take a required minimum distribution (RMD) next year. An excise tax applies if you take too little. See Pub. 590-B.',
    },
  },
  '5498-ESA': {
    omb: '1545-1815',
    standing: 'recalled',
    parties: ['Trustee/Issuer', 'Beneficiary'],
    legend: legends.furnished,
    captions: { box1: 'Coverdell ESA contributions', box2: 'Rollover contributions' },
    notice: {
      'Contributions.':
        'They cannot be deducted. If all of your Coverdell accounts together received more than $2,000 for the year, withdraw the excess and its earnings before June 1, or a penalty may be due. See Pub. 970.',
    },
  },
  '5498-SA': {
    omb: '1545-1518',
    standing: 'recalled',
    parties: ['Trustee', 'Participant'],
    legend: legends.furnished,
    captions: {
      box1: 'Employee’s or self-employed person’s Archer MSA contributions',
      box2: 'Total contributions made in the year',
      box3: 'Total HSA or Archer MSA contributions made next year for this year',
      box4: 'Rollover contributions',
      box5: 'Fair market value of HSA, Archer MSA, or MA MSA',
    },
    notice: {
      'Contributions.':
        'Keep this form; do not attach it to your return. Work out your deduction on Form 8889 for an HSA, or Form 8853 for an Archer MSA. What your employer put in cannot be deducted. See Pub. 969.',
    },
  },
  'W-2G': {
    omb: '1545-0238',
    standing: 'recalled',
    parties: ['Payer', 'Winner'],
    legend: winningsLegend,
    copies: attachedCopies('Winner', winningsLegend, legends.income),
    // Pub. 1099: the payee's TIN may not be truncated on Form W-2G.
    fullTin: true,
    stateNumbers: ['13', '15', '14'],
    captions: {
      box1: 'Reportable winnings',
      box7: 'Winnings from identical wagers',
      first_id: 'First identification',
      second_id: 'Second identification',
    },
    notice: {
      'Boxes 1 and 7.':
        'Winnings are income, on Schedule 1 (Form 1040). Losses can be deducted only if you itemize, and never by more than you won, so keep a record of both. See Pub. 505 for withholding and estimated tax.',
      'Shared winnings.':
        'If others have a share, give the payer Form 5754 so that each gets a form.',
    },
  },
};
