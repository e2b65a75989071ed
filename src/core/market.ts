import type { z } from 'zod';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord } from '../model/document.js';
import type { FindingKind } from '../model/finding.js';
import type { Verdict } from '../model/report.js';
import type { Instant } from '../model/time.js';
import type { Migration } from '../store/migrations.js';
import type { Context, ExpectedAnswer, MarketConfig, ReadContext, Role } from './context.js';
import type { Dataset } from './dataset.js';
import type { Demo } from './demo.js';
import type { Handler, IncomingFile, Sender } from './handler.js';
import type { Job } from './job.js';

/** What a market does with each of its files, around the handler that takes the records. */
export interface Reception {
  /**
   * Makes the checks on the file as a whole, and calls `apply` to have the handler run, on the file or on what is
   * `screened` of it. Undone if nothing is accepted.
   */
  admit(apply: (screened?: IncomingFile) => Promise<void>): Promise<void>;
  /** Answers the sender, whatever the verdict. */
  answer(verdict: Verdict): Promise<void>;
}

/** How a participant's own file leaves for the market. */
export interface Outbound<Config extends MarketConfig> {
  /** Fills in what a back office may leave out: the sender, the date, the next version or reference. */
  stamp(
    definition: Definition,
    header: DataRecord,
    context: Context<Config>,
    firstRecord?: DataRecord,
  ): Promise<DataRecord>;
  /** Takes note of a valid file as it is queued, and says which answer it should get. An error on it holds it. */
  leaving(file: IncomingFile, context: Context<Config>): Promise<ExpectedAnswer | undefined>;
}

/** Work that time brings. It is offered every minute or so, in a transaction of its own, and must know what it has done. */
export interface DueWork<Config extends MarketConfig> {
  name: string;
  role?: Role;
  run(context: Context<Config>): Promise<void>;
}

export interface Deadline {
  at: Instant;
  title: string;
}

/** Everything that the gateway knows of a market. Its formats, handlers and datasets have ids that start with its own. */
export interface Market<Config extends MarketConfig = MarketConfig> {
  id: string;
  title: string;
  /** Its keys under `markets` in the configuration. */
  config: z.ZodType<Config>;
  /** Every code that its rules and its definitions report. */
  findings: readonly FindingKind[];
  migrations: readonly Migration[];
  handlers: readonly Handler<Config>[];
  datasets: readonly Dataset<Config>[];
  jobs?: readonly Job<Config>[];
  dueWork?: readonly DueWork<Config>[];
  outbound?: Outbound<Config>;
  /** Its operator passes files on, so the recipient that a file names is not the party that it is handed to. */
  relays?: boolean;
  /** Not called for reference data, which gets no answer. */
  receive?(file: IncomingFile, context: Context<Config>): Reception;
  /** Whether the market receives a file that is of none of its formats: one of no known format, or of no market's. */
  claims?(file: { name: string; definition: Definition | undefined; sender: Sender }, config: Config): boolean;
  /** What falls due from now on, for the console. */
  deadlines?(context: ReadContext<Config>): Promise<Deadline[]>;
  demo?(): Promise<Demo>;
}
