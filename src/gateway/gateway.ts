import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import { type Logger, pino } from 'pino';
import type { JobResult } from '../core/job.js';
import type { Market } from '../core/market.js';
import { MARKETS } from '../core/markets.js';
import { type Catalog, loadCatalog } from '../formats/catalog.js';
import { UsageError } from '../model/errors.js';
import type { Report } from '../model/report.js';
import type { Source } from '../model/source.js';
import { type Clock, systemClock } from '../model/time.js';
import { openStore } from '../store/store.js';
import { type Config, configFrom, loadConfig } from './config/config.js';
import { configSchema } from './config/schema.js';
import { type Export, exportDataset } from './datasets.js';
import { formatsPath } from './home.js';
import { type JobCall, runJob } from './jobs.js';
import { attemptsOf } from './journal/attempts.js';
import { bodySource } from './journal/bodies.js';
import { getFile } from './journal/files.js';
import type { FileFilter } from './journal/filter.js';
import { type FileHistory, type FileReport, historyOf, replayableFiles, searchFiles } from './journal/search.js';
import { migrationsOf } from './migrations/all.js';
import { deliverAll, type PassSummary, runOnce } from './pass.js';
import { type Post, postsOf } from './post.js';
import { type ReplayOptions, replay } from './replay.js';
import { resend } from './resend.js';
import type { Runtime } from './runtime.js';
import { type SubmitOptions, submit } from './submit.js';
import { watch } from './watch.js';

export interface GatewayOptions extends Pick<Runtime, 'progress'> {
  /** The markets' clock. File ages and retries keep the real one. */
  clock?: Clock | undefined;
  /** By default nothing is logged. */
  log?: Logger | undefined;
  markets?: readonly Market[] | undefined;
}

/** A gateway on one home. `submit`, `replay`, `resend` and `job` only queue files: `deliver`, `run` and `watch` send them. */
export class Gateway {
  readonly posts: Post[];

  private constructor(
    readonly runtime: Runtime,
    private readonly stopping: AbortController,
  ) {
    this.posts = postsOf(runtime);
  }

  static async open(home: string, options: GatewayOptions = {}): Promise<Gateway> {
    const catalog = await loadCatalog(formatsPath(home));
    return Gateway.#start(loadConfig(resolve(home), options.markets ?? MARKETS, catalog), catalog, options);
  }

  /** One market with its defaults and an empty ledger that is kept nowhere, for jobs that need no home. */
  static async homeless(market: Market, options: GatewayOptions = {}): Promise<Gateway> {
    const active = { market, config: market.config.parse({ role: 'operator' }) };
    const config = { ...configFrom('.', configSchema.parse({}), [active]), store: ':memory:' };
    return Gateway.#start(config, await loadCatalog(), options);
  }

  static async #start(config: Config, catalog: Catalog, options: GatewayOptions): Promise<Gateway> {
    const { markets = MARKETS, clock = systemClock, log = pino({ enabled: false }), progress } = options;
    const store = await openStore(config.store, migrationsOf(markets));
    const stopping = new AbortController();
    const { signal } = stopping;
    setMaxListeners(0, signal);
    return new Gateway(
      { config, catalog, markets, store, clock, log, progress, signal, recipients: new Set() },
      stopping,
    );
  }

  async submit(source: Source, options: SubmitOptions = {}): Promise<Report[]> {
    return submit(this.runtime, source, options);
  }

  replay(id: string | number, options: ReplayOptions = {}): Promise<Report[]> {
    return replay(this.runtime, id, options);
  }

  /** The ids of the files that a bulk replay takes. Without a status, those of which something was refused. */
  replayable(filter: FileFilter): Promise<string[]> {
    return replayableFiles(this.runtime.store.reader, filter);
  }

  resend(id: string | number, actor?: string): Promise<number[]> {
    return resend(this.runtime, id, actor);
  }

  async job(call: JobCall): Promise<JobResult> {
    return runJob(this.runtime, call);
  }

  /** Delivers what is pending, and gives how many files went. A server is called only if this process has queued a file for it. */
  deliver(): Promise<number> {
    const { recipients } = this.runtime;
    const posts = this.posts.filter(
      ({ volume, serves }) => !volume.remote || serves.some((name) => recipients.has(name)),
    );
    return deliverAll(this.runtime, posts);
  }

  /** One pass: collect, process, do due work, deliver. */
  run(): Promise<PassSummary> {
    return runOnce(this.runtime, this.posts);
  }

  /** Works until `stop` is called. */
  watch(): Promise<void> {
    return watch(this.runtime, this.posts);
  }

  files(filter: FileFilter = {}, limit?: number): AsyncIterable<FileReport[]> {
    return searchFiles(this.runtime.store.reader, filter, limit);
  }

  async file(id: string | number): Promise<FileHistory> {
    const { reader } = this.runtime.store;
    return historyOf(reader, await getFile(reader, id));
  }

  /** A file's original bytes, or those that one of its attempts read. */
  async content(id: string | number, attempt?: number): Promise<Source> {
    const { reader } = this.runtime.store;
    const file = await getFile(reader, id);
    const read =
      attempt === undefined ? file : (await attemptsOf(reader, file)).find(({ number }) => number === attempt);
    if (!read) throw new UsageError(`File ${id} has no attempt ${attempt}.`);
    return bodySource(reader, read.body, read.name);
  }

  export(dataset: string, where: Record<string, string> = {}): Export {
    return exportDataset(this.runtime, dataset, where);
  }

  /** Has the file in hand finished or rolled back, and no other begun. */
  stop(): void {
    this.stopping.abort();
  }

  async close(): Promise<void> {
    this.stop();
    await Promise.all(this.posts.map(({ volume }) => volume.close()));
    await this.runtime.store.close();
  }
}
