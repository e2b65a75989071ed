import type { Period } from '../../../model/period.js';
import { Refused } from '../../refused.js';
import { INVENTORY } from '../findings.js';
import { type Change, changed, changeFor, type Operations } from './operations.js';

/** One record's operation, such as `M` or `CB`, and the period that it gives. */
export interface Order<P extends Period> {
  code: string;
  given: P;
}

/** How the orders of one subject are judged beyond their dates. */
export interface Referee<P extends Period, O extends Order<P>> {
  /** Reports what it has against a change, and answers whether that is refused. */
  bars(order: O, change: Change<P>): boolean;
  refuse(order: O, reason: Refused): void;
}

function isDateCorrection({ code }: Order<Period>): boolean {
  return code === 'CA' || code === 'CB';
}

/** A C;B and a C;A that give the same date move the boundary between two periods. */
function areMates(a: Order<Period>, b: Order<Period>): boolean {
  const [ending, starting] = a.code === 'CB' ? [a, b] : [b, a];
  return ending.code === 'CB' && starting.code === 'CA' && ending.given.to === starting.given.from;
}

/** The orders one by one, but mates together if only other corrections of dates stand between them. */
function* stepsOf<O extends Order<Period>>(orders: readonly O[]): Iterable<O[]> {
  const left = [...orders];
  for (let order = left.shift(); order; order = left.shift()) {
    const next = left.findIndex((other) => !isDateCorrection(other) || (order && areMates(order, other)));
    const candidate = left[next];
    yield candidate && areMates(order, candidate) ? [order, ...left.splice(next, 1)] : [order];
  }
}

function isKind(outcome: unknown, kind: Refused['kind']): boolean {
  return outcome instanceof Refused && outcome.kind === kind;
}

const MATE_REFUSED = new Refused(
  INVENTORY.pairRefused,
  'The correction that moves the same date of the neighbouring period was refused. Mend that, and send both again.',
);

/** The periods after a step, which is taken whole or not at all. */
function afterStep<P extends Period, O extends Order<P>>(
  periods: P[],
  step: O[],
  operations: Operations,
  referee: Referee<P, O>,
): P[] {
  const attempt = (order: O, on: P[]): Change<P> | Refused => changeFor(operations[order.code], on, order.given);
  // The period that shrinks must make room first.
  const ordered = step[0] && isKind(attempt(step[0], periods), INVENTORY.overlap) ? step.toReversed() : step;
  let result = periods;
  for (const order of ordered) {
    const change = attempt(order, result);
    if (change instanceof Refused) referee.refuse(order, change);
    if (isKind(change, INVENTORY.noChanges)) continue;
    if (change instanceof Refused || referee.bars(order, change)) {
      for (const mate of step) if (mate !== order) referee.refuse(mate, MATE_REFUSED);
      return periods;
    }
    result = changed(result, change);
  }
  return result;
}

/** The periods of one point or aggregation after a file's orders for it. The same array means that nothing changed. */
export function afterOrders<P extends Period, O extends Order<P>>(
  periods: P[],
  orders: readonly O[],
  operations: Operations,
  referee: Referee<P, O>,
): P[] {
  let result = periods;
  for (const step of stepsOf(orders)) result = afterStep(result, step, operations, referee);
  return result;
}
