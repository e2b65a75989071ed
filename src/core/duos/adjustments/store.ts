import type { Decimal } from '../../../model/decimal.js';
import type { Span } from '../../../model/spans.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import { byPoint } from '../by-point.js';

export interface Adjustment extends Span {
  mprn: string;
  reference: string;
  charge: string;
  band: string | null;
  quantity: Decimal | null;
  amount: Decimal | null;
  reason: string | null;
}

type Tables = { duos_adjustments: Adjustment };

export async function adjustmentsOf(ledger: Ledger, mprns: string[]): Promise<Map<string, Adjustment[]>> {
  const query = ledger.withTables<Tables>().selectFrom('duos_adjustments').selectAll().where('mprn', 'in', mprns);
  return byPoint(await query.orderBy('reference').execute());
}

export function saveAdjustments(ledger: Ledger, rows: Adjustment[]): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'duos_adjustments', rows, ['mprn', 'reference']);
}
