import { attributeOf, type XmlElement } from '../xml/element.js';

/** Cells of one column that are shown as one. The top one has the value. */
export interface Merge {
  column: number;
  top: number;
  bottom: number;
}

/** `C7` is in column 2. */
export function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((column, letter) => column * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;
}

/** The ranges in a sheet's `mergeCells` that span rows, from the top down. */
export function mergesIn({ children }: XmlElement): Merge[] {
  const merges = children.flatMap((merge): Merge[] => {
    const [, letters = '', top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attributeOf(merge, 'ref') ?? '') ?? [];
    return Number(bottom) > Number(top)
      ? [{ column: columnOf(letters), top: Number(top), bottom: Number(bottom) }]
      : [];
  });
  return merges.sort((one, other) => one.top - other.top);
}

/** Follows a sheet's merges down its rows. */
export class Covered {
  readonly #bottoms = new Map<number, number>();
  #next = 0;

  constructor(private readonly merges: Merge[]) {}

  /** The columns in which a row lies under a cell of an earlier one. Rows must be asked for in order. */
  columnsIn(row: number): number[] {
    for (let merge = this.merges[this.#next]; merge && merge.top < row; merge = this.merges[++this.#next]) {
      this.#bottoms.set(merge.column, merge.bottom);
    }
    for (const [column, bottom] of this.#bottoms) if (bottom < row) this.#bottoms.delete(column);
    return [...this.#bottoms.keys()];
  }
}
