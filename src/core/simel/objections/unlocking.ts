import type { Day } from '../../../model/time.js';
import type { Calendar } from '../calendar/calendar.js';
import { isWithin, windowOf } from '../calendar/windows.js';
import { type Matter, mattersOf, type Objection } from './objection.js';

interface Attempt {
  objection: Objection;
  matter: Matter;
  day: Day;
  calendar: Calendar;
}

function selfObjected({ objection, day, calendar }: Attempt): boolean {
  return objection.kind === 'self-objection' && isWithin(windowOf(calendar, objection.month, 'selfCorrections'), day);
}

/** F1 is admitted up to the day before the publication to retailers, other files up to the working day before. */
function beforeReviews({ objection, matter, day, calendar }: Attempt): boolean {
  const isF1 = objection.scope === 'point' && matter === 'measures';
  return isWithin(windowOf(calendar, objection.month, isF1 ? 'answers' : 'corrections'), day);
}

function accepted(attempt: Attempt): boolean {
  return attempt.objection.answer?.accepted === true && beforeReviews(attempt);
}

function metWithSilence(attempt: Attempt): boolean {
  const { objection, day, calendar } = attempt;
  const unanswered = objection.kind === 'objection' && objection.answer === null;
  return unanswered && day > calendar.day(objection.month, 'answersEnd') && beforeReviews(attempt);
}

function acceptedOnReview({ objection, day, calendar }: Attempt): boolean {
  const { review, month } = objection;
  return review?.answer?.accepted === true && isWithin(windowOf(calendar, month, 'reviewAnswers'), day);
}

/** Accepted but never corrected: once review requests end without an answer, the retailer's values stand. */
function acceptedButReviewIgnored({ objection, day, calendar }: Attempt): boolean {
  const { answer, review, month } = objection;
  if (!answer?.accepted || !review || review.answer) return false;
  return day > calendar.day(month, 'reviewsEnd') && day <= calendar.day(month, 'reviewAnswersEnd');
}

const GROUNDS = [selfObjected, accepted, metWithSilence, acceptedOnReview, acceptedButReviewIgnored];

/** Whether an objection lets the distributor change its subject's inventory or measures on that day. */
export function unlocks(attempt: Attempt): boolean {
  const { objection, matter } = attempt;
  return (objection.allowed ?? mattersOf(objection)).includes(matter) && GROUNDS.some((ground) => ground(attempt));
}
