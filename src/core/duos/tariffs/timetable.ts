import { quoted } from '../../../model/finding.js';
import { DAY, type Day, MINUTE, weekdayOf } from '../../../model/time.js';
import { BELFAST } from '../config.js';
import { halfHoursOf } from '../intervals/half-hours.js';
import type { BandRow } from './store.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

function ordinalOf(word: string, names: string[]): number {
  if (/^\d+$/.test(word)) return Number(word) <= names.length ? Number(word) : 0;
  return word.length < 3 ? 0 : names.findIndex((name) => name.startsWith(word)) + 1;
}

/** Reads `3-10` or `Nov Feb`, counting from 1. A range may wrap round the end. */
function selection(text: string, names: string[]): Set<number> | undefined {
  const chosen = new Set<number>();
  const ranges = text.toLowerCase().replace(/\s*[-–]\s*/g, '-');
  for (const range of ranges.split(/[\s,;+]+/)) {
    const [first = 0, last = first, excess] = range.split('-').map((word) => ordinalOf(word, names));
    if (!first || !last || excess !== undefined) return undefined;
    for (let at = first; at !== last; at = (at % names.length) + 1) chosen.add(at);
    chosen.add(last);
  }
  return chosen;
}

function minuteOf(time: string): number | undefined {
  const [, hours, minute, half] = /^(\d\d?):([03]0)(?::00)?(?:\s?([ap])m)?$/.exec(time.toLowerCase()) ?? [];
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const minutes = hour * 60 + Number(minute);
  return minutes <= 24 * 60 ? minutes : undefined;
}

/** What a spreadsheet makes of `3-10`: `10-Mar` or `Mar-10`, which could pass for ranges, or a whole date. */
const SPREADSHEET_DATE = /^(\d\d?[- ][a-z]{3}|[a-z]{3}-\d\d?|\d+[-/.]\w+[-/.]\d+)$/i;

function rangeAdvice(field: 'months' | 'days', written: string): string {
  const [numbers, names] = field === 'months' ? ['3-10', 'Mar-Oct or Nov Feb'] : ['1-5', 'Mon-Fri or Sat Sun'];
  return SPREADSHEET_DATE.test(written)
    ? `A spreadsheet may have turned a range such as ${numbers} into the date ${quoted(written)}. Write ${field} as ${names}.`
    : `Write ${field} as ${numbers}, ${names}.`;
}

/** The first field of a band that cannot be read, with what it should look like. */
export function misspelling(row: BandRow): { field: string; message: string } | undefined {
  if (!selection(row.months, MONTHS) || SPREADSHEET_DATE.test(row.months))
    return { field: 'months', message: rangeAdvice('months', row.months) };
  if (!selection(row.days, WEEKDAYS)) return { field: 'days', message: rangeAdvice('days', row.days) };
  const field = (['from', 'to'] as const).find((name) => minuteOf(row[name]) === undefined);
  return field && { field, message: `Write ${field} as a time on the half hour, such as 08:30.` };
}

function coversMinute(row: BandRow, minute: number): boolean {
  const from = minuteOf(row.from) ?? 0;
  const to = minuteOf(row.to) ?? 0;
  return from < to ? minute >= from && minute < to : minute >= from || minute < to;
}

/** The band of each half hour of a day, by the local clock. The rows are one tariff's, by effective date. */
export function timetableOf(rows: readonly BandRow[], day: Day): (string | undefined)[] {
  const effective = rows.findLast((row) => row.effective <= day)?.effective;
  const today = rows.filter(
    (row) =>
      row.effective === effective &&
      selection(row.months, MONTHS)?.has(Number(day.slice(5, 7))) &&
      selection(row.days, WEEKDAYS)?.has(weekdayOf(day)),
  );
  return halfHoursOf(day).map((start) => {
    const minute = (BELFAST.wallAt(start) % DAY) / MINUTE;
    return today.find((row) => coversMinute(row, minute))?.band;
  });
}

/** Whether a rate's band, which may join several with `+` or be empty for all hours, takes in a half hour's. */
export function bandTest(rateBand: string | null): (band: string | undefined) => boolean {
  const bands = rateBand?.split('+');
  return (band) => !bands || (band !== undefined && bands.includes(band));
}
