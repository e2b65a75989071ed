import type { Source } from '../model/source.js';
import type { Transaction } from '../store/store.js';
import { bodySource } from './journal/bodies.js';
import { journal } from './journal/tables.js';
import { queuedIn } from './outbox.js';
import type { Runtime } from './runtime.js';

/** What everything that a person asks for has in common. */
export interface ByHand {
  /** Who asks, for the record. */
  actor?: string | undefined;
  /** Judge, and change nothing. */
  dryRun?: boolean | undefined;
  /** Sees each file that is queued, in a dry run too. The source can be read only during the call. */
  inspect?: ((file: Source, partner: string) => Promise<void>) | undefined;
}

export const UNNAMED_ACTOR = 'staff';

/** Does a person's request in one transaction. */
export function byHand<T>(
  runtime: Runtime,
  { dryRun, inspect }: ByHand,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const inspected = async (transaction: Transaction): Promise<T> => {
    const result = await work(transaction);
    for (const id of inspect ? queuedIn(transaction) : []) {
      // One that was queued in a savepoint since undone is gone.
      const file = await journal(transaction.ledger)
        .selectFrom('files')
        .selectAll()
        .where('id', '=', id)
        .executeTakeFirst();
      if (file?.direction === 'out')
        await inspect?.(await bodySource(transaction.ledger, file.body, file.name), file.partner);
    }
    return result;
  };
  return runtime.store.transaction(inspected, { dryRun, signal: runtime.signal });
}
