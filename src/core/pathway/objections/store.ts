import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { saveRowsOf } from '../../../store/rows.js';
import type { Unit } from '../register/vg-number.js';

export interface ObjectionRow extends Unit {
  number: string;
  year: number;
  correction: number;
  /** Its other fields, with the values objected to, as JSON. */
  data: string;
}

export async function objectionsNumbered(ledger: Ledger, numbers: string[]): Promise<Map<string, ObjectionRow>> {
  const rows = await rowsWith<ObjectionRow>(ledger, 'pathway_objections', 'number', numbers);
  return new Map(rows.map((row) => [row.number, row]));
}

export function saveObjections(ledger: Ledger, rows: ObjectionRow[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_objections', rows, ['number']);
}
