// What is to be printed, before it is either PDF or text.
import type { Face } from '../../../../specs/paper/face.ts';
import type { RecipientForm } from '../../furnishing/recipient-copies.ts';
import type { BlankPage } from '../../blanks/blank.ts';

/** What goes into a face's slots, by name. A value may have several lines. */
export type FaceValues = Readonly<Record<string, string | undefined>>;

/** A form's values while they are being filled in. */
export type OpenValues = Record<string, string | undefined>;

export interface FilledFace {
  readonly face: Face;
  readonly values: FaceValues;
  /** A page of the IRS's own PDF, which is drawn under the face and moves with it. */
  readonly backdrop?: BlankPage;
}

export interface PlacedFace extends FilledFace {
  /** Points from where the face is declared. */
  readonly right: number;
  readonly down: number;
  /** It is reduced toward the bottom left corner before it is moved. */
  readonly scale?: number;
}

export interface FormPage {
  readonly forms: readonly PlacedFace[];
  /** True if the paper is preprinted, so that only the data is printed. */
  readonly preprinted?: boolean;
  /** A page of the IRS's own PDF. It gives the paper its size, and the forms are drawn over it. */
  readonly underlay?: BlankPage;
}

/** Characters and lines to the inch. */
export interface Pitch {
  readonly cpi: number;
  readonly lpi: number;
}

export interface TextPage extends Pitch {
  readonly lines: readonly string[];
  /** The paper is continuous: the lines fill the form exactly, with no margin and no form feed. */
  readonly continuous?: boolean;
}

export type PrintedPage = FormPage | TextPage;

/** Pages that belong together, such as one recipient's. */
export interface PrintPacket {
  readonly pages: readonly PrintedPage[];
  /** How many of the printout's items these pages finish. */
  readonly items: number;
  /** The person that the pages belong to, if there is just one. */
  readonly owner?: { readonly fileName: string; readonly tin: string };
  /** The records behind that person's pages. */
  readonly records?: readonly RecipientForm[];
}

export interface Printout {
  readonly title: string;
  /** What is counted, and how many there are: 9, `W-2`. */
  readonly count: number;
  readonly noun: string;
  /** What it is spooled as when no file name says. */
  readonly format: 'pdf' | 'text';
  /** Every second page is the back of a sheet. */
  readonly twoSided?: boolean;
  /** Pages are made as they are asked for, so a run of any length takes little memory. */
  packets(): Iterable<PrintPacket>;
  /** The records whose recipients' copies are in it. Printing marks each as printed. */
  readonly recipientForms?: readonly RecipientForm[];
  /** The records whose forms are in it, whichever copies they are. A change to one outdates it. */
  readonly records?: readonly RecipientForm[];
  /** The companies' records that it adds up. A change to an amount outdates it. */
  readonly totalsOf?: readonly Omit<RecipientForm, 'row'>[];
  /** What must go with each copy and is not among the pages, for whoever hands them out. */
  readonly toEnclose?: readonly string[];
  /** What the operator should know. Making the pages may add to it. */
  readonly notes: Set<string>;
}
