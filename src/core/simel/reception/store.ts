import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

type Tables = { simel_received: { name: string; file: number } };

export async function fileLoadedAs(ledger: Ledger, name: string): Promise<number | undefined> {
  const names = ledger.withTables<Tables>().selectFrom('simel_received');
  return (await names.select('file').where('name', '=', name.toUpperCase()).executeTakeFirst())?.file;
}

export function noteLoaded(ledger: Ledger, name: string, file: number): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_received', [{ name: name.toUpperCase(), file }], ['name']);
}
