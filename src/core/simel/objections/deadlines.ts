import { addDays, addMonths, type Instant } from '../../../model/time.js';
import type { ReadContext } from '../../context.js';
import type { Deadline } from '../../market.js';
import { type Calendar, monthAt } from '../calendar/calendar.js';
import { MILESTONE_NAMES, MILESTONES } from '../calendar/milestones.js';
import { MADRID } from '../config.js';
import { openObjections, todayIn } from './listing.js';
import type { NextStep } from './states.js';

/** A month has milestones for this many months after it. */
const MONTHS_IN_PLAY = 12;
const DAYS_AHEAD = 14;

const WAITING: Record<NextStep['action'], string> = {
  answer: 'to be answered',
  'request review': 'open to a review request',
  'answer review': 'under review, to be answered',
};

function milestonesAhead(calendar: Calendar, now: Instant): Deadline[] {
  const horizon = MADRID.endOf(addDays(MADRID.dayOf(now), DAYS_AHEAD));
  const months = Array.from({ length: MONTHS_IN_PLAY + 1 }, (_, back) => addMonths(monthAt(now), -back));
  const all = months.flatMap((month) =>
    MILESTONE_NAMES.map((name) => ({ at: calendar.at(month, name), title: `${MILESTONES[name].title}: ${month}` })),
  );
  return all.filter(({ at }) => now <= at && at <= horizon);
}

/** The next fortnight's milestones, and the last day for every open objection. */
export async function deadlines(context: ReadContext): Promise<Deadline[]> {
  const today = await todayIn(context);
  const waiting = new Map<string, Deadline & { count: number }>();
  for (const { objection, next } of await openObjections(context, today)) {
    const title = `to ${objection.month} ${WAITING[next.action]}`;
    const key = `${next.due} ${title}`;
    waiting.set(key, { at: MADRID.endOf(next.due), title, count: (waiting.get(key)?.count ?? 0) + 1 });
  }
  const objections = [...waiting.values()].map(({ at, title, count }) => ({
    at,
    title: `${count} ${count === 1 ? 'objection' : 'objections'} ${title}`,
  }));
  return [...objections, ...milestonesAhead(today.calendar, context.now)].sort((a, b) => a.at.localeCompare(b.at));
}
