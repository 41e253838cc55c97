import type { Form } from '../../../engine/forms/form.ts';
import { Refusal } from '../../../values/errors.ts';
import type { NumberMark } from '../files/sheet.ts';
import type { Legend } from './legend.ts';

/** One cell of a record, with what it holds and what messages call its column. */
export interface ImportCell {
  readonly target: string;
  readonly label: string;
  readonly text: string;
  /** Its column's number, by which the user can say what it holds. */
  readonly number?: number;
  /** The codes that its heading lists. */
  readonly legend?: Legend;
  /** It is added to what another column has for the same amount. */
  readonly adds?: boolean;
  readonly numberMark?: NumberMark;
}

/** Where each target's cell was last put. A file's rows share it, since a map for each is slow to fill. */
export class CellPlaces {
  private readonly byTarget = new Map<string, number>();
  private readonly targets: (string | undefined)[] = [];

  /** Rows mostly have the same targets in the same order, so `likely` is tried first. */
  of(target: string, likely?: number): number | undefined {
    const isThere = likely !== undefined && this.targets[likely] === target;
    return isThere ? likely : this.byTarget.get(target);
  }

  move(target: string, place: number): void {
    const old = this.byTarget.get(target);
    if (old !== undefined && this.targets[old] === target) this.targets[old] = undefined;
    this.byTarget.set(target, place);
    this.targets[place] = target;
  }
}

/** One row's cells by target, in the order in which they were first set. */
class DraftCells {
  /** A cell that was taken leaves a gap. */
  readonly inOrder: (ImportCell | undefined)[] = [];

  constructor(private readonly places: CellPlaces) {}

  get targets(): string[] {
    return this.inOrder.filter((cell) => cell !== undefined).map(({ target }) => target);
  }

  get(target: string): ImportCell | undefined {
    return this.at(this.places.of(target), target);
  }

  has(target: string): boolean {
    return this.get(target) !== undefined;
  }

  set(cell: ImportCell): void {
    if (this.setIfEmpty(cell)) this.inOrder[this.places.of(cell.target) ?? 0] = cell;
  }

  /** If the target has text already, it is kept, and its cell is returned. */
  setIfEmpty(cell: ImportCell): ImportCell | undefined {
    const { places, inOrder } = this;
    const place = places.of(cell.target, inOrder.length);
    const earlier = this.at(place, cell.target);
    if (earlier?.text) return earlier;
    if (earlier) inOrder[place ?? 0] = cell;
    else if (inOrder.push(cell) - 1 !== place) places.move(cell.target, inOrder.length - 1);
    return undefined;
  }

  take(target: string): ImportCell | undefined {
    const place = this.places.of(target);
    const cell = this.at(place, target);
    if (cell) this.inOrder[place ?? 0] = undefined;
    return cell;
  }

  private at(place: number | undefined, target: string): ImportCell | undefined {
    const cell = place === undefined ? undefined : this.inOrder[place];
    return cell?.target === target ? cell : undefined;
  }
}

/** A record's cells by target, while its compounds are taken apart into fields. */
export class DraftRecord {
  readonly cells: DraftCells;
  /** Its name came in one cell, so the parts are only a reading of it. */
  isNameWhole = false;

  constructor(
    readonly form: Form,
    /** Reports that a value was inferred, so that the user can check it. */
    readonly repaired: (column: string, what: string) => void,
    /** Shared with the drafts of the rows before, which must not be used again. */
    places: CellPlaces,
  ) {
    this.cells = new DraftCells(places);
  }

  text(target: string): string {
    return this.cells.get(target)?.text ?? '';
  }

  take(target: string): ImportCell | undefined {
    return this.cells.take(target);
  }

  /** Gives fields the parts of a cell. A field that has a value from a column of its own keeps it. */
  fill(from: ImportCell, parts: Readonly<Record<string, string | undefined>>): void {
    for (const target in parts)
      this.cells.setIfEmpty({ target, label: from.label, text: parts[target] ?? '' });
  }
}

/** A refusal that names the cell's column. */
export const cellFault = ({ label }: ImportCell, message: string): Refusal =>
  new Refusal(message, { field: label });
