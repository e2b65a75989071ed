import type { DataRecord } from '../../../model/document.js';
import { addDays, type Day, eachDay, type Month, weekdayOf } from '../../../model/time.js';
import type { Calendar } from '../calendar/calendar.js';
import { type WindowName, windowOf } from '../calendar/windows.js';
import type { SubjectKind } from '../inventory/subjects.js';
import { FAMILIES, type Family } from '../objections/families.js';
import type { Objection, ObjectionKind } from '../objections/objection.js';
import { claimRecord, replyRecord } from '../objections/records.js';
import { latestAnswer, type Today } from '../objections/states.js';

/** One of the eight kinds of acknowledgement. */
export interface Series {
  name: string;
  scope: SubjectKind;
  /** What it lists: objections of one kind, or review requests. */
  lists: ObjectionKind | 'review';
  /** The record for an objection, if it has one in this series. */
  record(objection: Objection, today: Today): DataRecord | undefined;
  /** The days on which it is sent for a month. */
  days(calendar: Calendar, month: Month): Day[];
}

const FRIDAY = 5;

/** Silence is shown as not admitted. A real refusal always has its reason, which tells the two apart. */
const SILENCE = { accepted: false, refusalReason: null, comment: 'Sin respuesta en plazo' };

function workingDaysOf(window: WindowName): Series['days'] {
  return (calendar, month) => {
    const { first, last } = windowOf(calendar, month, window);
    return [...eachDay(first, addDays(last, 1))].filter((day) => calendar.workingDays.includes(day));
  };
}

/** Up to the first Friday after the last day, so that the last pre-objections are acknowledged too. */
function fridays(calendar: Calendar, month: Month): Day[] {
  const { first, last } = windowOf(calendar, month, 'preObjections');
  return [...eachDay(first, addDays(last, 8))].filter((day) => weekdayOf(day) === FRIDAY);
}

function asReceived(objection: Objection): DataRecord {
  return { id: objection.id, ...claimRecord(objection), toSelfObjection: objection.toSelfObjection || null };
}

function withReply(objection: Objection, { calendar, day }: Today): DataRecord {
  const silence = day > calendar.day(objection.month, 'answersEnd') ? SILENCE : null;
  return { id: objection.id, ...claimRecord(objection), ...replyRecord(latestAnswer(objection) ?? silence) };
}

function reviewRecord({ id, month, review }: Objection, { calendar, day }: Today): DataRecord | undefined {
  if (!review) return undefined;
  const { proposed, comment, flag, answer } = review;
  const silence = day > calendar.day(month, 'reviewAnswersEnd') ? SILENCE : null;
  return { id, proposed, comment, flag, ...replyRecord(answer ?? silence) };
}

function seriesOf({ scope, lodging, review }: Family): Series[] {
  const ofKind = (kind: ObjectionKind, record: Series['record'], days: Series['days']): Series => ({
    name: `A${lodging[kind]}`,
    scope,
    lists: kind,
    record: (objection, today) => (objection.kind === kind ? record(objection, today) : undefined),
    days,
  });
  return [
    ofKind('pre-objection', asReceived, fridays),
    ofKind('self-objection', asReceived, workingDaysOf('acknowledgements')),
    ofKind('objection', withReply, workingDaysOf('acknowledgements')),
    { name: `A${review}`, scope, lists: 'review', record: reviewRecord, days: workingDaysOf('reviewAcknowledgements') },
  ];
}

export const SERIES: readonly Series[] = Object.values(FAMILIES).flatMap(seriesOf);
