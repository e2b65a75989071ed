import { type Insertable, type Kysely, sql } from 'kysely';
import { ids, insertion } from './insertion.js';
import type { Ledger } from './ledger.js';
import { execute } from './prepared.js';

const ROWS_A_STATEMENT = 100;
const ROWS_A_PAGE = 2000;

type Connection = Pick<Ledger, 'executeQuery' | 'getExecutor'>;
type Column<Row> = keyof Row & string;

export function* chunksOf<T>(items: Iterable<T>, size = 500): Iterable<T[]> {
  let chunk: T[] = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

function lastOfEachKey<Row>(rows: readonly Row[], key: readonly Column<Row>[]): Row[] {
  return [...new Map(rows.map((row) => [key.map((column) => row[column]).join('\0'), row])).values()];
}

/**
 * Inserts any number of rows, which must all have the first one's columns. With `key`, the table's primary key,
 * a row replaces an earlier one. The statement is built once, which makes this much faster than the query builder.
 */
export function saveRows<Tables, Table extends keyof Tables & string>(
  ledger: Kysely<Tables>,
  table: Table,
  rows: readonly Insertable<Tables[Table]>[],
  key?: readonly Column<Insertable<Tables[Table]>>[],
): Promise<void> {
  return saveRowsOf(ledger, table, rows, key);
}

/** `saveRows`, for a table that is known only by its name. */
export async function saveRowsOf<Row extends object>(
  ledger: Connection,
  table: string,
  rows: readonly Row[],
  key?: readonly Column<Row>[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  for (const chunk of chunksOf(key && rows.length > 1 ? lastOfEachKey(rows, key) : rows, ROWS_A_STATEMENT)) {
    const parameters: unknown[] = [];
    for (const row of chunk) for (const column of columns) parameters.push(Reflect.get(row, column) ?? null);
    const statement = insertion(ledger, table, { columns, count: chunk.length, key });
    await execute(ledger, statement, parameters);
  }
}

/** Inserts a row into a table that numbers them, and gives its id. */
export async function addRow<Tables, Table extends keyof Tables & string>(
  ledger: Kysely<Tables>,
  table: Table,
  row: Insertable<Tables[Table]>,
): Promise<number> {
  const statement = insertion(ledger, table, { columns: Object.keys(row), count: 1, tellsId: true });
  const parameters = Object.values(row).map((value) => value ?? null);
  const { rows, insertId } = await execute<{ id: number }>(ledger, statement, parameters);
  return Number(insertId ?? rows[0]?.id);
}

export interface PageOptions<Row> {
  /** Columns without nulls that are unique together, and best indexed. They give the order. */
  key: readonly Column<Row>[];
  where?: { [Name in keyof Row]?: string | number | undefined };
  size?: number;
}

/** A table's rows in pages, so that it need not fit in memory. */
export async function* pagesOf<Row>(
  ledger: Connection,
  table: string,
  options: PageOptions<Row>,
): AsyncIterable<Row[]> {
  const { key, where = {}, size = ROWS_A_PAGE } = options;
  const wanted = Object.entries(where).flatMap(([name, value]) =>
    value === undefined ? [] : [sql`${sql.id(name)} = ${value}`],
  );
  let after = sql`1 = 1`;
  for (;;) {
    const { rows } = await sql<Row>`
      select * from ${sql.id(table)} where ${sql.join([after, ...wanted], sql` and `)} order by ${ids(key)} limit ${size}
    `.execute(ledger);
    const last = rows.at(-1);
    if (last) yield rows;
    if (!last || rows.length < size) return;
    after = sql`(${ids(key)}) > (${sql.join(key.map((column) => last[column]))})`;
  }
}
