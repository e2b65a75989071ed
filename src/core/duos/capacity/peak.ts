import { type Decimal, decimalOf, roundHalfUp } from '../../../model/decimal.js';
import type { Span } from '../../../model/spans.js';
import { type Day, eachDay, type Instant, instantAt } from '../../../model/time.js';
import { halfHoursOf, kiloOf, type Power, unpack } from '../intervals/half-hours.js';
import type { Point } from '../points/point.js';
import { sliceOn } from '../points/timeline.js';
import type { Rate, Statement } from '../tariffs/statement.js';
import { bandTest } from '../tariffs/timetable.js';

const KVA_DECIMALS = 6;

export interface Peak {
  kVA: Decimal;
  /** Absent when no half hour of the band has data. */
  at: Instant | undefined;
  /** The half hours of the band that have no data. */
  missing: number;
}

/** A day counts by the band of its own tariff, or by that of `rate` if that tariff had no capacity charge. */
function rateFor(day: Day, point: Point, rate: Rate, statement: Statement): Rate {
  const tariff = sliceOn(point.slices, day)?.tariff;
  return (tariff && statement.rateOn(day, tariff, 'capacity')) || rate;
}

/** Step 9: the highest kVA within the capacity band, as measured or else triangulated from kW and kVAr. */
export function peakIn(point: Point, span: Span, rate: Rate, statement: Statement): Peak {
  let highest: { square: number; sides: [Power, Power]; start?: number | undefined } = { square: -1, sides: [0, 0] };
  let missing = 0;
  for (const day of eachDay(span.from, span.to)) {
    if (sliceOn(point.slices, day)?.energised === 0) continue;
    const { tariff, band } = rateFor(day, point, rate, statement);
    const counts = bandTest(band);
    const row = point.days.get(day);
    const [active, reactive, apparent] = [unpack(row?.active), unpack(row?.reactive), unpack(row?.apparent)];
    for (const [index, own] of statement.timetable(tariff, day).entries()) {
      if (!counts(own)) continue;
      const side = apparent[index] ?? active[index];
      if (side === undefined) {
        missing += 1;
        continue;
      }
      const other = apparent[index] === undefined ? (reactive[index] ?? 0) : 0;
      const square = side * side + other * other;
      if (square > highest.square) highest = { square, sides: [side, other], start: halfHoursOf(day)[index] };
    }
  }
  const [side, other] = highest.sides;
  const kVA = roundHalfUp(kiloOf(side).pow(2).plus(kiloOf(other).pow(2)).sqrt(), KVA_DECIMALS);
  return { kVA: decimalOf(kVA), at: highest.start === undefined ? undefined : instantAt(highest.start), missing };
}
