import { addDays, type Day, eachDay } from '../../../model/time.js';
import { type PointDay, STALE_DAYS } from '../backlog/store.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { HISTORY_DAYS, highHoursOf, lastDueDay, timesOfUse } from '../measures/calendar.js';
import type { Meter } from '../measures/daily/meter.js';
import { loadMeters } from '../measures/daily/store.js';
import { completedDay, type Evidence } from '../measures/quarters/estimation.js';
import { QuarterDays } from '../measures/quarters/store.js';
import { measuredVolumes } from '../measures/quarters/volumes.js';
import { type Direction, dailyRegister, directionsOf } from '../points/configuration.js';
import { isOwed, type Point } from '../points/point.js';
import { rectifyReadingsOver } from '../readings/store.js';
import { loadSeries, packed, type SeriesRow, saveSeries, seriesKey } from './store.js';

interface Draft {
  point: Point;
  direction: Direction;
  evidence: Evidence;
}

function draftsOf(meter: Meter, day: Day, quarters: QuarterDays, { config }: UmigContext): Draft[] {
  const { point } = meter;
  const row = point.configurationOn(day);
  const times = timesOfUse(day, highHoursOf(row, config));
  return directionsOf(row).map((direction) => {
    const { indexes } = quarters.get(point.ean, day, direction);
    const daily = {
      HI: meter.volume(dailyRegister(direction, 'HI'), day),
      LO: meter.volume(dailyRegister(direction, 'LO'), day),
    };
    return { point, direction, evidence: { day, indexes, dials: row.dials, timesOfUse: times, daily, history: [] } };
  });
}

/** Only a day with gaps needs the weeks before it. */
async function addHistory({ ledger }: UmigContext, day: Day, drafts: readonly Draft[]): Promise<void> {
  const gappy = drafts.filter(({ evidence }) => measuredVolumes(evidence.indexes, evidence.dials).includes(undefined));
  const days = [...eachDay(addDays(day, -HISTORY_DAYS), day)];
  const past = await QuarterDays.load(ledger, [...new Set(gappy.map(({ point }) => point.ean))], days);
  for (const { point, direction, evidence } of gappy) {
    evidence.history = days.map((earlier) => ({
      day: earlier,
      volumes: measuredVolumes(past.get(point.ean, earlier, direction).indexes, point.configurationOn(earlier).dials),
    }));
  }
}

function isSame(a: SeriesRow, b: SeriesRow | undefined): boolean {
  return a.volumes === b?.volumes && a.estimated === b.estimated && a.supplier === b.supplier;
}

async function calculate(context: UmigContext, day: Day, points: readonly Point[]): Promise<void> {
  const { ledger, now } = context;
  const next = addDays(day, 1);
  const eans = points.map(({ ean }) => ean);
  const quarters = await QuarterDays.load(ledger, eans, [day]);
  const meters = await loadMeters(ledger, points, day, next);
  const drafts = meters.flatMap((meter) => draftsOf(meter, day, quarters, context));
  await addHistory(context, day, drafts);

  const stored = await loadSeries(ledger, eans, day, next);
  const changed: SeriesRow[] = [];
  const following: PointDay[] = [];
  for (const { point, direction, evidence } of drafts) {
    const volumes = completedDay(evidence);
    const supplier = point.on(day)?.contract.supplier;
    if (!volumes || !supplier) continue;
    const key = { ean: point.ean, day, direction };
    const before = stored.get(seriesKey(key));
    const row = { ...key, supplier, ...packed(volumes), version: (before?.version ?? 0) + 1, issuedAt: now, unsent: 1 };
    if (!isSame(row, before)) changed.push(row);
    // What this day was made from may let the next be estimated, which so far could not be.
    if (!stored.has(seriesKey({ ...key, day: next }))) following.push({ ean: point.ean, day: next });
  }
  await saveSeries(ledger, changed);
  await STALE_DAYS.add(ledger, following);
  await rectifyReadingsOver(
    ledger,
    changed.filter(({ version }) => version > 1),
  );
}

/** Makes the series that are due and not up to date. */
export async function calculateSeries(context: UmigContext): Promise<void> {
  const today = BRUSSELS.dayOf(context.now);
  for await (const { day, points } of STALE_DAYS.take(context.ledger, lastDueDay(context.now))) {
    const owed = points.filter((point) => isOwed(point.on(day), today));
    await calculate(context, day, owed);
  }
}
