import type { Kysely } from 'kysely';
import type { Day, Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import type { Volume } from '../measures/daily/meter.js';
import type { Wh } from '../measures/energy.js';
import type { Direction } from '../points/configuration.js';

/** The latest version of one direction's day at an access point. */
export interface SeriesRow {
  ean: string;
  day: Day;
  direction: Direction;
  supplier: string;
  /** JSON: the Wh of each quarter hour. */
  volumes: string;
  /** A 1 for each quarter hour that is estimated, and a 0 for each other. */
  estimated: string;
  version: number;
  issuedAt: Instant;
  unsent: number;
}

export type SeriesKey = Pick<SeriesRow, 'ean' | 'day' | 'direction'>;

type Tables = { umig_series: SeriesRow };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

export function packed(volumes: readonly Volume[]): Pick<SeriesRow, 'volumes' | 'estimated'> {
  return {
    volumes: JSON.stringify(volumes.map(({ energy }) => energy)),
    estimated: volumes.map(({ estimated }) => Number(estimated)).join(''),
  };
}

export function energiesOf({ volumes }: SeriesRow): Wh[] {
  return JSON.parse(volumes);
}

export function seriesKey({ ean, day, direction }: SeriesKey): string {
  return `${ean} ${day} ${direction}`;
}

/** The series of a page of access points, from one day up to and including another, by `seriesKey`. */
export async function loadSeries(
  ledger: Ledger,
  eans: readonly string[],
  from: Day,
  last: Day,
): Promise<Map<string, SeriesRow>> {
  if (eans.length === 0) return new Map();
  const query = tables(ledger).selectFrom('umig_series').selectAll().where('ean', 'in', eans);
  const rows = await query
    .where('day', '>=', from)
    .where('day', '<=', last)
    .orderBy('ean')
    .orderBy('day')
    .orderBy('direction')
    .execute();
  return new Map(rows.map((row) => [seriesKey(row), row]));
}

/** Which series a page of access points has, in order of their days. */
export function loadSeriesKeys(ledger: Ledger, eans: readonly string[]): Promise<SeriesKey[]> {
  const query = tables(ledger).selectFrom('umig_series').select(['ean', 'day', 'direction']);
  return query.where('ean', 'in', eans).orderBy('ean').orderBy('day').execute();
}

export function saveSeries(ledger: Ledger, rows: readonly SeriesRow[]): Promise<void> {
  return saveRows(tables(ledger), 'umig_series', rows, ['ean', 'day', 'direction']);
}

export function unsentSeries(ledger: Ledger, limit: number): Promise<SeriesRow[]> {
  const query = tables(ledger).selectFrom('umig_series').selectAll().where('unsent', '=', 1);
  return query.orderBy('supplier').orderBy('ean').orderBy('day').orderBy('direction').limit(limit).execute();
}
