import type { Instant, Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { saveRows } from '../../../store/rows.js';
import type { Party } from './dispatch.js';

/** A closure, advance publication or report that has been dealt with. */
export interface EventDone {
  month: Month;
  event: string;
  due: Instant;
  at: Instant;
  /** How many were sent. Null when a later event took its place. */
  files: number | null;
}

/** A published file that a participant has had, in whatever edition. */
interface Issued extends Party {
  month: Month;
  format: string;
  /** The day or month in its name. */
  period: string;
}

type Tables = { simel_closures: EventDone; simel_issued: Issued };

/** Each as its month and name. */
export async function eventsDone(ledger: Ledger, since: Month): Promise<Set<string>> {
  const events = ledger.withTables<Tables>().selectFrom('simel_closures').select(['month', 'event']);
  return new Set((await events.where('month', '>=', since).execute()).map(({ month, event }) => `${month} ${event}`));
}

export function noteDone(ledger: Ledger, event: EventDone): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_closures', [event]);
}

export function issuedFor(ledger: Ledger, files: Pick<Issued, 'month' | 'format' | 'kind'>): Promise<Issued[]> {
  const issued = ledger.withTables<Tables>().selectFrom('simel_issued').selectAll();
  return issued
    .where((where) => where.and(files))
    .orderBy('code')
    .execute();
}

export function noteIssued(ledger: Ledger, file: Issued): Promise<void> {
  return saveRows(ledger.withTables<Tables>(), 'simel_issued', [file]);
}
