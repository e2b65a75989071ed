import { FORMAT, INTAKE } from '../findings.js';
import type { Row } from '../tabular/rows.js';
import type { Note } from '../values/notes.js';
import { type CellSpan, cellSpans, quotedCells, quoteState, wasQuoted } from './cells.js';

export const CUT_OFF: Note = {
  kind: INTAKE.cutOff,
  message: 'The file is cut off in the middle of this record. Send all of it.',
  effect: 'unreadable',
};

export function fieldCountNote(row: Row, found: number, expected: number): Note {
  if (row.unfinished && found < expected) {
    return {
      ...CUT_OFF,
      message: `The last record has ${found} of its ${expected} fields: the file may be cut off. Send all of it.`,
    };
  }
  const advice = found < expected ? 'Look for a missing separator.' : 'Look for a separator inside a value.';
  return {
    kind: FORMAT.fieldCount,
    message: `The record has ${found} fields in place of ${expected}. ${advice}`,
    effect: 'unreadable',
  };
}

/** Splits one file's rows into cells. `expected` is how many a row should have. */
export class Splitter {
  /** No row so far has lacked its closing separator. */
  sawClosing = true;

  constructor(
    readonly separator: string,
    private readonly quoting: boolean,
    /** Rows end at their last value, as in a sheet. */
    private readonly ragged = false,
  ) {}

  cells(row: Row, expected: number): string[] {
    return this.#isQuoted(row, expected) ? quotedCells(row.text, this.separator) : row.text.split(this.separator);
  }

  /** The cells, or nothing, with a note, when the row's quotation marks are broken. */
  checkedCells(row: Row, expected: number, notes: Note[]): string[] | undefined {
    const cells = this.#checkedCells(row, expected, notes);
    while (this.ragged && cells && cells.length < expected) cells.push('');
    return cells;
  }

  #checkedCells(row: Row, expected: number, notes: Note[]): string[] | undefined {
    if (!this.#isQuoted(row, expected)) return row.text.split(this.separator);
    if (!this.quoting) {
      notes.push({
        kind: INTAKE.quotedFields,
        message: 'Quotation marks around fields were taken off.',
        effect: 'mended',
      });
    } else if (quoteState(row.text, this.separator) === 'open') {
      const message = 'A quotation mark opens a value and is never closed. Close it, or remove it.';
      notes.push({ kind: FORMAT.malformed, message, effect: 'unreadable' });
      return undefined;
    }
    return quotedCells(row.text, this.separator);
  }

  spans(row: Row, expected: number): CellSpan[] {
    return cellSpans(row.text, this.separator, this.#isQuoted(row, expected));
  }

  #isQuoted({ text }: Row, expected: number): boolean {
    return text.includes('"') && (this.quoting || wasQuoted(text, this.separator, expected));
  }
}
