import type { Entry } from '../../../model/document.js';
import { type FindingKind, quoted } from '../../../model/finding.js';
import { addDays, addMinutes, type Day, daysBetween, type Instant } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import type { IncomingFile } from '../../handler.js';
import { INDEXES } from '../findings.js';
import { DAILY_REGISTERS, type DailyRegister, type Direction, directionOf } from '../points/configuration.js';
import type { Point } from '../points/point.js';
import { type Moment, momentOf } from './calendar.js';
import { kWhOf, rangeOf, type Wh, whOf } from './energy.js';

/** An index as it came from a meter. */
export interface Collected extends Moment {
  point: Point;
  /** Absent for the index of a quarter hour. */
  daily: DailyRegister | undefined;
  direction: Direction;
  time: Instant;
  value: Wh;
  newMeter: Wh | undefined;
  entry: Entry;
  report(kind: FindingKind, message: string, field?: string): void;
}

function checkTime({ daily, position, newMeter, report }: Collected): void {
  if ((daily || newMeter !== undefined) && position !== 0) {
    report(
      INDEXES.time,
      "A daily index, and a new meter's first, is that of midnight in Brussels. Correct the time.",
      'time',
    );
  } else if (!Number.isInteger(position)) {
    report(INDEXES.time, 'An index must be on a quarter hour. Correct the time.', 'time');
  }
}

function checkDials({ point, day, position, value, newMeter, report }: Collected): void {
  const fits = (index: Wh, on: Day, field: string): void => {
    const { dials } = point.configurationOn(on);
    if (index >= 0 && index < rangeOf(dials)) return;
    report(
      INDEXES.dials,
      `A meter with ${dials} dials cannot show ${kWhOf(index)}. Check the index and the dials.`,
      field,
    );
  };
  // At midnight, the index is the last of the day before.
  fits(value, position === 0 ? addDays(day, -1) : day, 'value');
  if (newMeter !== undefined) fits(newMeter, day, 'newMeter');
}

function checkFlag({ entry, report }: Collected): void {
  const flag = optionalText(entry.values, 'flag');
  if (flag !== null)
    report(
      INDEXES.flagged,
      `The meter reported ${quoted(flag)}. Load the index without it once it is confirmed.`,
      'flag',
    );
}

/** Indexes from before the first slice are history for estimates. Much older ones have a mistyped year. */
const DAYS_BEFORE_FIRST_SLICE = 366;

function checkSlices({ point, day, position, report }: Collected): void {
  if (point.on(day) || (position === 0 && point.on(addDays(day, -1)))) return;
  const tooEarly = daysBetween(day, point.configurationOn(day).from) > DAYS_BEFORE_FIRST_SLICE;
  const kind = tooEarly ? INDEXES.tooEarly : INDEXES.outsideSlices;
  report(kind, `The access point has no time slice on ${day}. Check the time.`, 'time');
}

const TECHNICAL_CHECKS = [checkTime, checkDials, checkFlag, checkSlices];
const MINUTES_AHEAD = 24 * 60;

/** Reads an index and makes the checks that need no other index. */
export function collect(entry: Entry, point: Point, { findings, receivedAt }: IncomingFile): Collected {
  const register = text(entry.values, 'register');
  const time = text(entry.values, 'time');
  const newMeter = optionalText(entry.values, 'newMeter');
  const { day, position } = momentOf(time);
  const index: Collected = {
    point,
    daily: DAILY_REGISTERS.find((daily) => daily === register),
    direction: directionOf(register),
    time,
    day,
    position,
    value: whOf(text(entry.values, 'value')),
    newMeter: newMeter === null ? undefined : whOf(newMeter),
    entry,
    report: (kind, message, field = 'value') => findings.record(entry, kind, message, { field }),
  };
  if (time > receivedAt && time > addMinutes(receivedAt, MINUTES_AHEAD)) {
    index.report(INDEXES.future, 'The index is dated in the future. Correct the time.', 'time');
  }
  for (const check of TECHNICAL_CHECKS) check(index);
  return index;
}

export function reportFall({ report }: Collected, earlier: Wh, when: string): void {
  const message = `The index is below the ${kWhOf(earlier)} of ${when}, and no rollover explains that.`;
  report(INDEXES.falls, `${message} Correct whichever is wrong, or give newMeter if the meter was replaced.`);
}

export function reportRise({ report }: Collected, later: Wh, when: string): void {
  report(INDEXES.aboveNext, `The index is above the ${kWhOf(later)} of ${when}. Correct whichever is wrong.`);
}
