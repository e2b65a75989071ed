import type { Ledger } from '../../store/ledger.js';
import { chunksOf, saveRows } from '../../store/rows.js';
import { type JournalTables, journal } from './tables.js';

export type Collected = JournalTables['collected'];

/** The files that are in the journal and may still be in a partner's inbox, by name. */
export async function collectedFrom(ledger: Ledger, partner: string): Promise<Map<string, Collected>> {
  const rows = await journal(ledger).selectFrom('collected').selectAll().where('partner', '=', partner).execute();
  return new Map(rows.map((row) => [row.name, row]));
}

export function noteCollected(ledger: Ledger, rows: Collected[]): Promise<void> {
  return saveRows(journal(ledger), 'collected', rows, ['partner', 'name']);
}

export async function forgetCollected(ledger: Ledger, partner: string, names: string[]): Promise<void> {
  for (const some of chunksOf(names))
    await journal(ledger).deleteFrom('collected').where('partner', '=', partner).where('name', 'in', some).execute();
}
