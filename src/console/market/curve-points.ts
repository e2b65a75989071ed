import type { Curve } from '../../core/dataset.js';
import type { DataRecord } from '../../model/document.js';

export interface CurvePoints {
  /** Seconds since 1970: the start of each interval and of each gap, and the end of the last. */
  times: number[];
  /** For each of the curve's values, what holds from each time on; null in a gap. */
  values: (number | null)[][];
  estimates: [from: number, to: number][];
  gaps: [from: number, to: number][];
}

export function pointsOf(curve: Curve, rows: DataRecord[]): CurvePoints {
  const seconds = (row: DataRecord, column: string): number => Date.parse(String(row[column])) / 1000;
  const points: CurvePoints = { times: [], values: curve.values.map(() => []), estimates: [], gaps: [] };
  const add = (time: number, row: DataRecord): void => {
    points.times.push(time);
    for (const [index, name] of curve.values.entries())
      points.values[index]?.push((row[name] ?? null) === null ? null : Number(row[name]));
  };
  const filled = rows.filter((row) => curve.values.some((name) => (row[name] ?? null) !== null));
  let last: { end: number; row: DataRecord } | undefined;
  for (const row of filled.sort((a, b) => seconds(a, curve.start) - seconds(b, curve.start))) {
    const [start, end] = [seconds(row, curve.start), seconds(row, curve.end)];
    if (last && last.end < start) {
      // A step is drawn up to the next point, so the last value is repeated just before the gap.
      add(last.end - 1, last.row);
      add(last.end, {});
      points.gaps.push([last.end, start]);
    }
    add(start, row);
    if (curve.estimated && row[curve.estimated] === true) points.estimates.push([start, end]);
    last = { end, row };
  }
  if (last) add(last.end, last.row);
  return points;
}
