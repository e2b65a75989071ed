import { groupBy } from '../../../model/grouping.js';
import { addDays, type Day, eachDay, earlierOf } from '../../../model/time.js';
import { STALE_DAYS } from '../backlog/store.js';
import type { UmigContext } from '../config.js';
import { dailyRegisters, directionsOf, isElectricity, isSmart } from '../points/configuration.js';
import { isMeasured, type Point } from '../points/point.js';
import { pagesOfPoints } from '../points/store.js';
import { lastDueDay } from './calendar.js';
import { lastClosedDay, loadMeters, loadMetersToEstimate, saveClosedDay } from './daily/store.js';
import { reestimate } from './indexes.js';

/** The last midnight, up to the end of `last`, at which the access point should have a daily index. */
function lastIndexDue(point: Point, first: Day, last: Day): Day | undefined {
  const end = addDays(last, 1);
  const read = point.slices.findLast(
    ({ from, to, row }) => from <= last && (to === null || to > first) && isElectricity(row) && isSmart(row),
  );
  return read && earlierOf(read.to ?? end, end);
}

async function extrapolate(context: UmigContext, points: readonly Point[], through: Day): Promise<void> {
  const lacking = (await loadMeters(context.ledger, points, through, through))
    .filter((meter) => {
      const registers = dailyRegisters(directionsOf(meter.point.configurationOn(addDays(through, -1))));
      return registers.some((register) => !meter.indexOn(register, through));
    })
    .map(({ point }) => point);
  await reestimate(context, await loadMetersToEstimate(context.ledger, lacking, through), through);
}

/** Once a night, and once for all the nights that were missed: estimates daily indexes, and calls for the series. */
export async function closeDays(context: UmigContext): Promise<void> {
  const { ledger, now } = context;
  const last = lastDueDay(now);
  const closed = await lastClosedDay(ledger);
  if (closed !== undefined && closed >= last) return;
  const first = closed === undefined ? last : addDays(closed, 1);
  const days = [...eachDay(first, addDays(last, 1))];
  for await (const points of pagesOfPoints(ledger)) {
    for (const [through, due] of groupBy(points, (point) => lastIndexDue(point, first, last))) {
      if (through) await extrapolate(context, due, through);
    }
    const measured = points.flatMap((point) =>
      days.filter((day) => isMeasured(point.on(day))).map((day) => ({ ean: point.ean, day })),
    );
    await STALE_DAYS.add(ledger, measured);
  }
  await saveClosedDay(ledger, last);
}
