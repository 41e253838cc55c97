export interface PersonName {
  readonly first_name?: string;
  readonly middle_name?: string;
  readonly last_name?: string;
  readonly suffix?: string;
}

const joined = (parts: readonly (string | undefined)[], between: string): string =>
  parts.filter(Boolean).join(between);

/** `O'Rourke, Declan J Jr`, as a directory lists it. */
export function lastNameFirst(name: PersonName): string {
  return joined(
    [name.last_name, joined([name.first_name, name.middle_name, name.suffix], ' ')],
    ', ',
  );
}

/** `Declan J O'Rourke Jr`. */
export function fullName(name: PersonName): string {
  return joined([name.first_name, name.middle_name, name.last_name, name.suffix], ' ');
}
