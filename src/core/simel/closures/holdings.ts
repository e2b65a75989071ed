import { type Decimal, decimalOf, sumOf } from '../../../model/decimal.js';
import { intersection, type Period } from '../../../model/period.js';
import { eachDay, type Instant } from '../../../model/time.js';
import { text } from '../../../model/values.js';
import type { Ledger } from '../../../store/ledger.js';
import { MADRID } from '../config.js';
import { AGGREGATIONS, type Register, SUPPLY_POINTS } from '../inventory/store.js';
import type { Tenure } from '../inventory/subjects.js';
import { AGGREGATION_CURVES, type Curves, measuresOf, POINT_CURVES } from '../measures/curves.js';
import { type Provenance, type Slot, type Span, slotsOf } from '../measures/hours.js';
import { curveDays } from '../measures/store.js';

/** What the closures settle, each with its periods and its measures. */
export interface Settled {
  register: Register<Tenure>;
  curves: Curves;
}

export const POINTS: Settled = { register: SUPPLY_POINTS, curves: POINT_CURVES };
export const AGGREGATED: Settled = { register: AGGREGATIONS, curves: AGGREGATION_CURVES };
export const SETTLED = [POINTS, AGGREGATED];

export function daysOf({ from, to }: Span): { from: string; to: string } {
  return { from: MADRID.dayOf(from), to: MADRID.dayOf(to) };
}

/** Every hour of a period that lies within a span. */
export function hoursIn(period: Period, span: Span): Slot[] {
  const shared = intersection(period, span);
  if (!shared?.to) return [];
  const { from, to } = daysOf({ from: shared.from, to: shared.to });
  return [...eachDay(from, to)].flatMap(slotsOf);
}

export interface ActiveHour extends Provenance {
  energy: Decimal;
}

/** For each subject, the active energy taken in each hour, by its start. An aggregation's demand types are added up. */
export async function activeHours(
  ledger: Ledger,
  curves: Curves,
  subjects: readonly string[],
  span: Span,
): Promise<Map<string, Map<Instant, ActiveHour>>> {
  const found = new Map(subjects.map((subject) => [subject, new Map<Instant, ActiveHour>()]));
  for (const row of await curveDays(ledger, curves.table, [...found.keys()], daysOf(span))) {
    const field = curves.activeIn(row.series);
    const hours = found.get(row.subject);
    if (!field || !hours) continue;
    for (const { start, values, origin, firm, file } of measuresOf(curves, row)) {
      const other = hours.get(start);
      const energy = other ? decimalOf(sumOf([other.energy, text(values, field)])) : text(values, field);
      hours.set(start, { energy, origin, firm, file });
    }
  }
  return found;
}
