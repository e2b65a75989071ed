import type { Decimal } from '../../../model/decimal.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { chunksOf, saveRowsOf } from '../../../store/rows.js';
import type { Unit } from '../register/vg-number.js';

export interface Rateable extends Unit {
  assessment: string;
  year: number;
  effective: Day;
  type: string;
  value: Decimal;
  percentage: Decimal;
  valuationYear: number;
  correction: number;
}

export const RATEABLE_KEY = ['assessment', 'year', 'effective', 'type'] as const;

export function rateableOf(ledger: Ledger, numbers: string[]): Promise<Rateable[]> {
  return rowsWith<Rateable>(ledger, 'pathway_rateable', 'vgNumber', numbers);
}

export function saveRateable(ledger: Ledger, rows: Rateable[]): Promise<void> {
  return saveRowsOf(ledger, 'pathway_rateable', rows, RATEABLE_KEY);
}

export async function deleteRateable(ledger: Ledger, year: number, rows: Rateable[]): Promise<void> {
  const table = ledger.withTables<{ pathway_rateable: Rateable }>().deleteFrom('pathway_rateable');
  for (const [effective, dated] of groupBy(rows, (row) => row.effective)) {
    const ofDay = table.where('year', '=', year).where('effective', '=', effective);
    for (const chunk of chunksOf(dated.map(({ assessment }) => assessment)))
      await ofDay.where('assessment', 'in', chunk).execute();
  }
}
