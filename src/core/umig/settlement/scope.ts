import { intersection } from '../../../model/period.js';
import { type Day, eachDay } from '../../../model/time.js';
import { type Direction, directionsOf } from '../points/configuration.js';
import type { Point } from '../points/point.js';
import type { Days, SeriesPage } from '../series/months.js';
import { type SeriesRow, seriesKey } from '../series/store.js';

/** The part of a month in which an access point had one supplier, one R code and the same directions. */
export interface Timeslice extends Days {
  ean: string;
  supplier: string;
  slp: string;
  directions: Direction[];
}

export interface SettledSlice extends Timeslice {
  series: SeriesRow[];
  /** The days that lack a series. With any, the slice is not allocated at all: there is no fallback. */
  missing: Day[];
}

function isContinuedBy(earlier: Timeslice, later: Timeslice): boolean {
  const kindOf = ({ supplier, slp, directions }: Timeslice): string => [supplier, slp, ...directions].join();
  return earlier.to === later.from && kindOf(earlier) === kindOf(later);
}

function timeslicesOf({ ean, slices }: Point, days: Days): Timeslice[] {
  const found: Timeslice[] = [];
  for (const slice of slices) {
    const { active, contract, slp, row } = slice;
    const part = intersection(slice, days);
    if (!active || !part?.to || contract.supplier === null) continue;
    const timeslice = {
      ean,
      supplier: contract.supplier,
      slp,
      directions: directionsOf(row),
      from: part.from,
      to: part.to,
    };
    const last = found.at(-1);
    if (last && isContinuedBy(last, timeslice)) last.to = timeslice.to;
    else found.push(timeslice);
  }
  return found;
}

export function settledSlices({ points, series }: SeriesPage, days: Days): SettledSlice[] {
  return points
    .flatMap((point) => timeslicesOf(point, days))
    .map((slice) => {
      const settled: SettledSlice = { ...slice, series: [], missing: [] };
      for (const day of eachDay(slice.from, slice.to)) {
        const rows = slice.directions.flatMap(
          (direction) => series.get(seriesKey({ ean: slice.ean, day, direction })) ?? [],
        );
        settled.series.push(...rows);
        if (rows.length < slice.directions.length) settled.missing.push(day);
      }
      return settled;
    });
}
