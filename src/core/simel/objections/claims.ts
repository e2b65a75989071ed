import { decimalOf } from '../../../model/decimal.js';
import type { DataRecord } from '../../../model/document.js';
import { overlaps } from '../../../model/period.js';
import type { Month } from '../../../model/time.js';
import { Refused } from '../../refused.js';
import { periodOfMonth } from '../calendar/calendar.js';
import { FILE, MEASURES } from '../findings.js';
import type { ParticipantKind, Participants } from '../participants/store.js';
import { WORDED } from './findings.js';
import type { Claim, Objection, ObjectionKind } from './objection.js';

// Checks that an objection and its answer have in common.

interface Stated {
  claim: Claim;
  values: DataRecord;
}

export function coversWholeMonth({ claim, values }: Stated): Refused | undefined {
  const whole = periodOfMonth(claim.month);
  const field = (['from', 'to'] as const).find((end) => values[end] !== whole[end]);
  const message = `The period must be the whole of ${claim.month}: from hour 01 of its first day to hour 00 of the next month's.`;
  return field && new Refused(MEASURES.wrongDay, message, { field });
}

export function partiesAreNamed({ claim, values }: Stated): Refused | undefined {
  const field = (['distributor', 'retailer'] as const).find(
    (party) => (values[party] ?? claim[party]) !== claim[party],
  );
  if (!field) return undefined;
  const message = `The aggregation's ${field} must be ${claim[field]}, as in the file's name. Send it in a file of its own.`;
  return new Refused(FILE.wrongSender, message, { field });
}

/** Why one of these participants cannot take part in an objection to the month, if one cannot. */
export function absentParticipant(
  participants: Participants,
  month: Month,
  named: [kind: ParticipantKind, code: string | null][],
): Refused | undefined {
  for (const [kind, code] of named) {
    if (code === null) continue;
    const validity = participants.validityOf(kind, code);
    if (validity && overlaps(validity, periodOfMonth(month))) continue;
    return new Refused(
      WORDED.unknownParticipant,
      `${code} is not a valid ${kind} in ${month}. Correct the file's name.`,
    );
  }
  return undefined;
}

export function isDate(proposed: string | null): boolean {
  return proposed?.includes('/') ?? false;
}

function plain(value: Claim[keyof Claim], field: keyof Claim): unknown {
  return field === 'proposed' && typeof value === 'string' && !isDate(value) ? decimalOf(value) : value;
}

const REPEATED = ['reason', 'published', 'proposed', 'comment', 'toSelfObjection'] as const;

/** The fields in which a record differs from an objection. A self-objection has no flag to repeat. */
export function differences(objection: Objection, claim: Claim): (keyof Claim)[] {
  return REPEATED.filter((field) => field !== 'toSelfObjection' || objection.kind === 'objection').filter(
    (field) => plain(objection[field], field) !== plain(claim[field], field),
  );
}

/** Whether an objection is between the same parties as a claim, and about the same month. */
export function isBetween(objection: Objection, claim: Claim): boolean {
  return (['month', 'distributor', 'retailer'] as const).every((field) => objection[field] === claim[field]);
}

export function isSame(objection: Objection, kind: ObjectionKind, claim: Claim): boolean {
  return objection.kind === kind && isBetween(objection, claim) && differences(objection, claim).length === 0;
}
