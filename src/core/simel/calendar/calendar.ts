import type { Period } from '../../../model/period.js';
import { addMonths, type Day, firstDayOf, type Instant, type Month, monthOf } from '../../../model/time.js';
import { WorkingDays } from '../../../model/working-days.js';
import type { ReadContext } from '../../context.js';
import { steady } from '../../steady.js';
import { MADRID } from '../config.js';
import { MILESTONES, type Milestone, MORNING, momentOf } from './milestones.js';
import { type CalendarRows, calendarRows, type EarlyClosure } from './store.js';

/** `closing` is the time between the last measures and the provisional closure. */
export type Stage = 'open' | 'closing' | 'provisional' | 'final';

export function periodOfMonth(month: Month): Period & { to: Instant } {
  return { from: MADRID.startOf(firstDayOf(month)), to: MADRID.startOf(firstDayOf(addMonths(month, 1))) };
}

export function monthAt(instant: Instant): Month {
  return monthOf(MADRID.dayOf(instant));
}

/** The milestones of every month: the operator's published dates, and those counted from them in working days. */
export class Calendar {
  readonly workingDays: WorkingDays;
  readonly earlyClosures: readonly EarlyClosure[];
  readonly #published: Map<string, Day>;
  readonly #monthsPublished: Set<Month>;
  readonly #computed = new Map<string, Day>();

  constructor({ holidays, published, earlyClosures }: CalendarRows) {
    this.workingDays = new WorkingDays(
      'ES',
      holidays.map(({ date }) => date),
    );
    this.earlyClosures = earlyClosures;
    this.#published = new Map(published.map(({ month, milestone, date }) => [`${month} ${milestone}`, date]));
    this.#monthsPublished = new Set(published.map(({ month }) => month));
  }

  isPublished(month: Month, milestone: Milestone): boolean {
    return this.#published.has(`${month} ${milestone}`);
  }

  day(month: Month, milestone: Milestone): Day {
    const key = `${month} ${milestone}`;
    const known = this.#published.get(key) ?? this.#computed.get(key);
    if (known) return known;
    const reckoning = { month, workingDays: this.workingDays, day: (other: Milestone) => this.day(month, other) };
    const day = MILESTONES[milestone].date(reckoning);
    this.#computed.set(key, day);
    return day;
  }

  /** The moment at which the milestone is passed. */
  at(month: Month, milestone: Milestone): Instant {
    return momentOf(milestone, this.day(month, milestone));
  }

  /** Counts no working days, whose holidays are slow to load, for a month that is plainly open or plainly final. */
  stage(month: Month, at: Instant): Stage {
    if (!this.#monthsPublished.has(month)) {
      if (monthAt(at) < addMonths(month, 7)) return 'open';
      if (monthAt(at) > addMonths(month, 12)) return 'final';
    }
    if (at >= this.at(month, 'finalClosure')) return 'final';
    if (at >= this.at(month, 'provisionalClosure')) return 'provisional';
    return at >= this.at(month, 'measuresDeadline') ? 'closing' : 'open';
  }

  /** The early final closure that has made this month final for the retailer, if one has. */
  closedEarly(month: Month, retailer: string, at: Instant): EarlyClosure | undefined {
    return this.earlyClosures.find(
      (closure) => closure.retailer === retailer && month <= closure.through && MADRID.at(closure.date, MORNING) <= at,
    );
  }
}

let last: { rows: string; calendar: Calendar } | undefined;

/** The calendar as the ledger has it. Its computed dates are kept for as long as its rows stay the same. */
export async function loadCalendar({ ledger }: Pick<ReadContext, 'ledger'>): Promise<Calendar> {
  const found = await calendarRows(ledger);
  const rows = JSON.stringify(found);
  if (last?.rows !== rows) last = { rows, calendar: new Calendar(found) };
  return last.calendar;
}

export const steadyCalendar = steady((ledger) => loadCalendar({ ledger }));
