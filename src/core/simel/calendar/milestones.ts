import { addDays, addMonths, type Day, firstDayOf, type Instant, type Month } from '../../../model/time.js';
import type { WorkingDays } from '../../../model/working-days.js';
import { MADRID } from '../config.js';

/** The hour, in Madrid, at which publications fall due and the reception of measures ends. */
export const MORNING = '08:00';

export type Milestone =
  | 'initialDeadline'
  | 'initialClosure'
  | 'intermediateDeadline'
  | 'intermediateClosure'
  | 'preObjectionsEnd'
  | 'measuresDeadline'
  | 'provisionalClosure'
  | 'selfObjectionsEnd'
  | 'selfObjectionsAdvance'
  | 'objectionsEnd'
  | 'answersEnd'
  | 'distributorsAdvance'
  | 'retailersAdvance'
  | 'reviewsEnd'
  | 'reviewAnswersEnd'
  | 'finalAdvance'
  | 'finalClosure';

/** What a milestone's date is counted from. */
export interface Reckoning {
  month: Month;
  workingDays: WorkingDays;
  day(milestone: Milestone): Day;
}

export interface MilestoneRule {
  title: string;
  /** A period that runs to the end of its day. Every other milestone falls at 08:00. */
  wholeDay?: boolean;
  date(reckoning: Reckoning): Day;
}

type DateRule = MilestoneRule['date'];

function workingDaysAfter(milestone: Milestone, count: number): DateRule {
  return ({ workingDays, day }) => workingDays.after(day(milestone), count);
}

function nthWorkingDay(count: number, monthsLater: number): DateRule {
  return ({ workingDays, month }) => workingDays.nthOf(addMonths(month, monthsLater), count);
}

/** Before the third working day of M+11, unless the steps before it have not ended by then. */
function finalClosure(reckoning: Reckoning): Day {
  const usual = nthWorkingDay(2, 11)(reckoning);
  return usual > reckoning.day('finalAdvance') ? usual : workingDaysAfter('finalAdvance', 1)(reckoning);
}

/** In the order in which they come. */
export const MILESTONES: Record<Milestone, MilestoneRule> = {
  initialDeadline: { title: 'Last measures for the initial closure', date: nthWorkingDay(4, 1) },
  initialClosure: { title: 'Initial closure', date: nthWorkingDay(5, 1) },
  intermediateDeadline: {
    title: 'Last measures for the intermediate closure',
    date: ({ month }) => `${addMonths(month, 3)}-12`,
  },
  intermediateClosure: {
    title: 'Intermediate closure',
    date: ({ workingDays, month }) => workingDays.after(`${addMonths(month, 3)}-15`, 1),
  },
  preObjectionsEnd: {
    title: 'Last day for pre-objections',
    wholeDay: true,
    date: ({ day }) => addDays(day('provisionalClosure'), -30),
  },
  measuresDeadline: { title: 'Last measures for the provisional closure', date: nthWorkingDay(11, 7) },
  provisionalClosure: {
    title: 'Provisional closure',
    date: ({ workingDays, month }) => workingDays.after(firstDayOf(addMonths(month, 8)), -2),
  },
  selfObjectionsEnd: {
    title: 'Last day for self-objections',
    wholeDay: true,
    date: workingDaysAfter('provisionalClosure', 10),
  },
  selfObjectionsAdvance: {
    title: 'Advance publication after self-objections',
    date: workingDaysAfter('selfObjectionsEnd', 1),
  },
  objectionsEnd: {
    title: 'Last day for objections',
    wholeDay: true,
    date: workingDaysAfter('selfObjectionsAdvance', 15),
  },
  answersEnd: { title: 'Last day to answer objections', wholeDay: true, date: workingDaysAfter('objectionsEnd', 15) },
  distributorsAdvance: { title: 'Advance publication to distributors', date: workingDaysAfter('answersEnd', 2) },
  retailersAdvance: { title: 'Advance publication to retailers', date: workingDaysAfter('distributorsAdvance', 6) },
  reviewsEnd: { title: 'Last day for review requests', wholeDay: true, date: workingDaysAfter('retailersAdvance', 6) },
  reviewAnswersEnd: {
    title: 'Last day to answer review requests',
    wholeDay: true,
    date: workingDaysAfter('reviewsEnd', 3),
  },
  finalAdvance: { title: 'Advance publication after reviews', date: workingDaysAfter('reviewAnswersEnd', 1) },
  finalClosure: { title: 'Final closure', date: finalClosure },
};

function isMilestone(name: string): name is Milestone {
  return Object.hasOwn(MILESTONES, name);
}

export const MILESTONE_NAMES: readonly Milestone[] = Object.keys(MILESTONES).filter(isMilestone);

/** The moment at which a milestone of this date is passed. */
export function momentOf(milestone: Milestone, day: Day): Instant {
  return MILESTONES[milestone].wholeDay ? MADRID.endOf(day) : MADRID.at(day, MORNING);
}
