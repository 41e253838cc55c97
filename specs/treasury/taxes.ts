// The taxes that are deposited, and the figures of their rules.

export interface TaxSpec {
  readonly title: string;
  /** Its return covers a quarter. The others cover the year. */
  readonly quarterly?: true;
  /** EFTPS's tax type code for a deposit. Illinois is not paid through EFTPS. */
  readonly typeCode?: string;
  /** A payment may be split into Social Security, Medicare and withholding. */
  readonly split?: true;
}

const declared = {
  '941': { title: 'Form 941', quarterly: true, typeCode: '94105', split: true },
  '943': { title: 'Form 943', typeCode: '09435' },
  '944': { title: 'Form 944', typeCode: '94405', split: true },
  '940': { title: 'Form 940', typeCode: '09405' },
  '945': { title: 'Form 945', typeCode: '09455' },
  IL: { title: 'Illinois withholding', quarterly: true },
} as const;

export type Tax = keyof typeof declared;
export const taxSpecs: Readonly<Record<Tax, TaxSpec>> = declared;

/** In the order that reports have them. */
export const taxes: readonly Tax[] = ['941', '943', '944', '940', '945', 'IL'];

/** The federal taxes, by their tax type codes. */
export const typeCodes: ReadonlyMap<string, Tax> = new Map(
  taxes.flatMap((tax) => {
    const { typeCode } = taxSpecs[tax];
    return typeCode === undefined ? [] : [[typeCode, tax] as const];
  }),
);
export const federalTaxes = [...typeCodes.values()];

/** The returns that carry Social Security, Medicare and the income tax withheld from wages. */
const employmentReturns = ['941', '943', '944'] as const;
export type EmploymentReturn = (typeof employmentReturns)[number];

export const isEmploymentReturn = (tax: string): tax is EmploymentReturn =>
  (employmentReturns as readonly string[]).includes(tax);

/** The parts of employment tax, in the order of EFTPS's subcategories 1, 2 and 3. */
export const partNames = ['social_security', 'medicare', 'withholding'] as const;
export type PartName = (typeof partNames)[number];

/** In cents. */
export const depositLimits = {
  /** More than this in the lookback period makes a semiweekly depositor. */
  lookback: 50_000_00n,
  /** This much in a deposit period is due on the next business day. */
  nextDay: 100_000_00n,
  /** Less than this may be paid with the return. */
  deMinimis: 2_500_00n,
  /** FUTA is carried from quarter to quarter until it is more than this. */
  futa: 500_00n,
  /** A shortfall of this much, or of 2% if that is more, may be made up later. */
  shortfall: 100_00n,
  /** More than this in the lookback period, or in one quarter, makes a semi-weekly payer. */
  illinois: 12_000_00n,
  /** One payment is less than this, in either file. */
  payment: 100_000_000_00n,
} as const;

/** How far ahead EFTPS takes a payment. */
export const mostDaysAhead = 365;

/** The failure-to-deposit penalty, before any notice from the IRS. */
export const penaltyPercent = (daysLate: number): bigint =>
  daysLate <= 0 ? 0n : daysLate <= 5 ? 2n : daysLate <= 15 ? 5n : 10n;
