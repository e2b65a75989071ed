import type { Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';

export interface ListedCode {
  list: string;
  code: string;
  meaning: string | null;
}

type Tables = { simel_received: { name: string; file: number; at: Instant }; simel_codes: ListedCode };

export async function fileLoadedAs(ledger: Ledger, name: string): Promise<number | undefined> {
  const names = ledger.withTables<Tables>().selectFrom('simel_received');
  return (await names.select('file').where('name', '=', name.toUpperCase()).executeTakeFirst())?.file;
}

export function noteLoaded(ledger: Ledger, name: string, file: number, at: Instant): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_received', [{ name: name.toUpperCase(), file, at }], ['name']);
}

export function codesOf(ledger: Ledger, lists: string[]): Promise<ListedCode[]> {
  return ledger.withTables<Tables>().selectFrom('simel_codes').selectAll().where('list', 'in', lists).execute();
}

/** When the first and the last file were loaded, if any was. */
export async function timeInUse(ledger: Ledger): Promise<{ first: Instant; last: Instant } | undefined> {
  const times = ledger.withTables<Tables>().selectFrom('simel_received').select('at').limit(1);
  const first = await times.orderBy('at').executeTakeFirst();
  const last = await times.orderBy('at', 'desc').executeTakeFirst();
  return first && last && { first: first.at, last: last.at };
}
