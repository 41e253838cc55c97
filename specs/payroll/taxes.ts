/** The employer's federal unemployment tax, after the full credit for state contributions. */
export const futa = { wageBase: 7_000_00, percent: '0.6' } as const;

/** Kinds of employer that are governments, and so outside FUTA. */
export const kindsOutsideFuta = ['F', 'S', 'Y'];

/** These states do not tax wages, so their pay has no state line on the W-2. */
export const statesWithoutIncomeTax = ['AK', 'FL', 'NH', 'NV', 'SD', 'TN', 'TX', 'WA', 'WY'];
