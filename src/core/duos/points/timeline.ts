import { byStart, contains, endsAfter, gaps } from '../../../model/period.js';
import type { Day } from '../../../model/time.js';
import type { Slice } from './store.js';

/** A point's rows without overlaps and in order: on any day, the row that started last holds. */
export function timelineOf(rows: readonly Slice[]): Slice[] {
  const laterThan = (row: Slice): Slice[] => rows.filter(({ from }) => from > row.from);
  return rows.flatMap((row) => gaps(row, laterThan(row)).map((period) => ({ ...row, ...period }))).sort(byStart);
}

export function sliceOn(timeline: readonly Slice[], day: Day): Slice | undefined {
  return timeline.find((slice) => contains(slice, day));
}

/** A row with an end speaks for all of its period, so it displaces the rows of other files that start within it. */
export function displacedBy(row: Slice, rows: readonly Slice[]): Slice[] {
  return rows.filter(({ from, file }) => row.to !== null && file !== row.file && from > row.from && from < row.to);
}

export function withRow(rows: readonly Slice[], row: Slice): Slice[] {
  const displaced = displacedBy(row, rows);
  const kept = [...rows.filter((other) => other.from !== row.from && !displaced.includes(other)), row];
  const { to } = row;
  if (to === null || kept.some(({ from }) => from === to)) return kept;
  const reachingOn = displaced
    .filter((other) => endsAfter(other.to, to))
    .sort(byStart)
    .at(-1);
  return reachingOn ? [...kept, { ...reachingOn, from: to }] : kept;
}

/** The point's rows with some characteristics changed from a day on. */
export function amended(rows: readonly Slice[], day: Day, changes: Partial<Slice>): Slice[] {
  return timelineOf(rows).flatMap((slice) => {
    if (!endsAfter(slice.to, day)) return [slice];
    if (slice.from >= day) return [{ ...slice, ...changes }];
    return [
      { ...slice, to: day },
      { ...slice, ...changes, from: day },
    ];
  });
}

/** The first day on which two versions of a point's rows differ in any of `keys`. */
export function firstDifference(before: Slice[], after: Slice[], keys: readonly (keyof Slice)[]): Day | undefined {
  const [old, current] = [timelineOf(before), timelineOf(after)];
  const edges = [...old, ...current].flatMap(({ from, to }) => (to ? [from, to] : [from])).sort();
  return edges.find((day) => keys.some((key) => sliceOn(old, day)?.[key] !== sliceOn(current, day)?.[key]));
}
