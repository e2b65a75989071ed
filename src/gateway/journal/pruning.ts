import type { Instant } from '../../model/time.js';
import type { Ledger } from '../../store/ledger.js';
import { journal } from './tables.js';

const FILES_A_COMMIT = 100;

/** Work on a file in one of these is not over. */
const UNSETTLED = ['received', 'failed', 'held', 'pending'] as const;

/**
 * Drops the bytes of the next few files after the id `after` that nothing has happened to since `before`, and gives
 * their ids. A file that awaits its answer keeps them, and so does the cause of one that is held.
 */
export async function pruneFiles(ledger: Ledger, before: Instant, after: number): Promise<number[]> {
  const tables = journal(ledger);
  const old = await tables
    .selectFrom('files')
    .innerJoin('bodies', 'bodies.id', 'files.body')
    .select(['files.id', 'files.body'])
    .where('files.id', '>', after)
    .where('createdAt', '<', before)
    .where('status', 'not in', UNSETTLED)
    .where('bodies.head', 'is not', null)
    .where(({ eb, or }) => or([eb('status', '!=', 'sent'), eb('answerDue', 'is', null)]))
    .where(({ not, exists, or, selectFrom }) => {
      const attempts = selectFrom('attempts').select('file').whereRef('file', '=', 'files.id');
      const events = selectFrom('events').select('file').whereRef('file', '=', 'files.id');
      const children = selectFrom('files as child').select('child.id').whereRef('child.parent', '=', 'files.id');
      const reasonsToKeep = [
        attempts.where('at', '>=', before),
        events.where('at', '>=', before),
        children.where('child.status', '=', 'held'),
        children.where('child.status', '=', 'duplicate').where('child.createdAt', '>=', before),
      ];
      return not(or(reasonsToKeep.map(exists)));
    })
    .orderBy('files.id')
    .limit(FILES_A_COMMIT)
    .execute();
  if (old.length === 0) return [];
  const ids = old.map(({ id }) => id);
  const corrections = await tables.selectFrom('attempts').select('body').where('file', 'in', ids).execute();
  const bodies = [...old, ...corrections].flatMap(({ body }) => body ?? []);
  await tables.deleteFrom('body_chunks').where('body', 'in', bodies).execute();
  await tables.updateTable('bodies').set({ head: null }).where('id', 'in', bodies).execute();
  return ids;
}
