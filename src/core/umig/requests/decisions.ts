import type { Day, Instant } from '../../../model/time.js';
import { activates, type RequestRow, type RequestState } from '../points/facts.js';
import type { Point } from '../points/point.js';
import { type Case, continues, givesNotice, objectionTo } from './checks.js';
import { REASONS } from './reasons.js';

function isSame(a: RequestRow, b: RequestRow): boolean {
  return a.supplier === b.supplier && a.id === b.id;
}

function caseOf(request: RequestRow, point: Point, earliest: Day): Case {
  const { requests } = point.facts;
  const open = requests.filter(({ state, validFrom }) => state === 'open' && validFrom === request.validFrom);
  return {
    request,
    point: point.with({ requests: requests.filter((made) => !open.includes(made)) }),
    rivals: open.filter((made) => !isSame(made, request)),
    earliest,
  };
}

function closed(request: RequestRow, state: RequestState, reason: string, now: Instant): RequestRow {
  return { ...request, state, reason, closedAt: now };
}

/** Closes a request that does not pass, or that passes but has nothing to wait for. */
function closedEarly(hearing: Case, now: Instant): RequestRow | undefined {
  const objection = objectionTo(hearing);
  if (objection) return closed(hearing.request, 'rejected', objection, now);
  return continues(hearing) ? closed(hearing.request, 'continued', REASONS.alreadyActivated, now) : undefined;
}

/** What becomes of a new request, and of the one that it cancels, in the order of their closures. */
export function decideOnReceipt(request: RequestRow, point: Point, earliest: Day, now: Instant): RequestRow[] {
  const hearing = caseOf(request, point, earliest);
  const opposite = hearing.rivals.find(
    (rival) => rival.supplier === request.supplier && activates(rival) !== activates(request),
  );
  if (!opposite) return [closedEarly(hearing, now) ?? request];
  if (!givesNotice(hearing)) return [closed(request, 'rejected', REASONS.shortNotice, now)];
  const reason = activates(opposite) ? REASONS.activationCancelled : REASONS.deactivationCancelled;
  return [closed(opposite, 'cancelled', reason, now), closed(request, 'cancellation', REASONS.cancellation, now)];
}

/** An open request is checked again on its date: the switch may be off, or the access point changed. */
export function decideOnItsDate(request: RequestRow, point: Point, now: Instant): RequestRow {
  // Only the switch that the request was made for counts, even if that has gone through meanwhile.
  const switches = point.facts.switches.map((row) =>
    row.status === 'cancelled' ? row : { ...row, status: row.date === request.validFrom ? 'running' : 'completed' },
  );
  const hearing = caseOf(request, point.with({ switches }), request.validFrom);
  const reason = activates(request) ? REASONS.activated : REASONS.deactivated;
  return closedEarly(hearing, now) ?? closed(request, 'granted', reason, now);
}

export function withRequests(point: Point, decided: readonly RequestRow[]): Point {
  const others = point.facts.requests.filter((made) => !decided.some((request) => isSame(made, request)));
  return point.with({ requests: [...others, ...decided] });
}

export function isPositive({ state }: RequestRow): boolean {
  return state === 'granted' || state === 'cancellation';
}
