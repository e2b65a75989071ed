import { setMaxListeners } from 'node:events';
import pg from 'pg';

interface Holder {
  client: pg.Client;
  /** Aborted when the connection, and with it every lock, is lost. */
  lost: AbortSignal;
}

/**
 * Locks that outlast transactions, all on one connection, so that any number of slow mailboxes take none from the
 * pool. PostgreSQL frees them when that connection ends.
 */
export class SessionLocks {
  /** A session may take its own lock twice, so this process is kept out here. */
  readonly #held = new Set<string>();
  #holder: Promise<Holder> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly settings: pg.ClientConfig) {}

  async exclusively<T>(name: string, work: (lost: AbortSignal) => Promise<T>): Promise<T | undefined> {
    if (this.#held.has(name)) return undefined;
    this.#held.add(name);
    try {
      this.#holder ??= this.#connect();
      const { client, lost } = await this.#holder;
      if (!(await this.#call(client, 'pg_try_advisory_lock', name))) return undefined;
      // An unlock fails only with its connection, which frees the lock as well.
      return await work(lost).finally(() => this.#call(client, 'pg_advisory_unlock', name).catch(() => client.end()));
    } finally {
      this.#held.delete(name);
    }
  }

  async close(): Promise<void> {
    const holder = await this.#holder?.catch(() => undefined);
    await holder?.client.end();
  }

  /** A client takes one query at a time. */
  async #call(client: pg.Client, procedure: string, name: string): Promise<boolean> {
    const text = `select ${procedure}(hashtextextended($1, 0)) as done`;
    const result = this.#queue.then(() => client.query<{ done: boolean }>(text, [name]));
    this.#queue = result.catch(() => undefined);
    return (await result).rows[0]?.done ?? false;
  }

  async #connect(): Promise<Holder> {
    const client = new pg.Client(this.settings);
    const loss = new AbortController();
    setMaxListeners(0, loss.signal);
    const lose = (): void => {
      if (!loss.signal.aborted) this.#holder = undefined;
      loss.abort(new Error('The connection that held the locks was lost.'));
    };
    client.on('error', lose).on('end', lose);
    await client.connect().catch((error: unknown) => {
      lose();
      throw error;
    });
    return { client, lost: loss.signal };
  }
}
