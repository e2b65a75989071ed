import type { Instant } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { prepared } from '../../../store/prepared.js';
import { saveRows } from '../../../store/rows.js';

export interface ListedCode {
  list: string;
  code: string;
  meaning: string | null;
}

type Tables = { simel_received: { name: string; file: number; at: Instant }; simel_codes: ListedCode };

const receivedAs = prepared((ledger, { name }: { name: string }) =>
  ledger.withTables<Tables>().selectFrom('simel_received').select('file').where('name', '=', name),
);

export async function fileLoadedAs(ledger: Ledger, name: string): Promise<number | undefined> {
  const [received] = await receivedAs(ledger, { name: name.toUpperCase() });
  return received?.file;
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
