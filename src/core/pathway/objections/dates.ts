import type { DataRecord } from '../../../model/document.js';
import type { Day } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { type Complaint, JOB } from '../findings.js';

const ORDER = [
  { field: 'replyLetter', follows: 'received', sameDay: false },
  { field: 'offerLetter', follows: 'replyLetter', sameDay: true },
  { field: 'tribunal', follows: 'offerLetter', sameDay: false },
];

/** What is wrong with an objection's dates. An order is held only where both its dates are given. */
export function* dateComplaints(objection: DataRecord, today: Day): Iterable<Complaint> {
  if (text(objection, 'received') > today) {
    yield { kind: JOB.objectionDate, field: 'received', message: `received must be ${today} or earlier. Correct it.` };
  }
  for (const { field, follows, sameDay } of ORDER) {
    const [day, earlier] = [optionalText(objection, field), optionalText(objection, follows)];
    if (day === null || earlier === null || day > earlier || (sameDay && day === earlier)) continue;
    const message = `${field} must be ${sameDay ? 'on or ' : ''}after ${follows}, ${earlier}. Correct one of them.`;
    yield { kind: JOB.objectionDate, field, message };
  }
}
