import type { Day } from '../../../../model/time.js';
import { TIMES_OF_USE, type TimeOfUse } from '../../points/configuration.js';
import { peersOf, quartersOf } from '../calendar.js';
import type { Volume } from '../daily/meter.js';
import { apportion, mean, total, type Wh } from '../energy.js';
import { measuredVolumes, type QuarterIndexes, stretchesOf, usageOver } from './volumes.js';

export interface PastDay {
  day: Day;
  volumes: readonly (Wh | undefined)[];
}

/** What is known of one direction on one day. */
export interface Evidence {
  day: Day;
  indexes: QuarterIndexes;
  dials: number;
  timesOfUse: readonly TimeOfUse[];
  /** The day's volumes by the daily indexes. */
  daily: Partial<Record<TimeOfUse, Volume | undefined>>;
  history: readonly PastDay[];
}

interface Slot {
  timeOfUse: TimeOfUse | undefined;
  /** Undefined as long as nothing tells its size. */
  energy: Wh | undefined;
  /** `enclosed`: in a gap whose total the indexes on both sides give. */
  source: 'measured' | 'enclosed' | 'open';
}

/** The mean of the measured volumes at each time on the clock, which keeps the shape when the clocks change. */
function shapeOf(days: readonly PastDay[]): (clock: string) => Wh | undefined {
  const byClock = new Map<string, Wh[]>();
  for (const { day, volumes } of days) {
    for (const [at, { clock }] of quartersOf(day).entries()) {
      const volume = volumes[at];
      if (volume !== undefined) byClock.set(clock, [...(byClock.get(clock) ?? []), volume]);
    }
  }
  return (clock) => mean(byClock.get(clock) ?? []);
}

function firstGuesses({ day, indexes, dials, timesOfUse, history }: Evidence): Slot[] {
  const measured = measuredVolumes(indexes, dials);
  const [same, like] = peersOf(day, history).map(shapeOf);
  const level = mean(measured.filter((volume) => volume !== undefined));
  return quartersOf(day).map(({ clock }, at) => ({
    timeOfUse: timesOfUse[at],
    energy: measured[at] ?? same?.(clock) ?? like?.(clock) ?? level,
    source: measured[at] === undefined ? 'open' : 'measured',
  }));
}

function energyOf(slots: readonly Slot[]): Wh {
  return total(slots.map(({ energy }) => energy ?? 0));
}

function rescale(slots: readonly Slot[], target: Wh): void {
  const even = mean(slots.flatMap(({ energy }) => energy ?? [])) ?? 1;
  const parts = apportion(
    target,
    slots.map(({ energy }) => energy ?? even),
  );
  for (const [at, slot] of slots.entries()) slot.energy = parts[at];
}

function fitEnclosedGaps(slots: readonly Slot[], { indexes, dials, daily }: Evidence): void {
  for (const stretch of stretchesOf(slots.map(({ source }) => source))) {
    const usage = stretch.kind === 'open' ? usageOver(indexes, stretch, dials) : undefined;
    if (usage === undefined) continue;
    const gap = slots.slice(stretch.from, stretch.to);
    rescale(gap, usage);
    // How a gap divides over the times of use, only measured daily indexes can tell.
    const divided = new Set(gap.map(({ timeOfUse }) => timeOfUse)).size > 1;
    if (divided && daily.HI?.estimated === false && daily.LO?.estimated === false) continue;
    for (const slot of gap) slot.source = 'enclosed';
  }
}

/** Measured volumes never move, and an enclosed gap only for measured daily indexes that nothing else can meet. */
function fitDailyVolume(slots: readonly Slot[], daily: Volume): void {
  const open = slots.filter(({ source }) => source === 'open');
  const rest = daily.energy - energyOf(slots.filter(({ source }) => source !== 'open'));
  if (daily.estimated || (open.length > 0 && rest >= 0)) {
    rescale(open, Math.max(0, rest));
  } else {
    const measured = slots.filter(({ source }) => source === 'measured');
    const gaps = slots.filter(({ source }) => source !== 'measured');
    rescale(gaps, Math.max(0, daily.energy - energyOf(measured)));
  }
}

/** Each quarter hour's volume, with the gaps estimated. Nothing, if nothing tells the size of some gap. */
export function completedDay(evidence: Evidence): Volume[] | undefined {
  const slots = firstGuesses(evidence);
  fitEnclosedGaps(slots, evidence);
  for (const timeOfUse of TIMES_OF_USE) {
    const daily = evidence.daily[timeOfUse];
    const within = slots.filter((slot) => slot.timeOfUse === timeOfUse);
    if (daily) fitDailyVolume(within, daily);
  }
  const volumes = slots.flatMap(({ energy, source }) =>
    energy === undefined ? [] : [{ energy: Math.round(energy), estimated: source !== 'measured' }],
  );
  return volumes.length === slots.length ? volumes : undefined;
}
