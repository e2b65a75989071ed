import type { Kysely } from 'kysely';
import { groupBy } from '../../../model/grouping.js';
import type { Day, Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { RequestRow, SliceRow, SuspensionRow, SwitchRow } from './facts.js';
import { Point } from './point.js';

/** How many access points are worked on at a time. */
export const PAGE = 250;

/** A master data update: one that the grid operator sent, or the supplier received. */
export interface MasterDataRow {
  ean: string;
  from: Day;
  supplier: string;
  slp: string;
  /** The continuous registers, separated by spaces. */
  registers: string;
  id: string;
  issuedAt: Instant;
}

type Tables = {
  umig_slices: SliceRow;
  umig_switches: SwitchRow;
  umig_suspensions: SuspensionRow;
  umig_requests: RequestRow;
  umig_master_data: MasterDataRow;
};

export function pointTables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

function byEan<Row extends { ean: string }>(rows: Row[]): Map<string, Row[]> {
  return groupBy(rows, ({ ean }) => ean);
}

/** Those of the access points that are known. */
export async function loadPoints(ledger: Ledger, eans: Iterable<string>): Promise<Map<string, Point>> {
  const tables = pointTables(ledger);
  const points = new Map<string, Point>();
  for (const chunk of chunksOf([...new Set(eans)].sort())) {
    const slices = await tables
      .selectFrom('umig_slices')
      .selectAll()
      .where('ean', 'in', chunk)
      .orderBy('ean')
      .execute();
    const switches = byEan(await tables.selectFrom('umig_switches').selectAll().where('ean', 'in', chunk).execute());
    const suspensions = byEan(
      await tables.selectFrom('umig_suspensions').selectAll().where('ean', 'in', chunk).execute(),
    );
    const requests = byEan(
      await tables
        .selectFrom('umig_requests')
        .selectAll()
        .where('ean', 'in', chunk)
        .orderBy('madeAt')
        // Of two that stand for one date and came together, the SR1 followed the SR4.
        .orderBy('code', 'desc')
        .execute(),
    );
    for (const [ean, rows] of byEan(slices)) {
      const events = {
        switches: switches.get(ean) ?? [],
        suspensions: suspensions.get(ean) ?? [],
        requests: requests.get(ean) ?? [],
      };
      points.set(ean, new Point(ean, { rows, ...events }));
    }
  }
  return points;
}

/** Every access point in pages, or only the one given. */
export async function* pagesOfPoints(ledger: Ledger, only?: string): AsyncIterable<Point[]> {
  let query = pointTables(ledger).selectFrom('umig_slices').select('ean').distinct().orderBy('ean').limit(PAGE);
  if (only) query = query.where('ean', '=', only);
  for (let after: string | undefined = ''; after !== undefined; ) {
    const eans: string[] = (await query.where('ean', '>', after).execute()).map(({ ean }) => ean);
    if (eans.length > 0) yield [...(await loadPoints(ledger, eans)).values()];
    after = eans[PAGE - 1];
  }
}

/** The earliest day on which any access point may have had quarter-hour values. */
export async function firstActiveDay(ledger: Ledger): Promise<Day | undefined> {
  const tables = pointTables(ledger);
  const stated = tables.selectFrom('umig_slices').select('from as day').where('slp', 'like', 'R%');
  const requested = tables.selectFrom('umig_requests').select('validFrom as day').where('state', '!=', 'rejected');
  return (await stated.unionAll(requested).orderBy('day').limit(1).executeTakeFirst())?.day;
}

export function loadMasterData(ledger: Ledger, eans: readonly string[]): Promise<MasterDataRow[]> {
  return pointTables(ledger)
    .selectFrom('umig_master_data')
    .selectAll()
    .where('ean', 'in', eans)
    .orderBy('from')
    .execute();
}

export function saveMasterData(ledger: Ledger, rows: readonly MasterDataRow[]): Promise<void> {
  return saveRows(pointTables(ledger), 'umig_master_data', rows, ['ean', 'from']);
}
