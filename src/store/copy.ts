import { sql } from 'kysely';
import { UsageError } from '../model/errors.js';
import type { Engine, Ledger } from './ledger.js';
import { saveRowsOf } from './rows.js';
import type { Store } from './store.js';

type Row = Record<string, unknown>;

/** Rows with bytes in them may hold a megabyte each. */
const FEW_ROWS = 20;
const MANY_ROWS = 500;

async function tablesOf(ledger: Ledger, dialect: Engine['dialect']): Promise<string[]> {
  const query =
    dialect === 'sqlite'
      ? sql<{ name: string }>`select name from sqlite_schema where type = 'table' and name not like 'sqlite%'`
      : sql<{ name: string }>`select tablename as name from pg_tables where schemaname = current_schema()`;
  return (await query.execute(ledger)).rows.map(({ name }) => name).filter((name) => name !== 'migrations');
}

async function countOf(ledger: Ledger, table: string): Promise<number> {
  const { rows } = await sql<{ count: number }>`select count(*) as count from ${sql.id(table)}`.execute(ledger);
  return rows[0]?.count ?? 0;
}

/** Every row of any table, whatever its key. */
async function* rowsOf(ledger: Ledger, dialect: Engine['dialect'], table: string): AsyncIterable<Row[]> {
  if (dialect === 'postgres') await sql`declare copying cursor for select * from ${sql.id(table)}`.execute(ledger);
  for (let size = FEW_ROWS, after: unknown = 0; ; ) {
    const page =
      dialect === 'postgres'
        ? sql<Row>`fetch ${sql.lit(size)} from copying`
        : sql<Row>`select rowid as "#", * from ${sql.id(table)} where rowid > ${after} order by rowid limit ${size}`;
    const { rows } = await page.execute(ledger);
    if (rows.length === 0) break;
    after = rows.at(-1)?.['#'];
    size = rows.some((row) => Object.values(row).some(Buffer.isBuffer)) ? FEW_ROWS : Math.min(size * 2, MANY_ROWS);
    yield rows.map(({ '#': _, ...row }) => row);
  }
  if (dialect === 'postgres') await sql`close copying`.execute(ledger);
}

/** PostgreSQL does not notice the ids that it is given, and would give them out again. */
async function continueNumbering(ledger: Ledger): Promise<void> {
  const { rows } = await sql<{ table: string; column: string }>`
    select table_name as table, column_name as column from information_schema.columns
    where table_schema = current_schema() and is_identity = 'YES'`.execute(ledger);
  for (const { table, column } of rows) {
    const sequence = sql`pg_get_serial_sequence(quote_ident(${table}), ${column})`;
    await sql`select setval(${sequence}, max(${sql.id(column)})) from ${sql.id(table)}`.execute(ledger);
  }
}

/**
 * Copies one state of a ledger, which may be in use, into an empty one of the same version, on either database.
 * All of it arrives or none. Gives the number of rows.
 */
export function copyLedger(from: Store, to: Store, signal?: AbortSignal): Promise<number> {
  const copy = async (target: Ledger): Promise<number> => {
    const theirs = await tablesOf(target, to.engine.dialect);
    const tables = (await tablesOf(from.reader, from.engine.dialect)).filter((table) => theirs.includes(table));
    for (const table of tables) {
      if ((await countOf(target, table)) > 0)
        throw new UsageError('The ledger to be filled is not empty. It was left untouched.');
    }
    const counts = from.engine.snapshot(async function* (source) {
      for (const table of tables) {
        for await (const rows of rowsOf(source, from.engine.dialect, table)) {
          signal?.throwIfAborted();
          await saveRowsOf(target, table, rows);
        }
        const [wanted, copied] = [await countOf(source, table), await countOf(target, table)];
        if (copied !== wanted) throw new Error(`Of the ${wanted} rows of ${table}, ${copied} were copied.`);
        yield copied;
      }
    });
    let total = 0;
    for await (const count of counts) total += count;
    if (to.engine.dialect === 'postgres') await continueNumbering(target);
    return total;
  };
  return to.transaction(({ ledger }) => copy(ledger), { signal });
}
