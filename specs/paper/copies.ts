/** One of the copies in which a form is issued. */
export interface Copy {
  /** Who is handed it. Only the recipient's copies may have a truncated TIN. */
  readonly to: 'recipient' | 'agency' | 'issuer';
  /** The prescribed designation. */
  readonly designation: string;
  /** The prescribed legend that goes with it. */
  readonly legend?: string;
}

/** By letter or number. Every form has a Copy A, which is the one that is filed. */
export type Copies = Readonly<Record<string, Copy>> & { readonly A: Copy };

export const treasuryLine = 'Department of the Treasury—Internal Revenue Service';
