import { INTAKE } from '../findings.js';
import { Problem } from './problem.js';

const SPREADSHEET_ERRORS = /^#(N\/[AD]|[¡¿]?[A-Z/0-]+[!?]|#{4,})$/;
const SPREADSHEET_ERROR = new Problem(
  INTAKE.spreadsheetError,
  "is a spreadsheet's error, not a value. Correct the cell, let the sheet calculate, and save it again.",
);

/** Stands for a cell that is merged with the one above. To repeat an amount would double it, and to leave it empty could lose a date. */
export const MERGED_CELL = '#MERGED!';
const MERGED = new Problem(
  INTAKE.spreadsheetError,
  'is a cell merged with the one above. Unmerge them, and give each row its own value.',
);

export function spreadsheetErrorIn(text: string): Problem | undefined {
  if (text === MERGED_CELL) return MERGED;
  return SPREADSHEET_ERRORS.test(text) ? SPREADSHEET_ERROR : undefined;
}
