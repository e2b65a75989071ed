import type { z } from 'zod';
import type { Definition } from '../formats/schema/definition.js';
import type { DataRecord, Entry } from '../model/document.js';
import type { Findings } from '../model/findings.js';
import type { Source } from '../model/source.js';
import type { Instant } from '../model/time.js';
import type { Context, MarketConfig, Role } from './context.js';

export interface Sender {
  partner: string;
  /** Its ids in this market. */
  parties: readonly string[];
  /** Our own staff, who may act for any party. */
  staff: boolean;
}

export interface Refusal {
  entry: Entry;
  /** Its first error. */
  code: string;
}

/** A file on its way through the rules. */
export interface IncomingFile<Settings = unknown> {
  /** Its id in the journal, the same in every attempt. */
  readonly id: number;
  readonly name: string;
  /** Absent when its format is unknown. */
  readonly definition: Definition | undefined;
  readonly header: DataRecord;
  readonly wellNamed: boolean;
  /** The file in its format's own syntax, as it came if it came so. */
  readonly wire: Source;
  readonly sender: Sender;
  /** The time to hold deadlines against: its arrival, or the time of a replay. */
  readonly receivedAt: Instant;
  readonly replay: boolean;
  /** Some handler takes its records in this role. */
  readonly handled: boolean;
  readonly settings: Settings;
  readonly findings: Findings;
  /** The records to apply: neither refused nor loaded by an earlier attempt. With `all`, those too. Read once. */
  batches(options?: { all: boolean }): AsyncIterable<Entry[]>;
  /** Reads the records once more, reporting nothing. Their `refused` is as it stands in this attempt. */
  reread(): AsyncIterable<Entry[]>;
  /** Each refused record, however many findings were kept. */
  refusals(): AsyncIterable<Refusal[]>;
}

/** The rules that take the records of one or more formats. */
export interface Handler<Config extends MarketConfig = MarketConfig, Settings = unknown> {
  /** The id of a format, or what formats name as their `handler`. */
  id: string;
  /** Absent when it serves both. */
  role?: Role;
  /** It takes the file as it came. The records are not read, so none is counted or refused. */
  unread?: boolean;
  /** From the sender's `settings` and `--set`. A value may come as text, whatever its type. */
  settings?: z.ZodType<Settings> & Pick<z.ZodObject, 'shape'>;
  /** The settings that decide what loading does; by default all. A replay that changes them skips no record. */
  effect?(settings: Settings): unknown;
  /** A record counts as loaded unless an error is reported on it, so check before changing anything. */
  apply(file: IncomingFile<Settings>, context: Context<Config>): Promise<void>;
}

export function actsFor(sender: Sender, party: string): boolean {
  return sender.staff || sender.parties.includes(party);
}
