// Times are ISO 8601 strings of one fixed width each, so that they compare and sort as text, in SQL too.

/** UTC, to the second: `2019-03-05T23:00:00Z`. */
export type Instant = string;
/** A calendar date: `2019-03-05`. */
export type Day = string;
/** `2019-03`. */
export type Month = string;

export type Clock = () => Instant;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function instantAt(milliseconds: number): Instant {
  return `${new Date(milliseconds).toISOString().slice(0, 19)}Z`;
}

export function millisecondsOf(time: Instant | Day): number {
  return Date.parse(time);
}

export function addMinutes(instant: Instant, minutes: number): Instant {
  return instantAt(millisecondsOf(instant) + minutes * MINUTE);
}

export const systemClock: Clock = () => instantAt(Date.now());

const MOST_DAYS = 5000;
/** By their number since 1970: the same few are asked for again and again, and `toISOString` is slow. */
const knownDays = new Map<number, Day>();

/** The date of a UTC clock, or of a wall clock given as if it were UTC. */
export function dayAt(milliseconds: number): Day {
  const number = Math.floor(milliseconds / DAY);
  let day = knownDays.get(number);
  if (day === undefined) {
    if (knownDays.size >= MOST_DAYS) knownDays.clear();
    day = new Date(milliseconds).toISOString().slice(0, 10);
    knownDays.set(number, day);
  }
  return day;
}

export function addDays(day: Day, days: number): Day {
  return dayAt(millisecondsOf(day) + days * DAY);
}

export function daysBetween(from: Day, to: Day): number {
  return (millisecondsOf(to) - millisecondsOf(from)) / DAY;
}

export function earlierOf(a: string, b: string): string {
  return a <= b ? a : b;
}

export function laterOf(a: string, b: string): string {
  return a <= b ? b : a;
}

/** Each day from `from` up to, not including, `to`. */
export function* eachDay(from: Day, to: Day): Iterable<Day> {
  for (let day = from; day < to; day = addDays(day, 1)) yield day;
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function firstDayOf(month: Month): Day {
  return `${month}-01`;
}

export function addMonths(month: Month, months: number): Month {
  const date = new Date(firstDayOf(month));
  return monthOf(dayAt(date.setUTCMonth(date.getUTCMonth() + months)));
}

export function daysInMonth(month: Month): number {
  return daysBetween(firstDayOf(month), firstDayOf(addMonths(month, 1)));
}

export function isMonth(text: string): boolean {
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(text);
}

export function isDay(text: string): boolean {
  if (!/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  return text.slice(8) <= '28' || dayAt(millisecondsOf(text)) === text;
}

const ISO_INSTANT =
  /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)$/i;

/** Reads ISO 8601 with an offset. Without one the text names no instant. */
export function parseInstant(text: string): Instant | undefined {
  const [, day = '', hour, minute, second = '00', zone = ''] = ISO_INSTANT.exec(text) ?? [];
  if (!isDay(day)) return undefined;
  const offset = zone.length === 1 ? 'Z' : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
  const milliseconds = Date.parse(`${day}T${hour}:${minute}:${second}${offset}`);
  return Number.isNaN(milliseconds) ? undefined : instantAt(milliseconds);
}
