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

function cutAt(day: Day, slice: Slice): Slice[] {
  if (slice.from >= day || !endsAfter(slice.to, day)) return [slice];
  return [
    { ...slice, to: day },
    { ...slice, from: day },
  ];
}

/** The point's rows with characteristics changed from a day on, each until the next change that is known of it. */
export function amended(rows: readonly Slice[], day: Day, changes: Partial<Slice>): Slice[] {
  const slices = timelineOf(rows).flatMap((slice) => cutAt(day, slice));
  const onwards = slices.filter(({ from }) => from >= day);
  const changed = onwards.map((slice, index) => {
    const soFar = onwards.slice(0, index);
    const holds = ([key]: [string, unknown]): boolean =>
      soFar.every((earlier) => Reflect.get(earlier, key) === Reflect.get(slice, key));
    return { ...slice, ...Object.fromEntries(Object.entries(changes).filter(holds)) };
  });
  return [...slices.filter(({ from }) => from < day), ...changed];
}

/** The first day on which two versions of a point's rows differ in any of `keys`. */
export function firstDifference(before: Slice[], after: Slice[], keys: readonly (keyof Slice)[]): Day | undefined {
  const [old, current] = [timelineOf(before), timelineOf(after)];
  const edges = [...old, ...current].flatMap(({ from, to }) => (to ? [from, to] : [from])).sort();
  return edges.find((day) => keys.some((key) => sliceOn(old, day)?.[key] !== sliceOn(current, day)?.[key]));
}
