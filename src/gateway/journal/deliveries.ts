import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { saveRows } from '../../store/rows.js';
import { type FileRow, journal } from './tables.js';

/** The files that wait for delivery to these partners, in order. */
export function pendingFor(ledger: Ledger, partners: string[], after: number, limit: number): Promise<FileRow[]> {
  const pending = journal(ledger).selectFrom('files').selectAll().where('status', '=', 'pending');
  // Every file of ours has the arrival 0. Saying so picks the index that holds no history.
  return pending
    .where('partner', 'in', partners)
    .where('arrival', '=', 0)
    .where('id', '>', after)
    .orderBy('id')
    .limit(limit)
    .execute();
}

export async function markSent(ledger: Ledger, ids: number[], at: Instant, actor: string): Promise<void> {
  if (ids.length === 0) return;
  const tables = journal(ledger);
  // One that has been answered meanwhile keeps that status.
  const delivered = tables.updateTable('files').where('id', 'in', ids).where('status', '=', 'pending');
  await delivered.set({ status: 'sent', tries: 0, problem: null }).execute();
  const events = ids.map((file) => ({ file, at, actor, action: 'delivered' }));
  await saveRows(tables, 'events', events);
}
