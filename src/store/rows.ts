import { CompiledQuery, type Insertable, type Kysely, SqliteAdapter, sql } from 'kysely';
import type { Ledger } from './ledger.js';
import { dialectOf } from './prepared.js';

const ROWS_A_STATEMENT = 100;
const MOST_STATEMENTS = 500;
const ROWS_A_PAGE = 2000;

type Connection = Pick<Ledger, 'executeQuery' | 'getExecutor'>;
type Column<Row> = keyof Row & string;

function ids(names: readonly string[]): ReturnType<typeof sql.join> {
  return sql.join(names.map((name) => sql.id(name)));
}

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

function conflictClause(columns: string[], key: readonly string[] | undefined): ReturnType<typeof sql> {
  if (!key) return sql``;
  const changes = columns
    .filter((name) => !key.includes(name))
    .map((name) => sql`${sql.id(name)} = excluded.${sql.id(name)}`);
  return sql`on conflict (${ids(key)}) do ${changes.length > 0 ? sql`update set ${sql.join(changes)}` : sql`nothing`}`;
}

const insertions = new Map<string, CompiledQuery>();

function insertion(
  ledger: Connection,
  table: string,
  columns: string[],
  count: number,
  { key, returnsId }: { key?: readonly string[] | undefined; returnsId?: boolean },
): CompiledQuery {
  const shape = `${dialectOf(ledger)} ${table} ${columns} ${count} ${key} ${returnsId}`;
  const known = insertions.get(shape);
  if (known) return known;
  const tuple = sql`(${sql.join(columns.map(() => null))})`;
  const values = sql.join(Array.from({ length: count }, () => tuple));
  const ending = returnsId ? sql`returning id` : conflictClause(columns, key);
  const insert = sql`insert into ${sql.id(table)} (${ids(columns)}) values ${values} ${ending}`;
  const statement = CompiledQuery.raw(insert.compile(ledger).sql);
  if (insertions.size >= MOST_STATEMENTS) insertions.clear();
  insertions.set(shape, statement);
  return statement;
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
    const statement = insertion(ledger, table, columns, chunk.length, { key });
    await ledger.getExecutor().executeQuery({ ...statement, parameters });
  }
}

/** Inserts a row into a table that numbers them, and gives its id. */
export async function addRow<Tables, Table extends keyof Tables & string>(
  ledger: Kysely<Tables>,
  table: Table,
  row: Insertable<Tables[Table]>,
): Promise<number> {
  const executor = ledger.getExecutor();
  // SQLite tells the id unasked, and `returning` would make the insert several times as slow.
  const returnsId = !(executor.adapter instanceof SqliteAdapter);
  const statement = insertion(ledger, table, Object.keys(row), 1, { returnsId });
  const parameters = Object.values(row).map((value) => value ?? null);
  const { rows, insertId } = await executor.executeQuery<{ id: number }>({ ...statement, parameters });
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
