// The Combined Federal/State Filing program.

/** Publication 1220's numbers. They are not FIPS codes: Colorado is 07 and Connecticut 08. */
export const combinedFilingCodes: Readonly<Record<string, string>> = {
  AL: '01',
  AZ: '04',
  AR: '05',
  CA: '06',
  CO: '07',
  CT: '08',
  DE: '10',
  DC: '11',
  GA: '13',
  HI: '15',
  ID: '16',
  IN: '18',
  KS: '20',
  LA: '22',
  ME: '23',
  MD: '24',
  MA: '25',
  MI: '26',
  MN: '27',
  MS: '28',
  MO: '29',
  MT: '30',
  NE: '31',
  NJ: '34',
  NM: '35',
  NC: '37',
  ND: '38',
  OH: '39',
  OK: '40',
  PA: '42',
  RI: '44',
  SC: '45',
  WI: '55',
};

/** Whether Rhode Island came and Missouri went in 2024 or 2025 is not confirmed, nor is the 2026 list. */
const joined: Readonly<Record<string, number>> = { DC: 2023, PA: 2023, RI: 2025, OR: 2025 };
const lastYear: Readonly<Record<string, number>> = { MO: 2024 };

/** Oregon is in IRIS's list for 2025, but has no known Publication 1220 number. */
export function isCombinedFilingState(state: string, year: number): boolean {
  return (
    (state in combinedFilingCodes || state === 'OR') &&
    year >= (joined[state] ?? year) &&
    year <= (lastYear[state] ?? year)
  );
}
