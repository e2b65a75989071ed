import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { DISMISSAL } from './filter.js';
import { type FileRow, journal } from './tables.js';

/** The files that were delivered, and whose answer should have come by `now`. The longest overdue is first. */
export function overdueAnswers(ledger: Ledger, now: Instant): Promise<FileRow[]> {
  return journal(ledger)
    .selectFrom('files')
    .selectAll()
    .where('status', '=', 'sent')
    .where('answerDue', '<', now)
    .where(DISMISSAL, 'is', null)
    .orderBy('answerDue')
    .orderBy('id')
    .execute();
}
