import { addDays, type Day, type Instant, instantAt, MINUTE, millisecondsOf, weekdayOf } from '../../../model/time.js';
import { BRUSSELS, type HighHours, type UmigConfig } from '../config.js';
import type { TimeOfUse } from '../points/configuration.js';
import type { SliceRow } from '../points/facts.js';

const QUARTER = 15 * MINUTE;

/** Estimates look back this many days. */
export const HISTORY_DAYS = 28;

const EXPORT_TIME = '23:00';

export interface Quarter {
  start: Instant;
  end: Instant;
  /** What a Brussels clock shows at its start: `07:15`. */
  clock: string;
}

const quartersByDay = new Map<Day, Quarter[]>();

/** The 92, 96 or 100 quarter hours of a day. */
export function quartersOf(day: Day): readonly Quarter[] {
  let quarters = quartersByDay.get(day);
  if (quarters) return quarters;
  quarters = [];
  const end = millisecondsOf(BRUSSELS.endOf(day));
  for (let at = millisecondsOf(BRUSSELS.startOf(day)); at < end; at += QUARTER) {
    const start = instantAt(at);
    quarters.push({ start, end: instantAt(at + QUARTER), clock: BRUSSELS.show(start).slice(-5) });
  }
  quartersByDay.set(day, quarters);
  return quarters;
}

export interface Moment {
  day: Day;
  /** Quarter hours since the start of the day. */
  position: number;
}

const MOMENTS_REMEMBERED = 10_000;
const moments = new Map<Instant, Moment>();

/** Where an instant falls. Every meter reports the same few, so they are worked out once. */
export function momentOf(time: Instant): Moment {
  let moment = moments.get(time);
  if (moment) return moment;
  const day = BRUSSELS.dayOf(time);
  moment = { day, position: (millisecondsOf(time) - millisecondsOf(BRUSSELS.startOf(day))) / QUARTER };
  if (moments.size >= MOMENTS_REMEMBERED) moments.clear();
  moments.set(time, moment);
  return moment;
}

export function highHoursOf({ region }: SliceRow, config: UmigConfig): HighHours {
  return (region !== null && config.regions[region]) || config.highHours;
}

/** The time of use of each quarter hour of a day. */
export function timesOfUse(day: Day, { days, from, to }: HighHours): TimeOfUse[] {
  const hasHighHours = days.includes(weekdayOf(day));
  return quartersOf(day).map(({ clock }) => (hasHighHours && clock >= from && clock < to ? 'HI' : 'LO'));
}

/** The days of `history` on the same day of the week, and its like days: week or weekend. */
export function peersOf<Past extends { day: Day }>(day: Day, history: readonly Past[]): [same: Past[], like: Past[]] {
  const weekday = weekdayOf(day);
  const like = history.filter((past) => weekdayOf(past.day) > 5 === weekday > 5);
  return [like.filter((past) => weekdayOf(past.day) === weekday), like];
}

/** When a day's series leave: at 23:00 on the next day. */
export function exportTimeOf(day: Day): Instant {
  return BRUSSELS.at(addDays(day, 1), EXPORT_TIME);
}

/** The last day whose series are due. */
export function lastDueDay(now: Instant): Day {
  const yesterday = addDays(BRUSSELS.dayOf(now), -1);
  return exportTimeOf(yesterday) <= now ? yesterday : addDays(yesterday, -1);
}
