import { byText } from '../../../model/grouping.js';
import { contains, endsAfter, overlaps } from '../../../model/period.js';
import { daysOfMonth, joined, lastDayOf, type Span } from '../../../model/spans.js';
import { addDays, type Day, daysBetween, firstDayOf, type Month, monthOf } from '../../../model/time.js';
import { emptyItem, type Item } from '../charges/item.js';
import { price, priceAdjustment, runsIn } from '../charges/price.js';
import { GAPS } from '../findings.js';
import type { Point } from '../points/point.js';
import type { Slice } from '../points/store.js';
import { byPrecedence, isActual, isOwnEstimate } from '../readings/precedence.js';
import type { Mark } from '../readings/registers.js';
import type { Statement } from '../tariffs/statement.js';

/** The day after a billing period, and the month whose bill has it. */
interface End {
  to: Day;
  month: Month;
}

function endAt(to: Day): End {
  return { to, month: monthOf(addDays(to, -1)) };
}

/** On a cycle, the first actual reading in each billing window, or else the scheduled date. On none, every reading. */
function readEnds(slice: Slice, marks: Mark[], statement: Statement): End[] {
  if (!slice.cycle) {
    const given = marks.filter((mark) => !isOwnEstimate(mark));
    return given.filter(({ at }) => contains(slice, addDays(at, -1))).map(({ at }) => endAt(at));
  }
  const actual = marks.filter(isActual).sort(byPrecedence);
  const scheduled = statement.readDates(slice.cycle).filter((day) => contains(slice, day));
  return scheduled.map((day) => {
    const reading = actual.find(({ date }) => Math.abs(daysBetween(day, date)) <= statement.config.billingWindow);
    return { to: reading?.at ?? addDays(day, 1), month: monthOf(day) };
  });
}

/** Step 6: a registration is cut at its readings, and its last period ends with it or with non-interval metering. */
function billingPeriodsOf(point: Point, statement: Statement): (Span & End)[] {
  const slices = point.slices.filter(({ kind, supplier }) => kind === 'non-interval' && supplier);
  return joined(slices, ['supplier']).flatMap((registration) => {
    const marks = point.registers.flatMap((register) => register.marks).filter(({ at }) => at > registration.from);
    const ends = slices
      .filter((slice) => overlaps(slice, registration))
      .flatMap((slice) => readEnds(slice, marks, statement))
      .filter(({ to }) => endsAfter(registration.to, to))
      .sort(byText(({ to }) => to));
    if (registration.to) ends.push(endAt(registration.to));
    const periods = ends.map((end, index) => ({ ...end, from: ends[index - 1]?.to ?? registration.from }));
    return periods.filter(({ from, to }) => from < to);
  });
}

/** A point on a cycle whose dates have run out would otherwise never be billed again. */
function unscheduled(point: Point, month: Month, statement: Statement): Item[] {
  const span = daysOfMonth(month);
  return point.slices.flatMap(({ kind, cycle, supplier, ...slice }) => {
    if (kind !== 'non-interval' || !cycle || !supplier || !contains(slice, lastDayOf(span))) return [];
    if (statement.readDates(cycle).some((day) => day >= firstDayOf(month))) return [];
    const gap = {
      kind: GAPS.schedule,
      message: `Read cycle ${cycle} has no date in ${month} or later. Load its schedule.`,
    };
    return [{ ...emptyItem({ ...span, supplier, tariff: '', kind }), gaps: [gap] }];
  });
}

/** Step 5: what belongs on each month's bill. Adjustments to the time before billing began go on the `first`. */
export function itemsByMonth(point: Point, months: Month[], first: Month, statement: Statement): Map<Month, Item[]> {
  const periods = billingPeriodsOf(point, statement);
  const itemsOf = (month: Month): Item[] => {
    const runs = [
      ...runsIn(point, daysOfMonth(month)).filter(({ kind }) => kind !== 'non-interval'),
      ...periods.filter((period) => period.month === month).flatMap((period) => runsIn(point, period)),
    ];
    const adjustments = point.adjustments.filter(({ to }) => {
      const own = endAt(to).month;
      return month === (own < first ? first : own);
    });
    return [
      ...runs.map((run) => price(point, run, statement)),
      ...adjustments.flatMap((adjustment) => priceAdjustment(point, adjustment, statement)),
      ...unscheduled(point, month, statement),
    ];
  };
  return new Map(months.map((month) => [month, itemsOf(month)]));
}
