import { countries, otherCountryNames } from '../../data/countries.ts';
import { BadValue } from './errors.ts';
import { once } from './memo.ts';
import { matchKey } from './text.ts';

/** Reads a ZIP code as `60201` or `60201-3310`. */
export function readZip(text: string): string {
  const parts = /^(\d{5})(?:[- ]?(\d{4})|-)?$/.exec(text);
  if (!parts) {
    throw new BadValue(
      'is not a ZIP code of 5 or 9 digits. A foreign address has a postal code instead.',
    );
  }
  const [, zip = '', extension] = parts;
  return extension === undefined ? zip : `${zip}-${extension}`;
}

const nameKey = (name: string): string =>
  matchKey(
    name
      .replace(/&/g, 'and')
      .replace(/\bSaint\b/gi, 'St')
      .replace(/^the |, the$/i, ''),
  );

const codesByName = once(
  () =>
    new Map(
      Object.entries(countries).flatMap(([code, name]) =>
        [name, ...(otherCountryNames[code] ?? [])].map((spelling) => [nameKey(spelling), code]),
      ),
    ),
);

const unitedStates = new Set(['US', 'USA', 'UNITEDSTATES', 'UNITEDSTATESOFAMERICA']);

/** The country that a code names in ISO 3166, with SSA's code for it where there is one. */
function isoCountry(code: string): { name: string; ssaCode: string | undefined } | undefined {
  const name = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code);
  if (name === undefined) return undefined;
  const ssaCode =
    codesByName().get(nameKey(name)) ?? codesByName().get(nameKey(name.replace(/ (SAR|\().*/, '')));
  return { name, ssaCode };
}

/** Which list two-letter country codes come from. With `either`, the two must not disagree. */
export type CountryCodes = 'ssa' | 'iso' | 'either';

/** Reads a country's name or code as SSA's code. The United States has none. */
export function readCountry(text: string, list: CountryCodes): string | undefined {
  const key = nameKey(text);
  if (unitedStates.has(key)) return undefined;
  const code = /^[A-Z]{2}$/.test(key) ? readCountryCode(key, list) : codesByName().get(key);
  if (code === undefined) {
    throw new BadValue(
      "is not a country on SSA's list. Write its English name, or OC for any other.",
    );
  }
  return code;
}

function readCountryCode(code: string, list: CountryCodes): string | undefined {
  const ssaName = countries[code];
  if (list === 'ssa') return ssaName === undefined ? undefined : code;
  const iso = isoCountry(code);
  if (list === 'iso' || ssaName === undefined) return iso?.ssaCode;
  if (iso === undefined || iso.ssaCode === code) return code;
  throw new BadValue(
    `is ${ssaName} to SSA but ${iso.name} in ISO codes. Write the country's name, or say which codes the file has (--country-codes ssa or iso).`,
  );
}
