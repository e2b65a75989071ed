import type { Kysely } from 'kysely';
import type { Decimal } from '../../../model/decimal.js';
import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import { byPoint } from '../by-point.js';

/** Few enough that a year of their half hours takes little memory. */
const POINTS_A_PAGE = 50;

/** What holds for a meter point in a period. Yes and no are 1 and 0. */
export interface Slice {
  mprn: string;
  from: Day;
  to: Day | null;
  kind: string;
  supplier: string | null;
  tariff: string | null;
  energised: number;
  mic: Decimal | null;
  capacity: Decimal | null;
  group: string | null;
  voltage: string | null;
  configuration: string | null;
  distance: Decimal | null;
  micAgreed: Day | null;
  boughtOut: number;
  cycle: string | null;
  vacant: number;
  dailyKwh: Decimal | null;
  file: number;
}

type Tables = { duos_meter_points: Slice };

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

/** Each point's rows as they were given, which may overlap. */
export async function slicesOf(ledger: Ledger, mprns: string[]): Promise<Map<string, Slice[]>> {
  const query = tables(ledger).selectFrom('duos_meter_points').selectAll().where('mprn', 'in', mprns);
  return byPoint(await query.orderBy('from').execute());
}

export async function replaceSlices(ledger: Ledger, points: Map<string, Slice[]>): Promise<void> {
  if (points.size === 0) return;
  await tables(ledger)
    .deleteFrom('duos_meter_points')
    .where('mprn', 'in', [...points.keys()])
    .execute();
  await saveRows(tables(ledger), 'duos_meter_points', [...points.values()].flat());
}

/** The MPRNs that a table has, a page at a time. */
export async function* pagesOfPoints(
  ledger: Ledger,
  table: 'duos_meter_points' | 'duos_items' = 'duos_meter_points',
): AsyncIterable<string[]> {
  const query = ledger.withTables<Record<typeof table, { mprn: string }>>().selectFrom(table).select('mprn').distinct();
  for (let after: string | undefined = ''; after !== undefined; ) {
    const rows: { mprn: string }[] = await query
      .where('mprn', '>', after)
      .orderBy('mprn')
      .limit(POINTS_A_PAGE)
      .execute();
    if (rows.length > 0) yield rows.map(({ mprn }) => mprn);
    after = rows.at(-1)?.mprn;
  }
}

export async function hasPoints(ledger: Ledger): Promise<boolean> {
  return Boolean(await tables(ledger).selectFrom('duos_meter_points').select('mprn').limit(1).executeTakeFirst());
}
