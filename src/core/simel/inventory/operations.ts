import { byStart, contains, gaps, overlaps, type Period } from '../../../model/period.js';
import type { Instant } from '../../../model/time.js';
import { Refused } from '../../refused.js';
import { MADRID } from '../config.js';
import { INVENTORY } from '../findings.js';

/** The period that an operation changes, and the periods that take its place. */
export interface Change<P extends Period> {
  before: P | undefined;
  after: P[];
}

export type Operation = <P extends Period>(periods: readonly P[], given: P) => Change<P> | Refused;

export function shown(time: Instant | null): string {
  return time === null ? 'an open end' : MADRID.show(time);
}

function sameValues<P extends Period>(a: P, b: P): boolean {
  return Object.entries(a).every(([name, value]) => Reflect.get(b, name) === value);
}

const NOT_REGISTERED = new Refused(
  INVENTORY.notRegistered,
  'It is not in force on that start date. Register it with operation A.',
  {
    field: 'from',
  },
);
const NO_CHANGES = new Refused(INVENTORY.noChanges, 'The record says what is already registered. Leave it out.');

function wrongStart<P extends Period>(periods: readonly P[], given: P): Refused {
  const meant = periods.find((period) => contains(period, given.from)) ?? periods.at(-1);
  if (!meant) return NOT_REGISTERED;
  const [day = '', time] = shown(meant.from).split(' ');
  const expected = `${day.split('-').reverse().join('/')} ${time}:00`;
  return new Refused(INVENTORY.wrongStart, `The period starts at ${shown(meant.from)}. Give that start.`, {
    field: 'from',
    expected,
  });
}

function wrongEnd(period: Period): Refused {
  return new Refused(INVENTORY.noSuchPeriod, `The period has ${shown(period.to)} as its end. Give that end.`, {
    field: 'to',
  });
}

/** A: whatever end the record gives, a new period is open. */
const register: Operation = (periods, given) => {
  const current = periods.find((period) => contains(period, given.from));
  if (!current) return { before: undefined, after: [{ ...given, to: null }] };
  const message = `It has been in force since ${shown(current.from)}. To change it, send operation M or a correction.`;
  return new Refused(INVENTORY.alreadyInForce, message, { field: 'from' });
};

/** B: ends an open period, and changes nothing else. */
const end: Operation = (periods, given) => {
  if (given.to === null)
    return new Refused(INVENTORY.validityDate, 'Operation B needs the end date. Give it.', { field: 'to' });
  const period = periods.find(({ from }) => from === given.from);
  if (!period) return wrongStart(periods, given);
  if (period.to === null) return { before: period, after: [{ ...period, to: given.to }] };
  return new Refused(INVENTORY.alreadyEnded, `The period already ends at ${shown(period.to)}. Correct that with C;B.`, {
    field: 'to',
  });
};

/** M: splits a period, with the new attributes from the given start to the period's own end. */
const modify: Operation = (periods, given) => {
  const period = periods.find((candidate) => contains(candidate, given.from));
  if (!period) return NOT_REGISTERED;
  if (period.to !== given.to) return wrongEnd(period);
  if (sameValues(period, { ...given, from: period.from })) return NO_CHANGES;
  if (period.from !== given.from) return { before: period, after: [{ ...period, to: given.from }, given] };
  return new Refused(INVENTORY.needsCorrection, 'The period starts on that very date. Send the change as C;M.', {
    field: 'from',
  });
};

/** C;A: the end names the period, and only its start changes. */
const correctStart: Operation = (periods, given) => {
  const period = periods.find(({ to }) => to === given.to);
  if (period)
    return period.from === given.from ? NO_CHANGES : { before: period, after: [{ ...period, from: given.from }] };
  if (periods.length === 0) return NOT_REGISTERED;
  return new Refused(INVENTORY.noSuchPeriod, `No period has ${shown(given.to)} as its end. Give the registered end.`, {
    field: 'to',
  });
};

/** C;B: the start names the period, and only its end changes. */
const correctEnd: Operation = (periods, given) => {
  const period = periods.find(({ from }) => from === given.from);
  if (!period) return wrongStart(periods, given);
  return period.to === given.to ? NO_CHANGES : { before: period, after: [{ ...period, to: given.to }] };
};

/** C;M: both dates name the period, and its other attributes change. */
const correctAttributes: Operation = (periods, given) => {
  const period = periods.find(({ from }) => from === given.from);
  if (!period) return wrongStart(periods, given);
  if (period.to !== given.to) return wrongEnd(period);
  return sameValues(period, given) ? NO_CHANGES : { before: period, after: [given] };
};

/** An aggregation's end can be corrected only once it has one. */
const correctGivenEnd: Operation = (periods, given) => {
  const change = correctEnd(periods, given);
  if (change instanceof Refused || change.before?.to !== null) return change;
  return new Refused(INVENTORY.notEnded, 'The period is open. End it with operation B.', { field: 'operation' });
};

/** By operation and correction type together, such as `M` or `CB`. */
export type Operations = Readonly<Record<string, Operation>>;

export const POINT_OPERATIONS: Operations = {
  A: register,
  B: end,
  M: modify,
  CA: correctStart,
  CB: correctEnd,
  CM: correctAttributes,
};

/** An aggregation is its attributes, so only its dates can change. */
export const AGGREGATION_OPERATIONS: Operations = { A: register, B: end, CA: correctStart, CB: correctGivenEnd };

/** What an operation would do to the periods of one point or aggregation. */
export function changeFor<P extends Period>(
  operation: Operation | undefined,
  periods: readonly P[],
  given: P,
): Change<P> | Refused {
  if (!operation) {
    const message = 'Operation C needs a correction type, and A, B and M must have none.';
    return new Refused(INVENTORY.correctionType, message, { field: 'correction' });
  }
  if (operation !== register && given.to !== null && given.to <= given.from) {
    return new Refused(INVENTORY.startAfterEnd, 'The end must come after the start. Correct the dates.', {
      field: 'to',
    });
  }
  const change = operation(periods, given);
  if (change instanceof Refused) return change;
  const other = periods.find(
    (period) => period !== change.before && change.after.some((next) => overlaps(next, period)),
  );
  return other ? overlapWith(other) : change;
}

export function overlapWith(other: Period): Refused {
  const message = `It would overlap the period from ${shown(other.from)} to ${shown(other.to)}. Correct that period first.`;
  return new Refused(INVENTORY.overlap, message, { field: 'from' });
}

export function changed<P extends Period>(periods: readonly P[], { before, after }: Change<P>): P[] {
  return [...periods.filter((period) => period !== before), ...after].sort(byStart);
}

/** The stretches of `periods` of which `others` do not say the same. */
function differing<P extends Period>(periods: readonly P[], others: readonly P[]): P[] {
  return periods.flatMap((period) => {
    const alike = others.filter((other) => sameValues(period, { ...other, from: period.from, to: period.to }));
    return gaps(period, alike).map((stretch) => ({ ...period, ...stretch }));
  });
}

/** What a change says anew. */
export function gained<P extends Period>({ before, after }: Change<P>): P[] {
  return differing(after, before ? [before] : []);
}

/** What was said before a change, and no longer is. */
export function lost<P extends Period>({ before, after }: Change<P>): P[] {
  return differing(before ? [before] : [], after);
}
