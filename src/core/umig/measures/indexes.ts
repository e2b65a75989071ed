import { groupBy } from '../../../model/grouping.js';
import { addDays, type Day } from '../../../model/time.js';
import { chunksOf } from '../../../store/rows.js';
import type { Handler } from '../../handler.js';
import { type PointDay, STALE_DAYS } from '../backlog/store.js';
import type { UmigConfig, UmigContext } from '../config.js';
import { type DailyRegister, dailyRegister, TIMES_OF_USE } from '../points/configuration.js';
import { isMeasured, type Point } from '../points/point.js';
import { eansOf, pointOf } from '../points/revision.js';
import { loadPoints, PAGE } from '../points/store.js';
import { reviewReadingsFrom } from '../readings/store.js';
import { highHoursOf, timesOfUse } from './calendar.js';
import { type Collected, collect } from './collected-index.js';
import { addDailyIndexes } from './daily/loading.js';
import { loadMetersToEstimate, type StoredMeter, saveMeters } from './daily/store.js';
import type { Wh } from './energy.js';
import { addQuarterIndexes, daysOf } from './quarters/loading.js';
import { type QuarterDay, QuarterDays, saveQuarterDays } from './quarters/store.js';
import { countedIn } from './quarters/volumes.js';

type Points = ReadonlyMap<string, Point>;

interface Count extends PointDay {
  register: DailyRegister;
  energy: Wh;
}

function markStale({ ledger }: UmigContext, points: Points, days: readonly PointDay[]): Promise<void> {
  const measured = days.filter(({ ean, day }) => isMeasured(points.get(ean)?.on(day)));
  return STALE_DAYS.add(
    ledger,
    measured.map(({ ean, day }) => ({ ean, day })),
  );
}

/** Estimates anew and saves. The series and readings that rest on an index which has moved are made again. */
export async function reestimate(context: UmigContext, meters: readonly StoredMeter[], through?: Day): Promise<void> {
  for (const meter of meters) meter.estimate(through);
  const moved = await saveMeters(context.ledger, meters);
  const points = new Map(meters.map(({ point }) => [point.ean, point]));
  const bothSides = moved.flatMap(({ ean, day }) => [addDays(day, -1), day].map((side) => ({ ean, day: side })));
  await markStale(context, points, bothSides);
  await reviewReadingsFrom(context.ledger, moved);
}

function countsOf({ ean, day, direction, indexes }: QuarterDay, point: Point, config: UmigConfig): Count[] {
  if (indexes[0] === null || indexes.at(-1) === null) return [];
  const row = point.configurationOn(day);
  const times = timesOfUse(day, highHoursOf(row, config));
  return TIMES_OF_USE.flatMap((timeOfUse) => {
    const energy = countedIn(timeOfUse, times, indexes, row.dials);
    return energy === undefined ? [] : [{ ean, day, register: dailyRegister(direction, timeOfUse), energy }];
  });
}

async function loadQuarterHours(context: UmigContext, points: Points, indexes: readonly Collected[]): Promise<Count[]> {
  const wanted = [...new Set(indexes.flatMap(daysOf))];
  const changed = addQuarterIndexes(await QuarterDays.load(context.ledger, [...points.keys()], wanted), indexes);
  await saveQuarterDays(context.ledger, changed);
  await markStale(context, points, changed);
  return changed.flatMap((day) => {
    const point = points.get(day.ean);
    return point ? countsOf(day, point, context.config) : [];
  });
}

async function loadDaily(context: UmigContext, points: Points, indexes: Collected[], counts: Count[]): Promise<void> {
  const earliest = [...indexes, ...counts].map(({ day }) => day).sort()[0];
  if (earliest === undefined) return;
  const indexesOf = groupBy(indexes, ({ point }) => point.ean);
  const countsOfPoint = groupBy(counts, ({ ean }) => ean);
  const touched = [...points.values()].filter(({ ean }) => indexesOf.has(ean) || countsOfPoint.has(ean));
  const meters = await loadMetersToEstimate(context.ledger, touched, earliest);
  for (const meter of meters) {
    const { ean } = meter.point;
    for (const { register, day, energy } of countsOfPoint.get(ean) ?? []) meter.counted(register).set(day, energy);
    for (const [register, its] of groupBy(indexesOf.get(ean) ?? [], ({ daily }) => daily)) {
      if (register) addDailyIndexes(meter, register, its);
    }
  }
  await reestimate(context, meters);
}

async function loadPage(context: UmigContext, unordered: Collected[]): Promise<void> {
  const indexes = unordered.sort((a, b) => Number(a.time > b.time) - Number(a.time < b.time));
  const points = new Map(indexes.map(({ point }) => [point.ean, point]));
  const quarterHours = indexes.filter(({ daily }) => !daily);
  const daily = indexes.filter((index) => index.daily);
  await loadDaily(context, points, daily, await loadQuarterHours(context, points, quarterHours));
}

export const indexesHandler: Handler<UmigConfig> = {
  id: 'umig.indexes',
  role: 'operator',
  async apply(file, context) {
    for await (const entries of file.batches()) {
      const points = await loadPoints(context.ledger, eansOf(entries));
      const collected = entries.flatMap((entry) => {
        const point = pointOf(entry, points, file.findings);
        const index = point && collect(entry, point, file);
        return index && !entry.refused ? [index] : [];
      });
      const byPoint = [...groupBy(collected, ({ point }) => point).values()];
      for (const page of chunksOf(byPoint, PAGE)) await loadPage(context, page.flat());
    }
  },
};
