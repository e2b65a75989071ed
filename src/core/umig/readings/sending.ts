import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { loadMeters } from '../measures/daily/store.js';
import { loadMasterData, loadPoints } from '../points/store.js';
import { sendToSuppliers } from '../send-to-suppliers.js';
import { periodStart, type RegisterReading } from './content.js';
import { eansToReview, loadPeriodicReadings, loadReadings, type ReadingRow, saveReadings } from './store.js';
import { type Issue, reviewed } from './versions.js';

function idOf({ ean, day, reason }: ReadingRow, version: number): string {
  return `${ean}-${day.replaceAll('-', '')}-${reason}-${version}`;
}

function recordOf({ row, rectifies }: Issue): DataRecord {
  const registers: RegisterReading[] = JSON.parse(row.registers ?? '[]');
  return {
    id: idOf(row, row.version),
    replaces: rectifies ? idOf(row, row.version - 1) : null,
    ean: row.ean,
    from: BRUSSELS.startOf(row.from ?? row.day),
    to: BRUSSELS.startOf(row.day),
    status: row.reason,
    masterDataId: row.masterData,
    readings: registers.flatMap(({ register, index, volume, estimated }): DataRecord[] => [
      { register, index, estimated },
      ...(volume === null ? [] : [{ register, volume, estimated }]),
    ]),
  };
}

async function review(context: UmigContext, eans: readonly string[]): Promise<void> {
  const { ledger, now } = context;
  const points = await loadPoints(ledger, eans);
  const readings = groupBy(await loadReadings(ledger, eans), ({ ean }) => ean);
  const periodic = groupBy(await loadPeriodicReadings(ledger, eans), ({ ean }) => ean);
  const marked = [...points.values()].flatMap((point) => {
    const all = readings.get(point.ean) ?? [];
    const startOf = (row: ReadingRow): Day => periodStart(row, point, all, periodic.get(point.ean) ?? []);
    return all.filter((row) => row.review !== null).map((row) => ({ row, start: startOf(row) }));
  });
  const earliest = marked.map(({ start }) => start).sort()[0] ?? '';
  const meters = new Map(
    (await loadMeters(ledger, [...points.values()], earliest)).map((meter) => [meter.point.ean, meter]),
  );
  const updates = groupBy(await loadMasterData(ledger, eans), ({ ean }) => ean);
  const outcomes = marked.flatMap(({ row, start }) => {
    const meter = meters.get(row.ean);
    return meter ? [reviewed({ row, start, meter, updates: updates.get(row.ean) ?? [] }, now)] : [];
  });
  await saveReadings(
    ledger,
    outcomes.map(({ kept }) => ({ ...kept, review: null })),
  );
  const issued = outcomes.flatMap(({ issues }) => issues.map((issue) => ({ ...issue, supplier: issue.row.supplier })));
  await sendToSuppliers(context, 'umig.E11', issued, recordOf);
}

/** Sends the readings whose indexes have come, and rectifies those that later indexes have overtaken. */
export async function sendReadings(context: UmigContext): Promise<void> {
  for (;;) {
    const eans = await eansToReview(context.ledger);
    if (eans.length === 0) return;
    await review(context, eans);
  }
}
