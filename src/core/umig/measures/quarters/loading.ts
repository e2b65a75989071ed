import { addDays, type Day } from '../../../../model/time.js';
import { BRUSSELS } from '../../config.js';
import { quartersOf } from '../calendar.js';
import { type Collected, reportFall, reportRise } from '../collected-index.js';
import { advance } from '../energy.js';
import type { QuarterDay, QuarterDays } from './store.js';

/** An index at midnight ends one day and starts the next. */
export function daysOf({ day, position }: Collected): Day[] {
  return position === 0 ? [addDays(day, -1), day] : [day];
}

function timeOf({ day }: QuarterDay, position: number): string {
  return BRUSSELS.show(quartersOf(day)[position]?.start ?? BRUSSELS.endOf(day));
}

/** The day and position at which an index ends a quarter hour. */
function endingPlace(collected: Collected, days: QuarterDays): [QuarterDay, number] {
  const { point, day, position, direction } = collected;
  const ended = days.get(point.ean, position === 0 ? addDays(day, -1) : day, direction);
  return [ended, position === 0 ? ended.indexes.length - 1 : position];
}

function checkAgainstEarlier(collected: Collected, day: QuarterDay, position: number): void {
  const at = day.indexes.findLastIndex((index, other) => other < position && index !== null);
  const earlier = day.indexes[at] ?? null;
  if (
    earlier === null ||
    advance(earlier, collected.value, collected.point.configurationOn(day.day).dials) !== undefined
  )
    return;
  reportFall(collected, earlier, timeOf(day, at));
}

function checkAgainstLater(collected: Collected, day: QuarterDay): void {
  const { point, position, value, newMeter } = collected;
  const at = day.indexes.findIndex((index, other) => other > position && index !== null);
  const later = day.indexes[at] ?? null;
  if (later === null || advance(newMeter ?? value, later, point.configurationOn(day.day).dials) !== undefined) return;
  reportRise(collected, later, timeOf(day, at));
}

/** Adds the indexes that pass their checks, and gives the days that they changed. They come in order of time. */
export function addQuarterIndexes(days: QuarterDays, indexes: readonly Collected[]): QuarterDay[] {
  const changed = new Set<QuarterDay>();
  const put = (day: QuarterDay, position: number, value: number): void => {
    if (day.indexes[position] !== value) changed.add(day);
    day.indexes[position] = value;
  };
  const ownDay = ({ point, day, direction }: Collected): QuarterDay => days.get(point.ean, day, direction);
  for (const collected of indexes) {
    const [ended, position] = endingPlace(collected, days);
    checkAgainstEarlier(collected, ended, position);
    if (collected.entry.refused) continue;
    put(ended, position, collected.value);
    if (collected.position === 0) put(ownDay(collected), 0, collected.newMeter ?? collected.value);
  }
  for (const collected of indexes) if (!collected.entry.refused) checkAgainstLater(collected, ownDay(collected));
  return [...changed];
}
