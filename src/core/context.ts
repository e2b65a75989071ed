import { z } from 'zod';
import type { Catalog } from '../formats/catalog.js';
import type { Document, DocumentStream } from '../model/document.js';
import type { Limits } from '../model/limits.js';
import type { Source } from '../model/source.js';
import type { Instant } from '../model/time.js';
import type { Ledger } from '../store/ledger.js';

export const role = z.enum(['operator', 'participant']);
export type Role = z.output<typeof role>;

/** YAML would read 0040 as a number and lose its zeros. */
export const partyId = z.string({ error: 'An id is text: put it in quotes' }).min(1);

export interface MarketConfig {
  role?: Role | undefined;
  /** Our own id in the market. */
  id?: string | undefined;
}

/** The gateway's own staff: a partner that always exists, and may send anything. */
export const STAFF = 'staff';

/** A partner by its name in the configuration, or whichever partner has this id in the market. */
export type Recipient = { partner: string } | { party: string };

export interface ExpectedAnswer {
  /** What the answer will call the file. By default, its name. */
  reference?: string | undefined;
  due: Instant;
}

/** A document with an empty `name` is named by its format's mask. */
export type Outgoing = { to: Recipient; expects?: ExpectedAnswer | undefined } & (
  | { document: Document | DocumentStream }
  | { source: Source; format?: string | undefined }
);

export interface ReadContext<Config extends MarketConfig = MarketConfig> {
  ledger: Ledger;
  now: Instant;
  config: Config;
  formats: Catalog;
  limits: Limits;
}

/** What a market's rules work with, inside one transaction. No other transaction changes that market meanwhile. */
export interface Context<Config extends MarketConfig = MarketConfig> extends ReadContext<Config> {
  /** The same for the files in a row that one handler takes in one commit, with no other work between them. */
  streak: object;
  /** Queues a file, to be delivered after the commit, and gives its id. One for a party with no partner is held. */
  send(outgoing: Outgoing): Promise<number>;
  /** Marks the file that we sent under this reference, and gives its id, if there is one. */
  answered(reference: string, outcome: 'acknowledged' | 'refused', detail?: string): Promise<number | undefined>;
  /** The next number, from 1, of one of this market's counters. */
  next(counter: string): Promise<number>;
}

/** Whether a handler, job or dataset, which may be of one role alone, is there in this configuration. */
export function servesIn(config: MarketConfig, part: { role?: Role }): boolean {
  return part.role === undefined || part.role === config.role;
}
