// An invented hotel with a year of biweekly pay. Between them its staff reach every line of Form 941.

export const hotel = '300';

export const hotelCompany = `
company,ein,name,address,city,state,zip,phone,kind_of_employer,employment_code,contact_name,contact_phone,contact_email,state_id_IL,state_id_WI
300,37-5550104,Prairie Lantern Hotel Inc,210 Capitol Ave,Springfield,IL,62701,217-555-0154,N,R,Tomas Brandt,217-555-0154,tomas@example.com,375550104000,036555010400102`;

export const hotelStaff = `
company,employee,ssn,first_name,last_name,address,city,state,zip,work_state,pay_cycle,hire_date,tip_occupation1
300,1,321-55-0181,Adaeze,Whitlock,9 Wiggins Ave,Springfield,IL,62704,IL,B,2015-03-02,
300,2,321-55-0182,Tomas,Brandt,412 Walnut St,Springfield,IL,62702,IL,B,2018-09-10,
300,3,321-55-0183,Rosa,Quintero,77 Monroe St,Springfield,IL,62701,IL,B,2019-05-20,102
300,4,321-55-0184,Eli,Vandermolen,30 Mulberry St,Chatham,IL,62629,IL,B,2020-01-13,
300,5,387-55-0185,Nia,Sorensen,18 Harbor Ct,Kenosha,WI,53140,WI,B,2021-02-01,
300,6,321-55-0186,Farid,Mansour,605 Edwards St,Springfield,IL,62703,IL,B,,`;

export const hotelAccounts = `
company,state,ui_account,ui_rate,other_states,county,naics
300,IL,4100304,2.85,W,167,721110
300,WI,5550104001,3.05,W,059,721110`;

export const hotelTerms = `
company,federal_lookback,prior_quarter,illinois_lookback
300,112400,29150,18900`;

/** A check's amounts in cents, and the percentages of its taxable pay that are withheld. */
export interface UsualPay {
  readonly employee: string;
  readonly check: Readonly<Record<string, number>>;
  readonly federal: string;
  readonly state: string;
  /** The first pay period, counted from 0, for someone hired during the year. */
  readonly from?: number;
  /** Every fourth check has this much more, of which a third is the premium. */
  readonly overtime?: number;
}

export const hotelPay: readonly UsualPay[] = [
  {
    employee: '1',
    check: { gross: 8_400_00, pretax_401k: 840_00, pretax_125: 185_00, group_term_life: 12_70 },
    federal: '21',
    state: '4.95',
  },
  {
    employee: '2',
    check: { gross: 2_653_85, pretax_401k: 132_69, pretax_125: 92_18 },
    federal: '11',
    state: '4.95',
  },
  { employee: '3', check: { gross: 1_590_00, tips: 870_00 }, federal: '7', state: '4.95' },
  { employee: '4', check: { gross: 1_460_00 }, overtime: 219_00, federal: '6.5', state: '4.95' },
  { employee: '5', check: { gross: 1_735_00 }, federal: '8', state: '4.2' },
  { employee: '6', check: { gross: 1_320_00 }, from: 11, federal: '5.5', state: '4.95' },
];
