import { type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import { contains } from '../../../model/period.js';
import { daysOfMonth } from '../../../model/spans.js';
import type { Month } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf } from '../../../store/rows.js';
import { MADRID } from '../config.js';
import { tenuresOf } from '../inventory/store.js';
import type { SubjectKind } from '../inventory/subjects.js';
import { CURVES_OF, measuresOf } from './curves.js';
import { curveDays } from './store.js';

/**
 * The active energy, in kWh, that each point or aggregation took in a month while it was this retailer's.
 * One without a measure then is left out.
 */
export async function monthlyEnergy(
  ledger: Ledger,
  kind: SubjectKind,
  ids: Iterable<string>,
  { month, retailer }: { month: Month; retailer: string },
): Promise<Map<string, Decimal>> {
  const curves = CURVES_OF[kind];
  const tenures = await tenuresOf(ledger, kind, ids);
  const days = daysOfMonth(month);
  const totals = new Map<string, Decimal>();
  for (const subjects of chunksOf([...tenures.keys()])) {
    for (const row of await curveDays(ledger, curves.table, subjects, days)) {
      const field = curves.activeIn(row.series);
      const tenure = tenures.get(row.subject)?.find((period) => contains(period, MADRID.startOf(row.day)));
      if (!field || tenure?.retailer !== retailer) continue;
      const energies = measuresOf(curves, row).map(({ values }) => text(values, field));
      if (energies.length > 0) totals.set(row.subject, decimalOf(sumOf([totals.get(row.subject) ?? 0, ...energies])));
    }
  }
  return totals;
}
