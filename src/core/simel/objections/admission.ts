import type { FindingKind } from '../../../model/finding.js';
import type { Instant, Month } from '../../../model/time.js';
import type { IncomingFile } from '../../handler.js';
import { Refused } from '../../refused.js';
import type { Calendar } from '../calendar/calendar.js';
import { type Window, type WindowName, windowOf } from '../calendar/windows.js';
import { MADRID } from '../config.js';
import { CLOSURE, WORDED } from './findings.js';
import type { ObjectionKind } from './objection.js';

export type Step = ObjectionKind | 'answer' | 'review';

interface Admission {
  noun: string;
  opens: WindowName;
  /** The window with whose end it closes, if that is not the same. */
  closes?: WindowName;
  early?: FindingKind;
  late?: FindingKind;
}

const ADMISSIONS: Record<Step, Admission> = {
  'pre-objection': { noun: 'Pre-objections', opens: 'preObjections' },
  'self-objection': { noun: 'Self-objections', opens: 'selfObjections' },
  objection: { noun: 'Objections', opens: 'objections' },
  answer: { noun: 'Answers', opens: 'answers', closes: 'reviewAnswers' },
  review: { noun: 'Review requests', opens: 'reviews', early: WORDED.earlyReview, late: WORDED.lateReview },
};

export interface Arrival {
  step: Step;
  month: Month;
  retailer: string;
  at: Instant;
  calendar: Calendar;
}

function monthIsNotFinal({ month, retailer, at, calendar }: Arrival): Refused | undefined {
  if (calendar.stage(month, at) !== 'final' && !calendar.closedEarly(month, retailer, at)) return undefined;
  return new Refused(
    CLOSURE.final,
    `${month} is finally closed for retailer ${retailer}. It takes no more objections or answers.`,
  );
}

function closureIsPublished({ step, month, at, calendar }: Arrival): Refused | undefined {
  if (step === 'pre-objection' || calendar.stage(month, at) === 'provisional') return undefined;
  const message = `The provisional closure of ${month} is due on ${calendar.day(month, 'provisionalClosure')}. Send the file after it.`;
  return new Refused(CLOSURE.notPublished, message);
}

function windowIsOpen({ step, month, at, calendar }: Arrival): Refused | undefined {
  const { noun, opens, closes = opens, early = CLOSURE.early, late = CLOSURE.late } = ADMISSIONS[step];
  const window: Window = {
    first: windowOf(calendar, month, opens).first,
    last: windowOf(calendar, month, closes).last,
  };
  const day = MADRID.dayOf(at);
  const taken = `${noun} for ${month} are taken from ${window.first} to ${window.last}`;
  if (day < window.first) return new Refused(early, `${taken}. Send the file again then.`);
  if (day <= window.last) return undefined;
  const advice = step === 'pre-objection' ? ' Send an objection after the provisional closure.' : '';
  return new Refused(late, `${taken}, and this file came on ${day}.${advice}`);
}

const CHECKS = [monthIsNotFinal, closureIsPublished, windowIsOpen];

export function barsTo(arrival: Arrival): Refused[] {
  return CHECKS.flatMap((check) => check(arrival) ?? []);
}

/** Whether the calendar admits the file. If not, the whole file is refused. */
export function isAdmitted({ findings }: IncomingFile, arrival: Arrival): boolean {
  return !barsTo(arrival).some(({ kind, message }) => findings.file(kind, message));
}
