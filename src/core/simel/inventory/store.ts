import type { Period } from '../../../model/period.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';

/** One period of a supply point of type 1 or 2. */
export interface SupplyPoint extends Period {
  cups: string;
  name: string | null;
  taxId: string | null;
  distributor: string;
  retailer: string;
  pointType: string;
  voltage: string;
  tariff: string;
  timeBands: string;
  connection: string;
  province: string;
  power: string;
  cnae: string | null;
}

type Tables = { simel_supply_points: SupplyPoint };

/** The periods of each of these points, in order. */
export async function supplyPoints(ledger: Ledger, codes: Iterable<string>): Promise<Map<string, SupplyPoint[]>> {
  const points = new Map([...codes].map((cups): [string, SupplyPoint[]] => [cups, []]));
  for (const chunk of chunksOf([...points.keys()])) {
    const periods = ledger
      .withTables<Tables>()
      .selectFrom('simel_supply_points')
      .selectAll()
      .where('cups', 'in', chunk);
    for (const period of await periods.orderBy('from').execute()) points.get(period.cups)?.push(period);
  }
  return points;
}

export async function saveSupplyPoints(ledger: Ledger, points: Map<string, SupplyPoint[]>): Promise<void> {
  const tables = ledger.withTables<Tables>();
  for (const chunk of chunksOf([...points.keys()]))
    await tables.deleteFrom('simel_supply_points').where('cups', 'in', chunk).execute();
  await saveRows(tables, 'simel_supply_points', [...points.values()].flat());
}
