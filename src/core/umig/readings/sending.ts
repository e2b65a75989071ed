import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import type { Day } from '../../../model/time.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import type { Meter } from '../measures/daily/meter.js';
import { loadMeters } from '../measures/daily/store.js';
import { loadPoints } from '../points/store.js';
import { sendToSuppliers } from '../send-to-suppliers.js';
import { contentOf, periodStart, type RegisterReading } from './content.js';
import { eansToReview, loadPeriodicReadings, loadReadings, type ReadingRow, saveReadings } from './store.js';

function idOf({ ean, day, reason }: ReadingRow, version: number): string {
  return `${ean}-${day.replaceAll('-', '')}-${reason}-${version}`;
}

function recordOf(row: ReadingRow): DataRecord {
  const registers: RegisterReading[] = JSON.parse(row.registers ?? '[]');
  return {
    id: idOf(row, row.version),
    replaces: row.version > 1 ? idOf(row, row.version - 1) : null,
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

/** The reading's next version, if it has one. */
function reissued(row: ReadingRow, start: Day, meter: Meter, { now }: UmigContext): ReadingRow | undefined {
  const content = contentOf(row, start, meter);
  if (!content) return undefined;
  const registers = JSON.stringify(content.registers);
  if (row.review === 'check' && registers === row.registers && content.from === row.from) return undefined;
  return { ...row, from: content.from, registers, version: row.version + 1, issuedAt: now, review: null };
}

async function review(context: UmigContext, eans: readonly string[]): Promise<void> {
  const { ledger } = context;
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
  const issued = marked.flatMap(({ row, start }) => {
    const meter = meters.get(row.ean);
    return (meter && reissued(row, start, meter, context)) ?? [];
  });
  await saveReadings(ledger, [...marked.map(({ row }) => ({ ...row, review: null })), ...issued]);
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
