import type { Instant } from '../../../model/time.js';
import { Refused } from '../../refused.js';
import { type Calendar, monthAt } from '../calendar/calendar.js';
import { MEASURES } from '../findings.js';
import { WORDED } from '../objections/findings.js';
import type { ClosureCheck, ClosureGate, ProposedChange } from '../objections/gate.js';

/** How the closures bear on one kind of file, for a batch of it that was received `at`. */
export type Barrier = (
  gate: ClosureGate,
  batch: { subjects: Iterable<string>; earliest: Instant; at: Instant },
) => Promise<ClosureCheck>;

function isFinal(calendar: Calendar, { period, retailers }: ProposedChange, at: Instant): boolean {
  const month = monthAt(period.from);
  return calendar.stage(month, at) === 'final' || retailers.some((code) => calendar.closedEarly(month, code, at));
}

/** Single points of types 3 to 5 are objected to outside the concentrator, so only the final closure bars their files. */
export function finalClosureCheck(calendar: Calendar, at: Instant): ClosureCheck {
  return (change) => {
    if (!isFinal(calendar, change, at)) return undefined;
    const kind = change.matter === 'measures' ? WORDED.finalMeasures : WORDED.finalInventory;
    return new Refused(kind, `${monthAt(change.period.from)} is finally closed. Nothing in it can be changed.`);
  };
}

export const bothClosures: Barrier = (gate, { subjects, earliest }) => gate.about(subjects, earliest);

export const finalClosureOnly: Barrier = async ({ calendar }, { at }) => finalClosureCheck(calendar, at);

export const untilFinalClosure: Barrier = async ({ calendar }, { at }) => {
  return (change) => {
    if (isFinal(calendar, change, at)) return undefined;
    const message = `${monthAt(change.period.from)} is not finally closed yet. Send its energy in a MAGCL file.`;
    return new Refused(MEASURES.notFinallyClosed, message);
  };
};
