import type { Kysely } from 'kysely';
import { groupBy } from '../../../model/grouping.js';
import type { Day, Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { PointDay } from '../backlog/store.js';
import { PAGE } from '../points/store.js';

/** An E11. Its version is 0 while it waits for its indexes. */
export interface ReadingRow {
  ean: string;
  day: Day;
  reason: string;
  supplier: string;
  /** The id of the master data update that it belongs to. */
  masterData: string | null;
  /** The first day of the period that it closes. */
  from: Day | null;
  /** JSON: a list of `RegisterReading`. */
  registers: string | null;
  version: number;
  issuedAt: Instant | null;
  /** `check`: rectify it if it has changed. `resend`: rectify it in any case. */
  review: 'check' | 'resend' | null;
}

export type NewReading = Pick<ReadingRow, 'ean' | 'day' | 'reason' | 'supplier' | 'masterData'>;

export interface PeriodicReadingRow {
  ean: string;
  date: Day;
}

export interface TariffChangeRow {
  /** Empty for all access points. */
  ean: string;
  date: Day;
  tariff: string;
  /** 1 once its readings are ordered. */
  read: number;
}

type Tables = {
  umig_readings: ReadingRow;
  umig_periodic_readings: PeriodicReadingRow;
  umig_tariff_changes: TariffChangeRow;
};

export function readingTables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export async function loadReadings(ledger: Ledger, eans: readonly string[]): Promise<ReadingRow[]> {
  const rows: ReadingRow[] = [];
  for (const chunk of chunksOf([...new Set(eans)])) {
    const query = readingTables(ledger).selectFrom('umig_readings').selectAll().where('ean', 'in', chunk);
    rows.push(...(await query.orderBy('ean').orderBy('day').orderBy('reason').execute()));
  }
  return rows;
}

export function saveReadings(ledger: Ledger, rows: readonly ReadingRow[]): Promise<void> {
  return saveRows(readingTables(ledger), 'umig_readings', rows, ['ean', 'day', 'reason']);
}

async function mark(
  ledger: Ledger,
  review: 'check' | 'resend',
  days: readonly PointDay[],
  concerns: (reading: ReadingRow, day: Day) => boolean,
): Promise<void> {
  const byPoint = groupBy(days, ({ ean }) => ean);
  const marked = (await loadReadings(ledger, [...byPoint.keys()]))
    .filter((row) => row.review !== 'resend' && byPoint.get(row.ean)?.some(({ day }) => concerns(row, day)))
    .map((row) => ({ ...row, review }));
  await saveReadings(ledger, marked);
}

/** Something that the readings from these days on were made from has changed. */
export function reviewReadingsFrom(ledger: Ledger, days: readonly PointDay[]): Promise<void> {
  return mark(ledger, 'check', days, (reading, day) => reading.day >= day);
}

/** The series of these days were updated, so a volume that was sent for a period with them in it is rectified. */
export function rectifyReadingsOver(ledger: Ledger, days: readonly PointDay[]): Promise<void> {
  return mark(ledger, 'resend', days, ({ from, day: to }, day) => from !== null && from <= day && day < to);
}

/** Adds the readings that are not there yet. Each leaves as soon as its indexes are known. */
export async function orderReadings(ledger: Ledger, readings: readonly NewReading[]): Promise<void> {
  const keyOf = ({ ean, day, reason }: NewReading): string => `${ean} ${day} ${reason}`;
  const eans = readings.map(({ ean }) => ean);
  const suppliers = new Map((await loadReadings(ledger, eans)).map((row) => [keyOf(row), row.supplier]));
  const fresh = readings.filter((reading) => !suppliers.has(keyOf(reading)));
  const waiting = { from: null, registers: null, version: 0, issuedAt: null, review: null };
  await saveReadings(
    ledger,
    fresh.map((reading) => ({ ...reading, ...waiting })),
  );
  // One that another supplier has is passed on when it is reviewed.
  await reviewReadingsFrom(
    ledger,
    readings.filter((reading) => suppliers.get(keyOf(reading)) !== reading.supplier),
  );
}

/** A page of the access points that have a reading to review. */
export async function eansToReview(ledger: Ledger): Promise<string[]> {
  const query = readingTables(ledger).selectFrom('umig_readings').select('ean').distinct();
  return (await query.where('review', 'in', ['check', 'resend']).limit(PAGE).execute()).map(({ ean }) => ean);
}

export function loadPeriodicReadings(ledger: Ledger, eans: readonly string[]): Promise<PeriodicReadingRow[]> {
  return readingTables(ledger).selectFrom('umig_periodic_readings').selectAll().where('ean', 'in', eans).execute();
}

/** The changes for these access points and those for all, in order. */
export function loadTariffChanges(ledger: Ledger, eans: readonly string[]): Promise<TariffChangeRow[]> {
  const query = readingTables(ledger).selectFrom('umig_tariff_changes').selectAll();
  return query
    .where('ean', 'in', ['', ...eans])
    .orderBy('date')
    .orderBy('ean')
    .execute();
}

/** The tariff changes whose day has come. They are given only once. */
export async function takeDueTariffChanges(ledger: Ledger, today: Day): Promise<TariffChangeRow[]> {
  const update = readingTables(ledger).updateTable('umig_tariff_changes').set({ read: 1 });
  return update.where('read', '=', 0).where('date', '<=', today).returningAll().execute();
}
