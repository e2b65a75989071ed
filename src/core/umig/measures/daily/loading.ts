import type { DailyRegister } from '../../points/configuration.js';
import { type Collected, reportFall, reportRise } from '../collected-index.js';
import { objectionsTo } from './checks.js';
import { type DailyIndex, startOf, usageBetween } from './estimation.js';
import type { Meter } from './meter.js';

function check(collected: Collected, index: DailyIndex, before: DailyIndex): void {
  const { point, direction, report } = collected;
  const energy = usageBetween(before, index, point);
  if (energy === undefined) {
    reportFall(collected, startOf(before), before.day);
    return;
  }
  for (const [kind, message] of objectionsTo({ from: before.day, to: index.day, direction, energy }, point)) {
    report(kind, message);
  }
}

/** Adds those of a register's indexes that pass their checks. They come in order of time. */
export function addDailyIndexes(meter: Meter, register: DailyRegister, indexes: readonly Collected[]): void {
  const added = new Map<Collected, DailyIndex>();
  for (const collected of indexes) {
    const { day, value, newMeter } = collected;
    const index: DailyIndex = { day, value, newMeter, quality: 'measured' };
    const before = meter.measuredBefore(register, day);
    if (before) check(collected, index, before);
    if (collected.entry.refused) continue;
    meter.put(register, index);
    added.set(collected, index);
  }
  for (const [collected, index] of added) {
    const next = meter.measuredAfter(register, index.day);
    if (next && usageBetween(index, next, meter.point) === undefined) reportRise(collected, next.value, next.day);
  }
}
