import type { Decimal } from '../../../model/decimal.js';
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

/** Removes what an earlier generation gave, so that an assessment which has left a VG number keeps no share of it. */
export async function clearRateable(
  ledger: Ledger,
  numbers: string[],
  of: Pick<Rateable, 'year' | 'effective'>,
): Promise<void> {
  const rows = ledger.withTables<{ pathway_rateable: Rateable }>().deleteFrom('pathway_rateable');
  const dated = rows.where('year', '=', of.year).where('effective', '=', of.effective);
  for (const chunk of chunksOf(numbers)) await dated.where('vgNumber', 'in', chunk).execute();
}
