import type { Decimal } from '../../../model/decimal.js';
import type { Span } from '../../../model/spans.js';
import { type Day, eachDay, instantAt } from '../../../model/time.js';
import { BELFAST } from '../config.js';
import { energyOf, halfHoursOf, unpack } from '../intervals/half-hours.js';
import { bandTest } from '../tariffs/timetable.js';
import { energisedIn } from './by-time.js';
import type { Pricing } from './item.js';

/** Half hours that lack something: how many, and the moment of the first. */
interface Lack {
  count: number;
  first: number;
}

type Lacking = 'active' | 'reactive' | 'apparent';

/** One band's half hours on one day. */
export interface Usage {
  day: Day;
  band: string | undefined;
  all: Lack;
  active: number;
  reactive: number;
  /** `apparent` counts those that have neither kVA nor the kVAr to triangulate it. */
  lacks: Partial<Record<Lacking, Lack>>;
}

function note(usage: Usage, lacking: Lacking, start: number): void {
  usage.lacks[lacking] ??= { count: 0, first: start };
  usage.lacks[lacking].count += 1;
}

function usageOn(day: Day, { point, statement, item }: Pricing): Usage[] {
  const row = point.days.get(day);
  const [active, reactive, apparent] = [unpack(row?.active), unpack(row?.reactive), unpack(row?.apparent)];
  const timetable = statement.timetable(item.tariff, day);
  const bands = new Map<string | undefined, Usage>();
  for (const [index, start] of halfHoursOf(day).entries()) {
    const band = timetable[index];
    let usage = bands.get(band);
    if (!usage) {
      usage = { day, band, all: { count: 0, first: start }, active: 0, reactive: 0, lacks: {} };
      bands.set(band, usage);
    }
    usage.all.count += 1;
    usage.active += active[index] ?? 0;
    usage.reactive += reactive[index] ?? 0;
    if (active[index] === undefined) note(usage, 'active', start);
    if (reactive[index] === undefined) note(usage, 'reactive', start);
    if ((apparent[index] ?? reactive[index]) === undefined) note(usage, 'apparent', start);
  }
  return [...bands.values()];
}

/** Step 8: an item's energised half hours, summed by day and band. */
export function usageOf(pricing: Pricing): Usage[] {
  const days = energisedIn(pricing, pricing.item).flatMap(({ from, to }) => [...eachDay(from, to)]);
  return days.flatMap((day) => usageOn(day, pricing));
}

export function usageIn(usage: Usage[], { from, to }: Span, band: string | null): Usage[] {
  const counts = bandTest(band);
  return usage.filter((part) => part.day >= from && part.day < to && counts(part.band));
}

export function energyIn(usage: Usage[], channel: 'active' | 'reactive'): Decimal {
  return energyOf(usage.reduce((sum, part) => sum + BigInt(part[channel]), 0n));
}

export function countOf(lacks: (Lack | undefined)[]): number {
  return lacks.reduce((count, lack) => count + (lack?.count ?? 0), 0);
}

/** Such as `3 half hours from 2026-10-07 12:00`, or nothing if there are none. */
export function describeLack(lacks: (Lack | undefined)[]): string | undefined {
  const count = countOf(lacks);
  if (count === 0) return undefined;
  const first = BELFAST.show(instantAt(Math.min(...lacks.flatMap((lack) => lack?.first ?? []))));
  return count === 1 ? `the half hour at ${first}` : `${count} half hours from ${first}`;
}
