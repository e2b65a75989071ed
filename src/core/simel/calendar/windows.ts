import { addDays, type Day, firstDayOf, type Month } from '../../../model/time.js';
import type { Calendar } from './calendar.js';
import type { Milestone } from './milestones.js';

/** Days in Madrid, from the first to the last, both included. */
export interface Window {
  first: Day;
  last: Day;
}

type Edge = (calendar: Calendar, month: Month) => Day;

function on(milestone: Milestone): Edge {
  return (calendar, month) => calendar.day(month, milestone);
}

function dayBefore(milestone: Milestone): Edge {
  return (calendar, month) => addDays(calendar.day(month, milestone), -1);
}

function workingDayAfter(milestone: Milestone): Edge {
  return (calendar, month) => calendar.workingDays.after(calendar.day(month, milestone), 1);
}

function workingDayBefore(milestone: Milestone): Edge {
  return (calendar, month) => calendar.workingDays.after(calendar.day(month, milestone), -1);
}

/** When each kind of file is admitted, or sent, for a month. */
const WINDOWS = {
  preObjections: [(_calendar, month) => firstDayOf(month), on('preObjectionsEnd')],
  selfObjections: [workingDayAfter('provisionalClosure'), on('selfObjectionsEnd')],
  objections: [workingDayAfter('selfObjectionsAdvance'), on('objectionsEnd')],
  answers: [workingDayAfter('selfObjectionsAdvance'), dayBefore('retailersAdvance')],
  rectifications: [on('distributorsAdvance'), dayBefore('retailersAdvance')],
  corrections: [workingDayAfter('selfObjectionsAdvance'), workingDayBefore('retailersAdvance')],
  selfCorrections: [workingDayAfter('provisionalClosure'), on('reviewAnswersEnd')],
  reviews: [workingDayAfter('retailersAdvance'), on('reviewsEnd')],
  reviewAnswers: [workingDayAfter('retailersAdvance'), on('reviewAnswersEnd')],
  acknowledgements: [workingDayAfter('provisionalClosure'), workingDayBefore('finalAdvance')],
  reviewAcknowledgements: [workingDayAfter('retailersAdvance'), workingDayAfter('reviewsEnd')],
} satisfies Record<string, [first: Edge, last: Edge]>;

export type WindowName = keyof typeof WINDOWS;

export function windowOf(calendar: Calendar, month: Month, name: WindowName): Window {
  const [first, last] = WINDOWS[name];
  return { first: first(calendar, month), last: last(calendar, month) };
}

export function isWithin({ first, last }: Window, day: Day): boolean {
  return first <= day && day <= last;
}
