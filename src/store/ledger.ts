import type { Kysely } from 'kysely';

/** A connection to the ledger. Each owner of tables gives it their types with `withTables`. */
export type Ledger = Kysely<Record<never, never>>;

/** `withTables`, which makes a new object each time, done once for each connection. */
export function tablesOf<Tables extends Record<string, object>>(): (ledger: Ledger) => Kysely<Tables> {
  const known = new WeakMap<Ledger, Kysely<Tables>>();
  return (ledger) => {
    let tables = known.get(ledger);
    if (!tables) {
      tables = ledger.withTables<Tables>();
      known.set(ledger, tables);
    }
    return tables;
  };
}

/** What a column holds. Yes and no are 1 and 0, and decimals, days and instants are text. */
export type Cell = string | number | Buffer | null;

/** What differs between SQLite and PostgreSQL. */
export interface Engine {
  dialect: 'sqlite' | 'postgres';
  writer: Ledger;
  /** Sees what is committed, and never waits for a writer. */
  reader: Ledger;
  begin(connection: Ledger, signal: AbortSignal | undefined): Promise<void>;
  commit(connection: Ledger): Promise<void>;
  /** Takes a lock until the transaction ends. Without `wait`, answers whether it was free. */
  lock(connection: Ledger, name: string, wait: boolean): Promise<boolean>;
  /** Does `work` unless another process is doing the work of that name. `lost` tells it if the lock is lost meanwhile. */
  exclusively<T>(name: string, work: (lost?: AbortSignal) => Promise<T>): Promise<T | undefined>;
  /** Reads from one unchanging state, however long it takes. */
  snapshot<T>(read: (ledger: Ledger) => AsyncIterable<T>): AsyncIterable<T>;
  close(): Promise<void>;
}
