import type { Generated, Selectable } from 'kysely';
import type { Direction, Status } from '../../model/report.js';
import type { Instant } from '../../model/time.js';
import { tablesOf } from '../../store/ledger.js';

interface FilesTable {
  id: Generated<number>;
  direction: Direction;
  /** Empty while an outgoing file's party has no partner. */
  partner: string;
  name: string;
  format: string | null;
  status: Status;
  /** The original bytes; null for a file that was too large to collect. */
  body: number | null;
  sha256: string | null;
  size: number;
  /** The archive that it came in, the file that it answers, or the original of a duplicate. */
  parent: number | null;
  /** Orders the files that wait. It rises with each of a partner's files. */
  arrival: number;
  createdAt: Instant;
  /** The number of the attempt whose verdict stands. */
  attempt: number | null;
  /** Outgoing: the market and id of the recipient, if it was addressed so. */
  market: string | null;
  party: string | null;
  /** Outgoing: what an answer calls it, and when that is overdue. */
  reference: string | null;
  answerDue: Instant | null;
  /** Outgoing: failed deliveries in a row, the real time of the next, and why the last one failed. */
  tries: Generated<number>;
  nextTry: Generated<number>;
  problem: string | null;
}

interface AttemptsTable {
  file: number;
  number: number;
  at: Instant;
  actor: string;
  /** What was read: the original, or a correction. */
  name: string;
  body: number | null;
  format: string | null;
  status: Status;
  accepted: number;
  rejected: number;
  skipped: number;
  /** JSON: the format and settings that a person gave. */
  request: string;
  /** Attempts of the same effect share their loaded records. */
  effect: string | null;
  /** JSON: the ranges of record numbers that are loaded. */
  loaded: string;
  findings: string;
  findingsOmitted: number;
}

interface EventsTable {
  id: Generated<number>;
  file: number | null;
  at: Instant;
  actor: string;
  action: string;
  detail: string | null;
}

/** What a route made of a file, in one attempt and for one destination. */
interface RoutingsTable extends Pick<AttemptsTable, 'file' | 'name' | 'body' | 'format'> {
  id: Generated<number>;
  /** The partner, and the form in which it gets the records. */
  destination: string;
  /** The file that was queued. */
  out: number;
  /** JSON: the ranges of the record numbers in it. Or `held`. */
  loaded: string;
}

export type Side = 'inbox' | 'outbox';

/** How collecting from an inbox, or delivering to an outbox, last went. Its times are real ones. */
interface MailboxesTable {
  partner: string;
  side: Side;
  lastGood: Instant | null;
  problem: string | null;
  /** When the present run of failures began. */
  since: Instant | null;
}

export type JournalTables = {
  files: FilesTable;
  attempts: AttemptsTable;
  events: EventsTable;
  /** `head` is the first chunk; null once the file is pruned. */
  bodies: { id: Generated<number>; size: number; head: Buffer | null };
  body_chunks: { body: number; number: number; bytes: Buffer };
  file_codes: { code: string; file: number };
  file_keys: { key: string; file: number };
  dismissals: { file: number; status: Status; attempt: number; reason: string };
  counters: { name: string; value: number };
  /** Files that were collected and may still be in their inbox. One without a hash was too large, and left there. */
  collected: { partner: string; name: string; stamp: string; sha256: string | null };
  mailboxes: MailboxesTable;
  routings: RoutingsTable;
  /** `unsent` is the webhook's request, until that has been taken. */
  alerts: { id: Generated<number>; matter: string; unsent: string | null };
};

export type FileRow = Selectable<FilesTable>;
export type AttemptRow = Selectable<AttemptsTable>;
export type RoutingRow = Selectable<RoutingsTable>;
export type EventRow = Selectable<EventsTable>;

export const journal = tablesOf<JournalTables>();
