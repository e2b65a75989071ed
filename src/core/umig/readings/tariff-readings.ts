import { groupBy } from '../../../model/grouping.js';
import { addDays, type Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf } from '../../../store/rows.js';
import type { PointDay } from '../backlog/store.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { isElectricity, isSmart } from '../points/configuration.js';
import { noticeOn } from '../points/notices.js';
import type { Point } from '../points/point.js';
import { loadPoints, PAGE, pagesOfPoints } from '../points/store.js';
import { TARIFF_CHANGE } from './content.js';
import { loadTariffChanges, type NewReading, orderReadings, takeDueTariffChanges } from './store.js';

/** An access point whose contracts have changed from a day on. */
export interface Moved extends PointDay {
  point: Point;
}

/** A digital meter is read at a tariff change, unless its period closes on that day anyway. */
function readingAtChange(point: Point, day: Day): NewReading[] {
  const before = point.on(addDays(day, -1));
  const supplier = before?.contract.supplier;
  if (!before || !supplier || !isElectricity(before.row) || !isSmart(before.row)) return [];
  const closes = point.on(day)?.contract.start !== before.contract.start || noticeOn(point, day).closing;
  return closes ? [] : [{ ean: point.ean, day, reason: TARIFF_CHANGE, supplier, masterData: null }];
}

export async function readAtTariffChanges({ ledger, now }: UmigContext): Promise<void> {
  const due = await takeDueTariffChanges(ledger, BRUSSELS.dayOf(now));
  for (const [day, changes] of groupBy(due, ({ date }) => date)) {
    const read = (points: Iterable<Point>): Promise<void> =>
      orderReadings(
        ledger,
        [...points].flatMap((point) => readingAtChange(point, day)),
      );
    const eans = changes.map(({ ean }) => ean);
    if (eans.includes('')) for await (const points of pagesOfPoints(ledger)) await read(points);
    else for (const page of chunksOf(eans, PAGE)) await read((await loadPoints(ledger, page)).values());
  }
}

/** A tariff change that has passed may need its reading after all: a switch that closed the period then is off. */
export async function readAtPastChanges(ledger: Ledger, moved: readonly Moved[]): Promise<void> {
  for (const page of chunksOf(moved, PAGE)) {
    const eans = page.map(({ ean }) => ean);
    const passed = (await loadTariffChanges(ledger, eans)).filter(({ read }) => read === 1);
    const readings = page.flatMap(({ point, day }) =>
      passed
        .filter(({ ean, date }) => date >= day && (ean === '' || ean === point.ean))
        .flatMap(({ date }) => readingAtChange(point, date)),
    );
    await orderReadings(ledger, readings);
  }
}
