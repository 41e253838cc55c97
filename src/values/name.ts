import { spaced } from './text.ts';

export interface PersonName {
  readonly first_name?: string;
  readonly middle_name?: string;
  readonly last_name?: string;
  readonly suffix?: string;
}

export const nameFields = ['first_name', 'middle_name', 'last_name', 'suffix'] as const;

/** `O'Rourke, Declan J Jr`, as a directory lists it. */
export function lastNameFirst(name: PersonName): string {
  const { last_name: last = '' } = name;
  const given = spaced(name.first_name, name.middle_name, name.suffix);
  return given === undefined || last === '' ? (given ?? last) : `${last}, ${given}`;
}

/** `Declan J O'Rourke Jr`. */
export function fullName(name: PersonName): string {
  return spaced(name.first_name, name.middle_name, name.last_name, name.suffix) ?? '';
}
