import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { Kysely, type SqliteDatabase, SqliteDialect, sql } from 'kysely';
import { codeOf } from '../model/errors.js';
import { commitLarge, hasLargeLog } from './large-commit.js';
import type { Engine, Ledger } from './ledger.js';

const IN_MEMORY = ':memory:';

const MOST_STATEMENTS = 500;
const RETRY_MILLISECONDS = 20;

function isBusy(error: unknown): boolean {
  return codeOf(error)?.startsWith('SQLITE_BUSY') ?? false;
}

function ledgerOn(database: Database.Database): Ledger {
  const statements = new Map<string, Database.Statement>();
  const remembering: SqliteDatabase = {
    close: () => database.close(),
    prepare(text) {
      const known = statements.get(text);
      if (known) return known;
      if (statements.size >= MOST_STATEMENTS) statements.clear();
      const statement = database.prepare(text);
      statements.set(text, statement);
      return statement;
    },
  };
  return new Kysely({ dialect: new SqliteDialect({ database: remembering }) });
}

/** Waits for other processes by retrying, since SQLite's own wait would stop the event loop. */
async function whenFree(action: () => unknown, signal?: AbortSignal): Promise<void> {
  for (;;) {
    try {
      await action();
      return;
    } catch (error) {
      if (!isBusy(error)) throw error;
      await sleep(RETRY_MILLISECONDS, undefined, { signal });
    }
  }
}

/** An empty database serves as a lock: the operating system releases it when its process dies. */
async function holding<T>(path: string, work: () => Promise<T>): Promise<T | undefined> {
  mkdirSync(dirname(path), { recursive: true });
  const lock = new Database(path, { timeout: 0 });
  try {
    try {
      lock.exec('pragma journal_mode = memory; begin exclusive');
    } catch (error) {
      if (isBusy(error)) return undefined;
      throw error;
    }
    return await work();
  } finally {
    lock.close();
  }
}

export async function openSqlite(path: string): Promise<Engine> {
  const shared = path !== IN_MEMORY;
  if (shared) mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const database = new Database(path, { timeout: 0 });
  await whenFree(() => database.exec('pragma page_size = 16384; pragma journal_mode = wal; pragma synchronous = full'));
  const writer = ledgerOn(database);
  const newReader = (): Ledger => ledgerOn(new Database(path, { readonly: true }));
  const reader = shared ? newReader() : writer;

  return {
    dialect: 'sqlite',
    writer,
    reader,
    begin: (connection, signal) => whenFree(() => sql`begin immediate`.execute(connection), signal),
    async commit(connection) {
      await (shared && hasLargeLog(database) ? commitLarge(database) : sql`commit`.execute(connection));
    },
    // There is one writer at a time, so it holds every lock.
    lock: async () => true,
    exclusively: (name, work) =>
      shared ? holding(join(dirname(path), 'locks', encodeURIComponent(name)), work) : work(),
    async *snapshot(read) {
      if (!shared) return yield* read(writer);
      const ledger = newReader();
      try {
        await sql`begin`.execute(ledger);
        yield* read(ledger);
      } finally {
        await ledger.destroy();
      }
    },
    async close() {
      if (shared) await reader.destroy();
      await writer.destroy();
    },
  };
}
