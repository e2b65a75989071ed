import { Big, decimalOf, roundHalfUp } from '../../../model/decimal.js';
import { gaps, type Period } from '../../../model/period.js';
import { daysIn, type Span, within } from '../../../model/spans.js';
import { addDays, type Day } from '../../../model/time.js';
import type { Point } from '../points/point.js';
import { advanceOf, onDials } from './dials.js';
import { isActual, OWN_ESTIMATE } from './precedence.js';
import type { Mark, Register } from './registers.js';
import { vacanciesOf } from './vacancy.js';

const DAYS_A_YEAR = 365;

/** A supplier knows nothing of the days before it gained a point, so only days known to be off are left out. */
function daysOutside(off: Period[], span: Span): number {
  return daysIn(within(gaps(span, off), span));
}

/** Ways to count the days on which energy is used, the likeliest first. */
function dayCounts(point: Point): ((span: Span) => number)[] {
  const off = point.slices.filter(({ energised }) => !energised);
  return [[...off, ...vacanciesOf(point.slices, point.registers)], off, []].map(
    (periods) => (span) => daysOutside(periods, span),
  );
}

function interpolated(point: Point, before: Mark, after: Mark, day: Day): Big | undefined {
  const whole = { from: before.at, to: after.at };
  const count = dayCounts(point).find((days) => days(whole) > 0);
  return (
    count &&
    advanceOf(before, after)
      ?.times(count({ from: before.at, to: day }))
      .div(count(whole))
  );
}

function extrapolated(point: Point, marks: Mark[], last: Mark, day: Day): Big | undefined {
  const [occupied = () => 0] = dayCounts(point);
  const days = occupied({ from: last.at, to: day });
  if (days === 0) return new Big(0);
  const factor = marks.findLast(({ usageFactor }) => usageFactor !== null)?.usageFactor;
  if (factor) return new Big(factor).times(days).div(new Big(last.multiplier).times(DAYS_A_YEAR));
  const [earlier, later] = marks.filter(isActual).slice(-2);
  if (!earlier || !later) return undefined;
  return advanceOf(earlier, later)
    ?.times(days)
    .div(occupied({ from: earlier.at, to: later.at }) || 1);
}

/** Where a register stood at the start of a day: between two readings by days, and after the last by its usage. */
export function estimateOn(point: Point, { marks }: Register, day: Day): Mark | undefined {
  const before = marks.findLast(({ at }) => at < day);
  if (!before) return undefined;
  const after = marks.find(({ at }) => at > day);
  const advance = after ? interpolated(point, before, after, day) : extrapolated(point, marks, before, day);
  if (!advance) return undefined;
  // Whole units, but never beyond a next reading that has decimals.
  const most = after && advanceOf(before, after);
  const whole = roundHalfUp(advance, 0);
  const reading = decimalOf(onDials((most?.lt(whole) ? most : whole).plus(before.reading), before));
  const date = addDays(day, -1);
  return {
    // An advance is counted by the multiplier and timeslot of the reading that ends it.
    ...(after ?? before),
    at: day,
    date,
    received: date,
    reading,
    type: OWN_ESTIMATE,
    usageFactor: null,
    final: 0,
    file: null,
  };
}
