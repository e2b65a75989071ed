import { addDays, addMonths, type Day, type Instant, type Month, monthOf, weekdayOf } from '../../../model/time.js';
import type { Calendar } from '../calendar/calendar.js';
import { type Milestone, MORNING } from '../calendar/milestones.js';
import { MADRID } from '../config.js';
import type { ParticipantKind } from '../participants/store.js';

/** What the names of published files call the state of a month: daily, initial, intermediate, provisional, final. */
export type ClosureCode = 'HD' | 'H2' | 'H3' | 'HP' | 'HC';

export interface Publication {
  closure: ClosureCode;
  to: readonly ParticipantKind[];
  /** What belongs to participants that have left is ended first. */
  retires?: boolean;
  /** Missing hours are estimated first. */
  estimates?: boolean;
  /** Only this retailer and its distributors are concerned. */
  retailer?: string;
}

export interface Report {
  to: readonly ParticipantKind[];
  /** The measures of types 3 to 5 are not due yet. */
  pointsOnly?: boolean;
}

/** Something that falls due for a month, once. */
export type ClosureEvent = { month: Month; name: string; due: Instant } & (
  | { kind: 'closure' | 'advance'; publication: Publication }
  | { kind: 'report'; report: Report }
);

export const BOTH: readonly ParticipantKind[] = ['distributor', 'retailer'];

/** In the order in which they come. */
const PUBLICATIONS: readonly (Publication & { milestone: Milestone; advance?: boolean })[] = [
  { milestone: 'initialClosure', closure: 'H2', to: BOTH },
  { milestone: 'intermediateClosure', closure: 'H3', to: BOTH, retires: true },
  { milestone: 'provisionalClosure', closure: 'HP', to: BOTH, retires: true, estimates: true },
  { milestone: 'selfObjectionsAdvance', closure: 'HP', to: BOTH, advance: true },
  { milestone: 'distributorsAdvance', closure: 'HP', to: ['distributor'], advance: true },
  { milestone: 'retailersAdvance', closure: 'HP', to: ['retailer'], advance: true },
  { milestone: 'finalAdvance', closure: 'HP', to: BOTH, advance: true },
  { milestone: 'finalClosure', closure: 'HC', to: BOTH },
];

/** The last closure that a month has had. */
export function closureAt(calendar: Calendar, month: Month, at: Instant): ClosureCode {
  return PUBLICATIONS.findLast(({ milestone }) => calendar.at(month, milestone) <= at)?.closure ?? 'HD';
}

type Anchor = (month: Month, calendar: Calendar) => Day;

function dayOfLaterMonth(day: string, months: number): Anchor {
  return (month) => `${addMonths(month, months)}-${day}`;
}

function dayOf(milestone: Milestone): Anchor {
  return (month, calendar) => calendar.day(month, milestone);
}

/** Each is due some working days before or after a date. */
const REPORTS: readonly (Report & { name: string; anchor: Anchor; workingDays: number })[] = [
  { name: 'initialReport', anchor: dayOfLaterMonth('05', 1), workingDays: -1, to: ['distributor'], pointsOnly: true },
  { name: 'intermediateReport', anchor: dayOfLaterMonth('15', 3), workingDays: -2, to: BOTH },
  { name: 'provisionalReport', anchor: dayOfLaterMonth('15', 7), workingDays: -3, to: BOTH },
  { name: 'objectionsReport', anchor: dayOf('objectionsEnd'), workingDays: 1, to: ['distributor'] },
  { name: 'answersReport', anchor: dayOf('answersEnd'), workingDays: -1, to: BOTH },
  { name: 'finalReport', anchor: dayOf('reviewsEnd'), workingDays: -1, to: BOTH },
];

/** A suspended retailer's month goes through all of its closures at once. Its distributors' files keep their code. */
function earlyClosures(month: Month, calendar: Calendar): ClosureEvent[] {
  return calendar.earlyClosures.flatMap(({ retailer, through, date }): ClosureEvent[] => {
    const due = MADRID.at(date, MORNING);
    if (month > through || due >= calendar.at(month, 'finalClosure')) return [];
    const publication = {
      closure: closureAt(calendar, month, due),
      to: BOTH,
      retires: true,
      estimates: true,
      retailer,
    };
    return [{ month, name: `earlyClosure ${retailer}`, due, kind: 'closure', publication }];
  });
}

/** A month's closures, advance publications and reports. */
export function eventsOf(month: Month, calendar: Calendar): ClosureEvent[] {
  const publications = PUBLICATIONS.map(({ milestone, advance, ...publication }): ClosureEvent => {
    const due = calendar.at(month, milestone);
    return { month, name: milestone, due, kind: advance ? 'advance' : 'closure', publication };
  });
  const reports = REPORTS.map(({ name, anchor, workingDays, ...report }): ClosureEvent => {
    const due = MADRID.at(calendar.workingDays.after(anchor(month, calendar), workingDays), MORNING);
    return { month, name, due, kind: 'report', report };
  });
  // A published date can bring the final closure forward, and nothing provisional may follow it.
  const inTime = [...reports, ...publications].filter(({ due }) => due <= calendar.at(month, 'finalClosure'));
  return [...inTime, ...earlyClosures(month, calendar)];
}

/** The latest moment at which anything can have fallen due. */
export function lastMorning(now: Instant): Instant {
  const today = MADRID.dayOf(now);
  const morning = MADRID.at(today, MORNING);
  return morning <= now ? morning : MADRID.at(addDays(today, -1), MORNING);
}

const MONDAY = 1;
const FRIDAY = 5;

const WEEKLY: readonly { weekday: number; monthsBack: number; closure: ClosureCode; lastDate?: number }[] = [
  { weekday: MONDAY, monthsBack: 0, closure: 'HD' },
  { weekday: MONDAY, monthsBack: 2, closure: 'H2' },
  { weekday: FRIDAY, monthsBack: 4, closure: 'H3' },
  { weekday: FRIDAY, monthsBack: 5, closure: 'H3' },
  { weekday: FRIDAY, monthsBack: 6, closure: 'H3' },
  { weekday: FRIDAY, monthsBack: 7, closure: 'H3', lastDate: 15 },
];

/** The weekly publications of the last Monday and the last Friday. Earlier ones are not made up. */
export function weeklyEvents(now: Instant): ClosureEvent[] {
  const latest = MADRID.dayOf(lastMorning(now));
  return WEEKLY.flatMap(({ weekday, monthsBack, closure, lastDate = 31 }): ClosureEvent[] => {
    const day = addDays(latest, -((weekdayOf(latest) - weekday + 7) % 7));
    if (Number(day.slice(8)) > lastDate) return [];
    const month = addMonths(monthOf(day), -monthsBack);
    const due = MADRID.at(day, MORNING);
    return [{ month, name: `weekly ${day}`, due, kind: 'advance', publication: { closure, to: BOTH } }];
  });
}
