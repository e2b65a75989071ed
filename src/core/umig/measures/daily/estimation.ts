import { addDays, type Day, daysBetween, eachDay, laterOf } from '../../../../model/time.js';
import type { Point } from '../../points/point.js';
import { HISTORY_DAYS, peersOf } from '../calendar.js';
import { advance, apportion, mean, rangeOf, total, type Wh } from '../energy.js';

/** What a register showed at the start of a day. */
export interface DailyIndex {
  day: Day;
  value: Wh;
  /** The first index of a meter that was fitted at that time. */
  newMeter?: Wh | undefined;
  quality: 'measured' | 'interpolated' | 'extrapolated';
}

/** The indexes of one register, in order. */
export type Track = readonly DailyIndex[];

export interface Basis {
  point: Point;
  /** The register's usage on the days for which the quarter-hour indexes give it. */
  counted: ReadonlyMap<Day, Wh>;
}

export function isMeasuredIndex({ quality }: DailyIndex): boolean {
  return quality === 'measured';
}

/** Where counting goes on from. */
export function startOf({ value, newMeter }: DailyIndex): Wh {
  return newMeter ?? value;
}

export function usageBetween(from: DailyIndex, to: DailyIndex, point: Point): Wh | undefined {
  return advance(startOf(from), to.value, point.configurationOn(from.day).dials, daysBetween(from.day, to.day));
}

/** The usage from each index to the next. */
export function usagesOf(track: Track, point: Point): { day: Day; usage: Wh | undefined }[] {
  return track.flatMap((from, at) => {
    const to = track[at + 1];
    return to ? [{ day: from.day, usage: usageBetween(from, to, point) }] : [];
  });
}

function onwardFrom(anchor: DailyIndex, usages: Wh[], quality: DailyIndex['quality'], point: Point): DailyIndex[] {
  const range = rangeOf(point.configurationOn(anchor.day).dials);
  let value = startOf(anchor);
  return usages.map((usage, at) => {
    value = (value + usage) % range;
    return { day: addDays(anchor.day, at + 1), value, quality };
  });
}

/** Linear, apart from the days that the quarter-hour indexes account for. */
function interpolated(from: DailyIndex, to: DailyIndex, { point, counted }: Basis): DailyIndex[] {
  const used = daysBetween(from.day, to.day) > 1 ? usageBetween(from, to, point) : undefined;
  if (used === undefined) return [];
  const known = [...eachDay(from.day, to.day)].map((day) => counted.get(day));
  const rest = used - total(known.map((usage) => usage ?? 0));
  const fits = rest === 0 || (rest > 0 && known.includes(undefined));
  const fixed = known.map((usage) => (fits ? usage : undefined));
  const shares = apportion(
    fits ? rest : used,
    fixed.map((usage) => Number(usage === undefined)),
  );
  const usages = fixed.map((usage, at) => usage ?? shares[at] ?? 0);
  return onwardFrom(from, usages.slice(0, -1), 'interpolated', point);
}

/** Goes on from a track's last index by the usage of same days, like days or any days, as far as there are any. */
function extrapolated(track: Track, through: Day, { point, counted }: Basis): DailyIndex[] {
  const last = track.at(-1);
  if (!last || last.day >= through) return [];
  const since = addDays(last.day, -HISTORY_DAYS);
  const recent = track.filter(({ day }) => day >= since);
  const history = usagesOf(recent, point);
  const usages: Wh[] = [];
  for (const day of eachDay(last.day, through)) {
    const means = [...peersOf(day, history), history].map((days) => mean(days.flatMap(({ usage }) => usage ?? [])));
    const usual = point.configurationOn(day).connected ? means.find((usage) => usage !== undefined) : 0;
    const usage = counted.get(day) ?? usual;
    if (usage === undefined) break;
    usages.push(Math.round(usage));
  }
  return onwardFrom(last, usages, 'extrapolated', point);
}

/** Makes every estimate anew from the measured indexes, up to `through` or as far as the track already goes. */
export function estimated(track: Track, basis: Basis, through = ''): Track {
  const first = track.findIndex(isMeasuredIndex);
  if (first < 0) return track;
  const result = track.slice(0, first);
  let before: DailyIndex | undefined;
  for (const index of track.filter(isMeasuredIndex)) {
    result.push(...(before ? interpolated(before, index, basis) : []), index);
    before = index;
  }
  const end = track.at(-1)?.day ?? through;
  return [...result, ...extrapolated(result, laterOf(end, through), basis)];
}
