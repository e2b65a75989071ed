import { createRequire } from 'node:module';
import type Holidays from 'date-holidays';
import { addDays, type Day, firstDayOf, type Month, weekdayOf } from './time.js';

const national = new Map<string, Set<Day>>();

function publicHolidays(country: string, year: string): Set<Day> {
  const key = `${country} ${year}`;
  let days = national.get(key);
  if (!days) {
    // The package takes long to load, and most commands never count working days.
    const Calendar: typeof Holidays = createRequire(import.meta.url)('date-holidays');
    const holidays = new Calendar(country).getHolidays(year).filter((holiday) => holiday.type === 'public');
    days = new Set(holidays.map((holiday) => holiday.date.slice(0, 10)));
    national.set(key, days);
  }
  return days;
}

/** Monday to Friday, less a country's public holidays and any others that are given. */
export class WorkingDays {
  readonly #others: Set<Day>;

  constructor(
    private readonly country: string,
    otherHolidays: Iterable<Day> = [],
  ) {
    this.#others = new Set(otherHolidays);
  }

  includes(day: Day): boolean {
    return weekdayOf(day) <= 5 && !this.#others.has(day) && !publicHolidays(this.country, day.slice(0, 4)).has(day);
  }

  /** The `count`th working day after `day`, or before it when `count` is negative. */
  after(day: Day, count: number): Day {
    let found = day;
    for (let left = Math.abs(count); left > 0; ) {
      found = addDays(found, Math.sign(count));
      if (this.includes(found)) left -= 1;
    }
    return found;
  }

  nthOf(month: Month, count: number): Day {
    return this.after(addDays(firstDayOf(month), -1), count);
  }
}
