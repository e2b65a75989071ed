import type { Span } from '../../../model/spans.js';
import { type Day, firstDayOf, monthOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { type Adjustment, adjustmentsOf } from '../adjustments/store.js';
import { type CapacitySetting, settingOn, settingsOf } from '../capacity/settings.js';
import { reviewsOf } from '../capacity/store.js';
import { type IntervalDay, intervalDaysOf } from '../intervals/store.js';
import { type Register, registersOf } from '../readings/registers.js';
import { readingsOf } from '../readings/store.js';
import { withoutVacantEstimates } from '../readings/vacancy.js';
import { determineTariff } from '../tariffs/determination.js';
import type { Statement } from '../tariffs/statement.js';
import { type Slice, slicesOf } from './store.js';
import { timelineOf } from './timeline.js';

/** All that is known of a meter point, from which its charges follow. */
export interface Point {
  mprn: string;
  /** In order and without overlaps, each with its tariff if one can be determined. */
  slices: Slice[];
  days: Map<Day, IntervalDay>;
  registers: Register[];
  capacities: CapacitySetting[];
  adjustments: Adjustment[];
}

/** Loads points, each with the half hours of its span and those before it that the capacity ratchet rests on. */
export async function loadPoints(ledger: Ledger, statement: Statement, spans: Map<string, Span>): Promise<Point[]> {
  const mprns = [...spans.keys()];
  if (mprns.length === 0) return [];
  const rows = await slicesOf(ledger, mprns);
  const readings = await readingsOf(ledger, mprns);
  const reviews = await reviewsOf(ledger, mprns);
  const adjustments = await adjustmentsOf(ledger, mprns);

  const points: Point[] = [];
  for (const [mprn, span] of spans) {
    const slices = timelineOf(rows.get(mprn) ?? []).map((slice) => ({
      ...slice,
      tariff: slice.tariff ?? determineTariff(statement.rules, slice),
    }));
    const capacities = settingsOf(slices, reviews.get(mprn) ?? []);
    const from = firstDayOf(monthOf(settingOn(capacities, span.from)?.from ?? span.from));
    const metered = slices.some(({ kind }) => kind === 'interval');
    const days = metered ? await intervalDaysOf(ledger, mprn, { from, to: span.to }) : [];
    points.push({
      mprn,
      slices,
      days: new Map(days.map((row) => [row.day, row])),
      registers: withoutVacantEstimates(registersOf(readings.get(mprn) ?? [], slices), slices),
      capacities,
      adjustments: adjustments.get(mprn) ?? [],
    });
  }
  return points;
}
