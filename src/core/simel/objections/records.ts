import type { DataRecord } from '../../../model/document.js';
import { flag, optionalText, text } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import { periodOfMonth } from '../calendar/calendar.js';
import { aggregationKey, aggregationOf, type SubjectKind } from '../inventory/subjects.js';
import { NO_RETAILER } from './families.js';
import { type Answer, type Claim, objectedId, type Reply, type Review, subjectFor } from './objection.js';

/** The parties and the month, as a file's name or an objection's id gives them. */
export type Heading = Pick<Claim, 'scope' | 'month' | 'distributor' | 'retailer'>;

export function headingOf(scope: SubjectKind, header: DataRecord): Heading {
  return {
    scope,
    month: text(header, 'month'),
    distributor: text(header, 'distributor'),
    retailer: text(header, 'retailer'),
  };
}

export function secondRetailerOf(values: DataRecord, retailer: string): string | null {
  const code = optionalText(values, 'secondRetailer');
  return code === NO_RETAILER || code === retailer ? null : code;
}

/** The CUPS or the aggregation's key in a record. */
export function idOf(scope: SubjectKind, values: DataRecord): string {
  return scope === 'point' ? text(values, 'cups') : aggregationKey(values);
}

export function subjectOf(scope: SubjectKind, values: DataRecord): string {
  return subjectFor(idOf(scope, values));
}

export function claimOf(heading: Heading, values: DataRecord): Claim {
  return {
    ...heading,
    subject: subjectOf(heading.scope, values),
    reason: text(values, 'reason'),
    published: optionalText(values, 'published'),
    proposed: optionalText(values, 'proposed'),
    comment: optionalText(values, 'comment'),
    toSelfObjection: flag(values, 'toSelfObjection'),
  };
}

export function claimRecord(claim: Claim): DataRecord {
  const { month, reason, published, proposed, comment, toSelfObjection } = claim;
  const named = claim.scope === 'point' ? { cups: claim.subject } : aggregationOf(objectedId(claim));
  return { ...named, ...periodOfMonth(month), reason, published, proposed, comment, toSelfObjection };
}

export function replyOf(values: DataRecord): Reply {
  return {
    accepted: flag(values, 'accepted'),
    refusalReason: optionalText(values, 'refusalReason'),
    comment: optionalText(values, 'replyComment'),
  };
}

export function answerOf(values: DataRecord, file: IncomingFile): Answer {
  return { ...replyOf(values), at: file.receivedAt, file: file.id };
}

export function replyRecord(answer: Reply | null): DataRecord {
  return {
    accepted: answer?.accepted ?? null,
    refusalReason: answer?.refusalReason ?? null,
    replyComment: answer?.comment ?? null,
  };
}

export function reviewOf(values: DataRecord, file: IncomingFile): Review {
  return {
    proposed: optionalText(values, 'proposed'),
    comment: optionalText(values, 'comment'),
    flag: flag(values, 'flag'),
    at: file.receivedAt,
    file: file.id,
    answer: null,
  };
}
