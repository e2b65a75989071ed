import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import { byPoint } from '../by-point.js';
import type { CapacitySetting } from './settings.js';

/** A capacity that an annual review has set, ours or the operator's. */
export interface Review extends CapacitySetting {
  mprn: string;
}

type Tables = { duos_capacities: Review };

export async function reviewsOf(ledger: Ledger, mprns: string[]): Promise<Map<string, Review[]>> {
  const query = ledger.withTables<Tables>().selectFrom('duos_capacities').selectAll();
  return byPoint(await query.where('mprn', 'in', mprns).execute());
}

export function saveReviews(ledger: Ledger, rows: Review[]): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'duos_capacities', rows, ['mprn', 'from']);
}
