import { groupBy } from '../../../model/grouping.js';
import { addDays, type Day } from '../../../model/time.js';
import { optionalText, text } from '../../../model/values.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import { tableDataset } from '../../dataset.js';
import type { Handler } from '../../handler.js';
import { BRUSSELS, type UmigConfig, type UmigContext } from '../config.js';
import { isElectricity, isSmart } from '../points/configuration.js';
import { noticeOn } from '../points/notices.js';
import type { Point } from '../points/point.js';
import { pointOf } from '../points/revision.js';
import { loadPoints, PAGE, pagesOfPoints } from '../points/store.js';
import { TARIFF_CHANGE } from './content.js';
import { type NewReading, orderReadings, readingTables, type TariffChangeRow, takeDueTariffChanges } from './store.js';

export const tariffChangesHandler: Handler<UmigConfig> = {
  id: 'umig.tariff-changes',
  role: 'operator',
  async apply(file, { ledger }) {
    for await (const entries of file.batches()) {
      const eans = entries.flatMap(({ values }) => optionalText(values, 'ean') ?? []);
      const points = await loadPoints(ledger, eans);
      const rows = entries
        .filter((entry) => optionalText(entry.values, 'ean') === null || pointOf(entry, points, file.findings))
        .map(({ values }) => ({
          ean: optionalText(values, 'ean') ?? '',
          date: text(values, 'date'),
          tariff: text(values, 'tariff'),
          read: 0,
        }));
      await saveRows(readingTables(ledger), 'umig_tariff_changes', rows, ['ean', 'date']);
    }
  },
};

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

export const tariffChangesDataset = tableDataset<TariffChangeRow>({
  id: 'umig.tariff-changes',
  title: 'Tariff changes',
  table: 'umig_tariff_changes',
  key: ['ean', 'date'],
  columns: ['date', 'tariff', 'ean'],
  records: ({ date, tariff, ean }) => ({ date, tariff, ean: ean || null }),
});
