import type { Logger } from 'pino';
import type { Market } from '../core/market.js';
import type { Catalog } from '../formats/catalog.js';
import type { Clock } from '../model/time.js';
import type { Store } from '../store/store.js';
import type { Config } from './config/config.js';

/** The actor of everything that no person asked for. */
export const GATEWAY_ACTOR = 'gateway';

/** What every step of the gateway works with. */
export interface Runtime {
  config: Config;
  catalog: Catalog;
  /** Every market, configured or not. */
  markets: readonly Market[];
  store: Store;
  clock: Clock;
  log: Logger;
  /** Aborted when the gateway is to stop: the file in hand is rolled back. */
  signal: AbortSignal;
  /** The partners that this process has queued a file for, since it last woke their delivery. */
  recipients: Set<string>;
  /** Hears how many records of a file have been read. */
  progress?: ((name: string, records: number) => void) | undefined;
}
