import type { Value } from '../../model/document.js';
import { guarded, quoteCell } from '../delimited/cells.js';

function cellOf(value: Value): string {
  if (value === null) return '';
  return quoteCell(guarded(typeof value === 'object' ? JSON.stringify(value) : String(value)), ',');
}

/** A line of CSV for people, with its line end. Text that a spreadsheet would run as a formula stays text. */
export function csvLine(values: Value[]): string {
  return `${values.map(cellOf).join(',')}\n`;
}
