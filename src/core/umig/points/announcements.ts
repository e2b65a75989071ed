import type { DataRecord } from '../../../model/document.js';
import type { Day } from '../../../model/time.js';
import { AGENDA, STALE_DAYS } from '../backlog/store.js';
import { BRUSSELS, type UmigContext } from '../config.js';
import { type NewReading, orderReadings } from '../readings/store.js';
import { sendToSuppliers } from '../send-to-suppliers.js';
import { continuousRegisters, noticeOn } from './notices.js';
import type { Point } from './point.js';
import { daysBefore } from './revision.js';
import { loadMasterData, type MasterDataRow, saveMasterData } from './store.js';

/** The update for a day, if the supplier needs one: for a change, or to take back one that no longer holds. */
function updateFor(
  point: Point,
  day: Day,
  told: MasterDataRow | undefined,
): Omit<MasterDataRow, 'id' | 'issuedAt'> | undefined {
  const slice = point.on(day);
  const supplier = slice?.contract.supplier;
  if (!slice || !supplier) return undefined;
  const registers = continuousRegisters(slice).join(' ');
  const needed =
    told?.supplier === supplier
      ? told.slp !== slice.slp || told.registers !== registers
      : noticeOn(point, day).masterData;
  return needed ? { ean: point.ean, from: day, supplier, slp: slice.slp, registers } : undefined;
}

function readingsFor(point: Point, day: Day, masterData: string | null): NewReading[] {
  const { closing, opening } = noticeOn(point, day);
  const supplier = point.on(day)?.contract.supplier;
  const reasons = [...(closing ? ['E24'] : []), ...(opening ? ['E25'] : [])];
  return supplier ? reasons.map((reason) => ({ ean: point.ean, day, reason, supplier, masterData })) : [];
}

function masterDataRecord({ id, ean, from, slp, registers }: MasterDataRow): DataRecord {
  const list = registers === '' ? [] : registers.split(' ').map((register) => ({ register }));
  return { id, ean, validFrom: from, status: 'B04', slp, registers: list };
}

async function announce(context: UmigContext, day: Day, points: readonly Point[]): Promise<void> {
  const { ledger, now } = context;
  const eans = points.map(({ ean }) => ean);
  const told = new Map(
    (await loadMasterData(ledger, eans)).filter(({ from }) => from === day).map((row) => [row.ean, row]),
  );
  const batch = await context.next('master-data');
  const updates = points
    .flatMap((point) => updateFor(point, day, told.get(point.ean)) ?? [])
    .map((update, at) => ({ ...update, id: `MD${batch}-${at + 1}`, issuedAt: now }));
  await saveMasterData(ledger, updates);
  await sendToSuppliers(context, 'umig.master-data', updates, masterDataRecord);

  for (const update of updates) told.set(update.ean, update);
  await orderReadings(
    ledger,
    points.flatMap((point) => readingsFor(point, day, told.get(point.ean)?.id ?? null)),
  );
}

/** When a suspension is lifted, the series that it held back are owed after all. */
async function releaseSeries({ ledger }: UmigContext, day: Day, points: readonly Point[]): Promise<void> {
  const held = points.flatMap(({ ean, slices }) => {
    const lifted = slices.filter(({ suspension }) => suspension?.to === day);
    return daysBefore(day, lifted).map((past) => ({ ean, day: past }));
  });
  await STALE_DAYS.add(ledger, held);
}

/** Tells the suppliers of the changes that have taken effect, asked for or not. */
export async function announceChanges(context: UmigContext): Promise<void> {
  for await (const { day, points } of AGENDA.take(context.ledger, BRUSSELS.dayOf(context.now))) {
    await announce(context, day, points);
    await releaseSeries(context, day, points);
  }
}
