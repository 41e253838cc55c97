/** A master file of Print & File for the AS/400, as CSV under its field names. */
export interface MasterFile {
  readonly name: string;
  readonly title: string;
  /** The KIND of `import KIND` that reads it. */
  readonly kind: string;
  /** Headings that only this file has. */
  readonly marks: readonly string[];
  /** Each field, and the column that it fills. Fields that are not here are listed as not used. */
  readonly fields: Readonly<Record<string, string>>;
  /** Fields that need more than a new name, and what is made of each. */
  readonly worked?: Readonly<Record<string, string>>;
}

/** The address fields that the files repeat under different prefixes. */
export function masterAddress(from: string, to = ''): Record<string, string> {
  const parts = {
    LOCN: 'address2',
    ADDR: 'address',
    CITY: 'city',
    STAT: 'state',
    ZIP: 'zip',
    ZIP4: 'zip_extension',
    FST: 'province',
    CTRY: 'country',
    FPC: 'postal_code',
  };
  return Object.fromEntries(
    Object.entries(parts).map(([field, column]) => [from + field, to + column]),
  );
}
