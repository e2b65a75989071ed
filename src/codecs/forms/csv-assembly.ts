import type { DataRecord } from '../../model/document.js';
import type { Placed } from './form-reading.js';

/** What one row says of one level: of the record, or of an item of one of its lists. */
export interface RowPart {
  values: DataRecord;
  /** The level's cells as written, to tell whether the row before had the same. */
  written: string;
  blank: boolean;
}

/** Puts the rows of a record together again: a row continues a level for as long as that level's cells repeat. */
export class Assembly {
  #count = 0;
  #current: { -readonly [Key in keyof Placed]: Placed[Key] } | undefined;
  #open: RowPart[] = [];
  #done: Placed[] = [];

  constructor(private readonly lists: string[]) {}

  /** Adds a row, and answers the number of its record. */
  add(parts: RowPart[], line: number, readable: boolean): number {
    const filled = parts.slice(0, Math.max(1, parts.findLastIndex(({ blank }) => !blank) + 1));
    // The deepest part of a row is always new, so that a repeated row stays a repeated row.
    const from = filled.findIndex(
      ({ written }, level) => level === filled.length - 1 || written !== this.#open[level]?.written,
    );
    this.#open.length = from;
    for (const part of filled.slice(from)) {
      const level = this.#open.length;
      const list = this.lists[level];
      if (list !== undefined) part.values[list] = [];
      const siblings = this.#open.at(-1)?.values[this.lists[level - 1] ?? ''];
      if (Array.isArray(siblings)) siblings.push(part.values);
      else this.#begin(part.values, line);
      this.#open.push(part);
    }
    if (this.#current && !readable) this.#current.readable = false;
    return this.#count;
  }

  /** The records that are complete; at the `end`, all of them. */
  take(end = false): Placed[] {
    if (end && this.#current) this.#done.push(this.#current);
    return this.#done.splice(0);
  }

  #begin(values: DataRecord, line: number): void {
    if (this.#current) this.#done.push(this.#current);
    this.#current = { number: ++this.#count, line, values, readable: true };
  }
}
