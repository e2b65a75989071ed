import { CompiledQuery, sql } from 'kysely';
import type { Ledger } from './ledger.js';
import { chunksOf } from './rows.js';

const VALUES_A_QUERY = 200;

/** The rows whose `column` has one of `values`. Every query has the same text, so it is prepared once. */
export async function rowsWith<Row>(
  ledger: Ledger,
  table: string,
  column: keyof Row & string,
  values: Iterable<string>,
): Promise<Row[]> {
  const places = sql.join(Array.from({ length: VALUES_A_QUERY }, () => null));
  const query = sql`select * from ${sql.id(table)} where ${sql.id(column)} in (${places})`.compile(ledger).sql;
  const found: Row[][] = [];
  for (const chunk of chunksOf([...new Set(values)], VALUES_A_QUERY)) {
    const parameters = Array.from({ length: VALUES_A_QUERY }, (_, index) => chunk[index] ?? null);
    found.push((await ledger.executeQuery<Row>(CompiledQuery.raw(query, parameters))).rows);
  }
  return found.flat();
}
