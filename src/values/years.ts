/** The tax years in which something exists. An end that is left out is open. */
export interface Years {
  readonly since?: number;
  readonly until?: number;
}

export function inYear({ since, until }: Years, year: number): boolean {
  return year >= (since ?? year) && year <= (until ?? year);
}

/** `from 2026`, `to 2025`, `2022-2026`, or nothing for every year. */
export function describeYears({ since, until }: Years): string {
  if (since !== undefined && until !== undefined)
    return since === until ? String(since) : `${since}-${until}`;
  if (since !== undefined) return `from ${since}`;
  return until === undefined ? '' : `to ${until}`;
}
