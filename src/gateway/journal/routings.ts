import type { Ledger } from '../../store/ledger.js';
import { saveRows } from '../../store/rows.js';
import { type FileRow, journal, type RoutingRow } from './tables.js';

/** What routes have made of a file so far, oldest first. */
export async function routingsOf(ledger: Ledger, file: FileRow): Promise<RoutingRow[]> {
  if (file.attempt === null) return [];
  return journal(ledger).selectFrom('routings').selectAll().where('file', '=', file.id).orderBy('id').execute();
}

export function addRouting(ledger: Ledger, routing: Omit<RoutingRow, 'id'>): Promise<void> {
  return saveRows(journal(ledger), 'routings', [routing]);
}

/** It was held for its findings, so none of its records went. */
export function wasHeld({ loaded }: RoutingRow): boolean {
  return loaded === HELD;
}

export const HELD = 'held';

/** Whether a file of ours is held for what is wrong with it, so that only a replay of its cause can release it. */
export async function isHeldForFindings(ledger: Ledger, file: FileRow): Promise<boolean> {
  if (file.status !== 'held' || file.parent === null) return false;
  const last = await journal(ledger)
    .selectFrom('routings')
    .selectAll()
    .where((where) => where.and({ file: file.parent ?? 0, out: file.id }))
    .orderBy('id', 'desc')
    .executeTakeFirst();
  return last !== undefined && wasHeld(last);
}
