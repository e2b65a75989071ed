import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { Engine, Ledger } from './ledger.js';
import { SessionLocks } from './postgres-locks.js';

const CONNECTIONS = 20;

/** A commit must be on disk before a file is removed, and a node that vanishes must lose its locks within a minute. */
const SERVER_SETTINGS = [
  'synchronous_commit=on',
  'tcp_keepalives_idle=30',
  'tcp_keepalives_interval=10',
  'tcp_keepalives_count=3',
  'tcp_user_timeout=60000',
];

function settingsFor(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'gridpost',
    options: SERVER_SETTINGS.map((setting) => `-c ${setting}`).join(' '),
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    connectionTimeoutMillis: 30_000,
  };
}

function poolFor(url: string): Ledger {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ ...settingsFor(url), types, max: CONNECTIONS });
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
  const locks = new SessionLocks(settingsFor(url));
  return {
    dialect: 'postgres',
    writer: ledger,
    reader: ledger,
    async commit(connection) {
      await sql`commit`.execute(connection);
    },
    async begin(connection) {
      await sql`begin`.execute(connection);
    },
    lock,
    exclusively: (name, work) => locks.exclusively(name, work),
    async *snapshot(read) {
      const transaction = await ledger.startTransaction().setIsolationLevel('repeatable read').execute();
      try {
        yield* read(transaction);
      } finally {
        await transaction.rollback().execute();
      }
    },
    async close() {
      await Promise.all([ledger.destroy(), locks.close()]);
    },
  };
}
