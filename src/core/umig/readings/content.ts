import type { Decimal } from '../../../model/decimal.js';
import { addDays, type Day, laterOf } from '../../../model/time.js';
import { isMeasuredIndex, startOf } from '../measures/daily/estimation.js';
import type { Meter } from '../measures/daily/meter.js';
import { kWhOf } from '../measures/energy.js';
import { type DailyRegister, dailyRegisters, directionsOf } from '../points/configuration.js';
import type { Point } from '../points/point.js';
import type { PeriodicReadingRow, ReadingRow } from './store.js';

export const OPENING = 'E25';
export const TARIFF_CHANGE = 'B95';

export interface RegisterReading {
  register: string;
  index: Decimal | null;
  volume: Decimal | null;
  estimated: boolean;
}

export interface Content {
  from: Day;
  registers: RegisterReading[];
}

/** Where the volume of a closing reading starts: at the last reading before it, or else with the contract. */
export function periodStart(
  { day, reason }: ReadingRow,
  point: Point,
  readings: readonly ReadingRow[],
  periodic: readonly PeriodicReadingRow[],
): Day {
  if (reason === OPENING) return day;
  const closesFirst = (other: ReadingRow): boolean =>
    other.day < day || (other.day === day && other.reason === TARIFF_CHANGE && reason !== TARIFF_CHANGE);
  const starts = [
    point.on(addDays(day, -1))?.contract.start ?? day,
    ...readings.filter(closesFirst).map((other) => other.day),
    ...periodic.map(({ date }) => date).filter((date) => date <= day),
  ];
  return starts.reduce(laterOf);
}

/** Those of the access point's own direction, and of the other as far as the meter has given them. */
function registersOf(meter: Meter, day: Day): DailyRegister[] {
  const directions = directionsOf(meter.point.configurationOn(day));
  const others = dailyRegisters(directions.slice(1)).filter((register) => meter.track(register).length > 0);
  return [...dailyRegisters(directions.slice(0, 1)), ...others];
}

function opening(meter: Meter, day: Day): Content | undefined {
  const registers: RegisterReading[] = [];
  for (const register of registersOf(meter, day)) {
    const index = meter.indexOn(register, day);
    if (!index) return undefined;
    registers.push({ register, index: kWhOf(startOf(index)), volume: null, estimated: !isMeasuredIndex(index) });
  }
  return { from: day, registers };
}

/** The registers of a direction that ended within the period, each with the day on which it did. */
function endedRegisters(meter: Meter, start: Day, day: Day): Map<DailyRegister, Day> {
  const ended = new Map<DailyRegister, Day>();
  for (const { row, to } of meter.point.slices) {
    if (to === null || to <= start || to >= day) continue;
    for (const register of dailyRegisters(directionsOf(row))) {
      if (meter.track(register).some((index) => index.day >= start && index.day < to)) ended.set(register, to);
    }
  }
  return ended;
}

/** A period that starts before the meter's first index is stated from that index. */
function closing(meter: Meter, start: Day, day: Day): Content | undefined {
  const ends = new Map(registersOf(meter, addDays(day, -1)).map((register) => [register, day]));
  for (const [register, end] of endedRegisters(meter, start, day)) if (!ends.has(register)) ends.set(register, end);
  const registers: RegisterReading[] = [];
  let from = day;
  for (const [register, end] of ends) {
    const first = meter.track(register).find((index) => index.day >= start)?.day ?? end;
    const index = meter.indexOn(register, end);
    const volume = meter.volume(register, first, end);
    if (!index || !volume) return undefined;
    registers.push({ register, index: kWhOf(index.value), volume: kWhOf(volume.energy), estimated: volume.estimated });
    if (first < from) from = first;
  }
  return from === day && start < day ? undefined : { from, registers };
}

/** What an E11 says. Nothing, while an index is missing. */
export function contentOf({ day, reason }: ReadingRow, start: Day, meter: Meter): Content | undefined {
  return reason === OPENING ? opening(meter, day) : closing(meter, start, day);
}
