import type { Day } from '../../../model/time.js';
import { Refused } from '../../refused.js';
import type { Calendar } from '../calendar/calendar.js';
import { isWithin, windowOf } from '../calendar/windows.js';
import { OBJECTIONS } from './findings.js';
import type { Answer, Objection } from './objection.js';

/** `unanswered` and `review-unanswered` are silence past the deadline. */
export type Status =
  'noted' | 'self-objected' | 'open' | 'unanswered' | 'accepted' | 'refused' | 'under-review' | 'review-unanswered';

/** A day in the life of an objection. */
export interface Today {
  calendar: Calendar;
  day: Day;
}

export interface NextStep {
  action: 'answer' | 'request review' | 'answer review';
  by: 'distributor' | 'retailer';
  /** The last day. */
  due: Day;
}

export function latestAnswer({ answer, review }: Objection): Answer | null {
  return review?.answer ?? answer;
}

export function statusOf(objection: Objection, { calendar, day }: Today): Status {
  const { kind, month, review } = objection;
  if (kind === 'pre-objection') return 'noted';
  if (review && !review.answer)
    return day > calendar.day(month, 'reviewAnswersEnd') ? 'review-unanswered' : 'under-review';
  const answer = latestAnswer(objection);
  if (answer) return answer.accepted ? 'accepted' : 'refused';
  if (kind === 'self-objection') return 'self-objected';
  return day > calendar.day(month, 'answersEnd') ? 'unanswered' : 'open';
}

/** Who is to act on an objection that is not settled, and by when. */
export function nextStepOf(objection: Objection, today: Today): NextStep | undefined {
  const { calendar, day } = today;
  const { month, review } = objection;
  const status = statusOf(objection, today);
  if (status === 'open') return { action: 'answer', by: 'distributor', due: calendar.day(month, 'answersEnd') };
  if (status === 'under-review') {
    return { action: 'answer review', by: 'distributor', due: calendar.day(month, 'reviewAnswersEnd') };
  }
  const lastForAnswers = windowOf(calendar, month, 'answers').last;
  if (status === 'unanswered' && day <= lastForAnswers)
    return { action: 'answer', by: 'distributor', due: lastForAnswers };
  const lastForReviews = calendar.day(month, 'reviewsEnd');
  const reviewable = (status === 'unanswered' || status === 'refused') && !review && day <= lastForReviews;
  return reviewable ? { action: 'request review', by: 'retailer', due: lastForReviews } : undefined;
}

function refusalHasReason({ accepted, refusalReason }: Answer): Refused | undefined {
  if (accepted === (refusalReason === null)) return undefined;
  const message = accepted
    ? 'An acceptance has no reason for refusal. Leave it empty.'
    : 'A refusal needs its reason. Give the code.';
  return new Refused(OBJECTIONS.refusalReason, message, { field: 'refusalReason' });
}

function answeredAlready({ id }: Objection, advice: string): Refused {
  return new Refused(OBJECTIONS.duplicate, `${id} has been answered already. ${advice}`);
}

function withFirstAnswer(objection: Objection, answer: Answer, { calendar, day }: Today): Objection | Refused {
  const { id, kind, month, answer: earlier } = objection;
  if (kind !== 'objection') {
    return new Refused(OBJECTIONS.noObjection, `${id} is a ${kind}, which gets no answer here. Leave it out.`);
  }
  if (!earlier || earlier.sharedWith) return { ...objection, answer };
  if (earlier.accepted) return answeredAlready(objection, 'An acceptance stands.');
  const rectifications = windowOf(calendar, month, 'rectifications');
  if (answer.accepted && isWithin(rectifications, day)) return { ...objection, answer };
  return answeredAlready(
    objection,
    `A refusal can be turned into an acceptance from ${rectifications.first} to ${rectifications.last}.`,
  );
}

function withReviewAnswer(objection: Objection, answer: Answer): Objection | Refused {
  const { id, review } = objection;
  if (review?.answer) return answeredAlready(objection, 'The answer to a review request stands.');
  if (review) return { ...objection, review: { ...review, answer } };
  const message = `The time to answer ${id} has ended. It can be answered again only if the retailer asks for a review.`;
  return new Refused(OBJECTIONS.noReview, message);
}

/** The objection once it has this answer. From the publication to retailers on, only a review request can be answered. */
export function withAnswer(objection: Objection, answer: Answer, today: Today): Objection | Refused {
  const reviewing = today.day >= today.calendar.day(objection.month, 'retailersAdvance');
  const after = reviewing ? withReviewAnswer(objection, answer) : withFirstAnswer(objection, answer, today);
  return after instanceof Refused ? after : (refusalHasReason(answer) ?? after);
}
