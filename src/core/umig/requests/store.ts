import type { Day } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { RequestRow } from '../points/facts.js';
import { PAGE, pointTables } from '../points/store.js';

/** A request's id is unique only for its supplier. */
export function keyOf({ supplier, id }: Pick<RequestRow, 'supplier' | 'id'>): string {
  return `${supplier} ${id}`;
}

export async function findRequests(
  ledger: Ledger,
  wanted: readonly Pick<RequestRow, 'supplier' | 'id'>[],
): Promise<Map<string, RequestRow>> {
  const found = new Map<string, RequestRow>();
  for (const chunk of chunksOf(wanted)) {
    const suppliers = [...new Set(chunk.map(({ supplier }) => supplier))];
    const ids = chunk.map(({ id }) => id);
    const query = pointTables(ledger).selectFrom('umig_requests').selectAll();
    for (const row of await query.where('supplier', 'in', suppliers).where('id', 'in', ids).execute()) {
      found.set(keyOf(row), row);
    }
  }
  return found;
}

export function saveRequests(ledger: Ledger, requests: readonly RequestRow[]): Promise<void> {
  return saveRows(pointTables(ledger), 'umig_requests', requests, ['supplier', 'id']);
}

/** A page of the open requests whose date has come, earliest first. */
export function dueRequests(ledger: Ledger, today: Day): Promise<RequestRow[]> {
  return pointTables(ledger)
    .selectFrom('umig_requests')
    .selectAll()
    .where('state', '=', 'open')
    .where('validFrom', '<=', today)
    .orderBy('validFrom')
    .orderBy('supplier')
    .orderBy('id')
    .limit(PAGE)
    .execute();
}

export async function openRequestsByDate(ledger: Ledger, from: Day): Promise<{ validFrom: Day; count: number }[]> {
  const rows = await pointTables(ledger)
    .selectFrom('umig_requests')
    .select(({ fn }) => ['validFrom', fn.countAll().as('count')])
    .where('state', '=', 'open')
    .where('validFrom', '>=', from)
    .groupBy('validFrom')
    .orderBy('validFrom')
    .execute();
  return rows.map(({ validFrom, count }) => ({ validFrom, count: Number(count) }));
}

/** The requests in one of our interchanges that have had no answer. */
export function unansweredIn(ledger: Ledger, interchange: string): Promise<RequestRow[]> {
  const query = pointTables(ledger).selectFrom('umig_requests').selectAll();
  return query.where('state', '=', 'sent').where('interchange', '=', interchange).execute();
}
