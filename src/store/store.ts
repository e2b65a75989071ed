import { addAbortListener } from 'node:events';
import { CompiledQuery } from 'kysely';
import { codeOf, messageOf, UsageError } from '../model/errors.js';
import type { Engine, Ledger } from './ledger.js';
import { type MigrationsByOwner, migrate } from './migrations.js';

const DEADLOCK = '40P01';
const MOST_TRIES = 5;

const commands = new Map<string, CompiledQuery>();

async function command(ledger: Ledger, text: string): Promise<void> {
  const query = commands.get(text) ?? CompiledQuery.raw(text);
  commands.set(text, query);
  await ledger.getExecutor().executeQuery(query);
}

export class Transaction {
  readonly #held = new Set<string>();
  #streak: { of: object } | undefined;

  constructor(
    readonly ledger: Ledger,
    private readonly engine: Engine,
  ) {}

  /** Waits for a lock, and keeps it until the transaction ends or the savepoint around this call is undone. */
  async lock(name: string): Promise<void> {
    if (!this.#held.has(name)) await this.engine.lock(this.ledger, name, true);
    this.#held.add(name);
  }

  tryLock(name: string): Promise<boolean> {
    return this.engine.lock(this.ledger, name, false);
  }

  /** A token that stays the same for as long as only `worker` asks for it, and nothing is undone. */
  streakOf(worker: object): object {
    if (this.#streak?.of !== worker) this.#streak = { of: worker };
    return this.#streak;
  }

  /** Undoes `work` if it throws, or if `keep` does not like its result. The transaction goes on either way. */
  async savepoint<T>(work: () => Promise<T>, keep: (result: T) => boolean = () => true): Promise<T> {
    const undo = async (): Promise<void> => {
      this.#held.clear();
      this.#streak = undefined;
      await command(this.ledger, 'rollback to savepoint step');
      await command(this.ledger, 'release savepoint step');
    };
    await command(this.ledger, 'savepoint step');
    let result: T;
    try {
      result = await work();
    } catch (error) {
      // An outage takes the savepoint with it, and is the error worth reporting.
      await undo().catch((failure: unknown) => {
        throw new TransactionLost(messageOf(error), { cause: failure });
      });
      throw error;
    }
    await (keep(result) ? command(this.ledger, 'release savepoint step') : undo());
    return result;
  }
}

/** The database ended the transaction under us: nothing of it stands, and nothing more can be done in it. */
export class TransactionLost extends Error {
  override name = 'TransactionLost';
}

export interface TransactionOptions {
  /** Everything is undone at the end. */
  dryRun?: boolean | undefined;
  /** Stops the wait for another writer. */
  signal?: AbortSignal | undefined;
}

export class Store {
  constructor(readonly engine: Engine) {}

  /** What is committed. */
  get reader(): Ledger {
    return this.engine.reader;
  }

  /** `work` is done again if the database undoes it to end a deadlock, so it must change nothing but the ledger. */
  async transaction<T>(work: (transaction: Transaction) => Promise<T>, options: TransactionOptions = {}): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#once(work, options);
      } catch (error) {
        if (codeOf(error) !== DEADLOCK || tries === MOST_TRIES) throw error;
      }
    }
  }

  /**
   * Does `work` unless another process is doing the work of that name. A process that dies lets go.
   * `work` is told to stop when `signal` is aborted, or the lock is lost.
   */
  exclusively<T>(name: string, signal: AbortSignal, work: (stop: AbortSignal) => Promise<T>): Promise<T | undefined> {
    return this.engine.exclusively(name, async (lost) => {
      if (!lost) return work(signal);
      // `AbortSignal.any` would leave a trace of every poll on signals that live as long as the process.
      const stop = new AbortController();
      const listeners = [signal, lost].map((cause) => addAbortListener(cause, () => stop.abort(cause.reason)));
      return work(stop.signal).finally(() => {
        for (const listener of listeners) listener[Symbol.dispose]();
      });
    });
  }

  #once<T>(work: (transaction: Transaction) => Promise<T>, options: TransactionOptions): Promise<T> {
    return this.engine.writer.connection().execute(async (connection) => {
      try {
        await this.engine.begin(connection, options.signal);
        const result = await work(new Transaction(connection, this.engine));
        await (options.dryRun ? command(connection, 'rollback') : this.engine.commit(connection));
        return result;
      } catch (error) {
        // If this fails too, the database has already rolled back.
        await command(connection, 'rollback').catch(() => undefined);
        throw error;
      }
    });
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//.test(location);
}

async function openEngine(location: string): Promise<Engine> {
  if (isPostgresUrl(location)) return (await import('./postgres.js')).openPostgres(location);
  return (await import('./sqlite.js')).openSqlite(location);
}

/** Opens the ledger at a PostgreSQL address or a SQLite path, and brings its tables up to date. */
export async function openStore(location: string, migrations: MigrationsByOwner): Promise<Store> {
  let store: Store | undefined;
  try {
    store = new Store(await openEngine(location));
    await migrate(store.engine, store.transaction.bind(store), migrations);
    return store;
  } catch (error) {
    await store?.close();
    throw error instanceof UsageError
      ? error
      : new UsageError(`store: cannot open the ledger: ${messageOf(error)}`, { cause: error });
  }
}
