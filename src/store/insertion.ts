import { CompiledQuery, type RawBuilder, SqliteAdapter, sql } from 'kysely';
import type { Ledger } from './ledger.js';
import { dialectOf } from './prepared.js';

interface Shape {
  columns: readonly string[];
  /** Of rows. */
  count: number;
  /** With it, a row replaces an earlier one. */
  key?: readonly string[] | undefined;
  tellsId?: boolean;
}

type Connection = Pick<Ledger, 'getExecutor'>;

export function ids(names: readonly string[]): RawBuilder<unknown> {
  return sql.join(names.map((name) => sql.id(name)));
}

function ending(ledger: Connection, { columns, key, tellsId }: Shape): RawBuilder<unknown> {
  // SQLite tells the id unasked, and `returning` would make the insert several times as slow.
  if (!key) return tellsId && !(ledger.getExecutor().adapter instanceof SqliteAdapter) ? sql`returning id` : sql``;
  const changes = columns
    .filter((name) => !key.includes(name))
    .map((name) => sql`${sql.id(name)} = excluded.${sql.id(name)}`);
  return sql`on conflict (${ids(key)}) do ${changes.length > 0 ? sql`update set ${sql.join(changes)}` : sql`nothing`}`;
}

function sameNames(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((name, index) => name === b[index]);
}

function sameShape(a: Shape, b: Shape): boolean {
  return a.count === b.count && a.tellsId === b.tellsId && sameNames(a.columns, b.columns) && sameNames(a.key, b.key);
}

const byTable = new Map<string, { dialect: string; shape: Shape; statement: CompiledQuery }[]>();

/** The statement that inserts rows of this shape, without its parameters. It is built once. */
export function insertion(ledger: Connection, table: string, shape: Shape): CompiledQuery {
  const dialect = dialectOf(ledger);
  const built = byTable.get(table) ?? [];
  const known = built.find((other) => other.dialect === dialect && sameShape(other.shape, shape));
  if (known) return known.statement;
  const tuple = sql`(${sql.join(shape.columns.map(() => null))})`;
  const values = sql.join(Array.from({ length: shape.count }, () => tuple));
  const insert = sql`insert into ${sql.id(table)} (${ids(shape.columns)}) values ${values} ${ending(ledger, shape)}`;
  const statement = CompiledQuery.raw(insert.compile(ledger).sql);
  byTable.set(table, [...built, { dialect, shape, statement }]);
  return statement;
}
