import { overlaps } from '../../../model/period.js';
import { daysOfMonth, monthsFrom } from '../../../model/spans.js';
import { addDays, type Day, earlierOf, type Month, monthOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import type { UmigReadContext } from '../config.js';
import { lastDueDay } from '../measures/calendar.js';
import type { Point } from '../points/point.js';
import { firstActiveDay, pagesOfPoints } from '../points/store.js';
import { loadSeries, type SeriesRow } from './store.js';

export interface Days {
  from: Day;
  to: Day;
}

export interface SeriesPage {
  points: Point[];
  /** By `seriesKey`. */
  series: Map<string, SeriesRow>;
}

export interface SeriesMonth {
  month: Month;
  /** Those whose series are due. */
  days: Days;
  pages: AsyncIterable<SeriesPage>;
}

async function* pagesIn(ledger: Ledger, days: Days, only: string | undefined): AsyncIterable<SeriesPage> {
  for await (const page of pagesOfPoints(ledger, only)) {
    const points = page.filter(({ slices }) => slices.some((slice) => slice.active && overlaps(slice, days)));
    const eans = points.map(({ ean }) => ean);
    yield { points, series: await loadSeries(ledger, eans, days.from, addDays(days.to, -1)) };
  }
}

/** Each month so far, or the one asked for, with the access points that had quarter-hour values in it. */
export async function* monthsOfSeries(
  { ledger, now }: UmigReadContext,
  where: Readonly<Record<string, string>>,
): AsyncIterable<SeriesMonth> {
  const first = await firstActiveDay(ledger);
  if (first === undefined) return;
  const end = addDays(lastDueDay(now), 1);
  for (const month of monthsFrom(monthOf(first), monthOf(lastDueDay(now)))) {
    if (where.month && where.month !== month) continue;
    const { from, to } = daysOfMonth(month);
    const days = { from, to: earlierOf(to, end) };
    yield { month, days, pages: pagesIn(ledger, days, where.ean) };
  }
}
