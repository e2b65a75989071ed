import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { Engine, Ledger } from './ledger.js';

const CONNECTIONS = 20;

function poolFor(url: string): Ledger {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    max: CONNECTIONS,
    keepAlive: true,
    connectionTimeoutMillis: 30_000,
  });
  // A broken connection fails its next query, which is where it is handled.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

async function lock(connection: Ledger, name: string, wait: boolean): Promise<boolean> {
  const key = sql`hashtextextended(${name}, 0)`;
  const query = wait
    ? sql`select pg_advisory_xact_lock(${key})`
    : sql`select 1 where pg_try_advisory_xact_lock(${key})`;
  return (await query.execute(connection)).rows.length > 0;
}

export function openPostgres(url: string): Engine {
  const ledger = poolFor(url);
  // Those who hold a lock go on to need a connection, so the two cannot share a pool.
  const locks = poolFor(url);
  return {
    dialect: 'postgres',
    writer: ledger,
    reader: ledger,
    async begin(connection) {
      await sql`begin`.execute(connection);
    },
    lock,
    exclusively: (name, work) =>
      locks.transaction().execute(async (connection) => ((await lock(connection, name, false)) ? work() : undefined)),
    async *snapshot(read) {
      const transaction = await ledger.startTransaction().setIsolationLevel('repeatable read').execute();
      try {
        yield* read(transaction);
      } finally {
        await transaction.rollback().execute();
      }
    },
    async close() {
      await Promise.all([ledger.destroy(), locks.destroy()]);
    },
  };
}
